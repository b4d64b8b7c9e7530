import { formatLimit, formatValue } from '../format'
import { frame, gridAcross, gridUp, scaleOf } from './axes'
import { drawLocus } from './cie-locus'
import { dots, extent, label, polygon, rectangle, shorten } from './drawing'
import type { Box, Drawing, Shape, Xy } from './drawing'
import type { CieFigure } from './figure'
import { blend } from './theme'
import type { Theme } from './theme'

type Color = CieFigure['colors'][number]
type ToPixels = (point: Xy) => Xy

const NTSC_1953: Xy[] = [
  [0.67, 0.33],
  [0.21, 0.71],
  [0.14, 0.08]
]
const DETAIL = { width: 150, height: 170 }

const isOutside = ({ measured, limit = {} }: Color): boolean =>
  measured !== undefined &&
  (measured.x < (limit.xMin ?? 0) ||
    measured.x > (limit.xMax ?? 1) ||
    measured.y < (limit.yMin ?? 0) ||
    measured.y > (limit.yMax ?? 1))

const toneOf = (color: Color, theme: Theme): string =>
  color.tone && color.tone !== 'neutral'
    ? theme.tones[color.tone]
    : isOutside(color)
      ? theme.tones.fail
      : theme.text

/** The limit box. Where a side has no limit, it runs to the edge of the view. */
function limitBox({ limit }: Color, view: Box, toPixels: ToPixels): Box | undefined {
  if (!limit || Object.values(limit).every((side) => side === undefined)) return undefined
  const [left, top] = toPixels([limit.xMin ?? -1, limit.yMax ?? 2])
  const [right, bottom] = toPixels([limit.xMax ?? 2, limit.yMin ?? -1])
  const [x, y] = [Math.max(left, view.x), Math.max(top, view.y)]
  const width = Math.min(right, view.x + view.width) - x
  return { x, y, width, height: Math.min(bottom, view.y + view.height) - y }
}

function drawDiagram(colors: Color[], box: Box, theme: Theme): Shape[] {
  const x = scaleOf({}, [0, 0.8], [box.x, box.x + box.width], { spacing: 50 })
  const y = scaleOf({}, [0, 0.9], [box.y + box.height, box.y], { spacing: 50 })
  const toPixels: ToPixels = (point) => [x.at(point[0]), y.at(point[1])]
  const placesOf = (some: Color[]) =>
    some.flatMap(({ measured }) => (measured ? [toPixels([measured.x, measured.y])] : []))
  const primaries = ['red', 'green', 'blue'].flatMap((primary) =>
    placesOf(colors.filter(({ name }) => name.toLowerCase().includes(primary))).slice(0, 1)
  )
  const right = box.x + box.width
  return [
    ...gridUp(box, x, theme),
    ...gridAcross(box, y, theme),
    frame(box, theme),
    ...drawLocus(toPixels, theme),
    label([right - 4, box.y + box.height - 9], 'x', { color: theme.muted, anchor: 'end' }),
    label([box.x + 5, box.y + 8], 'y', { color: theme.muted }),
    label([right - 6, box.y + 12], 'Dashed: NTSC 1953', {
      color: theme.muted,
      anchor: 'end',
      size: 10
    }),
    polygon(NTSC_1953.map(toPixels), { stroke: theme.muted, dashed: true }),
    ...(primaries.length === 3 ? [polygon(primaries, { stroke: theme.text, lineWidth: 1.2 })] : []),
    ...colors.flatMap((color) => {
      const limits = limitBox(color, box, toPixels)
      return limits ? [rectangle(limits, { stroke: toneOf(color, theme), lineWidth: 1.2 })] : []
    }),
    ...placesOf(colors).map((place) =>
      dots([place], 3, { fill: theme.text, stroke: theme.background })
    )
  ]
}

/** One colour close up, at one scale in x and y, with the figures of its limits beside the box. */
function drawDetail(color: Color, cell: Box, theme: Theme): Shape[] {
  const { measured, limit = {} } = color
  const side = Math.min(cell.width - 50, cell.height - 56)
  const view = { x: cell.x + 42, y: cell.y + 34, width: side, height: side }
  const xs = extent([limit.xMin, limit.xMax, measured?.x])
  const ys = extent([limit.yMin, limit.yMax, measured?.y])
  const span = Math.max(xs[1] - xs[0], ys[1] - ys[0], 0.01) * 1.4
  const offset = (value: number, [least, most]: Xy) =>
    Number.isFinite(least) ? ((value - (least + most) / 2) / span) * side : (value - 0.5) * 1e4
  const toPixels: ToPixels = ([x, y]) => [
    view.x + side / 2 + offset(x, xs),
    view.y + side / 2 - offset(y, ys)
  ]

  const tone = toneOf(color, theme)
  const limits = limitBox(color, view, toPixels)
  const verdict =
    color.tone && color.tone !== 'neutral'
      ? `: ${color.tone.toUpperCase()}`
      : isOutside(color)
        ? ': outside'
        : ''
  const reading = measured
    ? `x ${formatValue({ value: measured.x, min: limit.xMin, max: limit.xMax })}, y ${formatValue({ value: measured.y, min: limit.yMin, max: limit.yMax })}`
    : 'Not measured'
  const small = { color: theme.muted, size: 9.5 }
  const under = (x: number | undefined, anchor: 'start' | 'end', shift: number) =>
    x === undefined
      ? []
      : [
          label([toPixels([x, 0])[0] + shift, view.y + side + 9], formatLimit(x), {
            ...small,
            anchor
          })
        ]
  const beside = (y: number | undefined) =>
    y === undefined
      ? []
      : [label([view.x - 4, toPixels([0, y])[1]], formatLimit(y), { ...small, anchor: 'end' })]
  const overhang = Math.min(13, (limits?.width ?? 0) / 2 - 2)
  return [
    label([cell.x + 8, cell.y + 8], shorten(color.name, cell.width - 56) + verdict, {
      color: tone,
      bold: true
    }),
    label([cell.x + 8, cell.y + 23], reading, { color: theme.text, size: 10.5 }),
    rectangle(view, { stroke: theme.grid }),
    ...(limits
      ? [rectangle(limits, { stroke: tone, fill: blend([theme.background, tone], 0.1) })]
      : []),
    ...under(limit.xMin, 'end', overhang),
    ...under(limit.xMax, 'start', -overhang),
    ...[limit.yMin, limit.yMax].flatMap(beside),
    ...(measured ? [dots([toPixels([measured.x, measured.y])], 3.5, { fill: tone })] : [])
  ]
}

/** The whole diagram, with a close-up of each colour: beside it where there is room, else below. */
export function drawCie({ colors }: CieFigure, theme: Theme, width: number): Drawing {
  const detailed = colors.filter((color) => color.measured ?? color.limit)
  const beside = width >= 2 * DETAIL.width + 250
  const diagramWidth = Math.min(300, width - 34 - (beside ? 2 * DETAIL.width + 6 : 6))
  const left = Math.max(0, (width - diagramWidth - 40 - (beside ? 2 * DETAIL.width : 0)) / 2)
  const box = { x: left + 30, y: 6, width: diagramWidth, height: (diagramWidth * 9) / 8 }
  const diagramBottom = box.y + box.height + 22
  const columns = beside ? 2 : Math.max(1, Math.floor(width / DETAIL.width))
  const origin = beside
    ? { x: box.x + box.width + 10, y: 2 }
    : { x: (width - columns * DETAIL.width) / 2, y: diagramBottom + 4 }
  const details = detailed.flatMap((color, index) => {
    const x = origin.x + (index % columns) * DETAIL.width
    const y = origin.y + Math.floor(index / columns) * DETAIL.height
    return drawDetail(color, { x, y, ...DETAIL }, theme)
  })
  const height = Math.max(
    diagramBottom,
    origin.y + Math.ceil(detailed.length / columns) * DETAIL.height
  )
  return { width, height, shapes: [...drawDiagram(colors, box, theme), ...details] }
}
