import { sortBy } from 'es-toolkit'
import type { Signal, Span } from '../signal'
import { demodulate, sharpestPeriod } from './demodulate'
import { fitEdge, lengthOf } from './fit'
import type { Fit } from './fit'
import { findHum } from './hum'
import { judgeFit } from './quality'
import type { Quality, RippleDoubt } from './quality'
import { findRipple, findSteadyRipple } from './ripple'
import type { Ripple } from './ripple'
import { noiseWidthOf } from './thresholds'

// The ways of seeing an edge through noise, hum and ripple, and the choice among them.

/** A moving mean of this share of the edge lengthens it by under 0.5 %. */
const FILTER_SHARE = 1 / 8
/** And one of this share by about 3 %. */
const WIDE_FILTER_SHARE = 0.3
/** Dividing ripple out takes more on trust than averaging does, so it must cut the uncertainty to this. */
const CLEARLY_BETTER = 0.75
/** Ripple with a shorter period than these is better averaged. */
const LEAST_PERIOD = { samples: 12, ofEdge: 1 / 16 }

interface Attempt {
  fit: Fit
  quality: Quality
}

const attempt = ({ intervalS }: Signal, fit: Fit, doubt?: RippleDoubt): Attempt => ({
  fit,
  quality: judgeFit(fit, intervalS, doubt)
})
/** The quieter of two attempts can show creep that ripple hides in the other. */
const showsMore = ({ quality }: Attempt, other: Attempt) =>
  quality.flags.includes('unsettled') && quality.noise < 0.7 * other.quality.noise
const plainWidth = (length: number) => length * FILTER_SHARE

/** The doubt, in samples, from crossings that fall where the backlight was off. */
function blindnessOf({ at10, at90 }: Fit, gaps: Span[], period: number): number {
  const length = at90 - at10
  const longestNear = (first: number, last: number) =>
    gaps
      .filter(([from, to]) => to > first - 0.1 * length && from < last + 0.1 * length)
      .reduce((longest, [from, to]) => Math.max(longest, to - from), 0)
  // With a gap as long as much of the edge, its shape is unknown.
  if (longestNear(at10, at90) > length / 2) return Infinity
  // An edge that is seen in two pieces, under different light, depends wholly on a linear sensor.
  if (period > 3 * length && longestNear(at10, at90) > 0) return Infinity
  return Math.hypot(
    longestNear(at10, at10) / 3,
    longestNear(at90, at90) / 3,
    gaps.length > 0 ? 0.05 * length : 0
  )
}

/** A spike that the division left can pass for a crossing. This is how far the true one could be from it. */
function relapseOf({ progress, at10, at90 }: Fit): number {
  let [early, late] = [at10, at90]
  progress.forEach((share, index) => {
    if (index < early && share > 0.12) early = index
    if (index > late && share < 0.88) late = index
  })
  return at10 - early + (late - at90)
}

/** The light before an edge has begun, and after it has nearly ended. */
function steadySpans({ at10, at90, width, progress: { length } }: Fit): [Span, Span] {
  const settled = at90 + Math.min(at90 - at10 + width / 2, (length - at90) / 2)
  return [
    [0, at10 - 0.15 * (at90 - at10)],
    [settled, length]
  ]
}

/** A moving mean of a share of the edge, over whole periods if there is ripple. */
function averagedOver(share: number, signal: Signal, ripple: Ripple | undefined): Attempt {
  const { values } = signal
  if (!ripple)
    return attempt(
      signal,
      fitEdge(values, noiseWidthOf(values), (length) => share * length)
    )
  const { period, rms } = ripple
  const wholePeriods = (width: number) => period * Math.max(1, Math.floor(width / period))
  const fit = fitEdge(values, wholePeriods(noiseWidthOf(values)), (length) =>
    wholePeriods(share * length)
  )
  // Under deep modulation, each crossing can be held back until the next pulse of light.
  const depth = Math.min(1, (2 * rms) / Math.abs(fit.after - fit.before))
  return attempt(signal, fit, { blind: (0.25 + 0.55 * depth) * period })
}

/** With the usual filter, or with a wider one if only that makes the edge clear. */
function averaged(signal: Signal, ripple: Ripple | undefined): Attempt {
  const usual = averagedOver(FILTER_SHARE, signal, ripple)
  if (!usual.quality.flags.includes('noisy')) return usual
  const wide = averagedOver(WIDE_FILTER_SHARE, signal, ripple)
  return wide.quality.usable && !wide.quality.flags.includes('noisy') ? wide : usual
}

function dividedAt(signal: Signal, period: number, rough: Fit) {
  const divided = demodulate(signal.values, period, ...steadySpans(rough))
  if (!divided) return []
  const { before, after } = rough
  const fit = {
    ...fitEdge(divided.progress, noiseWidthOf(divided.progress), plainWidth),
    before,
    after
  }
  const doubt = { blind: blindnessOf(fit, divided.gaps, period), leftover: relapseOf(fit) }
  return [{ ...attempt(signal, fit, doubt), doubt }]
}

/**
 * Few cycles give the period only roughly, and a wrong one leaves ripple in the edge itself. So both
 * estimates of it are tried, and what they disagree by is a doubt.
 */
function dividedOut(signal: Signal, { period }: Ripple, rough: Fit): Attempt | undefined {
  const spans = steadySpans(rough)
  const slow = period >= Math.max(LEAST_PERIOD.samples, LEAST_PERIOD.ofEdge * lengthOf(rough))
  if (!slow || spans.some(([from, to]) => to - from <= period + 1)) return undefined
  const tries = [sharpestPeriod(signal.values, period, spans), period].flatMap((each) =>
    dividedAt(signal, each, rough)
  )
  const [best, other] = sortBy(
    tries.filter(({ quality }) => quality.usable),
    [({ quality }) => quality.uncertainty]
  )
  const telling = best && tries.find((each) => showsMore(each, best))
  if (!best || !other || telling) return telling ?? best ?? tries[0]
  const disagreement = Math.abs(lengthOf(best.fit) - lengthOf(other.fit))
  return attempt(signal, best.fit, { ...best.doubt, leftover: best.doubt.leftover + disagreement })
}

/** Fast ripple is averaged over whole periods, and slow ripple is divided out. */
function betterAttempt(signal: Signal, first: Attempt, strong: Ripple | undefined): Attempt {
  const { fit, quality } = first
  const ripple =
    findSteadyRipple(signal, steadySpans(fit), Math.abs(fit.after - fit.before)) ?? strong
  const second = ripple && dividedOut(signal, ripple, fit)
  if (!second) return first
  if (!quality.usable || showsMore(second, first)) return second
  const clearlyBetter = second.quality.uncertainty < CLEARLY_BETTER * quality.uncertainty
  return second.quality.usable && clearlyBetter ? second : first
}

/** The best fit of a capture's one edge. `ripple` is what was left once any hum had been subtracted. */
export function fitThroughNoise(signal: Signal): Attempt & { ripple?: Ripple; hummed: boolean } {
  const ripple = findRipple(signal)
  const first = averaged(signal, ripple)
  const hum = findHum(signal, first.fit)
  if (!hum) return { ...betterAttempt(signal, first, ripple), ripple, hummed: false }
  const quiet = { ...signal, values: signal.values.map((value, index) => value - hum(index)) }
  const left = findRipple(quiet)
  return { ...betterAttempt(quiet, averaged(quiet, left), left), ripple: left, hummed: true }
}
