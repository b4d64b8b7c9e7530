import { between, rangeOf, thin } from '../signal'
import type { Samples, Signal } from '../signal'
import type { Edge, EdgeFlag, EdgeTiming } from './edge'
import { lengthOf } from './fit'
import type { Fit } from './fit'
import type { Quality } from './quality'
import { findRails, fullScaleOf, shareOnRails } from './rails'
import type { Rails } from './rails'
import type { Ripple } from './ripple'
import { fitThroughNoise } from './smoothing'
import { leastStepOf } from './thresholds'

/** An edge is measured, and stored, at no more than this many samples. */
const EDGE_SAMPLES = 8000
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
    timeMs: lengthOf(fit) * intervalMs,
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
  const { fit, quality, ripple, hummed } = fitThroughNoise(signal)
  const { before, after } = fit
  const clipping = clippingOf(raw.values, sensor, ripple)
  const present =
    Math.abs(after - before) > leastStepOf(signal.values, ripple) && quality.noise < 0.25
  const timing =
    present && quality.usable && clipping.usable ? timingOf(fit, quality, signal) : undefined

  const flags = new Set<EdgeFlag>(present ? quality.flags : ['no-edge'])
  if (clipping.clipped) flags.add('clipped')
  if (ripple && present) flags.add('pwm')
  if (hummed && present) flags.add('hum')
  if (timing && timing.overshootPercent >= 5) flags.add('overshoot')
  return {
    before,
    after,
    flags: [...flags],
    timing,
    roughMs: 1000 * lengthOf(fit) * signal.intervalS,
    rippleHz: ripple && 1 / (ripple.period * signal.intervalS),
    signal,
    filtered: fit.progress.map((share) => before + share * (after - before))
  }
}
