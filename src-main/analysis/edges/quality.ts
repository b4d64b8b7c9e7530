import { between, deviationOf, largestFall, meanOf } from '../signal'
import type { Span } from '../signal'
import type { EdgeFlag } from './edge'
import { crossingOf, leadSpan, timeConstantOf } from './fit'
import type { Fit } from './fit'
import { settlingOf } from './settling'

/** For each measure of doubt: its flag, the size that raises it, and the size that withholds the time. */
const DOUBTS = {
  /** Of the step: how far the light still had to go when the capture ended. */
  remainder: { flag: 'unsettled', raise: 0.008, withhold: 0.02 },
  /** Of the step: the change within a level that should be steady. */
  drift: { flag: 'unsettled', raise: 0.025, withhold: 0.06 },
  /** Of the time: how far it moves against the level that the light was creeping to. */
  creep: { flag: 'unsettled', raise: 0.06, withhold: 0.25 },
  /** Of the time: how far apart its ends are, where the light came to 90 % twice. */
  setback: { flag: 'unsettled', raise: 0.08, withhold: Infinity },
  /** Of the time: how far it moves if the tail sinks through a coupling capacitor. */
  droop: { flag: 'ac-coupled', raise: 0.05, withhold: 0.05 },
  /** In samples: what the lead-in or the tail lacks. */
  shortfall: { flag: 'unsettled', raise: 0, withhold: 0 },
  /** Of the time: its expanded uncertainty from noise. */
  noise: { flag: 'noisy', raise: 0.1, withhold: 0.3 },
  /** Of the step. Noise that reaches a crossing level makes it meaningless, however steep the edge. */
  levelNoise: { flag: 'noisy', raise: 0.04, withhold: 0.06 },
  /** Of the step, beyond noise: how far the light turns back within the edge, though the levels are calm. */
  backtrack: { flag: 'noisy', raise: 0.02, withhold: 0.1 },
  /** Of the time: its expanded uncertainty from gaps in the backlight. */
  gaps: { flag: 'pwm', raise: 0, withhold: 0.13 },
  /** Of the time: how far ripple that is left in the edge could move it. */
  leftover: { flag: 'noisy', raise: 0.06, withhold: 0.16 },
  /** In samples: what the edge itself lacks. */
  sampling: { flag: 'undersampled', raise: 0, withhold: 0 }
} satisfies Record<string, { flag: EdgeFlag; raise: number; withhold: number }>
type Doubt = keyof typeof DOUBTS

/** The least lead-in and tail, in lengths of the edge, and the least length in samples. */
const LEAST = { lead: 0.2, tail: 0.6, samples: 3 }

/** On a shorter edge, doubts are held against this time: a few tenths of a millisecond decide nothing. */
const SHORT_EDGE_S = 0.003

/** Of the time. */
const MOST_UNCERTAINTY = 0.16

export interface Quality {
  flags: EdgeFlag[]
  usable: boolean
  /** Expanded, in samples. */
  uncertainty: number
  /** Of the final level, as a share of the step. */
  noise: number
}

const lateTail = ({ at90, progress: { length } }: Fit): Span => [(at90 + length) / 2, length]

/** The change between the halves of a span, and its noise apart from that change. */
function steadinessOf(fit: Fit, [from, to]: Span): { drift: number; noise: number } {
  const early = between(fit.progress, from, (from + to) / 2)
  const late = between(fit.progress, (from + to) / 2, to)
  return {
    drift: meanOf(late) - meanOf(early),
    noise: Math.hypot(deviationOf(early), deviationOf(late)) / Math.SQRT2
  }
}

/** Of the filtered final level, as a share of the step. */
export const tailNoiseOf = (fit: Fit): number => steadinessOf(fit, lateTail(fit)).noise

/** What ripple adds to the doubt in a time, in samples. */
export interface RippleDoubt {
  /** From crossings that fall between two pulses of light. */
  blind?: number
  /** From ripple that dividing did not take out. */
  leftover?: number
}

/** In samples: how far apart the light's arrivals at 90 % are, if it fell back between them. */
function setbackOf({ progress, at10, at90 }: Fit, noise: number): number {
  const edge = between(progress, at10, at90)
  const first = edge.findIndex((share) => share > 0.885)
  // The 90 % crossing is midway between the first and the last.
  const around = between(progress, at10 + first, 2 * at90 - at10 - first)
  const fellBack = first >= 0 && largestFall(around) > 0.004 + 5 * noise
  if (fellBack) return edge.length - first
  const after = between(progress, at90, at90 + 3 * (at90 - at10))
  const dip = after
    .slice()
    .reverse()
    .findIndex((share) => share < 0.82 - 3 * noise)
  return dip < 0 ? 0 : after.length - dip - 1
}

/** How far an edge's time can be trusted. */
export function judgeFit(fit: Fit, intervalS: number, ripple?: RippleDoubt): Quality {
  const { blind = 0, leftover = 0 } = ripple ?? {}
  const { progress, at10, at90 } = fit
  const length = at90 - at10
  const tailLength = progress.length - at90
  const lead = steadinessOf(fit, leadSpan(fit))
  const tail = steadinessOf(fit, lateTail(fit))
  // Samples per unit of progress at each crossing; the 90 % one is taken as on an exponential.
  const timeConstant = timeConstantOf(fit)
  const pace10 = (crossingOf(progress, 0.3) - at10) / 0.2
  // On a slow tail the curve is far flatter than that.
  const band = Math.min(0.05, Math.max(0.01, 2 * tail.noise))
  const seen = (crossingOf(progress, 0.9 + band) - crossingOf(progress, 0.9 - band)) / (2 * band)
  const pace90 = Math.max(timeConstant / 0.1, seen)
  const { creep, droop } = settlingOf(fit, tail.noise, intervalS)
  const noise = 2 * Math.hypot(lead.noise * pace10, tail.noise * pace90)
  // What an exponential would have left to go, as far as the tail is seen to be creeping.
  const expected = 0.1 * Math.exp((-0.875 * tailLength) / timeConstant)
  const remainder = Math.max(0, Math.min(expected, 2 * tail.drift + tail.noise))
  const drift = Math.max(...[lead, tail].map((part) => Math.abs(part.drift) - part.noise / 2))

  // Some panels pause for a frame on the way, and a crossing within the pause is poorly defined.
  const pause = (crossingOf(progress, 0.11) - crossingOf(progress, 0.09)) / 2

  // A moving mean lengthens an edge by up to this.
  const smear = length * Math.max(0.01, 0.4 * Math.min(0.3, fit.width / length) ** 2)

  const uncertainty =
    Math.hypot(noise, blind, leftover, pause, 0.5, smear, tail.drift * pace90) +
    Math.max(remainder * pace90, creep, droop)
  const scale = Math.max(length, SHORT_EDGE_S / intervalS)
  const backtrack = largestFall(
    between(progress, at10 - length / 4, at90 + length).map((share) => Math.min(1, share))
  )

  const sizes: Record<Doubt, number> = {
    remainder,
    drift,
    // Taking ripple out takes up to half of the creep with it.
    creep: ((ripple ? 2 : 1) * creep) / scale,
    droop: droop / scale,
    setback: setbackOf(fit, tail.noise) / length,
    shortfall:
      fit.width / 2 + Math.max(LEAST.lead * length - at10, LEAST.tail * length - tailLength),
    noise: noise / scale,
    backtrack: backtrack - 6 * Math.max(lead.noise, tail.noise),
    levelNoise: Math.max(lead.noise, tail.noise),
    gaps: blind / length,
    leftover: leftover / length,
    sampling: LEAST.samples - length
  }
  const doubts = Object.entries(DOUBTS).map(([name, doubt]) => ({
    ...doubt,
    size: sizes[name as Doubt]
  }))
  const flags: EdgeFlag[] = doubts.filter(({ size, raise }) => size > raise).map(({ flag }) => flag)
  // Noise with another doubt is what is left of ripple, which shifts the levels themselves.
  const wanders = flags.includes('noisy') && flags.some((flag) => flag !== 'noisy')
  // Doubts that are each small may be too much together.
  const otherwiseClear = flags.filter((flag) => flag !== 'pwm').length === 0
  if (uncertainty > MOST_UNCERTAINTY * scale + 0.5 && otherwiseClear) flags.push('noisy')
  return {
    flags,
    usable: !wanders && doubts.every(({ size, withhold }) => size <= withhold),
    uncertainty,
    noise: tail.noise
  }
}
