/** Columns from `start` up to but not including `end`. */
export interface Span {
  start: number
  end: number
}

/** Starting a new span costs about as many bytes as sending this many unchanged pixels. */
const SMALLEST_GAP = 16

export const sameRow = (row: Uint8Array, other: Uint8Array | undefined): boolean =>
  row === other || (other !== undefined && Buffer.compare(row, other) === 0)

export const isOneColor = (row: Uint8Array): boolean =>
  sameRow(row.subarray(3), row.subarray(0, -3))

function changedSpans(row: Uint8Array, old: Uint8Array): Span[] {
  const spans: Span[] = []
  const width = row.length / 3
  const differs = (x: number): boolean =>
    row[3 * x] !== old[3 * x] ||
    row[3 * x + 1] !== old[3 * x + 1] ||
    row[3 * x + 2] !== old[3 * x + 2]
  for (let start = 0; start < width; start++) {
    if (!differs(start)) continue
    // Each step looks for the farthest change within a gap's reach, so dense changes cost little.
    let last = start
    for (let x = Math.min(width - 1, last + SMALLEST_GAP); x > last;) {
      if (differs(x)) {
        last = x
        x = Math.min(width - 1, last + SMALLEST_GAP)
      } else x--
    }
    spans.push({ start, end: last + 1 })
    start = last + SMALLEST_GAP
  }
  return spans
}

/** Finds where a row differs from the one it replaces. Each pair of arrays is compared once. */
export function spanFinder(): (row: Uint8Array, old: Uint8Array | undefined) => Span[] {
  const found = new Map<Uint8Array, Map<Uint8Array, Span[]>>()
  return (row, old) => {
    if (!old) return [{ start: 0, end: row.length / 3 }]
    if (row === old) return []
    const byOld = found.get(row) ?? new Map<Uint8Array, Span[]>()
    const spans = byOld.get(old) ?? (sameRow(row, old) ? [] : changedSpans(row, old))
    found.set(row, byOld.set(old, spans))
    return spans
  }
}
