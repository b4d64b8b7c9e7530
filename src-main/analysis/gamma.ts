import { meanOf } from './signal'
import { toUv } from './color'
import type { Xy } from './color'

export interface Gray extends Partial<Xy> {
  /** The code as a share of the top code. */
  drive: number
  luminanceCdM2: number
}

/** Below this drive the light is mostly the black level, and a meter's colour is mostly noise. */
const LEAST_DRIVE = 0.1
/** Well above a meter's repeatability, and under the smallest step of an 8-bit curve. */
const LEAST_RISE = 0.0025

/** Any panel's light rises faster than this power of its drive, give or take a meter's drift. */
const LEAST_GAMMA = 0.3
const DRIFT_SHARE = 0.03

/** The first grey, in order from black, that is no brighter than the one below, so that no power law holds. */
export function firstOutOfOrder(grays: Gray[]): Gray | undefined {
  const used = grays.filter(({ drive }) => drive === 0 || drive >= LEAST_DRIVE)
  return used.find(({ drive, luminanceCdM2 }, at) => {
    const below = used[at - 1]
    if (!below) return false
    const rise = below.drive > 0 ? (drive / below.drive) ** LEAST_GAMMA : 1
    return luminanceCdM2 < below.luminanceCdM2 * rise * (1 - DRIFT_SHARE)
  })
}

/** The slope of log luminance against log code, with black subtracted. */
export function fitGamma(grays: Gray[], blackCdM2: number): number | undefined {
  const points = grays
    .filter(({ drive, luminanceCdM2 }) => drive >= LEAST_DRIVE && luminanceCdM2 > blackCdM2)
    .map((gray) => ({ x: Math.log(gray.drive), y: Math.log(gray.luminanceCdM2 - blackCdM2) }))
  if (points.length < 3) return undefined
  const middle = meanOf(points.map(({ x }) => x))
  const spread = meanOf(points.map(({ x }) => (x - middle) ** 2))
  return meanOf(points.map(({ x, y }) => (x - middle) * y)) / spread
}

/** Each grey's distance from white in CIE 1976 u'v'. */
export function trackGrays(grays: Gray[], white: Xy): { drive: number; deltaUv: number }[] {
  const reference = toUv(white)
  return grays.flatMap(({ drive, x, y }) => {
    if (drive < LEAST_DRIVE || x === undefined || y === undefined) return []
    const own = toUv({ x, y })
    return [{ drive, deltaUv: Math.hypot(own.x - reference.x, own.y - reference.y) }]
  })
}

/** How many levels, in order from black, give more light than every level before them. */
export function countDistinct(luminancesCdM2: number[]): number {
  let [count, brightest] = [0, -Infinity]
  for (const luminance of luminancesCdM2) {
    if (luminance <= brightest * (1 + LEAST_RISE)) continue
    count++
    brightest = luminance
  }
  return count
}
