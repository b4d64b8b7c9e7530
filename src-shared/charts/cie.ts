import { frame, gridAcross, gridUp, scaleOf } from './axes'
import { DETAIL, drawDetail } from './cie-detail'
import { inkOfColor, limitBox } from './cie-limits'
import type { Color, ToPixels } from './cie-limits'
import { drawLocus } from './cie-locus'
import { dots, label, polygon, rectangle } from './drawing'
import type { Box, Drawing, Shape, Xy } from './drawing'
import type { CieFigure } from './figure'
import type { Theme } from './theme'

const NTSC_1953: Xy[] = [
  [0.67, 0.33],
  [0.21, 0.71],
  [0.14, 0.08]
]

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
      return limits ? [rectangle(limits, { stroke: inkOfColor(color, theme), lineWidth: 1.2 })] : []
    }),
    ...placesOf(colors).map((place) =>
      dots([place], 3, { fill: theme.text, stroke: theme.background })
    )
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
