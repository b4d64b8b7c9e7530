import { drawFigure, isWide } from '@shared/charts/draw'
import type { Figure } from '@shared/charts/figure'
import { PRINT } from '@shared/charts/theme'
import { BODY, SMALL } from './flow'
import type { Flow } from './flow'
import { lineHeight } from './pen'

const POINTS_A_PIXEL = 0.7
const GAP = 16
const TITLE = { ...BODY, bold: true }

/** Narrow figures go two to a row, each with the next narrow one. */
function rowsOf(figures: Figure[]): Figure[][] {
  const rows: Figure[][] = []
  let half: Figure[] | undefined
  for (const figure of figures) {
    if (isWide(figure)) rows.push([figure])
    else if (half?.length === 1) half.push(figure)
    else rows.push((half = [figure]))
  }
  return rows
}

export function drawFigures(flow: Flow, figures: Figure[]): void {
  const { pen } = flow
  for (const row of rowsOf(figures)) {
    const width = row.some(isWide) ? flow.width : (flow.width - GAP) / 2
    const parts = row.map((figure) => {
      const title = pen.wrap(figure.title, width, TITLE)
      const caption = figure.caption ? pen.wrap(figure.caption, width, SMALL) : []
      const textHeight = title.length * lineHeight(TITLE) + caption.length * lineHeight(SMALL) + 5
      return {
        title,
        caption,
        textHeight,
        drawing: drawFigure(figure, PRINT, width / POINTS_A_PIXEL)
      }
    })
    const textHeight = Math.max(...parts.map((part) => part.textHeight))
    const pixels = Math.max(...parts.map(({ drawing }) => drawing.height))
    const scale = Math.min(POINTS_A_PIXEL, Math.max(100, flow.pageRoom - textHeight) / pixels)
    flow.need(textHeight + pixels * scale)
    parts.forEach(({ title, caption, drawing }, index) => {
      const left = flow.left + index * (width + GAP)
      pen.lines(title, left, flow.y, TITLE)
      pen.lines(caption, left, flow.y + title.length * lineHeight(TITLE), SMALL)
      pen.drawing(drawing, left, flow.y + textHeight, scale)
    })
    flow.y += textHeight + pixels * scale + 12
  }
}
