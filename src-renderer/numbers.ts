/**
 * A typed number, with a point or a comma as its decimal mark. Undefined for an empty field, and
 * NaN for anything else, such as two marks, so that a slip is never read as some other number.
 */
export function parseTypedNumber(text: string): number | undefined {
  // A Chinese or Japanese input method types full-width digits.
  const narrow = text.replace(/[！-～]/g, (character) => character.normalize('NFKC'))
  const plain = narrow.trim().replace('−', '-').replace(',', '.')
  if (plain === '') return undefined
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  return Number.isFinite(value) ? value : NaN
}

/** A span as a clock shows it: 4:05, or 1:02:03 from an hour up. */
export function formatDuration(durationMs: number): string {
  const seconds = Math.max(0, Math.ceil(durationMs / 1000))
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60]
  const padded = (count: number): string => String(count).padStart(2, '0')
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`
}
