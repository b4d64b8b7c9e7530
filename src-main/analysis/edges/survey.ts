import { between, medianOf, movingMean, rangeOf, sampleAt } from '../signal'
import type { Samples, Signal, Span } from '../signal'
import { findRipple } from './ripple'
import { leastStepOf, noiseWidthOf } from './thresholds'

const SURVEY_FILTER_S = 0.0005
/** A level held for this long is a level of its own, and not a pause within one transition. */
const HOLD_S = 0.04
const HOLD_SAMPLES = 40
/** A change under this share of the capture's range is not looked at. */
const LEAST_SHARE = 0.08

/** Where a transition passes 35 % and 65 % of its swing, and where it left the level before. */
export interface Passage {
  begin: number
  enter: number
  leave: number
}

export interface Survey {
  /** The capture with ripple and noise smoothed away. */
  curve: Float64Array
  intervalS: number
  passages: Passage[]
  /** In samples; 0 if there is none. */
  ripplePeriod: number
}

/** Cuts the capture at each held level, so that small steps are found beside large ones. */
function piecesOf(curve: Samples, hold: number, tolerance: number): Span[] {
  const cuts = [0]
  let [start, low, high] = [0, Infinity, -Infinity]
  curve.forEach((value, index) => {
    ;[low, high] = [Math.min(low, value), Math.max(high, value)]
    if (high - low <= tolerance) return
    if (index - start >= hold) cuts.push(Math.round((start + index) / 2))
    ;[start, low, high] = [index, value, value]
  })
  return cuts.map((from, order) => [from, cuts[order + 1] ?? curve.length])
}

function passagesIn(curve: Samples, [from, to]: Span, leastStep: number): Passage[] {
  const { min, max } = rangeOf(curve.subarray(from, to))
  if (max - min <= leastStep) return []
  const passages: Passage[] = []
  let [side, lastOnSide, since] = [0, from, from]
  for (let index = from; index < to; index++) {
    const share = (sampleAt(curve, index) - min) / (max - min)
    if (share >= 0.35 && share <= 0.65) continue
    const now = Math.sign(share - 0.5)
    if (now === -side) {
      const level = medianOf(between(curve, (since + lastOnSide) / 2, lastOnSide))
      let begin = lastOnSide
      while (begin > since && (sampleAt(curve, begin) - level) * now > 0.02 * (max - min)) begin--
      passages.push({ begin: begin - (index - lastOnSide) / 2, enter: lastOnSide, leave: index })
      since = index
    }
    ;[side, lastOnSide] = [now, index]
  }
  return passages
}

/** Whether a passage only takes back, slowly and at once, a small part of the one before. */
function isOvershoot(curve: Samples, previous: Passage, passage: Passage): boolean {
  const size = ({ enter, leave }: Passage) =>
    Math.abs(sampleAt(curve, leave) - sampleAt(curve, enter))
  const core = ({ enter, leave }: Passage) => leave - enter
  const soon = passage.enter - previous.leave < 6 * core(passage)
  return soon && size(passage) < size(previous) / 2 && core(passage) > core(previous)
}

/** The tail of a slow edge looks like a string of small steps; it belongs to that edge. */
function withoutTails(curve: Samples, passages: Passage[]): Passage[] {
  const pace = (passage: Passage) =>
    (sampleAt(curve, passage.leave) - sampleAt(curve, passage.enter)) /
    (passage.leave - passage.enter)
  return passages.filter((passage, order) => {
    const previous = passages[order - 1]
    if (!previous) return true
    if (pace(previous) * pace(passage) < 0) return !isOvershoot(curve, previous, passage)
    const change = sampleAt(curve, passage.enter) - sampleAt(curve, previous.leave)
    return Math.abs(change / (passage.enter - previous.leave)) < Math.abs(pace(passage)) / 2
  })
}

/** A coarse look at a whole capture. */
export function surveyOf(overview: Signal): Survey {
  const { values, intervalS } = overview
  const ripple = findRipple(overview)
  const width = Math.max(
    noiseWidthOf(values),
    Math.min(SURVEY_FILTER_S / intervalS, values.length / 50)
  )
  const curve = movingMean(ripple ? movingMean(values, ripple.period) : values, width)
  const { min, max } = rangeOf(curve)
  const leastStep = Math.max(leastStepOf(values, ripple), LEAST_SHARE * (max - min))
  const pieces = piecesOf(curve, Math.max(HOLD_S / intervalS, HOLD_SAMPLES), leastStep / 2)
  const passages = pieces.flatMap((piece) => passagesIn(curve, piece, leastStep))
  return {
    curve,
    intervalS,
    passages: withoutTails(curve, passages),
    ripplePeriod: ripple?.period ?? 0
  }
}
