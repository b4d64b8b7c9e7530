import type { Figure, PlotFigure } from '@shared/charts/figure'
import { formatLimits, formatValue } from '@shared/format'
import type { Trace } from '@shared/runs/reading'
import { isBounded, limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { sampleTimeS } from '@shared/waveform'
import { marginOf } from '../../analysis/margin'
import { drivenWhileOffS, edgeTimesS, pairEdges } from '../../analysis/switching'
import type { Interval, Line } from '../../analysis/switching'
import { mainRail } from '../../benches/sequence-gaps'
import type { Check, Evidence, Outcome, Unmeasured } from '../check'
import { sequenceStepId, sequenceSteps, signalGroups } from './sequence-captures'

type IntervalLimit = LimitOf<'interval'>
/** The panel's inputs, which must be low or floating while it has no power. */
const INPUTS = ['video', 'backlight', 'pwm']

function lineOf(spec: Spec, waveform: Trace, signal: string): Line | undefined {
  const channel = waveform.channels.find(({ name }) => name === signal)
  const rail = signal === mainRail(spec) || spec.rails.some(({ id }) => id === signal)
  return channel && { waveform, channel, rail, toggles: signal === 'video' || signal === 'pwm' }
}

/** Captures from the plan's steps and from imported files alike. */
const tracesOf = ({ readings }: Evidence): Trace[] =>
  readings
    .all()
    .flatMap(({ stepId, value }) =>
      stepId.startsWith('sequence/') && value.kind === 'trace' ? [value.trace] : []
    )

const durationMs = ({ fromS, toS }: Interval): number => (toS - fromS) * 1000
const inWords = ({ signal, direction, percent }: Edge) => `${signal} ${direction} at ${percent} %`

/** The occurrence nearest to failing, or why the capture shows none; undefined if it lacks a signal. */
function worstIn(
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
    return { verdict: 'error', reason: "A rail left the scope's screen. Check the probe's ratio." }
  const [fromS, toS] = [edgeTimesS(start, from), edgeTimesS(end, to)]
  const margin = (interval: Interval) => marginOf(durationMs(interval), limit)
  const [worst] = pairEdges(fromS, toS, to.nextCycle).sort((a, b) => margin(a) - margin(b) || 0)
  const reason = `The capture does not show ${inWords(fromS.length > 0 ? to : from)}. Check the probes, and that it holds a whole cycle.`
  return worst ?? { verdict: 'not-measured', reason }
}

function intervalOutcome(evidence: Evidence, limit: IntervalLimit): Outcome {
  const { spec, readings } = evidence
  const { id, method } = limit
  const found = tracesOf(evidence).map((trace) => ({ trace, seen: worstIn(spec, trace, limit) }))
  const [worst] = found
    .flatMap(({ trace, seen }) => (seen && 'toS' in seen ? [{ trace, ms: durationMs(seen) }] : []))
    .sort((a, b) => marginOf(a.ms, limit) - marginOf(b.ms, limit) || 0)
  if (worst) {
    const logic = worst.trace.channels.some((channel) => channel.logic)
    const reason = logic ? "Edges are at the analyser's threshold, not the datasheet's." : undefined
    const uncertainty = logic ? undefined : worst.trace.intervalS * 1000
    return { id, value: worst.ms, uncertainty, reason }
  }
  const [why] = found.flatMap(({ seen }) => (seen && 'verdict' in seen ? [seen] : []))
  const signals = [method.from.signal, method.to.signal]
  const stepIds = signalGroups(spec)
    .filter((group) => signals.every((signal) => group.includes(signal)))
    .map(sequenceStepId)
  return { id, ...(why ?? readings.whyMissing(stepIds, [...new Set(signals)].join(' and '))) }
}

function drivenOutcome(evidence: Evidence): Outcome {
  const { spec, readings } = evidence
  const seen = tracesOf(evidence).flatMap((trace) =>
    INPUTS.flatMap((signal) => {
      const [rail, line] = [lineOf(spec, trace, mainRail(spec)), lineOf(spec, trace, signal)]
      const drivenS = rail && line && drivenWhileOffS(rail, line)
      return drivenS === undefined ? [] : [{ signal, drivenS }]
    })
  )
  const id = 'sequence.driven-while-off'
  const method = 'Longest time that an input is above 0.4 V with the logic supply under 10 %'
  const own = { title: 'Inputs driven while the panel is off', unit: 'ms', max: 0, method }
  const [worst] = seen.sort((a, b) => b.drivenS - a.drivenS)
  const stepIds = signalGroups(spec).map(sequenceStepId)
  if (!worst) return { id, own, ...readings.whyMissing(stepIds, 'the inputs with the panel off') }
  const reason = worst.drivenS > 0 ? `The ${worst.signal} line is driven.` : undefined
  return { id, own, value: worst.drivenS * 1000, uncertainty: 0, reason }
}

function spanOf(
  limit: IntervalLimit,
  interval: Interval
): NonNullable<PlotFigure['spans']>[number] {
  const value = durationMs(interval)
  const failed = marginOf(value, limit) < 0
  const name = limit.id.replace('sequence.', '').toUpperCase()
  return {
    from: interval.fromS * 1000,
    to: interval.toS * 1000,
    label: `${name} ${formatValue({ ...limit, value })} ms (${formatLimits(limit)})${failed ? ' FAIL' : ''}`,
    tone: failed ? 'fail' : isBounded(limit) ? 'pass' : 'neutral'
  }
}

/** Power-down and power-up are drawn apart, since the off time between them would dwarf both. */
function sequenceFigures(evidence: Evidence): Figure[] {
  const { spec } = evidence
  const drawn = new Set<string>()
  return tracesOf(evidence).flatMap((trace, index) =>
    (['falling', 'rising'] as const).flatMap((direction): Figure[] => {
      const spans = limitsOf(spec, 'interval').flatMap((limit) => {
        if (limit.method.from.direction !== direction || drawn.has(limit.id)) return []
        const seen = worstIn(spec, trace, limit)
        if (!seen || 'verdict' in seen) return []
        const span = spanOf(limit, seen)
        if (span.tone !== 'fail') drawn.add(limit.id)
        return [span]
      })
      if (spans.length === 0 && (index > 0 || direction === 'rising')) return []
      const ends = spans.flatMap(({ from, to }) => [from, to])
      const [first, last] = [Math.min(...ends), Math.max(...ends)]
      const padding = 0.08 * (last - first)
      const range = spans.length > 0 ? { min: first - padding, max: last + padding } : {}
      const timesMs = (trace.channels[0]?.values ?? []).map(
        (_, at) => sampleTimeS(trace, at) * 1000
      )
      const moment = direction === 'rising' ? 'Power-up' : 'Power-down'
      return [
        {
          id: `sequence.${index + 1}.${direction}`,
          title: `${spans.length > 0 ? moment : 'Power cycle'}: ${trace.channels.map(({ name }) => name).join(', ')}`,
          kind: 'plot',
          stacked: true,
          x: { label: 'Time (ms)', ...range },
          y: { label: 'V' },
          series: trace.channels.map(({ name, values, logic }) => ({
            name,
            x: logic ? timesMs.flatMap((time) => [time, time]).slice(1) : timesMs,
            y: logic ? values.flatMap((value) => [value, value]).slice(0, -1) : values
          })),
          spans
        }
      ]
    })
  )
}

export const sequenceCheck: Check = {
  id: 'sequence',
  title: 'Power sequence',
  methods: ['interval'],
  steps: sequenceSteps,
  results: (evidence) => [
    ...limitsOf(evidence.spec, 'interval').map((limit) => intervalOutcome(evidence, limit)),
    drivenOutcome(evidence)
  ],
  figures: sequenceFigures
}
