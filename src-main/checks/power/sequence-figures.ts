import type { Figure, PlotFigure } from '@shared/charts/figure'
import { formatLimits, formatValue } from '@shared/format'
import { isBounded, limitsOf } from '@shared/spec/limits'
import { sampleTimeS } from '@shared/waveform'
import { marginOf } from '../../analysis/margin'
import type { Interval } from '../../analysis/switching'
import type { Evidence } from '../check'
import { capturesOf, durationMs, worstIn } from './sequence-edges'
import type { IntervalLimit } from './sequence-edges'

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

/** Power-down and power-up are drawn apart, since the off time between them would dwarf both. */
export function sequenceFigures(evidence: Evidence): Figure[] {
  const { spec } = evidence
  const drawn = new Set<string>()
  return capturesOf(evidence).flatMap(({ trace, mode }, index) =>
    (['falling', 'rising'] as const).flatMap((direction): Figure[] => {
      const spans = limitsOf(spec, 'interval').flatMap((limit) => {
        if (limit.mode !== mode) return []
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
            ...reachingSides(
              logic ? timesMs.flatMap((time) => [time, time]).slice(1) : timesMs,
              logic ? values.flatMap((value) => [value, value]).slice(0, -1) : values,
              range
            )
          })),
          spans
        }
      ]
    })
  )
}
