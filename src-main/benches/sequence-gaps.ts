import { isBounded, limitsOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'

type Transition = Pick<Edge, 'signal' | 'direction'>

/** A time that keeps clear of both ends of an interval's limit, and is no longer than needed. */
export function safeGapMs({ min, max }: { min?: number; max?: number }): number {
  const least = min ?? 0
  return Math.min(least * 1.25 + 10, least + 0.3 * ((max ?? Infinity) - least))
}

/** The time to leave between two transitions: within all the spec's limits on it, if it has any. */
export function gapMs(spec: Spec, from: Transition, to: Transition, fallbackMs: number): number {
  const same = (a: Transition, b: Transition) =>
    a.signal === b.signal && a.direction === b.direction
  const limits = limitsOf(spec, 'interval').filter(
    ({ method }) => same(method.from, from) && same(method.to, to)
  )
  if (!limits.some(isBounded)) return limits[0]?.typ ?? fallbackMs
  return safeGapMs({
    min: Math.max(...limits.map(({ min = 0 }) => min)),
    max: Math.min(...limits.map(({ max = Infinity }) => max))
  })
}

export const rising = (signal: string): Transition => ({ signal, direction: 'rising' })
export const falling = (signal: string): Transition => ({ signal, direction: 'falling' })

/** The rail that power sequences are timed from. */
export const mainRail = (spec: Spec): string =>
  spec.rails.find((rail) => rail.role === 'logic')?.id ?? 'vdd'
