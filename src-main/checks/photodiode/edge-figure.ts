import type { Figure, PlotFigure } from '@shared/charts/figure'
import { explainFlags } from '../../analysis/edges/edge'
import type { Edge } from '../../analysis/edges/edge'
import { cut } from '../../analysis/signal'
import type { Samples } from '../../analysis/signal'
import { seriesOf } from './traces'

/** The trace behind a response time, in percent of its swing, with the 10 % and 90 % marks. */
export function edgeFigure(id: string, title: string, edge: Edge, brightens: boolean): Figure {
  const { signal, timing, before, after, flags } = edge
  const flagged = flags.length > 0 ? `Flags: ${explainFlags(flags)}.` : ''
  const x = { label: 'Time (ms)' }
  if (!timing) {
    const plot = { x, y: { label: 'Sensor output' }, series: [seriesOf('Captured', signal)] }
    return { id, title, kind: 'plot', ...plot, caption: `No time can be given. ${flagged}` }
  }

  const [dark, light] = brightens ? [before, after] : [after, before]
  const lengthS = timing.at90S - timing.at10S
  const near = (name: string, values: Samples) => {
    const percent = Float64Array.from(values, (value) => (100 * (value - dark)) / (light - dark))
    const shifted = { ...signal, startS: signal.startS - timing.at10S, values: percent }
    return seriesOf(name, cut(shifted, -1.5 * lengthS, 5 * lengthS))
  }
  const marks: Pick<PlotFigure, 'rules' | 'spans'> = {
    rules: [10, 90].map((at) => ({ axis: 'y', at, label: `${at} %` })),
    spans: [{ from: 0, to: timing.timeMs, label: `${timing.timeMs.toFixed(2)} ms` }]
  }
  const ripple = edge.rippleHz ? ` Ripple at ${edge.rippleHz.toFixed(0)} Hz was taken out.` : ''
  return {
    id,
    title,
    kind: 'plot',
    x,
    y: { label: 'Light (% of the swing)' },
    series: [near('Captured', signal.values), near('Filtered', edge.filtered)],
    ...marks,
    caption: `Moving mean of ${timing.filterMs.toPrecision(2)} ms.${ripple} ${flagged}`.trim()
  }
}
