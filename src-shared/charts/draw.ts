import { clamp } from 'es-toolkit'
import { drawCie } from './cie'
import type { Drawing } from './drawing'
import type { Figure } from './figure'
import { drawMap } from './map'
import { drawMatrix } from './matrix'
import { drawPlot } from './plot'
import type { Theme } from './theme'

/** The drawing is `width` pixels wide. Its height is near the one wished for, as its content allows. */
export function drawFigure(
  figure: Figure,
  theme: Theme,
  width: number,
  height = clamp(width * 0.62, 200, 280)
): Drawing {
  switch (figure.kind) {
    case 'plot':
      return drawPlot(figure, theme, width, height)
    case 'map':
      return drawMap(figure, theme, width, height)
    case 'matrix':
      return drawMatrix(figure, theme, width, height)
    case 'cie':
      return drawCie(figure, theme, width)
    case 'photo':
      return {
        width,
        height,
        shapes: [{ kind: 'image', dataUrl: figure.dataUrl, x: 0, y: 0, width, height }]
      }
  }
}

/** Figures that cannot be read at half the width of a page. */
export const isWide = (figure: Figure): boolean =>
  figure.kind === 'cie' ||
  (figure.kind === 'map' && figure.points.length > 25) ||
  (figure.kind === 'matrix' && figure.labels.length > 7) ||
  (figure.kind === 'plot' && Boolean(figure.stacked))
