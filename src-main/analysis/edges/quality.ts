import { between, deviationOf, meanOf } from '../signal'
import type { Span } from './demodulate'
import type { EdgeFlag } from './edge'
import { crossingOf, leadSpan } from './fit'
import type { Fit } from './fit'

/** For each measure of doubt: the size that raises its flag, and the size that withholds the time. */
const THRESHOLDS = {
  /** Of the step: how far the light still had to go when the capture ended. */
  remainder: [0.008, 0.02],
  /** Of the step: the change within a level that should be steady. */
  drift: [0.025, 0.06],
  /** Of the time: its expanded uncertainty from noise, and from gaps in the backlight. */
  noise: [0.15, 0.3],
  gaps: [0, 0.16]
} as const
/** The least lead-in and tail, in lengths of the edge, and the least length in samples. */
const LEAST = { lead: 0.2, tail: 0.6, samples: 3 }

export interface Quality {
  flags: EdgeFlag[]
  usable: boolean
  /** Expanded, in samples. */
  uncertainty: number
  /** Of the final level, as a share of the step. */
  noise: number
}

/** The change between the halves of a span, and its noise apart from that change. */
function steadinessOf(fit: Fit, [from, to]: Span): { drift: number; noise: number } {
  const early = between(fit.progress, from, (from + to) / 2)
  const late = between(fit.progress, (from + to) / 2, to)
  return {
    drift: meanOf(late) - meanOf(early),
    noise: Math.hypot(deviationOf(early), deviationOf(late)) / Math.SQRT2
  }
}

/** How far an edge's time can be trusted. `blind` is the doubt that ripple adds, in samples. */
export function judgeFit(fit: Fit, blind: number): Quality {
  const { progress, at10, at90 } = fit
  const length = at90 - at10
  const tailLength = progress.length - at90
  const lead = steadinessOf(fit, leadSpan(fit))
  const tail = steadinessOf(fit, [at90 + tailLength / 2, progress.length])
  // Samples per unit of progress at each crossing; the 90 % one is taken as on an exponential.
  const timeConstant = Math.max(0, at90 - crossingOf(progress, 0.7)) / Math.log(3)
  const [pace10, pace90] = [(crossingOf(progress, 0.3) - at10) / 0.2, timeConstant / 0.1]
  const noise = 2 * Math.hypot(lead.noise * pace10, tail.noise * pace90)
  // What an exponential would have left to go, as far as the tail is seen to be creeping.
  const expected = 0.1 * Math.exp((-0.875 * tailLength) / timeConstant)
  const remainder = Math.max(0, Math.min(expected, 2 * tail.drift + tail.noise))
  const drift = Math.max(...[lead, tail].map((part) => Math.abs(part.drift) - part.noise / 2))

  // Some panels pause for a frame on the way, and a crossing within the pause is poorly defined.
  const pause = (crossingOf(progress, 0.11) - crossingOf(progress, 0.09)) / 2

  const doubts: [EdgeFlag, number, readonly [number, number]][] = [
    ['unsettled', remainder, THRESHOLDS.remainder],
    ['unsettled', drift, THRESHOLDS.drift],
    ['unsettled', LEAST.lead * length + fit.width / 2 - at10, [0, 0]],
    ['unsettled', LEAST.tail * length + fit.width / 2 - tailLength, [0, 0]],
    ['noisy', noise / length, THRESHOLDS.noise],
    // Noise that reaches a crossing level makes the crossing meaningless, however steep the edge.
    ['noisy', Math.max(lead.noise, tail.noise), [0.04, 0.06]],
    ['pwm', blind / length, THRESHOLDS.gaps],
    ['undersampled', LEAST.samples - length, [0, 0]]
  ]
  const flags = doubts.filter(([, size, [raise]]) => size > raise).map(([flag]) => flag)
  // Noise with another doubt is hum or what is left of ripple, which shifts the levels themselves.
  const wanders = flags.includes('noisy') && flags.some((flag) => flag !== 'noisy')
  return {
    flags,
    usable: !wanders && doubts.every(([, size, [, withhold]]) => size <= withhold),
    uncertainty:
      Math.hypot(noise, blind, pause, 0.5, 0.01 * length, tail.drift * pace90) + remainder * pace90,
    noise: tail.noise
  }
}
