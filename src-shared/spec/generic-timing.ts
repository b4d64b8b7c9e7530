import type { Timing } from '../timing'
import type { Spec } from './schema'

/** For a spec that names no mode: 60 Hz with the short blanking that most panels accept. */
export function genericTiming({ width, height }: Spec): Timing {
  const porches = { hFront: 48, hSync: 32, hBack: 80, vFront: 3, vSync: 6, vBack: 21 }
  const pixelClockKHz = 10 * Math.round(((width + 160) * (height + 30) * 60) / 10_000)
  return { width, height, pixelClockKHz, ...porches, hSyncPositive: false, vSyncPositive: false }
}
