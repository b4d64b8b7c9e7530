import { ARITHMETIC_NOISE } from '@shared/format'

export interface Bounds {
  min?: number
  max?: number
}

/** The distance to the nearer limit, negative outside it. */
export function marginOf(value: number, { min, max }: Bounds): number {
  const margin = Math.min(value - (min ?? -Infinity), (max ?? Infinity) - value)
  return Math.abs(margin) <= Math.abs(value) * ARITHMETIC_NOISE ? 0 : margin
}
