// A barcode scanner is a keyboard that types faster than any person. A serial number that is
// scanned by mistake must not answer a question with one of its letters, nor with its Enter.

const LONGEST_GAP_MS = 80
const SHORTEST_SCAN = 4

/** The characters that came last, with no longer gap between them. */
let burst = { length: 0, lastMs: -Infinity }

/** Takes each key that is pressed outside a text field, and cancels the Enter that ends a scan. */
export function watchForScan(event: KeyboardEvent): void {
  const before = event.timeStamp - burst.lastMs < LONGEST_GAP_MS ? burst.length : 0
  if (event.key === 'Enter' && before >= SHORTEST_SCAN) event.preventDefault()
  if (/^\S$/u.test(event.key) && !event.repeat)
    burst = { length: before + 1, lastMs: event.timeStamp }
}

/** Acts a moment later, if the last character turns out to have come by itself. */
export function unlessScanned(act: () => void): void {
  const first = burst
  if (first.length === 1) setTimeout(() => burst === first && act(), LONGEST_GAP_MS)
}
