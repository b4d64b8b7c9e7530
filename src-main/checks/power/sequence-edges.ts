import type { Trace } from '@shared/runs/reading'
import { modeOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { marginOf } from '../../analysis/margin'
import { edgeTimesS, pairEdges, turnsBackBefore } from '../../analysis/switching'
import type { Interval, Line } from '../../analysis/switching'
import { mainRail } from '../../benches/sequence-gaps'
import type { Evidence } from '../check'
import { unusable } from '../outcome'
import type { Unmeasured } from '../outcome'

export type IntervalLimit = LimitOf<'interval'>

export function lineOf(spec: Spec, waveform: Trace, signal: string): Line | undefined {
  const channel = waveform.channels.find(({ name }) => name === signal)
  const rail = signal === mainRail(spec) || spec.rails.some(({ id }) => id === signal)
  return channel && { waveform, channel, rail, toggles: signal === 'video' || signal === 'pwm' }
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

export const durationMs = ({ fromS, toS }: Interval): number => (toS - fromS) * 1000
const inWords = ({ signal, direction, percent }: Edge) => `${signal} ${direction} at ${percent} %`

/** Says so if one cycle of a capture lacks an edge of this limit, so that the others cannot speak for it. */
export function unseenCycle(
  spec: Spec,
  trace: Trace,
  { method }: IntervalLimit
): string | undefined {
  const missed = [method.from, method.to].find((edge) => {
    const line = lineOf(spec, trace, edge.signal)
    return line && turnsBackBefore(line, edge)
  })
  return (
    missed &&
    `In one cycle the rail comes back before ${inWords(missed)}, so the others are not judged.`
  )
}

/** The occurrence nearest to failing, or why the capture shows none; undefined if it lacks a signal. */
export function worstIn(
  spec: Spec,
  trace: Trace,
  limit: IntervalLimit
): Interval | Unmeasured | undefined {
  const { from, to } = limit.method
  const [start, end] = [lineOf(spec, trace, from.signal), lineOf(spec, trace, to.signal)]
  if (!start || !end) return undefined
  if (start.channel.logic && from.signal === to.signal && from.direction === to.direction)
    return { verdict: 'not-measured', reason: 'A logic capture cannot show a rise or fall time.' }
  if ([start, end].some(({ rail, channel }) => rail && channel.clipped))
    return unusable("A rail left the scope's screen. Check the probe's ratio.")
  const [fromS, toS] = [edgeTimesS(start, from), edgeTimesS(end, to)]
  const margin = (interval: Interval) => marginOf(durationMs(interval), limit)
  const [worst] = pairEdges(fromS, toS, to.nextCycle).sort((a, b) => margin(a) - margin(b) || 0)
  const reason = `The capture does not show ${inWords(fromS.length > 0 ? to : from)}. Check the probes, and that it holds a whole cycle.`
  return worst ?? { verdict: 'not-measured', reason }
}
