import { limitsOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'

type Event = Pick<Edge, 'signal' | 'direction'>

/** A time that keeps clear of both ends of an interval's limit, and is no longer than needed. */
export function safeGapMs({ min, max }: { min?: number; max?: number }): number {
  const least = min ?? 0
  return Math.min(least * 1.25 + 10, least + 0.3 * ((max ?? Infinity) - least))
}

/** The time to leave between two events, or the fallback if the spec has no limit on it. */
export function gapMs(spec: Spec, from: Event, to: Event, fallbackMs: number): number {
  const same = (a: Event, b: Event) => a.signal === b.signal && a.direction === b.direction
  const limit = limitsOf(spec, 'interval').find(
    ({ method }) => same(method.from, from) && same(method.to, to)
  )
  return limit ? safeGapMs(limit) : fallbackMs
}

export const rising = (signal: string): Event => ({ signal, direction: 'rising' })
export const falling = (signal: string): Event => ({ signal, direction: 'falling' })

/** The rail that power sequences are timed from. */
export const mainRail = (spec: Spec): string =>
  spec.rails.find((rail) => rail.role === 'logic')?.id ?? 'vdd'
