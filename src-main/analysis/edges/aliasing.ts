import { between, movingMean, rangeOf, sampleAt, tabulate, whiteNoiseOf } from '../signal'
import type { Samples, Span } from '../signal'
import { lengthOf } from './fit'
import type { Fit } from './fit'
import type { Ripple } from './ripple'

// PWM near a multiple or a simple fraction of the sample rate beats with it. It then comes and goes,
// where every way of taking ripple out assumes that it stays the same.

/** Of the step. */
const LEAST_JUMP = 0.06
/** In deviations of the noise. */
const BEYOND_NOISE = 7
/** In the changes that are usual on the levels. */
const BEYOND_USUAL = 2.5
/** Averaged together, so that one pulse with a sample more or less is no jump. */
const PERIODS = 3
/** The parts of a level in each of which steady modulation must show. */
const PARTS = 3

/** The largest change over `stride` samples that is not the edge's own slope. */
function largestJump(values: Samples, [from, to]: Span, stride: number, way: number): number {
  const change = (index: number) =>
    way * (sampleAt(values, index + stride) - sampleAt(values, index))
  let largest = 0
  for (let index = Math.max(0, Math.round(from)); index < to; index++) {
    const slope = Math.max(0, change(index - stride), change(index + stride))
    largest = Math.max(largest, -change(index), change(index) - 2.5 * slope)
  }
  return largest
}

/** The largest change of the calmest part. */
function ofCalmestPart(changes: Float64Array): number {
  const size = changes.length / PARTS
  const parts = tabulate(PARTS, (at) => rangeOf(between(changes, at * size, (at + 1) * size)).max)
  return Math.max(0, rangeOf(parts).min)
}

/** Beats leave the mean of a period calm for most of the time. */
const ofMostSamples = (changes: Float64Array): number =>
  1.5 * sampleAt(changes.sort(), 0.9 * changes.length)

/** Whether the light jumps within the edge as it does not on the levels. */
function jumps(values: Samples, fit: Fit, stride: number, least: number): boolean {
  const { at10, at90, before, after } = fit
  if (lengthOf(fit) < 3 * stride) return false
  const margin = fit.width / 2 + lengthOf(fit) / 4 + stride
  const usualOn = (level: Samples) =>
    (stride > 1 ? ofMostSamples : ofCalmestPart)(
      tabulate(level.length - stride, (at) =>
        Math.abs(sampleAt(level, at + stride) - sampleAt(level, at))
      )
    )
  const levels = [between(values, 0, at10 - margin), between(values, at90 + margin, values.length)]
  const jump = largestJump(
    values,
    [at10 - margin, at90 + margin],
    stride,
    Math.sign(after - before)
  )
  return jump > least && jump > BEYOND_USUAL * Math.max(...levels.map(usualOn))
}

/** Whether modulation is left that no steady ripple explains. */
export function isAliased(values: Samples, fit: Fit, ripple: Ripple | undefined): boolean {
  const least = LEAST_JUMP * Math.abs(fit.after - fit.before)
  if (jumps(values, fit, 1, least + BEYOND_NOISE * whiteNoiseOf(values))) return true
  if (!ripple) return false
  const filtered = fit.progress.map((share) => share * (fit.after - fit.before))
  // Dividing ripple out leaves steps where the sensor is not linear.
  if (fit.width < ripple.period / 2 && jumps(filtered, fit, Math.ceil(fit.width), least))
    return true
  const width = PERIODS * ripple.period
  return jumps(movingMean(values, width), fit, Math.ceil(width), least)
}
