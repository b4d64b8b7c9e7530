import { scaleLinear, scaleLog } from 'd3-scale'
import { formatNumber } from '../format'
import { label, line, rectangle } from './drawing'
import type { Box, Paint, Shape } from './drawing'
import type { Axis } from './figure'
import type { Theme } from './theme'

export interface Scale {
  /** The pixel of a value, which is not finite where a logarithmic axis has no place for it. */
  at(value: number): number
  ticks: { value: number; text: string }[]
}

/** The ends of an axis: those that it fixes, or else round numbers outside the data. */
function domainOf(axis: Omit<Axis, 'label'>, [least, most]: [number, number], padding: number) {
  let low = axis.min ?? least
  let high = axis.max ?? most
  if (!Number.isFinite(low)) low = Number.isFinite(high) ? high : 1
  if (!Number.isFinite(high) || high < low) high = low
  if (axis.log) return [low > 0 ? low : high / 1e4, high > low ? high : high * 10]
  if (high - low <= Math.abs(high) * 1e-9) {
    const reach = Math.abs(high) * 0.05 || 1
    return [axis.min ?? low - reach, high + reach]
  }
  const pad = (high - low) * padding
  return [axis.min ?? (low === 0 ? 0 : low - pad), axis.max ?? high + pad]
}

export function scaleOf(
  axis: Omit<Axis, 'label'>,
  data: [number, number],
  pixels: [number, number],
  { padding = 0, spacing = 70 } = {}
): Scale {
  const count = Math.max(2, Math.floor(Math.abs(pixels[1] - pixels[0]) / spacing))
  const domain = domainOf(axis, data, padding)
  const scale = axis.log ? scaleLog(domain, pixels) : scaleLinear(domain, pixels)
  if (axis.log && axis.min === undefined && axis.max === undefined) scale.nice()
  const labelled = scale.tickFormat(count)
  const ticks = scale.ticks(count).filter((value) => labelled(value) !== '')
  return { at: scale, ticks: ticks.map((value) => ({ value, text: formatNumber(value, 8) })) }
}

export function gridAcross(box: Box, y: Scale, theme: Theme): Shape[] {
  return y.ticks.flatMap(({ value, text }) => [
    across(box, y.at(value), { stroke: theme.grid }),
    label([box.x - 6, y.at(value)], text, { color: theme.muted, anchor: 'end' })
  ])
}

export function gridUp(box: Box, x: Scale, theme: Theme): Shape[] {
  return x.ticks.flatMap(({ value, text }) => [
    upright(box, x.at(value), { stroke: theme.grid }),
    label([x.at(value), box.y + box.height + 12], text, { color: theme.muted, anchor: 'middle' })
  ])
}

export const across = (box: Box, y: number, paint: Paint): Shape =>
  line(
    [
      [box.x, y],
      [box.x + box.width, y]
    ],
    paint
  )

export const upright = (box: Box, x: number, paint: Paint): Shape =>
  line(
    [
      [x, box.y],
      [x, box.y + box.height]
    ],
    paint
  )

export const frame = (box: Box, theme: Theme): Shape => rectangle(box, { stroke: theme.frame })
