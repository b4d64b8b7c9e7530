import { linkOf } from '../link/links'
import { sameTiming } from './ranges'
import { hTotal, vTotal } from './timing'
import type { Timing } from './timing'
import type { Spec } from '../spec/schema'

const PORCHES = { hFront: 48, hSync: 32, hBack: 80, vFront: 3, vSync: 6, vBack: 21 }
const REFRESH_HZ = 60
const CLOCK_STEP_KHZ = 10

export const GUESS =
  'This mode is a GUESS: the spec gives no timing, so it is 60 Hz with a common short blanking. Ask the maker for the real one.'

/** For a spec that names no mode: 60 Hz with the short blanking that most panels accept. */
export function genericTiming(spec: Spec): Timing {
  const { width, height } = spec
  const raster = {
    width,
    height,
    pixelClockKHz: 0,
    ...PORCHES,
    hSyncPositive: false,
    vSyncPositive: false,
    ...linkOf(spec).syncPolarities?.(spec)
  }
  const clockKHz = (hTotal(raster) * vTotal(raster) * REFRESH_HZ) / 1000
  return { ...raster, pixelClockKHz: CLOCK_STEP_KHZ * Math.round(clockKHz / CLOCK_STEP_KHZ) }
}

export const isGuess = (spec: Spec, timing: Timing): boolean =>
  spec.timings.length === 0 && sameTiming(timing, genericTiming(spec))
