import { between, largestFall, medianOf, movingMean, rangeOf, sampleAt, tabulate } from '../signal'
import type { Edge, EdgeFlag } from './edge'
import type { Survey } from './survey'

// What the levels between a capture's transitions show, which no one edge can.

/** Edges closer than a frame are gaps in the backlight, too few or too uneven to show a period. */
const SHORTEST_FRAME_S = 0.007
/** A picture is held for longer than this to time a small step. */
const LONGEST_FLICKER_HOLD_S = 0.055
/** Of the level: the largest swing that is flicker if it is quick, and if it never rests. */
const FLICKER_SWING = { quick: 0.25, restless: 0.7 }
/** The share of its time that light which never rests spends in the middle half of its swing; a sine spends a third. */
const RESTLESS = 0.27
/** Of the time that the light then takes to leave it: the least for which a level must be held. */
const LEAST_HOLD = 0.6
/** Of the step, from peak to peak. */
const MOST_WOBBLE = 0.2
/** Anything shorter on a level is a spike. */
const SPIKE_S = 0.002

/** The light swings a little about one level from start to end. */
export function isFlicker({ curve, passages, intervalS }: Survey): boolean {
  if (passages.length < 2) return false
  const marks = [0, ...passages.map(({ enter }) => enter), curve.length]
  const gaps = tabulate(marks.length - 1, (at) => sampleAt(marks, at + 1) - sampleAt(marks, at))
  const spacing = medianOf(gaps.subarray(1, -1))
  const { min, max } = rangeOf(curve)
  const swing = (max - min) / Math.max(-min, max)
  const midway = curve.filter((value) => Math.abs(value - (min + max) / 2) < (max - min) / 4)
  const quick = spacing * intervalS < LONGEST_FLICKER_HOLD_S && swing < FLICKER_SWING.quick
  const restless = midway.length > RESTLESS * curve.length && swing < FLICKER_SWING.restless
  // A staircase is also midway for much of its time, but does not turn at every step.
  const ways = passages.map(({ enter, leave }) => sampleAt(curve, leave) > sampleAt(curve, enter))
  const turns = ways.filter((up, order) => order > 0 && up !== ways[order - 1]).length
  const slow = passages.filter(({ enter, leave }) => leave - enter > 0.1 * spacing)
  const moving = slow.length > 0.7 * passages.length
  const throughout = passages.length > 8 || rangeOf(gaps).max < 2 * spacing
  return throughout && turns > 0.7 * (passages.length - 1) && (quick || (restless && moving))
}

/** Why the level between a passage and the next is no level, if it is none. */
function faultOfLevel({ curve, passages, intervalS }: Survey, order: number): EdgeFlag | undefined {
  const [own, next] = [passages[order], passages[order + 1]]
  if (!own || !next) return undefined
  const way = Math.sign(sampleAt(curve, own.leave) - sampleAt(curve, own.enter))
  if (way * (sampleAt(curve, next.leave) - sampleAt(curve, next.enter)) > 0) return undefined
  const level = between(curve, own.leave, next.enter).map((value) => way * value)
  const peak = rangeOf(level).max
  const start = way * sampleAt(curve, own.begin)
  const heldAt = (value: number, share: number) =>
    level.filter((other) => Math.abs(other - value) < share * (peak - start)).length
  // After overdrive, the level that is held lies well under the peak.
  const held = Math.max(heldAt(peak, 0.1), heldAt(medianOf(level), 0.02))
  // An exponential takes 3.55 times as long from 10 to 90 % as from 35 to 65 %.
  const [rise, fall] = [own, next].map(({ enter, leave }) => 3.55 * (leave - enter)) as [
    number,
    number
  ]
  const fromZero = Math.abs(start) < 0.15 * Math.abs(peak)
  const sinksBack = fromZero && fall > rise && fall * intervalS > SHORTEST_FRAME_S
  if (held >= LEAST_HOLD * fall) return undefined
  return sinksBack ? 'ac-coupled' : 'unsettled'
}

/** How far the light goes both up and down on the level before a passage, once it has had time to settle. */
function wobbleBefore({ curve, passages, intervalS }: Survey, order: number): number {
  const previous = passages[order - 1]
  const end = passages[order]?.begin ?? curve.length
  const start = previous
    ? previous.leave + Math.min(8 * (previous.leave - previous.enter), 0.4 * (end - previous.leave))
    : 0
  const level = movingMean(between(curve, start, end), SPIKE_S / intervalS)
  return Math.min(largestFall(level), largestFall(level.map((value) => -value)))
}

/** An edge's own samples may hold only a calm moment of a level that beats or ripples slowly. */
export function wobblesAround(survey: Survey, order: number, { before, after }: Edge): boolean {
  const wobble = Math.max(wobbleBefore(survey, order), wobbleBefore(survey, order + 1))
  return wobble > MOST_WOBBLE * Math.abs(after - before)
}

/** Why a passage cannot be timed, going by the levels on each side of it. */
export function faultAround(survey: Survey, order: number): EdgeFlag | undefined {
  const { passages, intervalS } = survey
  const crowdsNext = (offset: number) => {
    const [own, next] = [passages[order + offset], passages[order + offset + 1]]
    return own && next && (next.enter - own.enter) * intervalS < SHORTEST_FRAME_S
  }
  // Beside such gaps, there may be more of them within the edge itself.
  if ([-2, -1, 0, 1].some(crowdsNext)) return 'unsettled'
  return faultOfLevel(survey, order) ?? faultOfLevel(survey, order - 1)
}
