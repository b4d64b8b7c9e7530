import type { Figure, PlotFigure, Span } from '@shared/charts/figure'
import { formatLimits, formatValue } from '@shared/format'
import type { Trace } from '@shared/runs/reading'
import { isBounded, limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { sampleTimeS } from '@shared/waveform'
import type { Evidence } from '../check'
import { disturbancesIn, drivenInputs, firstNamed } from './sequence-disturbances'
import { doubtIn } from './sequence-doubts'
import { capturesOf, durationMs, fails, worstIn } from './sequence-edges'
import type { IntervalLimit, Timed } from './sequence-edges'

const DIRECTIONS = ['falling', 'rising'] as const

function spanOf(limit: IntervalLimit, timed: Timed, inDoubt: boolean): Span {
  const failed = fails(timed, limit)
  const unjudged = inDoubt || timed.unresolved !== undefined
  const name = limit.id.replace('sequence.', '').toUpperCase()
  const remark = failed ? ' FAIL' : unjudged ? ' not judged' : ''
  return {
    from: timed.fromS * 1000,
    to: timed.toS * 1000,
    label: `${name} ${formatValue({ ...limit, value: durationMs(timed) })} ms (${formatLimits(limit)})${remark}`,
    tone: failed ? 'fail' : isBounded(limit) && !unjudged ? 'pass' : 'neutral'
  }
}

/** Each disturbance, and each input that is driven with the panel off. */
function marksOf(spec: Spec, trace: Trace): Span[] {
  const driven = drivenInputs(spec, trace)
    .filter(({ drivenS, doubt }) => drivenS > 0 && !doubt)
    .map((input) => ({
      ...input,
      label: `${input.signal} driven while off FAIL`,
      tone: 'fail' as const
    }))
  const named = firstNamed(disturbancesIn(spec, trace)).map((one) => ({
    ...one,
    tone: 'neutral' as const
  }))
  return [...named, ...driven].map(({ fromS, toS, label, tone }) => ({
    from: fromS * 1000,
    to: toS * 1000,
    label,
    tone
  }))
}

const endsOf = (spans: Span[]): [number, number] => {
  const ends = spans.flatMap(({ from, to }) => [from, to])
  return [Math.min(...ends), Math.max(...ends)]
}

/** How far a mark lies outside some spans; without spans, infinitely far. */
function distanceMs(mark: Span, spans: Span[]): number {
  const [first, last] = endsOf(spans)
  return Math.max(0, first - mark.to, mark.from - last)
}

/** A thinned trace has no samples where it is steady, so a line would stop short of the plot's sides. */
function reachingSides(x: number[], y: number[], { min, max }: { min?: number; max?: number }) {
  if (min === undefined || max === undefined) return { x, y }
  const pointAt = (time: number) => {
    const next = x.findIndex((other) => other > time)
    const [x0, x1, y0 = 0, y1 = 0] = [x[next - 1], x[next], y[next - 1], y[next]]
    if (x0 === undefined || x1 === undefined) return []
    return [{ time, value: y0 + ((y1 - y0) * (time - x0)) / (x1 - x0) }]
  }
  // The samples outside stay, since they give a steady line its scale.
  const points = [
    ...x.map((time, at) => ({ time, value: y[at] ?? 0 })),
    ...pointAt(min),
    ...pointAt(max)
  ]
  points.sort((a, b) => a.time - b.time)
  return { x: points.map(({ time }) => time), y: points.map(({ value }) => value) }
}

function seriesOf(trace: Trace, range: { min?: number; max?: number }): PlotFigure['series'] {
  const timesMs = (trace.channels[0]?.values ?? []).map((_, at) => sampleTimeS(trace, at) * 1000)
  return trace.channels.map(({ name, values, logic }) => ({
    name,
    ...reachingSides(
      logic ? timesMs.flatMap((time) => [time, time]).slice(1) : timesMs,
      logic ? values.flatMap((value) => [value, value]).slice(0, -1) : values,
      range
    )
  }))
}

/** Power-down and power-up are drawn apart, since the off time between them would dwarf both. */
export function sequenceFigures(evidence: Evidence): Figure[] {
  const { spec } = evidence
  const drawn = new Set<string>()
  return capturesOf(evidence).flatMap(({ trace, mode }, index) => {
    const [down = [], up = []] = DIRECTIONS.map((direction) =>
      limitsOf(spec, 'interval').flatMap((limit) => {
        if (limit.mode !== mode || limit.method.from.direction !== direction) return []
        const seen = worstIn(spec, trace, limit)
        if (!seen || 'verdict' in seen) return []
        const span = spanOf(limit, seen, doubtIn(spec, trace, limit) !== undefined)
        if (span.tone !== 'fail' && drawn.has(limit.id)) return []
        if (span.tone === 'pass' || !isBounded(limit)) drawn.add(limit.id)
        return [span]
      })
    )
    const marks = marksOf(spec, trace)
    const atPowerUp = (mark: Span) =>
      up.length > 0 && distanceMs(mark, up) <= distanceMs(mark, down)
    return DIRECTIONS.flatMap((direction): Figure[] => {
      const rising = direction === 'rising'
      const timed = rising ? up : down
      const spans = [...timed, ...marks.filter((mark) => atPowerUp(mark) === rising)]
      if (spans.length === 0 && (index > 0 || rising)) return []
      const [first, last] = endsOf(spans)
      const padding = 0.08 * (last - first)
      const range = timed.length > 0 ? { min: first - padding, max: last + padding } : {}
      const moment = timed.length === 0 ? 'Power cycle' : rising ? 'Power-up' : 'Power-down'
      return [
        {
          id: `sequence.${index + 1}.${direction}`,
          title: `${moment}: ${trace.channels.map(({ name }) => name).join(', ')}`,
          kind: 'plot',
          stacked: true,
          x: { label: 'Time (ms)', ...range },
          y: { label: 'V' },
          series: seriesOf(trace, range),
          spans
        }
      ]
    })
  })
}
