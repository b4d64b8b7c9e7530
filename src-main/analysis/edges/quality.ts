import { between, deviationOf, meanOf } from '../signal'
import type { Span } from '../signal'
import type { EdgeFlag } from './edge'
import { crossingOf, leadSpan, timeConstantOf } from './fit'
import type { Fit } from './fit'

/** For each measure of doubt: its flag, the size that raises it, and the size that withholds the time. */
const DOUBTS = {
  /** Of the step: how far the light still had to go when the capture ended. */
  remainder: { flag: 'unsettled', raise: 0.008, withhold: 0.02 },
  /** Of the step: the change within a level that should be steady. */
  drift: { flag: 'unsettled', raise: 0.025, withhold: 0.06 },
  /** In samples: what the lead-in or the tail lacks. */
  shortfall: { flag: 'unsettled', raise: 0, withhold: 0 },
  /** Of the time: its expanded uncertainty from noise. */
  noise: { flag: 'noisy', raise: 0.15, withhold: 0.3 },
  /** Of the step. Noise that reaches a crossing level makes it meaningless, however steep the edge. */
  levelNoise: { flag: 'noisy', raise: 0.04, withhold: 0.06 },
  /** Of the time: its expanded uncertainty from gaps in the backlight. */
  gaps: { flag: 'pwm', raise: 0, withhold: 0.16 },
  /** Of the time: how far ripple that is left in the edge could move it. */
  leftover: { flag: 'noisy', raise: 0.06, withhold: 0.16 },
  /** In samples: what the edge itself lacks. */
  sampling: { flag: 'undersampled', raise: 0, withhold: 0 }
} satisfies Record<string, { flag: EdgeFlag; raise: number; withhold: number }>
type Doubt = keyof typeof DOUBTS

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

/** What ripple adds to the doubt in a time, in samples. */
export interface RippleDoubt {
  /** From crossings that fall between two pulses of light. */
  blind?: number
  /** From ripple that dividing did not take out. */
  leftover?: number
}

/** How far an edge's time can be trusted. */
export function judgeFit(fit: Fit, { blind = 0, leftover = 0 }: RippleDoubt = {}): Quality {
  const { progress, at10, at90 } = fit
  const length = at90 - at10
  const tailLength = progress.length - at90
  const lead = steadinessOf(fit, leadSpan(fit))
  const tail = steadinessOf(fit, [at90 + tailLength / 2, progress.length])
  // Samples per unit of progress at each crossing; the 90 % one is taken as on an exponential.
  const timeConstant = timeConstantOf(fit)
  const [pace10, pace90] = [(crossingOf(progress, 0.3) - at10) / 0.2, timeConstant / 0.1]
  const noise = 2 * Math.hypot(lead.noise * pace10, tail.noise * pace90)
  // What an exponential would have left to go, as far as the tail is seen to be creeping.
  const expected = 0.1 * Math.exp((-0.875 * tailLength) / timeConstant)
  const remainder = Math.max(0, Math.min(expected, 2 * tail.drift + tail.noise))
  const drift = Math.max(...[lead, tail].map((part) => Math.abs(part.drift) - part.noise / 2))

  // Some panels pause for a frame on the way, and a crossing within the pause is poorly defined.
  const pause = (crossingOf(progress, 0.11) - crossingOf(progress, 0.09)) / 2

  const sizes: Record<Doubt, number> = {
    remainder,
    drift,
    shortfall:
      fit.width / 2 + Math.max(LEAST.lead * length - at10, LEAST.tail * length - tailLength),
    noise: noise / length,
    levelNoise: Math.max(lead.noise, tail.noise),
    gaps: blind / length,
    leftover: leftover / length,
    sampling: LEAST.samples - length
  }
  const doubts = Object.entries(DOUBTS).map(([name, doubt]) => ({
    ...doubt,
    size: sizes[name as Doubt]
  }))
  const flags = doubts.filter(({ size, raise }) => size > raise).map(({ flag }) => flag)
  // Noise with another doubt is what is left of ripple, which shifts the levels themselves.
  const wanders = flags.includes('noisy') && flags.some((flag) => flag !== 'noisy')
  return {
    flags,
    usable: !wanders && doubts.every(({ size, withhold }) => size <= withhold),
    uncertainty:
      Math.hypot(noise, blind, leftover, pause, 0.5, 0.01 * length, tail.drift * pace90) +
      remainder * pace90,
    noise: tail.noise
  }
}
