import { rangeOf, whiteNoiseOf } from '../signal'
import type { Samples } from '../signal'
import type { Ripple } from './ripple'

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
