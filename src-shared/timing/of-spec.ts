import { genericTiming } from './generic'
import type { Spec } from '../spec/schema'
import type { Timing } from './timing'

/** The video mode for an operating mode, or for the usual one. */
export function timingOf(spec: Spec, mode?: string): Timing {
  const id = mode === undefined ? undefined : spec.modes[mode]?.timing
  const entry = spec.timings.find((timing) => timing.id === id) ?? spec.timings[0]
  return entry?.timing ?? genericTiming(spec)
}
