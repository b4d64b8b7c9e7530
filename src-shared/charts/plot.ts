import { across, frame, gridAcross, gridUp, scaleOf } from './axes'
import { dots, extent, label, line, shorten, textWidth } from './drawing'
import type { Box, Drawing, Shape } from './drawing'
import type { PlotFigure, Series } from './figure'
import { ROW_HEIGHT, drawRules, drawSpans, placeSpans } from './plot-marks'
import { barPitch, drawSeries } from './plot-series'
import type { Area } from './plot-series'
import { seriesColor } from './theme'
import type { Theme } from './theme'

const LANE_HEIGHT = 52
const FOOT_HEIGHT = 38

/** What an axis must hold: the data, the width and base of bars, and the rules. */
function reachOf(figure: PlotFigure, axis: 'x' | 'y', series = figure.series): [number, number] {
  const usable = (values: number[]) => (figure[axis].log ? values.filter((v) => v > 0) : values)
  const ends = series.flatMap((one) => {
    const [least, most] = extent(usable(one[axis]))
    if (one.style !== 'bars') return [least, most]
    return axis === 'y' ? [0, least, most] : [least - barPitch(one) / 2, most + barPitch(one) / 2]
  })
  const rules = axis === 'y' && figure.stacked ? [] : (figure.rules ?? [])
  return extent(usable([...ends, ...rules.filter((r) => r.axis === axis).map((r) => r.at)]))
}

function drawLegend(series: Series[], box: Box, theme: Theme): { shapes: Shape[]; height: number } {
  if (series.length < 2) return { shapes: [], height: 0 }
  let x = box.x
  let row = 0
  const shapes = series.flatMap(({ name, style }, index) => {
    const text = shorten(name, box.width - 40)
    const width = 34 + textWidth(text)
    if (x + width > box.x + box.width && x > box.x) [x, row] = [box.x, row + 1]
    const [left, y] = [x, box.y + box.height + FOOT_HEIGHT + 8 + row * ROW_HEIGHT]
    const color = seriesColor(theme, index)
    const paint = { stroke: color, lineWidth: style === 'bars' ? 8 : 2, dashed: style === 'dashed' }
    x += width
    return [
      style === 'dots'
        ? dots([[left + 8, y]], 3, { fill: color })
        : line(
            [
              [left, y],
              [left + 16, y]
            ],
            paint
          ),
      label([left + 21, y], text, { color: theme.text })
    ]
  })
  return { shapes, height: (row + 1) * ROW_HEIGHT + 2 }
}

function drawLanes(figure: PlotFigure, { box, x }: Area, theme: Theme): Shape[] {
  const height = box.height / figure.series.length
  return figure.series.flatMap((series, index) => {
    const lane = { ...box, y: box.y + index * height, height }
    // From zero, or the ripple on a steady rail would fill its lane and look like an edge.
    const reach = extent([0, ...reachOf(figure, 'y', [series])])
    const y = scaleOf({}, reach, [lane.y + height - 8, lane.y + 8])
    const color = seriesColor(theme, index)
    return [
      across(lane, lane.y, { stroke: theme.grid }),
      label([box.x - 6, lane.y + height / 2], shorten(series.name, box.x - 8), {
        color,
        anchor: 'end'
      }),
      ...drawSeries(series, { box: lane, x, y }, color)
    ]
  })
}

export function drawPlot(figure: PlotFigure, theme: Theme, width: number, height: number): Drawing {
  const { series, stacked } = figure
  const plotHeight = stacked ? Math.max(2, series.length) * LANE_HEIGHT : height - FOOT_HEIGHT - 22
  const yScale = (top: number) =>
    scaleOf(figure.y, reachOf(figure, 'y'), [top + plotHeight, top], { padding: 0.08, spacing: 36 })
  const names = stacked ? series.map(({ name }) => name) : yScale(0).ticks.map(({ text }) => text)
  const left = Math.min(width / 4, 12 + Math.max(20, ...names.map((name) => textWidth(name))))
  const smooth = series.every(({ style = 'line' }) => style === 'line' || style === 'dashed')
  const x = scaleOf(figure.x, reachOf(figure, 'x'), [left, width - 16], {
    padding: smooth ? 0 : 0.04
  })

  const sides = { x: left, width: width - 16 - left, height: plotHeight }
  const spans = placeSpans(figure, { box: { ...sides, y: 0 }, x })
  const box = {
    ...sides,
    y: (stacked ? 4 : 22) + ROW_HEIGHT * Math.max(0, ...spans.map(({ row }) => row + 1))
  }
  const area = { box, x, y: yScale(box.y) }
  const legend = drawLegend(stacked ? [] : series, box, theme)
  const bottom = box.y + box.height
  const shapes = [
    label([0, 8], stacked ? '' : figure.y.label, { color: theme.muted }),
    label([box.x + box.width / 2, bottom + 29], figure.x.label, {
      color: theme.muted,
      anchor: 'middle'
    }),
    ...gridUp(box, x, theme),
    ...(stacked ? [] : gridAcross(box, area.y, theme)),
    frame(box, theme),
    ...drawSpans(spans, box, theme),
    ...(stacked
      ? drawLanes(figure, area, theme)
      : series.flatMap((one, index) => drawSeries(one, area, seriesColor(theme, index)))),
    ...drawRules(figure, area, theme),
    ...legend.shapes
  ]
  return { width, height: bottom + FOOT_HEIGHT + legend.height, shapes }
}
