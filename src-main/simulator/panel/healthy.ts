import type { Limit } from '@shared/spec/schema'

type Range = Pick<Limit, 'min' | 'typ' | 'max'>

/** Where a good panel lies: at the typical value, kept clear of the limits. */
export function healthyValue(limit: Range | undefined, fallback: number): number {
  const { min, typ, max } = limit ?? {}
  if (min !== undefined && max !== undefined) {
    const clearance = 0.2 * (max - min)
    return Math.min(Math.max(typ ?? (min + max) / 2, min + clearance), max - clearance)
  }
  if (min !== undefined) return Math.max(typ ?? -Infinity, min + 0.1 * Math.abs(min))
  if (max !== undefined) return Math.min(typ ?? 0.7 * max, max - 0.1 * Math.abs(max))
  return typ ?? fallback
}
