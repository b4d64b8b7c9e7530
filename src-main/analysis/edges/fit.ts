import { between, meanOf, movingMean, sampleAt } from '../signal'
import type { Samples, Span } from '../signal'

/** An edge's levels and crossings. Positions are fractional sample indexes. */
export interface Fit {
  before: number
  after: number
  /** The filtered signal, from 0 at the level before to 1 at the level after. */
  progress: Float64Array
  width: number
  at10: number
  at90: number
}

/** In samples, from the 10 % crossing to the 90 % one. */
export const lengthOf = ({ at10, at90 }: Fit): number => at90 - at10

/** The steady levels come from the first half of the lead-in and the last quarter of the tail. */
export const leadSpan = (fit: Fit): Span => [0, fit.at10 / 2]
const tailSpan = (fit: Fit): Span => [
  fit.progress.length - (fit.progress.length - fit.at90) / 4,
  fit.progress.length
]

/** Walks from `start` until the curve has passed a level, and interpolates where it did. */
function walk(progress: Samples, start: number, direction: 1 | -1, level: number): number {
  const passed = (index: number) => (sampleAt(progress, index) - level) * direction >= 0
  let index = Math.max(0, Math.min(progress.length - 1, Math.round(start) || 0))
  const end = direction > 0 ? progress.length - 1 : 0
  while (index !== end && !passed(index)) index += direction
  const [here, previous] = [sampleAt(progress, index), sampleAt(progress, index - direction)]
  const share = Math.max(0, Math.min(1, (here - level) / (here - previous) || 0))
  return index - direction * share
}

/** The split that best parts the low samples from the high ones, which no spike can move far. */
function middleOf(progress: Samples): number {
  let [sum, lowest, middle] = [0, Infinity, 0]
  for (let index = 0; index < progress.length; index++) {
    sum += Math.max(0, Math.min(1, progress[index] ?? 0)) - 0.5
    if (!(sum < lowest)) continue
    lowest = sum
    middle = index
  }
  return middle
}

/** Where the edge crosses a level. Noise crosses it many times: take the first and last together. */
export function crossingOf(progress: Samples, level: number): number {
  const outward = level > 0.5 ? 1 : -1
  const inner = walk(progress, middleOf(progress), outward, level)
  const beyond = walk(progress, inner, outward, level + 0.05 * outward)
  return (inner + walk(progress, beyond + outward, outward > 0 ? -1 : 1, level)) / 2
}

function fitOnce(values: Samples, width: number, lead: Span, tail: Span): Fit {
  const filtered = movingMean(values, width)
  const before = meanOf(between(filtered, ...lead))
  const after = meanOf(between(filtered, ...tail))
  const progress = filtered.map((value) => (value - before) / (after - before || 1))
  const [at10, at90] = [crossingOf(progress, 0.1), crossingOf(progress, 0.9)]
  return { before, after, progress, width, at10, at90 }
}

/** Fits again, with the steady spans that an earlier fit found. */
const refit = (earlier: Fit, values: Samples, width: number): Fit =>
  fitOnce(values, width, leadSpan(earlier), tailSpan(earlier))

/** In samples, of the exponential that goes from 70 to 90 % as this edge does. */
export const timeConstantOf = ({ progress, at90 }: Fit): number =>
  Math.max(0, at90 - crossingOf(progress, 0.7)) / Math.log(3)

/** A slow tail makes the filter so wide that it would smear the quick start of the edge. */
function withSharpStart(fit: Fit, values: Samples, widthFor: (length: number) => number): Fit {
  const { before, after, at10, width } = fit
  const at70 = crossingOf(fit.progress, 0.7)
  // An exponential is at 70 % half way between its crossings.
  const narrow = widthFor(2 * (at70 - at10))
  if (!(narrow < 0.7 * width)) return fit
  const sharp = movingMean(values, narrow)
  const progress = fit.progress.map((share, index) =>
    index > at10 - width && index < Math.min(at70 + 2 * width, fit.at90 - width / 2)
      ? (sampleAt(sharp, index) - before) / (after - before || 1)
      : share
  )
  return { ...fit, progress, at10: crossingOf(progress, 0.1), at90: crossingOf(progress, 0.9) }
}

/**
 * Levels, crossings and filter width depend on each other, so they are refined in turn.
 * `widthFor` gives the filter for an edge of that many samples.
 */
export function fitEdge(
  values: Samples,
  firstWidth: number,
  widthFor: (length: number) => number
): Fit {
  const { length } = values
  let fit = fitOnce(values, firstWidth, [0, length * 0.02], [length * 0.98, length])
  for (let round = 0; round < 3; round++) fit = refit(fit, values, widthFor(lengthOf(fit)))
  return withSharpStart(fit, values, widthFor)
}
