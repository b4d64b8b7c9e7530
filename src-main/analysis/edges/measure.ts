import { between, rangeOf, thin, whiteNoiseOf } from '../signal'
import type { Samples, Signal } from '../signal'
import { demodulate } from './demodulate'
import type { Span } from './demodulate'
import type { Edge, EdgeFlag, EdgeTiming } from './edge'
import { fitEdge } from './fit'
import type { Fit } from './fit'
import { judgeFit } from './quality'
import type { Quality } from './quality'
import { findRails, shareOnRails } from './rails'
import type { Rails } from './rails'
import { findRipple } from './ripple'
import type { Ripple } from './ripple'

/** An edge is measured, and stored, at no more than this many samples. */
const EDGE_SAMPLES = 8000
/** A moving mean of this share of the edge lengthens it by under 0.5 %. */
const FILTER_SHARE = 1 / 8
/** Fewer periods than this do not give the period exactly enough to divide the ripple out. */
const LEAST_PERIODS = 12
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
  return Math.hypot(longestNear(at10, at10) / 3, longestNear(at90, at90) / 3, 0.05 * length)
}

/** Fast ripple is averaged over whole periods; slow ripple is divided out. */
function fitUnderRipple(values: Samples, { period }: Ripple): { fit: Fit; blind: number } {
  const wholePeriods = (width: number) => period * Math.max(1, Math.floor(width / period))
  const averaged = fitEdge(values, wholePeriods(noiseWidthOf(values)), (length) =>
    wholePeriods(plainWidth(length))
  )
  const byAveraging = { fit: averaged, blind: period / 2 }
  const lead = averaged.at10 - period / 2 - 0.1 * (averaged.at90 - averaged.at10)
  const tail = (values.length - averaged.at90) / 3
  if (period < 12 || period < (averaged.at90 - averaged.at10) / 16) return byAveraging
  const spans = [[0, lead] as const, [values.length - tail, values.length] as const] as const
  const enough = Math.min(lead, tail) > period + 1 && values.length > LEAST_PERIODS * period
  const divided = enough && demodulate(values, period, ...spans)
  if (!divided) return byAveraging

  const fit = fitEdge(divided.progress, noiseWidthOf(divided.progress), plainWidth)
  const blind = blindnessOf(fit, divided.gaps)
  return { fit: { ...fit, before: averaged.before, after: averaged.after }, blind }
}

/** A clipped overshoot leaves the time good. A clipped level, or clipped ripple, does not. */
function clippingOf(values: Samples, sensor: Sensor, ripple: Ripple | undefined) {
  const deeplyModulated = ripple && ripple.rms > 0.1 * (sensor.fullScale ?? 0)
  const rails = { ...(sensor.rails ?? findRails(values)) }
  if (sensor.fullScale) rails.high = sensor.fullScale * (deeplyModulated ? SOFT_LIMIT : 1)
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
  const { fit, blind } = ripple
    ? fitUnderRipple(values, ripple)
    : { fit: fitEdge(values, noiseWidthOf(values), plainWidth), blind: 0 }
  const { before, after } = fit
  const clipping = clippingOf(raw.values, sensor, ripple)
  const quality = judgeFit(fit, blind)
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
