import type { Edge } from '@shared/spec/method'
import type { Channel } from '@shared/waveform'
import { lineRamps } from './bursts'
import { crossingOf, levelAt } from './crossing'
import type { Crossing, Ramp } from './crossing'
import { LEAST_SWING_V, clean, shareAt, timeAt, voltsAt } from './line'
import type { Cleaned, Disturbance, Line } from './line'
import { railRamps } from './rail'

// Finds when supply rails and control lines switch in a capture of a power sequence.

export interface Switching extends Cleaned {
  ramps: Ramp[]
  disturbances: Disturbance[]
}

/** Each interval asks for its lines again, and finding their levels takes a sort. */
const known = new WeakMap<Channel, Switching>()

function findSwitching(line: Line): Switching {
  const cleaned = clean(line)
  const cut = line.rail && !line.channel.logic ? railRamps : lineRamps
  const flat = cleaned.high - cleaned.low < LEAST_SWING_V
  const { ramps = [], disturbances = [] } = flat ? {} : cut(cleaned)
  return { ...cleaned, ramps, disturbances: [...disturbances, ...cleaned.spikes] }
}

export function switchingOf(line: Line): Switching {
  const switching = known.get(line.channel) ?? findSwitching(line)
  known.set(line.channel, switching)
  return switching
}

type Level = Pick<Edge, 'direction' | 'percent'>

/** Each time that the line makes this edge. */
export const crossingsOf = (line: Switching, { direction, percent }: Level): Crossing[] =>
  line.ramps.flatMap((ramp) =>
    ramp.direction === direction ? (crossingOf(line, ramp, percent) ?? []) : []
  )

/** Whether a rail ever turns back short of this edge's level, as when it is off too briefly to discharge. */
export const turnsBackBefore = (line: Switching, { direction, percent }: Level): boolean =>
  line.rail &&
  !line.channel.logic &&
  direction === 'falling' &&
  line.ramps
    .slice(0, -1)
    .some(
      (ramp) =>
        ramp.direction === direction &&
        ramp.to === ramp.latest &&
        voltsAt(line, ramp.to) > levelAt(line, percent)
    )

/** The place of the first item later than a time, in a list that is in order. */
function placeAfter<Item>(items: Item[], timeS: number, timeOf: (item: Item) => number): number {
  let [from, to] = [0, items.length]
  while (from < to) {
    const middle = (from + to) >> 1
    const item = items[middle]
    if (item !== undefined && timeOf(item) > timeS) to = middle
    else from = middle + 1
  }
  return from
}

export function isOnAt(line: Switching, timeS: number): boolean {
  const last = line.ramps[placeAfter(line.ramps, timeS, ({ to }) => timeAt(line, to)) - 1]
  if (last) return last.direction === 'rising'
  return line.ramps[0]
    ? line.ramps[0].direction === 'falling'
    : line.high >= LEAST_SWING_V && shareAt(line, 0) > 0.5
}

function nearest(crossings: Crossing[], timeS: number): Crossing | undefined {
  const place = placeAfter(crossings, timeS, (crossing) => crossing.timeS)
  const [before, after] = [crossings[place - 1], crossings[place]]
  return before && (!after || timeS - before.timeS <= after.timeS - timeS) ? before : after
}

export interface Pair {
  from: Crossing
  to: Crossing
}

/**
 * Pairs edges that are each other's nearest, so that an edge out of order gives a negative time
 * and an edge whose partner lies outside the capture gives none.
 */
export const pairNearest = (froms: Crossing[], tos: Crossing[]): Pair[] =>
  froms.flatMap((from) => {
    const to = nearest(tos, from.timeS)
    return to && nearest(froms, to.timeS) === from ? [{ from, to }] : []
  })

export const pairNext = (froms: Crossing[], tos: Crossing[]): Pair[] =>
  froms.flatMap((from) => {
    const to = tos[placeAfter(tos, from.timeS, ({ timeS }) => timeS)]
    return to ? [{ from, to }] : []
  })

/** For a rise or fall time, whose two levels lie on one ramp. */
export function pairOnRamp(froms: Crossing[], tos: Crossing[]): Pair[] {
  const ends = new Map(tos.map((to) => [to.ramp, to]))
  return froms.flatMap((from) => {
    const to = ends.get(from.ramp)
    return to ? [{ from, to }] : []
  })
}
