import { between, rangeOf, thin, whiteNoiseOf } from '../signal'
import type { Samples, Signal } from '../signal'
import { demodulate } from './demodulate'
import type { Span } from './demodulate'
import type { Edge, EdgeFlag, EdgeTiming } from './edge'
import { fitEdge } from './fit'
import type { Fit } from './fit'
import { judgeFit } from './quality'
import type { Quality } from './quality'
import { findRails, fullScaleOf, shareOnRails } from './rails'
import type { Rails } from './rails'
import { findRipple, findSteadyRipple } from './ripple'
import type { Ripple } from './ripple'

/** An edge is measured, and stored, at no more than this many samples. */
const EDGE_SAMPLES = 8000
/** A moving mean of this share of the edge lengthens it by under 0.5 %. */
const FILTER_SHARE = 1 / 8
/** Under ripple a converter's peaks are squeezed well before they reach its full scale. */
const SOFT_LIMIT = 0.95

export interface Sensor {
  /** Left out, they are found from the samples. */
  rails?: Rails
  /** The converter's highest value, where the file's format fixes it. */
  fullScale?: number
  /** The instrument itself reported running out of range. */
  clipped?: boolean
}

/** The moving mean that brings sample-to-sample noise down to about 1 % of the range. */
export function noiseWidthOf(values: Samples): number {
  const { min, max } = rangeOf(values)
  return Math.min(values.length / 25, (whiteNoiseOf(values) / (0.01 * (max - min) || 1)) ** 2 * 2)
}

/** The smallest change of level that is an edge, and not drift, noise or what is left of ripple. */
export function leastStepOf(values: Samples, ripple: Ripple | undefined): number {
  const { min, max } = rangeOf(values)
  return Math.max(
    0.01 * Math.max(-min, max),
    ripple ? 0.2 * ripple.rms : 1.5 * whiteNoiseOf(values)
  )
}

const plainWidth = (length: number) => length * FILTER_SHARE

/** The doubt, in samples, from crossings that fall where the backlight was off. */
function blindnessOf({ at10, at90 }: Fit, gaps: Span[]): number {
  const length = at90 - at10
  const longestNear = (first: number, last: number) =>
    gaps
      .filter(([from, to]) => to > first - 0.1 * length && from < last + 0.1 * length)
      .reduce((longest, [from, to]) => Math.max(longest, to - from), 0)
  // With a gap as long as much of the edge, its shape is unknown.
  if (longestNear(at10, at90) > length / 2) return Infinity
  return Math.hypot(
    longestNear(at10, at10) / 3,
    longestNear(at90, at90) / 3,
    gaps.length > 0 ? 0.05 * length : 0
  )
}

interface Attempt {
  fit: Fit
  quality: Quality
}

const attempt = (fit: Fit, blind = 0): Attempt => ({ fit, quality: judgeFit(fit, blind) })

/** The light before an edge has begun, and after it has nearly ended. */
function steadySpans({ at10, at90, width, progress: { length } }: Fit): [Span, Span] {
  const settled = at90 + Math.min(at90 - at10 + width / 2, (length - at90) / 2)
  return [
    [0, at10 - 0.15 * (at90 - at10)],
    [settled, length]
  ]
}

function averagedOver(values: Samples, { period, rms }: Ripple): Attempt {
  const wholePeriods = (width: number) => period * Math.max(1, Math.floor(width / period))
  const fit = fitEdge(values, wholePeriods(noiseWidthOf(values)), (length) =>
    wholePeriods(plainWidth(length))
  )
  // Under deep modulation, each crossing can be held back until the next pulse of light.
  const depth = Math.min(1, (2 * rms) / Math.abs(fit.after - fit.before))
  return attempt(fit, (0.25 + 0.55 * depth) * period)
}

function dividedOut(values: Samples, { period }: Ripple, rough: Fit): Attempt | undefined {
  const spans = steadySpans(rough)
  const slow = period >= 12 && period >= (rough.at90 - rough.at10) / 16
  const enough = spans.every(([from, to]) => to - from > period + 1)
  const divided = slow && enough && demodulate(values, period, ...spans)
  if (!divided) return undefined
  const fit = fitEdge(divided.progress, noiseWidthOf(divided.progress), plainWidth)
  return attempt(
    { ...fit, before: rough.before, after: rough.after },
    blindnessOf(fit, divided.gaps)
  )
}

/** Fast ripple is averaged over whole periods, and slow ripple is divided out. */
function bestAttempt(signal: Signal, strong: Ripple | undefined): Attempt {
  const { values } = signal
  const first = strong
    ? averagedOver(values, strong)
    : attempt(fitEdge(values, noiseWidthOf(values), plainWidth))
  const { fit, quality } = first
  const ripple =
    findSteadyRipple(signal, steadySpans(fit), Math.abs(fit.after - fit.before)) ?? strong
  const second = ripple && dividedOut(values, ripple, fit)
  if (!second) return first
  if (!quality.usable) return second
  const clearlyBetter = second.quality.uncertainty < 0.75 * quality.uncertainty
  return second.quality.usable && clearlyBetter ? second : first
}

/** A clipped overshoot leaves the time good. A clipped level, or clipped ripple, does not. */
function clippingOf(values: Samples, sensor: Sensor, ripple: Ripple | undefined) {
  const fullScale = sensor.fullScale ?? (ripple && fullScaleOf(values))
  const deeplyModulated = ripple && ripple.rms > 0.1 * (fullScale ?? 0)
  const rails = { ...(sensor.rails ?? findRails(values)) }
  if (fullScale && deeplyModulated) rails.high = fullScale * SOFT_LIMIT
  else if (sensor.fullScale) rails.high = sensor.fullScale
  const share = shareOnRails(values, rails)
  const { length } = values
  const ends = [between(values, 0, length * 0.03), between(values, length * 0.95, length)]
  const clipped = share > 0 || Boolean(sensor.clipped)
  return {
    clipped,
    usable: ripple ? !clipped : ends.every((end) => shareOnRails(end, rails) < 0.7)
  }
}

function timingOf(fit: Fit, quality: Quality, { startS, intervalS }: Signal): EdgeTiming {
  const intervalMs = intervalS * 1000
  const peak = rangeOf(between(fit.progress, fit.at90, fit.progress.length)).max - 1
  return {
    timeMs: (fit.at90 - fit.at10) * intervalMs,
    uncertaintyMs: quality.uncertainty * intervalMs,
    at10S: startS + fit.at10 * intervalS,
    at90S: startS + fit.at90 * intervalS,
    overshootPercent: peak > Math.max(0.005, 4 * quality.noise) ? 100 * peak : 0,
    filterMs: Math.max(1, fit.width) * intervalMs
  }
}

/** Measures a capture that holds one transition, with steady light before and after it. */
export function measureEdge(raw: Signal, sensor: Sensor = {}): Edge {
  const signal = thin(raw, EDGE_SAMPLES)
  const { values } = signal
  const ripple = findRipple(signal)
  const { fit, quality } = bestAttempt(signal, ripple)
  const { before, after } = fit
  const clipping = clippingOf(raw.values, sensor, ripple)
  const present = Math.abs(after - before) > leastStepOf(values, ripple) && quality.noise < 0.25
  const timing =
    present && quality.usable && clipping.usable ? timingOf(fit, quality, signal) : undefined

  const flags = new Set<EdgeFlag>(present ? quality.flags : ['no-edge'])
  if (clipping.clipped) flags.add('clipped')
  if (ripple && present) flags.add('pwm')
  if (timing && timing.overshootPercent >= 5) flags.add('overshoot')
  return {
    before,
    after,
    flags: [...flags],
    timing,
    rippleHz: ripple && 1 / (ripple.period * signal.intervalS),
    signal,
    filtered: fit.progress.map((share) => before + share * (after - before))
  }
}
