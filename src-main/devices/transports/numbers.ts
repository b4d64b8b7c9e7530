const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** NaN for all but a plain decimal number: `Number` alone would read an empty field as zero. */
export function decimal(text: string | undefined): number {
  const trimmed = text?.trim() ?? ''
  const value = DECIMAL.test(trimmed) ? Number(trimmed) : NaN
  return Number.isFinite(value) ? value : NaN
}
