import { PRINT } from '@shared/charts/theme'
import { lineHeight } from './pen'
import type { Pen, Style } from './pen'

const MARGIN = { side: 46, top: 50, bottom: 52 }
export const BODY: Style = { size: 8.6 }
export const SMALL: Style = { size: 7.2, color: PRINT.muted }

const HEADING: Style = { size: 10.5, bold: true }
const HEADING_HEIGHT = 31

/** The place on the page where the next block goes. */
export class Flow {
  readonly left = MARGIN.side
  y = MARGIN.top
  private waitingHeading: string | undefined

  constructor(readonly pen: Pen) {}

  get width(): number {
    return this.pen.pdf.page.width - 2 * MARGIN.side
  }

  /** The most that one page holds, under a heading. */
  get pageRoom(): number {
    return this.pen.pdf.page.height - MARGIN.top - MARGIN.bottom - HEADING_HEIGHT
  }

  newPage(): void {
    this.pen.pdf.addPage()
    this.y = MARGIN.top
  }

  /** Written with whatever comes next, so that it never stands alone at the foot of a page. */
  heading(text: string): void {
    this.waitingHeading = text
  }

  /** Makes room for this much in one piece. True if that took a new page. */
  need(height: number): boolean {
    const heading = this.waitingHeading
    const end = this.y + height + (heading ? HEADING_HEIGHT : 0)
    const turns = end > this.pen.pdf.page.height - MARGIN.bottom && this.y > MARGIN.top
    if (turns) this.newPage()
    if (heading) {
      if (this.y === MARGIN.top) this.y -= 12
      this.pen.text(heading, this.left, this.y + HEADING_HEIGHT - 8, HEADING)
      this.y += HEADING_HEIGHT
    }
    this.waitingHeading = undefined
    return turns
  }

  /** Text of any length. `before` is called at the top of each line, to draw behind or beside it. */
  write(
    text: string,
    style: Style,
    { indent = 0, before }: { indent?: number; before?: (index: number) => void } = {}
  ): void {
    this.pen.wrap(text, this.width - 1.4 * indent, style).forEach((line, index) => {
      this.need(lineHeight(style))
      before?.(index)
      this.pen.lines([line], this.left + indent, this.y, style)
      this.y += lineHeight(style)
    })
  }
}
