import { mapValues, uniq } from 'es-toolkit'
import { between, deviationOf, movingMean, rangeOf, sampleAt, tabulate } from '../signal'
import { curvesFilteredBy, TABLE } from './curves'
import { crossingOf, lengthOf } from './fit'
import type { Fit } from './fit'

// An amplifier on its rail does not lie dead flat once a scope has added its noise. Only the shape
// shows it: liquid crystal eases into a level, and a rail cuts the curve off. So the edge is held
// against smooth curves, whole and cut off. They give no time; they only tell which it is.

/** `straight` is a ramp, which a curve that is cut off early resembles. */
export type Arrival = 'gradual' | 'straight' | 'cut off' | 'unknown'

/** For each length of the edge. */
const POINTS = 16
/** In lengths of the edge, from its 10 % crossing: where its end begins. */
const END = 0.85
/** Of the step: how closely the family can be expected to follow a real panel. */
const FAMILY_ERROR = 0.0012
/** In variances of the noise: by how much one kind of curve must beat another. */
const LEAST_GAIN = 9
/** Noise mimics a late cut far more easily than an early one. */
const LEAST_GAIN_ON_USUAL = { early: 4, late: 7 }
const LEAST_GAIN_ON_RAMP = 2.5
/** And the most that it may leave of what the other leaves at the edge's end. */
const MOST_LEFT = 0.5
/** Of the step, beyond noise: an edge further than this from a curve is not of its kind. */
const WORST_FIT = 0.02
/** Of the step, beyond noise. Light that passes its level has not been stopped there, though a trace of that may be chance. */
const OVERSHOOT = { slight: 0.001, clear: 0.008 }
/** In lengths of the edge: an edge that goes from 90 to 98 % within this stops short. */
const SHORT_STOP = 0.2

interface Point {
  entry: number
  time: number
  share: number
}

/** Sums of squares, over the whole edge and over its end. */
interface Misfit {
  all: number
  end: number
}

function pointsOf(fit: Fit): Point[] {
  const { at10, progress } = fit
  const length = lengthOf(fit)
  const indexes = tabulate((TABLE.to - TABLE.from) * POINTS, (step) =>
    Math.round(at10 + (TABLE.from + step / POINTS) * length)
  )
  return uniq([...indexes]).map((index) => {
    const time = (index - at10) / length
    const entry = Math.round((time - TABLE.from) * TABLE.perUnit)
    return {
      entry: Math.max(2, Math.min((TABLE.to - TABLE.from) * TABLE.perUnit - 2, entry)),
      time,
      share: sampleAt(progress, index)
    }
  })
}

/** What is left once a small shift and stretch in time, by least squares, have explained what they can. */
function misfitOf(table: Float64Array, points: Point[], best: Misfit): Misfit {
  const missAt = ({ entry, time, share }: Point, slope: number) =>
    share - (table[entry] ?? 0) - (slope * ((time - TABLE.from) * TABLE.perUnit - entry)) / 4
  const slopeAt = ({ entry }: Point) => (table[entry + 2] ?? 0) - (table[entry - 2] ?? 0)
  let [mm, ms, mt, ss, st, tt] = [0, 0, 0, 0, 0, 0]
  for (const point of points) {
    const slope = slopeAt(point)
    const miss = missAt(point, slope)
    const stretch = slope * point.time
    mm += miss * miss
    ms += miss * slope
    mt += miss * stretch
    ss += slope * slope
    st += slope * stretch
    tt += stretch * stretch
  }
  const determinant = ss * tt - st * st
  const [shift, stretch] = [(ms * tt - mt * st) / determinant, (mt * ss - ms * st) / determinant]
  const all = mm - shift * ms - stretch * mt
  if (!(all < best.all)) return best
  const left = (point: Point) =>
    missAt(point, slopeAt(point)) - slopeAt(point) * (shift + stretch * point.time)
  return { all, end: points.reduce((sum, at) => sum + (at.time > END ? left(at) ** 2 : 0), 0) }
}

/** Of the step, beyond what noise would give. */
function overshootOf(fit: Fit, noise: number): number {
  const { progress, at90, width } = fit
  const length = lengthOf(fit)
  const tail = movingMean(between(progress, at90, progress.length), length / 2)
  const late = deviationOf(between(tail, tail.length / 2, tail.length))
  const usual = Math.max(late, noise * Math.sqrt(Math.min(1, (2 * Math.max(1, width)) / length)))
  return rangeOf(between(tail, 0, 1.5 * length)).max - 1 - 3 * usual
}

/** How an edge comes to its final level. `noise` is a share of the step, after filtering. */
export function arrivalOf(fit: Fit, noise: number): Arrival {
  const { width } = fit
  const length = lengthOf(fit)
  if (!(length >= 3 && width < length)) return 'unknown'
  const overshoot = overshootOf(fit, noise)
  if (overshoot > OVERSHOOT.clear) return 'unknown'

  const points = pointsOf(fit)
  // Few widths, so that few filtered families are kept.
  const entries = width > 1 ? 4 * Math.round((TABLE.perUnit * width) / length / 4) : 0
  const curves = curvesFilteredBy(entries)
  const bestOf = (tables: Float64Array[]) =>
    tables.reduce((best, table) => misfitOf(table, points, best), { all: Infinity, end: Infinity })
  const { usual, whole, early, late, rounded, straight } = mapValues(curves, bestOf)
  const passed = overshoot > OVERSHOOT.slight
  const cut = early.all < late.all ? early : late
  if (passed && cut === late) return 'unknown'

  // The filter makes neighbouring points share their noise.
  const variance = (noise ** 2 + FAMILY_ERROR ** 2) * Math.max(1, (POINTS * width) / length)
  const endNoise = noise ** 2 * points.filter(({ time }) => time > END).length
  const beats = (own: Misfit, other: Misfit) => other.all - own.all > LEAST_GAIN * variance
  const endsBetter = (own: Misfit) =>
    whole.end - own.end > (LEAST_GAIN / 3) * variance &&
    own.end - endNoise < MOST_LEFT * (whole.end - endNoise) &&
    own.all < points.length * (3 * noise ** 2 + WORST_FIT ** 2)
  // Through much noise some odd curve always fits. That is no reason to trust the edge.
  const likelier = (own: Misfit) =>
    usual.all - own.all > LEAST_GAIN_ON_USUAL[own === late ? 'late' : 'early'] * variance &&
    own.all < whole.all + variance &&
    own.all < 2 * points.length * noise ** 2
  const abrupt = [cut, straight].some(
    (own) => (beats(own, whole) && endsBetter(own)) || likelier(own)
  )
  // A ramp is given the benefit of the doubt where it explains nearly as much.
  const doubt = LEAST_GAIN_ON_RAMP * variance + 0.1 * Math.max(0, whole.all - straight.all)
  if (abrupt) return straight.all - cut.all > doubt ? 'cut off' : 'straight'
  const closeFit = points.length * (3 * noise ** 2 + (WORST_FIT / 4) ** 2)
  const roundedOff =
    beats(rounded, whole) && rounded.end < MOST_LEFT * whole.end && rounded.all < closeFit
  if (roundedOff && !passed) return 'cut off'
  const fitsNone = whole.all > closeFit
  if (fitsNone && !passed && crossingOf(fit.progress, 0.98) - fit.at90 < SHORT_STOP * length)
    return 'straight'
  return beats(whole, straight) ? 'gradual' : 'unknown'
}
