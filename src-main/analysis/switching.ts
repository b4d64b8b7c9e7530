import { minBy } from 'es-toolkit'
import type { Edge } from '@shared/spec/method'
import { sampleTimeS } from '@shared/waveform'
import type { Channel, Waveform } from '@shared/waveform'
import { rangeOf } from './signal'

// Finds when supply rails and control lines switch in a capture of a power sequence.

/** Less swing than this is noise on a line that never switched. */
const LEAST_SWING_V = 0.3
/** Video and PWM toggle while they are on. Shorter gaps than this do not count as off. */
const TOGGLE_GAP_S = 0.015
/** Above this, a line is being driven. */
const DRIVEN_V = 0.4

export interface Line {
  waveform: Waveform
  channel: Channel
  /** A rail's percentages count from 0 V, so that one that never discharges is not taken as off. */
  rail: boolean
  toggles: boolean
}

interface Switch {
  index: number
  direction: Edge['direction']
}

const valueAt = ({ channel }: Line, index: number): number => channel.values[index] ?? NaN
const timeAt = ({ waveform }: Line, index: number): number => sampleTimeS(waveform, index)
const holdS = (line: Line, index: number): number =>
  index + 1 < line.channel.values.length ? timeAt(line, index + 1) - timeAt(line, index) : 0

/** The median by time, not by sample, because thinned captures crowd their samples at the edges. */
function settledLevel(line: Line, isIn: (value: number) => boolean): number {
  const indexes = Array.from(line.channel.values, (_, index) => index)
    .filter((index) => isIn(valueAt(line, index)))
    .sort((a, b) => valueAt(line, a) - valueAt(line, b))
  let leftS = indexes.reduce((sum, index) => sum + holdS(line, index), 0) / 2
  return valueAt(line, indexes.find((index) => (leftS -= holdS(line, index)) <= 0) ?? 0)
}

interface Levels {
  low: number
  high: number
}
/** Each interval asks for its lines' levels again, and finding them takes a sort. */
const knownLevels = new WeakMap<Channel, Levels>()

function levelsOf(line: Line): Levels {
  const levels = knownLevels.get(line.channel) ?? findLevels(line)
  knownLevels.set(line.channel, levels)
  return levels
}

function findLevels(line: Line): Levels {
  const { min: least, max: most } = rangeOf(line.channel.values)
  const middle = (least + most) / 2
  if (!(most - least >= LEAST_SWING_V)) return { low: Math.min(0, least), high: most }
  return {
    low: line.rail ? 0 : settledLevel(line, (value) => value < middle),
    high: settledLevel(line, (value) => value >= middle)
  }
}

function switchesOf(line: Line, low: number, high: number): Switch[] {
  if (high - low < LEAST_SWING_V) return []
  const share = (index: number) => (valueAt(line, index) - low) / (high - low)
  const count = line.channel.values.length
  const switches: Switch[] = []
  let on = share(0) > 0.5
  for (let index = 1; index < count; index++) {
    if (on ? share(index) > 0.35 : share(index) < 0.65) continue
    on = !on
    const offSinceS = timeAt(line, switches.at(-1)?.index ?? 0)
    if (on && line.toggles && timeAt(line, index) - offSinceS < TOGGLE_GAP_S) switches.pop()
    else switches.push({ index, direction: on ? 'rising' : 'falling' })
  }
  const lastS = timeAt(line, switches.at(-1)?.index ?? 0)
  // The capture may simply end between two pulses.
  const cutShort = !line.channel.logic && timeAt(line, count - 1) - lastS < TOGGLE_GAP_S
  if (line.toggles && !on && cutShort) switches.pop()
  return switches
}

/** When the line passes a level, looking outwards from one switch but not past its neighbours. */
function crossingS(line: Line, switches: Switch[], at: number, level: number): number | undefined {
  const { index: start = 0, direction } = switches[at] ?? {}
  if (line.channel.logic) return timeAt(line, start)
  const sign = direction === 'rising' ? 1 : -1
  const past = (index: number) => sign * (valueAt(line, index) - level) >= 0
  const first = switches[at - 1]?.index ?? 0
  const last = switches[at + 1]?.index ?? line.channel.values.length - 1
  let index = start
  while (index > first && past(index - 1)) index--
  while (index <= last && !past(index)) index++
  if (index <= first || index > last) return undefined
  const [before, after] = [valueAt(line, index - 1), valueAt(line, index)]
  return timeAt(line, index - 1) + ((level - before) / (after - before)) * holdS(line, index - 1)
}

type Crossing = Pick<Edge, 'direction' | 'percent'>

/** For each switch in this direction, when it passes the level, and whether the line switches back later. */
function crossingsOf(line: Line, edge: Crossing): { timeS?: number; reverses: boolean }[] {
  const { low, high } = levelsOf(line)
  const switches = switchesOf(line, low, high)
  const level = low + ((high - low) * edge.percent) / 100
  return switches.flatMap(({ direction }, at) =>
    direction === edge.direction
      ? [{ timeS: crossingS(line, switches, at, level), reverses: at + 1 < switches.length }]
      : []
  )
}

/** Each time that the line makes this edge. */
export const edgeTimesS = (line: Line, edge: Crossing): number[] =>
  crossingsOf(line, edge).flatMap(({ timeS }) => timeS ?? [])

/** Whether a rail ever turns back short of this edge's level, as when it is off too briefly to discharge. */
export const turnsBackBefore = (line: Line, edge: Crossing): boolean =>
  line.rail &&
  edge.direction === 'falling' &&
  crossingsOf(line, edge).some(({ timeS, reverses }) => reverses && timeS === undefined)

export interface Interval {
  fromS: number
  toS: number
}

const nearest = (timesS: number[], toS: number): number | undefined =>
  minBy(timesS, (timeS) => Math.abs(timeS - toS))

/**
 * Pairs edges that are each other's nearest, so that an edge out of order gives a negative time
 * and an edge whose partner lies outside the capture gives none.
 */
export function pairEdges(fromS: number[], toS: number[], nextCycle = false): Interval[] {
  return fromS.flatMap((from) => {
    const to = nextCycle ? toS.find((time) => time > from) : nearest(toS, from)
    if (to === undefined || (!nextCycle && nearest(fromS, to) !== from)) return []
    return [{ fromS: from, toS: to }]
  })
}

/**
 * How long the line is driven while the rail is under 10 %. Undefined if the rail is never off, or the
 * line is never driven at all, which is what a loose probe shows.
 */
export function drivenWhileOffS(rail: Line, line: Line): number | undefined {
  const offV = Math.max(0.1 * levelsOf(rail).high, 0.1)
  let [offS, drivenS] = [0, 0]
  for (let index = 0; index < rail.channel.values.length; index++) {
    if (valueAt(rail, index) > offV) continue
    offS += holdS(rail, index)
    if (valueAt(line, index) > DRIVEN_V) drivenS += holdS(rail, index)
  }
  return offS > 0 && rangeOf(line.channel.values).max > DRIVEN_V ? drivenS : undefined
}
