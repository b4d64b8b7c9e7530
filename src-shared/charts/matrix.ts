import { clamp } from 'es-toolkit'
import { label, textWidth } from './drawing'
import type { Drawing } from './drawing'
import type { MatrixFigure } from './figure'
import { Heat, KEY_HEIGHT } from './heat'
import type { Theme } from './theme'

const HEAD_HEIGHT = 38

export function drawMatrix(
  figure: MatrixFigure,
  theme: Theme,
  width: number,
  height: number
): Drawing {
  const { labels, cells } = figure
  const side = 10 + Math.max(...[figure.rowTitle, ...labels].map((text) => textWidth(text)))
  const cellWidth = Math.min(72, (width - side - 2) / labels.length)
  const cellHeight = clamp((height - HEAD_HEIGHT - KEY_HEIGHT) / labels.length, 20, 34)
  const left = side + (width - side - cellWidth * labels.length) / 2
  const bottom = HEAD_HEIGHT + cellHeight * labels.length
  const heat = new Heat(cells.flat(), theme)
  const above = { color: theme.muted, anchor: 'middle' } as const
  const beside = { color: theme.muted, anchor: 'end' } as const
  const shapes = [
    label([left + (cellWidth * labels.length) / 2, 9], figure.columnTitle, {
      ...above,
      bold: true
    }),
    label([left - 8, HEAD_HEIGHT - 11], figure.rowTitle, { ...beside, bold: true }),
    ...labels.flatMap((text, index) => [
      label([left + (index + 0.5) * cellWidth, HEAD_HEIGHT - 11], text, above),
      label([left - 8, HEAD_HEIGHT + (index + 0.5) * cellHeight], text, beside)
    ]),
    ...cells.flatMap((values, row) =>
      values.flatMap((value, column) => {
        const corner = { x: left + column * cellWidth, y: HEAD_HEIGHT + row * cellHeight }
        return heat.tile({ ...corner, width: cellWidth - 2, height: cellHeight - 2 }, value)
      })
    ),
    ...heat.key(width / 2, bottom, figure.unit)
  ]
  return { width, height: bottom + KEY_HEIGHT, shapes }
}
