export interface Bounds {
  min?: number
  max?: number
}

/** A value exactly on its limit must not fail for the last bit of a binary fraction. */
const ARITHMETIC_NOISE = 1e-12

/** The distance to the nearer limit, negative outside it. */
export function marginOf(value: number, { min, max }: Bounds): number {
  const margin = Math.min(value - (min ?? -Infinity), (max ?? Infinity) - value)
  return Math.abs(margin) <= Math.abs(value) * ARITHMETIC_NOISE ? 0 : margin
}
