import type { Box, Xy } from './drawing'
import type { CieFigure } from './figure'
import type { Theme } from './theme'

export type Color = CieFigure['colors'][number]
export type ToPixels = (point: Xy) => Xy

export const isOutside = ({ measured, limit = {} }: Color): boolean =>
  measured !== undefined &&
  (measured.x < (limit.xMin ?? 0) ||
    measured.x > (limit.xMax ?? 1) ||
    measured.y < (limit.yMin ?? 0) ||
    measured.y > (limit.yMax ?? 1))

export const inkOfColor = (color: Color, theme: Theme): string =>
  isOutside(color) ? theme.tones.fail : theme.text

/** The limit box. Where a side has no limit, it runs to the edge of the view. */
export function limitBox({ limit }: Color, view: Box, toPixels: ToPixels): Box | undefined {
  if (!limit || Object.values(limit).every((side) => side === undefined)) return undefined
  const [left, top] = toPixels([limit.xMin ?? -1, limit.yMax ?? 2])
  const [right, bottom] = toPixels([limit.xMax ?? 2, limit.yMin ?? -1])
  const [x, y] = [Math.max(left, view.x), Math.max(top, view.y)]
  const width = Math.min(right, view.x + view.width) - x
  return { x, y, width, height: Math.min(bottom, view.y + view.height) - y }
}
