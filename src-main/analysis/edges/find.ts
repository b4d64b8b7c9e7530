import { between, cut, medianOf, movingMean, rangeOf, sampleAt, thin } from '../signal'
import type { Samples, Signal, Span } from '../signal'
import type { Edge } from './edge'
import { measureEdge } from './measure'
import type { Sensor } from './measure'
import { findRails } from './rails'
import { findRipple } from './ripple'
import { leastStepOf, noiseWidthOf } from './thresholds'

const OVERVIEW_SAMPLES = 65_536
const SURVEY_FILTER_S = 0.0005
const MOST_EDGES = 500
/** More steady light than this around a quick edge adds nothing. */
const AMPLE_S = { lead: 0.05, tail: 0.15 }
/** A level held for this long is a level of its own, and not a pause within one transition. */
const HOLD_S = 0.04
const HOLD_SAMPLES = 40
/** Edges closer than a frame are gaps in the backlight, too few or too uneven to show a period. */
const SHORTEST_FRAME_S = 0.007
/** A change under this share of the capture's range is not looked at. */
const LEAST_SHARE = 0.08

/** Where a transition passes 35 % and 65 % of its swing, and where it left the level before. */
interface Passage {
  begin: number
  enter: number
  leave: number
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

/** The tail of a slow edge looks like a string of small steps; it belongs to that edge. */
function withoutTails(curve: Samples, passages: Passage[]): Passage[] {
  const pace = (passage: Passage) =>
    (sampleAt(curve, passage.leave) - sampleAt(curve, passage.enter)) /
    (passage.leave - passage.enter)
  return passages.filter((passage, order) => {
    const previous = passages[order - 1]
    if (!previous || pace(previous) * pace(passage) < 0) return true
    const change = sampleAt(curve, passage.enter) - sampleAt(curve, previous.leave)
    return Math.abs(change / (passage.enter - previous.leave)) < Math.abs(pace(passage)) / 2
  })
}

const declined = (edge: Edge): Edge => ({
  ...edge,
  timing: undefined,
  flags: [...new Set([...edge.flags, 'unsettled' as const])]
})

/** A coarse look at a whole capture, in which ripple and noise are smoothed away. */
function survey(overview: Signal): { passages: Passage[]; ripplePeriod: number } {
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
  return { passages: withoutTails(curve, passages), ripplePeriod: ripple?.period ?? 0 }
}

/** The samples that belong to one passage. A long capture is narrowed, so that the edge keeps its detail. */
function windowOf(
  { begin, enter, leave }: Passage,
  [previous, next]: (Passage | undefined)[],
  ripplePeriod: number,
  intervalS: number
): Span {
  const core = leave - enter
  // The lead-in is the end of the level before, where that level has had the longest to settle.
  const room = previous ? begin - previous.leave : Infinity
  const lead = Math.min(room / 2, Math.max(room / 4, 2 * ripplePeriod))
  return [
    begin - Math.min(lead, Math.max(AMPLE_S.lead / intervalS, 10 * core)),
    Math.min(next?.begin ?? Infinity, leave + Math.max(AMPLE_S.tail / intervalS, 40 * core))
  ]
}

/** Every transition in a capture, in order of time. */
export function findEdges(signal: Signal, sensor: Sensor = {}): Edge[] {
  const overview = thin(signal, OVERVIEW_SAMPLES)
  const { startS, intervalS } = overview
  const { passages, ripplePeriod } = survey(overview)
  const rails = sensor.rails ?? findRails(signal.values)
  const crowdsNext = (order: number) => {
    const [own, next] = [passages[order], passages[order + 1]]
    return own && next && (next.enter - own.enter) * intervalS < SHORTEST_FRAME_S
  }
  return passages
    .slice(0, MOST_EDGES)
    .map((passage, order) => {
      const neighbors = [passages[order - 1], passages[order + 1]]
      const [from, to] = windowOf(passage, neighbors, ripplePeriod, intervalS)
      const part = cut(signal, startS + from * intervalS, startS + to * intervalS)
      const edge = measureEdge(part, { ...sensor, rails })
      // Beside such gaps, there may be more of them within the edge itself.
      return [-2, -1, 0, 1].some((offset) => crowdsNext(order + offset)) ? declined(edge) : edge
    })
    .filter((edge) => !edge.flags.includes('no-edge'))
}
