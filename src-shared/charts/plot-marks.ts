import { clamp } from 'es-toolkit'
import { across, upright } from './axes'
import { label, line, rectangle, textWidth } from './drawing'
import type { Box, Shape } from './drawing'
import type { PlotFigure, Rule, Span } from './figure'
import type { Area } from './plot-series'
import type { Theme } from './theme'

export const ROW_HEIGHT = 16

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

/** Moves a box step by step until it is clear of those taken, and takes that place. */
function claimPlace(wanted: Box, taken: Box[], step: { x: number; y: number }): Box {
  const place = { ...wanted }
  while (taken.some((other) => overlap(place, other))) {
    place.x += step.x
    place.y += step.y
  }
  taken.push(place)
  return place
}

/** A level line's label stands at its right end, and an upright one's at its top. */
function placeRuleLabel(rule: Rule, at: number, box: Box, taken: Box[]): Box {
  const right = box.x + box.width
  const size = { width: textWidth(rule.label ?? '') + 6, height: 14 }
  if (rule.axis === 'y') {
    const y = at < box.y + box.height / 4 ? at + 1 : at - 15
    return claimPlace({ x: right - size.width - 2, y, ...size }, taken, { x: -8, y: 0 })
  }
  const x = at + size.width + 2 > right ? at - size.width - 2 : at + 2
  return claimPlace({ x, y: box.y + 2, ...size }, taken, { x: 0, y: 15 })
}

export function drawRules(figure: PlotFigure, area: Area, theme: Theme): Shape[] {
  const { box } = area
  const taken: Box[] = []
  const lines: Shape[] = []
  const labels: Shape[] = []
  for (const rule of figure.rules ?? []) {
    const level = rule.axis === 'y'
    const at = area[rule.axis].at(rule.at)
    const [start, length] = level ? [box.y, box.height] : [box.x, box.width]
    const inView = at >= start - 0.5 && at <= start + length + 0.5
    // Each lane of a stacked plot has a scale of its own, so a level has no place there.
    if (!inView || (level && figure.stacked)) continue
    const color = theme.tones[rule.tone ?? 'neutral']
    lines.push((level ? across : upright)(box, at, { stroke: color, dashed: true }))
    if (!rule.label) continue
    const { x, y, width, height } = placeRuleLabel(rule, at, box, taken)
    labels.push(label([x + width / 2, y + height / 2], rule.label, { color, anchor: 'middle' }))
  }
  return [...lines, ...labels]
}

interface PlacedSpan {
  from: number
  to: number
  row: number
  labelX: number
  span: Span
}

/** Gives each span the first row above the plot in which it and its label are clear of the others. */
export function placeSpans(figure: PlotFigure, { box, x }: Omit<Area, 'y'>): PlacedSpan[] {
  const right = box.x + box.width
  const taken: Box[] = []
  return (figure.spans ?? []).flatMap((span) => {
    if (!Number.isFinite(x.at(span.from) + x.at(span.to))) return []
    const from = clamp(x.at(Math.min(span.from, span.to)), box.x, right)
    const to = clamp(x.at(Math.max(span.from, span.to)), box.x, right)
    const width = textWidth(span.label)
    const beside = to + 5 + width <= right ? to + 5 : Math.max(0, from - 5 - width)
    const labelX = width + 16 < to - from ? (from + to - width) / 2 : beside
    const start = Math.min(from, labelX)
    const wanted = {
      x: start - 3,
      y: 0,
      width: Math.max(to, labelX + width) - start + 6,
      height: 1
    }
    return [{ from, to, labelX, span, row: claimPlace(wanted, taken, { x: 0, y: 1 }).y }]
  })
}

export function drawSpans(spans: PlacedSpan[], box: Box, theme: Theme): Shape[] {
  return spans.flatMap(({ from, to, row, labelX, span }) => {
    const color = span.tone && span.tone !== 'neutral' ? theme.tones[span.tone] : theme.text
    const y = box.y - 10 - row * ROW_HEIGHT
    const width = textWidth(span.label)
    const bracket = line(
      [
        [from, y + 5],
        [from, y],
        [to, y],
        [to, y + 5]
      ],
      { stroke: color, lineWidth: 1.4 }
    )
    return [
      ...[from, to].map((x) => upright(box, x, { stroke: theme.frame, lineWidth: 0.6 })),
      bracket,
      rectangle(
        { x: labelX - 2, y: y - 6, width: width + 4, height: 13 },
        { fill: theme.background }
      ),
      label([labelX + width / 2, y + 1], span.label, { color, anchor: 'middle' })
    ]
  })
}
