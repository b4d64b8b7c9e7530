import { minBy } from 'es-toolkit'
import type { Trace } from '@shared/runs/reading'
import { modeOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { marginOf } from '../../analysis/margin'
import { lengthS, timeAt } from '../../analysis/switching/line'
import type { Interval } from '../../analysis/switching/line'
import {
  crossingsOf,
  pairNearest,
  pairNext,
  pairOnRamp,
  switchingOf
} from '../../analysis/switching/switches'
import type { Pair, Switching } from '../../analysis/switching/switches'
import { railSign } from '../../benches/rails'
import { mainRail } from '../../benches/sequence-gaps'
import type { Evidence } from '../check'
import { unusable } from '../outcome'
import type { Unmeasured } from '../outcome'

export type IntervalLimit = LimitOf<'interval'>

type Channel = Trace['channels'][number]

const mirrors = new WeakMap<Channel, Channel>()

/** A negative rail is timed by its distance from ground, so it too rises when it comes on. */
function mirrored(channel: Channel): Channel {
  const mirror = mirrors.get(channel) ?? {
    ...channel,
    values: channel.values.map((volts) => -volts)
  }
  mirrors.set(channel, mirror)
  return mirror
}

export function lineOf(spec: Spec, waveform: Trace, signal: string): Switching | undefined {
  const found = waveform.channels.find(({ name }) => name === signal)
  const channel = found && !found.logic && railSign(spec, signal) < 0 ? mirrored(found) : found
  const rail = signal === mainRail(spec) || spec.rails.some(({ id }) => id === signal)
  const toggles = signal === 'video' || signal === 'pwm'
  return channel && switchingOf({ waveform, channel, rail, toggles })
}

/** Captures from the plan's steps and from imported files alike. */
export const capturesOf = ({ spec, readings }: Evidence): { trace: Trace; mode?: string }[] =>
  readings
    .all()
    .flatMap(({ stepId, value }) =>
      stepId.startsWith('sequence/') && value.kind === 'trace'
        ? [{ trace: value.trace, mode: modeOf(spec, stepId) }]
        : []
    )

export const durationMs = (interval: Interval): number => lengthS(interval) * 1000
export const inWords = ({ signal, direction, percent }: Edge): string =>
  `${signal} ${direction} at ${percent} %`

/** One occurrence of a limit's interval. */
export interface Timed extends Interval {
  /** Unknown at a logic analyser's threshold. */
  uncertaintyMs?: number
  /** What the samples leave open, if they are too far apart to show the time itself. */
  unresolved?: { leastMs: number; mostMs: number; reason: string }
}

export type Untimed = Unmeasured & { lacksEdge?: boolean }

/** The two lines of a limit in one capture, with their edges. */
export interface Edges {
  start: Switching
  end: Switching
  froms: Pair['from'][]
  tos: Pair['to'][]
  pairs: Pair[]
}

export function edgesOf(spec: Spec, trace: Trace, { method }: IntervalLimit): Edges | undefined {
  const { from, to } = method
  const [start, end] = [lineOf(spec, trace, from.signal), lineOf(spec, trace, to.signal)]
  if (!start || !end) return undefined
  const [froms, tos] = [crossingsOf(start, from), crossingsOf(end, to)]
  const onRamp = start === end && from.direction === to.direction
  const pair = to.nextCycle ? pairNext : onRamp ? pairOnRamp : pairNearest
  return { start, end, froms, tos, pairs: pair(froms, tos) }
}

/** Samples that leave more than both of these open are too coarse for a time near its limit. */
const COARSE = { ms: 0.5, share: 0.1 }

function timeOf({ start, end }: Edges, { from, to }: Pair, limit: IntervalLimit): Timed {
  const interval = { fromS: from.timeS, toS: to.timeS }
  const [ms, doubtMs] = [durationMs(interval), 1000 * Math.max(from.uncertaintyS, to.uncertaintyS)]
  const timed = {
    ...interval,
    uncertaintyMs: start.channel.logic || end.channel.logic ? undefined : doubtMs
  }
  const remedy = 'Capture it at a higher sample rate.'
  // One sample on a ramp could lie anywhere on a much faster one.
  const samples = to.index - from.index
  if (from.ramp === to.ramp && samples < 2) {
    const mostMs = 1000 * (timeAt(end, to.index) - timeAt(end, from.index - 1))
    const reason = `${samples ? 'Only one' : 'No'} sample lies on the ramp, which took at most ${+mostMs.toPrecision(2)} ms. ${remedy}`
    return { ...timed, unresolved: { leastMs: 0, mostMs, reason } }
  }
  if (Math.abs(ms) > doubtMs) {
    // Each edge may lie anywhere between its two samples.
    const bothMs = 1000 * (from.uncertaintyS + to.uncertaintyS)
    const coarse = bothMs > Math.max(COARSE.ms, COARSE.share * Math.abs(ms))
    if (!coarse || Math.abs(marginOf(ms, limit)) > bothMs) return timed
    const reason = `The samples leave ${+bothMs.toPrecision(2)} ms open, and the limit lies within that. ${remedy}`
    return { ...timed, unresolved: { leastMs: ms - bothMs, mostMs: ms + bothMs, reason } }
  }
  const reason = `The two edges are closer than the capture can tell apart. ${remedy}`
  const openMs = doubtMs || Number.EPSILON
  return { ...timed, unresolved: { leastMs: ms - openMs, mostMs: ms + openMs, reason } }
}

/** An unresolved time fails only if every time that it could be does. */
export function fails(timed: Timed, limit: IntervalLimit): boolean {
  if (!timed.unresolved) return marginOf(durationMs(timed), limit) < 0
  const { leastMs, mostMs } = timed.unresolved
  return mostMs < (limit.min ?? -Infinity) || leastMs > (limit.max ?? Infinity)
}

/** A failure comes first, then a time that cannot be judged, then the one nearest to its limit. */
export function worstOf<One extends Timed>(all: One[], limit: IntervalLimit): One | undefined {
  const failed = all.filter((timed) => fails(timed, limit))
  const open = all.filter(({ unresolved }) => unresolved)
  const worst = [failed, open].find(({ length }) => length > 0) ?? all
  return minBy(worst, (timed) => marginOf(durationMs(timed), limit))
}

/** A blip is no start, but it still breaks a limit by coming too early, or too late at power-down. */
function withBlips({ from, to }: Pair): Pair {
  const fromS = from.ramp.direction === 'falling' ? from.ramp.blipS : undefined
  const toS = to.ramp.direction === 'rising' ? to.ramp.blipS : undefined
  return { from: { ...from, timeS: fromS ?? from.timeS }, to: { ...to, timeS: toS ?? to.timeS } }
}

/** The occurrence nearest to failing, or why the capture shows none; undefined if it lacks a signal. */
export function worstIn(
  spec: Spec,
  trace: Trace,
  limit: IntervalLimit
): Timed | Untimed | undefined {
  const { from, to } = limit.method
  const edges = edgesOf(spec, trace, limit)
  if (!edges) return undefined
  const { start, end, froms, pairs } = edges
  if (start.channel.logic && from.signal === to.signal && from.direction === to.direction)
    return { verdict: 'not-measured', reason: 'A logic capture cannot show a rise or fall time.' }
  if ([start, end].some(({ rail, channel }) => rail && channel.clipped))
    return unusable("A rail left the scope's screen. Check the probe's ratio.")
  const times = pairs.map((pair) => {
    const timed = timeOf(edges, pair, limit)
    const early = pair.from.ramp === pair.to.ramp ? timed : timeOf(edges, withBlips(pair), limit)
    return fails(early, limit) && !fails(timed, limit) ? early : timed
  })
  const reason = `The capture does not show ${inWords(froms.length > 0 ? to : from)}.`
  return worstOf(times, limit) ?? { verdict: 'not-measured', reason, lacksEdge: true }
}
