import { between, cut, meanOf, sampleAt, thin } from '../signal'
import type { Signal, Span } from '../signal'
import { declined, heldAgainst, saturatedLevels } from './edge'
import type { Edge, EdgeFlag } from './edge'
import { faultAround, isFlicker, wobblesAround } from './levels'
import { measureEdge } from './measure'
import type { Sensor } from './measure'
import { findRails } from './rails'
import { withoutSpikes } from './spikes'
import { surveyOf } from './survey'
import type { Passage, Survey } from './survey'

const OVERVIEW_SAMPLES = 65_536
const MOST_EDGES = 500
/** More steady light than this around a quick edge adds nothing. */
const AMPLE_S = { lead: 0.05, tail: 0.15 }
/** A level is followed for this long to see whether it has settled. */
const LONGEST_TAIL_S = 3
/** Of the step. */
const SETTLED = 0.002

/** Where the level after a passage has come to rest, or else where it ends. */
function tailEnd({ curve, intervalS }: Survey, own: Passage, next: Passage | undefined): number {
  const { begin, enter, leave } = own
  const ample = Math.max(AMPLE_S.tail / intervalS, 40 * (leave - enter))
  const room = (next?.begin ?? curve.length) - leave
  const most = Math.min(room, Math.max(ample, LONGEST_TAIL_S / intervalS))
  const levelAfter = (length: number) => meanOf(between(curve, leave + length / 2, leave + length))
  const final = levelAfter(most)
  const reach = SETTLED * Math.abs(final - sampleAt(curve, begin))
  let length = ample
  while (length < most && Math.abs(levelAfter(length) - final) > reach) length *= 2
  return leave + Math.min(length, most)
}

/** The samples that belong to one passage. A long capture is narrowed, so that the edge keeps its detail. */
function windowOf(survey: Survey, own: Passage, order: number): Span {
  const { passages, ripplePeriod, intervalS } = survey
  const { begin, enter, leave } = own
  const previous = passages[order - 1]
  // The lead-in is the end of the level before, where that level has had the longest to settle.
  const room = previous ? begin - previous.leave : Infinity
  const lead = Math.min(room / 2, Math.max(room / 4, 2 * ripplePeriod))
  return [
    begin - Math.min(lead, Math.max(AMPLE_S.lead / intervalS, 10 * (leave - enter))),
    tailEnd(survey, own, passages[order + 1])
  ]
}

/** A fault of the bench is there for the whole capture, though only some edges may show it. */
function faultOfBench(edges: Edge[], intervalS: number): EdgeFlag | undefined {
  const count = (flag: EdgeFlag) => edges.filter(({ flags }) => flags.includes(flag)).length
  const samples = edges.map(({ roughMs }) => roughMs / 1000 / intervalS)
  const isInstant = ({ flags }: Edge, order: number) =>
    flags.includes('undersampled') && (flags.includes('pwm') || sampleAt(samples, order) < 1.2)
  // One edge alone may be a spike, or an overshoot that the end of the capture cut short.
  const common = (flag: EdgeFlag) => count(flag) >= edges.length / 4
  // No crystal is within one sample on one edge, and many times slower on another.
  const chopped = edges.some(isInstant) && samples.some((length) => length > 8)
  if (common('aliased') || chopped) return 'aliased'
  return common('ac-coupled') ? 'ac-coupled' : undefined
}

/** Every transition in a capture, in order of time. Flicker has none. */
export function findEdges(raw: Signal, sensor: Sensor = {}): Edge[] {
  const signal = withoutSpikes(raw)
  const overview = thin(signal, OVERVIEW_SAMPLES)
  const { startS, intervalS } = overview
  const survey = surveyOf(overview)
  if (isFlicker(survey)) return []
  const rails = sensor.rails ?? findRails(signal.values)
  const edges = survey.passages.slice(0, MOST_EDGES).flatMap((passage, order) => {
    const [from, to] = windowOf(survey, passage, order)
    const part = cut(signal, startS + from * intervalS, startS + to * intervalS)
    const edge = measureEdge(part, { ...sensor, rails })
    if (edge.flags.includes('no-edge')) return []
    const fault = faultAround(survey, order)
    if (fault) return declined(edge, fault)
    if (edge.flags.includes('hum') || !wobblesAround(survey, order, edge)) return edge
    return declined(edge, edge.flags.includes('pwm') ? 'aliased' : 'noisy')
  })
  const fault = faultOfBench(edges, signal.intervalS)
  const saturated = saturatedLevels(edges)
  return edges.map((edge, order) => {
    if (fault) return declined(edge, fault)
    // The edge before has seen more of the level from which this one starts.
    const [previous, next] = [edges[order - 1], edges[order + 1]]
    const unsteady =
      previous?.flags.includes('noisy') &&
      [previous, next].some((other) => other?.flags.includes('noisy') && !other.timing)
    return heldAgainst(unsteady ? declined(edge, 'noisy') : edge, saturated)
  })
}
