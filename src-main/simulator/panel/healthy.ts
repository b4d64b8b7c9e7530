import { clamp } from 'es-toolkit'
import type { Range } from '@shared/spec/limits'
import { marginOf } from '../../analysis/margin'

/** The first limit, narrowed to what the others allow too. */
export function narrowest<L extends Range>(limits: L[]): L | undefined {
  const [min] = limits.flatMap(({ min }) => min ?? []).sort((a, b) => b - a)
  const [max] = limits.flatMap(({ max }) => max ?? []).sort((a, b) => a - b)
  return limits[0] && { ...limits[0], min, max }
}

/** Where a good panel lies: at the typical value, kept clear of the limits. */
export function healthyValue(limit: Range | undefined, fallback: number): number {
  const { min, typ, max } = limit ?? {}
  if (min !== undefined && max !== undefined) {
    const clearance = 0.2 * (max - min)
    return clamp(typ ?? (min + max) / 2, min + clearance, max - clearance)
  }
  if (min !== undefined) return Math.max(typ ?? -Infinity, min + 0.1 * Math.abs(min))
  if (max !== undefined) return Math.min(typ ?? 0.7 * max, max - 0.1 * Math.abs(max))
  return typ ?? fallback
}

/** One panel's own value: up to a share away from the healthy one, but never half way to a limit. */
export function variedValue(
  limit: Range | undefined,
  healthy: number,
  share: number,
  departure: number
): number {
  const room = Math.max(0, marginOf(healthy, limit ?? {})) / 2
  return healthy + departure * Math.min(share * Math.abs(healthy), room)
}
