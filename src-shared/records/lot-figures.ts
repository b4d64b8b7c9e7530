import { sortBy } from 'es-toolkit'
import type { Figure, Rule } from '../charts/figure'
import { countOf, formatLimit, formatNumber } from '../format'
import type { ResultStatistics } from './lot'
import { formatIndex } from './lot-wording'

const quantity = ({ title, unit }: ResultStatistics): string =>
  unit ? `${title} (${unit})` : title

function limitRules({ min, max }: ResultStatistics): Rule[] {
  return Object.entries({ Min: min, Max: max }).flatMap(([name, at]) =>
    at === undefined ? [] : [{ axis: 'x', at, label: `${name} ${formatLimit(at)}`, tone: 'fail' }]
  )
}

export function histogramOf(result: ResultStatistics): Figure {
  const { histogram, mean, cpk } = result.distribution
  const { start, binWidth, counts } = histogram
  const x = counts.map((_, bin) => start + (bin + 0.5) * binWidth)
  return {
    id: `${result.id}/histogram`,
    title: `${result.title}: histogram`,
    caption: `${countOf(result.count, 'panel')}, mean ${formatNumber(mean)}, Cpk ${formatIndex(cpk)}.`,
    kind: 'plot',
    x: { label: quantity(result) },
    y: { label: 'Panels', min: 0, max: Math.max(5, Math.ceil(Math.max(...counts) * 1.2)) },
    series: [{ name: 'Panels', style: 'bars', x, y: counts }],
    rules: limitRules(result)
  }
}

/** An individuals chart. It shows control limits, which come from the lot, and not the spec's. */
export function controlChartOf(result: ResultStatistics): Figure {
  const { control, mean } = result.distribution
  const points = result.values.flatMap((y, index) => (y === null ? [] : [{ x: index + 1, y }]))
  const beyond = points.filter(({ y }) => control && (y < control.lower || y > control.upper))
  const xy = (some: typeof points) => ({ x: some.map(({ x }) => x), y: some.map(({ y }) => y) })
  const levels = { Mean: mean, ...(control && { UCL: control.upper, LCL: control.lower }) }
  return {
    id: `${result.id}/control`,
    title: `${result.title}: control chart`,
    caption: control
      ? `${result.failed} failed the spec; ${control.beyond} beyond the control limits.`
      : 'Control limits need two different values.',
    kind: 'plot',
    // The room on the right is for the labels of the limits.
    x: {
      label: 'Panel number, in the order tested',
      min: 0,
      max: Math.max(6, result.values.length * 1.35)
    },
    y: { label: quantity(result) },
    series: [
      { name: 'Panel', style: points.length <= 100 ? 'line' : 'dots', ...xy(points) },
      ...(beyond.length ? [{ name: 'Beyond control', style: 'dots' as const, ...xy(beyond) }] : [])
    ],
    rules: Object.entries(levels).map(([name, at]) => ({
      axis: 'y',
      at,
      label: `${name} ${formatNumber(at)}`
    }))
  }
}

/** Most failures first, then the lowest Cpk. */
export const byConcern = (results: ResultStatistics[]): ResultStatistics[] =>
  sortBy(results, [({ failed }) => -failed, ({ distribution }) => distribution.cpk ?? Infinity])
