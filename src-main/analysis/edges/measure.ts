import { between, rangeOf, thin } from '../signal'
import type { Samples, Signal } from '../signal'
import { isAliased } from './aliasing'
import type { Edge, EdgeFlag, EdgeTiming } from './edge'
import { fitEnvelopes } from './envelope'
import { lengthOf } from './fit'
import type { Fit } from './fit'
import { tailNoiseOf } from './quality'
import type { Quality } from './quality'
import { findRails, fullScaleOf, shareOnRails } from './rails'
import type { Rails } from './rails'
import type { Ripple } from './ripple'
import { arrivalOf } from './saturation'
import type { Arrival } from './saturation'
import { fitThroughNoise } from './smoothing'
import { leastStepOf } from './thresholds'

/** An edge is measured, and stored, at no more than this many samples. */
const EDGE_SAMPLES = { usual: 8000, withLongTail: 24_000 }
const LONG_S = 0.45
/** Under ripple a converter's peaks are squeezed well before they reach its full scale. */
const SOFT_LIMIT = 0.95
const WORST_FIRST: Arrival[] = ['cut off', 'straight', 'gradual']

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

function arrivalUnder(ripple: Ripple | undefined, { values }: Signal, fit: Fit): Arrival {
  const resolved = ripple && ripple.period < lengthOf(fit) / 3
  const envelopes = resolved ? fitEnvelopes(values, ripple.period) : []
  const seen = envelopes.map((envelope) => arrivalOf(envelope, tailNoiseOf(envelope)))
  return WORST_FIRST.find((arrival) => seen.includes(arrival)) ?? arrivalOf(fit, tailNoiseOf(fit))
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
  const long = raw.values.length * raw.intervalS > LONG_S
  const signal = thin(raw, long ? EDGE_SAMPLES.withLongTail : EDGE_SAMPLES.usual)
  const { fit, quality, ripple, hummed } = fitThroughNoise(signal)
  const { before, after } = fit
  const clipping = clippingOf(raw.values, sensor, ripple)
  const present =
    Math.abs(after - before) > leastStepOf(signal.values, ripple) && quality.noise < 0.25
  const aliased = present && isAliased(signal.values, fit, ripple)
  const adrift = !quality.usable && quality.flags.includes('unsettled')
  const arrival = present && !aliased && !adrift ? arrivalUnder(ripple, signal, fit) : 'unknown'
  const saturated = arrival === 'cut off'
  const usable = present && quality.usable && clipping.usable && !aliased && !saturated
  const timing = usable ? timingOf(fit, quality, signal) : undefined

  const flags = new Set<EdgeFlag>(present ? quality.flags : ['no-edge'])
  if (clipping.clipped || saturated) flags.add('clipped')
  if (aliased) flags.add('aliased')
  if (ripple && present) flags.add('pwm')
  if (hummed && present) flags.add('hum')
  if (timing && timing.overshootPercent >= 5) flags.add('overshoot')
  return {
    before,
    after,
    flags: [...flags],
    timing,
    roughMs: 1000 * lengthOf(fit) * signal.intervalS,
    arrival,
    rippleHz: ripple && 1 / (ripple.period * signal.intervalS),
    signal,
    filtered: fit.progress.map((share) => before + share * (after - before))
  }
}
