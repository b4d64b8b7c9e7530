import { compact } from 'es-toolkit'
import { formatLimit, formatValue } from '../format'
import { inkOfColor, isOutside, limitBox } from './cie-limits'
import type { Color, ToPixels } from './cie-limits'
import { dots, extent, label, rectangle, shorten } from './drawing'
import type { Box, Shape, Xy } from './drawing'
import { blend } from './theme'
import type { Theme } from './theme'

export const DETAIL = { width: 150, height: 170 }

/** Holds the reading and the limits in the middle of a square view, at one scale in x and y. */
function zoomOn({ measured, limit = {} }: Color, view: Box): ToPixels {
  const xs = extent([limit.xMin, limit.xMax, measured?.x])
  const ys = extent([limit.yMin, limit.yMax, measured?.y])
  const span = Math.max(xs[1] - xs[0], ys[1] - ys[0], 0.01) * 1.4
  const offset = (value: number, [least, most]: Xy) => {
    // An axis with neither a limit nor a reading only has to put the box's sides out of view.
    const middle = Number.isFinite(least) ? (least + most) / 2 : 0.5
    return ((value - middle) / span) * view.width
  }
  return ([x, y]) => [
    view.x + view.width / 2 + offset(x, xs),
    view.y + view.height / 2 - offset(y, ys)
  ]
}

function readingOf({ measured, limit = {} }: Color): string {
  if (!measured) return 'Not measured'
  const x = formatValue({ value: measured.x, min: limit.xMin, max: limit.xMax })
  const y = formatValue({ value: measured.y, min: limit.yMin, max: limit.yMax })
  return `x ${x}, y ${y}`
}

/** Those of x stand under the view, and those of y to its left. */
function limitLabels(color: Color, view: Box, toPixels: ToPixels, theme: Theme): Shape[] {
  const { xMin, xMax, yMin, yMax } = color.limit ?? {}
  const text = (place: Xy, value: number, anchor: 'start' | 'end') =>
    label(place, formatLimit(value), { color: theme.muted, size: 9.5, anchor })
  // Each reaches in under the box, but never as far as the other.
  const overhang = Math.min(13, (limitBox(color, view, toPixels)?.width ?? 0) / 2 - 2)
  const under = (x: number, shift: number): Xy => [
    toPixels([x, 0])[0] + shift,
    view.y + view.height + 9
  ]
  const beside = (y: number): Xy => [view.x - 4, toPixels([0, y])[1]]
  return compact([
    xMin !== undefined && text(under(xMin, overhang), xMin, 'end'),
    xMax !== undefined && text(under(xMax, -overhang), xMax, 'start'),
    yMin !== undefined && text(beside(yMin), yMin, 'end'),
    yMax !== undefined && text(beside(yMax), yMax, 'end')
  ])
}

/** One colour close up, with the figures of its limits beside their box. */
export function drawDetail(color: Color, cell: Box, theme: Theme): Shape[] {
  const { measured } = color
  const side = Math.min(cell.width - 50, cell.height - 56)
  const view = { x: cell.x + 42, y: cell.y + 34, width: side, height: side }
  const toPixels = zoomOn(color, view)
  const limits = limitBox(color, view, toPixels)
  const ink = inkOfColor(color, theme)
  const title = shorten(color.name, cell.width - 56) + (isOutside(color) ? ': outside' : '')
  return compact([
    label([cell.x + 8, cell.y + 8], title, { color: ink, bold: true }),
    label([cell.x + 8, cell.y + 23], readingOf(color), { color: theme.text, size: 10.5 }),
    rectangle(view, { stroke: theme.grid }),
    limits && rectangle(limits, { stroke: ink, fill: blend([theme.background, ink], 0.1) }),
    ...limitLabels(color, view, toPixels, theme),
    measured && dots([toPixels([measured.x, measured.y])], 3.5, { fill: ink })
  ])
}
