import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing'

/** For a spec that names no mode: 60 Hz with the short blanking that most panels accept. */
function genericTiming({ width, height }: Spec): Timing {
  const porches = { hFront: 48, hSync: 32, hBack: 80, vFront: 3, vSync: 6, vBack: 21 }
  const pixelClockKHz = 10 * Math.round(((width + 160) * (height + 30) * 60) / 10_000)
  return { width, height, pixelClockKHz, ...porches, hSyncPositive: false, vSyncPositive: false }
}

/** The video mode for an operating mode, or for the usual one. */
export function timingOf(spec: Spec, mode?: string): Timing {
  const id = mode === undefined ? undefined : spec.modes[mode]?.timing
  const entry = spec.timings.find((timing) => timing.id === id) ?? spec.timings[0]
  return entry?.timing ?? genericTiming(spec)
}
