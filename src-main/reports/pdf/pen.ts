import { sumBy } from 'es-toolkit'
import type { Box, Drawing, Paint } from '@shared/charts/drawing'
import { DASH } from '@shared/charts/svg'
import { PRINT } from '@shared/charts/theme'
import { fontOf, stretchesOf } from './fonts'
import type { FontName } from '../../support/font-files'

export interface Style {
  size: number
  color?: string
  bold?: boolean
  anchor?: 'start' | 'middle' | 'end'
}

export const lineHeight = ({ size }: Style): number => size * 1.38

/** A line may break after a space, and beside any East Asian character. */
const PIECES = /[\u2e80-\u9fff\uf900-\ufaff] *|[^ \u2e80-\u9fff\uf900-\ufaff]+ *| +/g

/** Puts text, shapes and pictures on a PDF, in points. */
export class Pen {
  private readonly registered = new Set<FontName>()

  /** `images` holds the printable bytes of each data URL. */
  constructor(
    readonly pdf: PDFKit.PDFDocument,
    private readonly images: Map<string, Buffer | undefined>
  ) {}

  width(text: string, style: Style): number {
    return sumBy(stretchesOf(text, style.bold ?? false), (stretch) =>
      this.select(stretch.font, style.size).widthOfString(stretch.text)
    )
  }

  /** One line. `x` is its start, middle or end, by the style's anchor. */
  text(text: string, x: number, baseline: number, style: Style): void {
    if (!text) return
    const { anchor = 'start', color = PRINT.text, bold = false, size } = style
    let left = anchor === 'start' ? x : x - this.width(text, style) / (anchor === 'end' ? 1 : 2)
    this.pdf.fillColor(color)
    for (const stretch of stretchesOf(text, bold)) {
      this.select(stretch.font, size).text(stretch.text, left, baseline, {
        lineBreak: false,
        baseline: 'alphabetic'
      })
      left += this.pdf.widthOfString(stretch.text)
    }
  }

  lines(lines: string[], x: number, top: number, style: Style): void {
    lines.forEach((line, index) =>
      this.text(line, x, top + style.size + index * lineHeight(style), style)
    )
  }

  wrap(text: string, width: number, style: Style): string[] {
    const paragraphs = text.replaceAll('\t', ' ').split(/\r\n?|\n/)
    return paragraphs.flatMap((paragraph) => this.wrapParagraph(paragraph, width, style))
  }

  fill({ x, y, width, height }: Box, color: string): void {
    this.pdf.rect(x, y, width, height).fill(color)
  }

  rule(x: number, y: number, width: number, color: string): void {
    this.fill({ x, y, width, height: 0.5 }, color)
  }

  image(dataUrl: string, { x, y, width, height }: Box, align: 'center' | 'right'): void {
    try {
      const bytes = this.images.get(dataUrl) ?? Buffer.alloc(0)
      this.pdf.image(bytes, x, y, { fit: [width, height], align })
    } catch {
      // One bad photo must not cost the whole report.
      this.text('This picture is damaged.', x + width / 2, y + height / 2, {
        size: 9,
        anchor: 'middle'
      })
    }
  }

  drawing({ shapes }: Drawing, x: number, y: number, scale: number): void {
    this.pdf.save().translate(x, y).scale(scale).lineJoin('round')
    for (const shape of shapes) {
      if (shape.kind === 'text') this.text(shape.text, shape.x, shape.y, shape)
      else if (shape.kind === 'image') this.image(shape.dataUrl, shape, 'center')
      else this.path(shape.outline, shape)
    }
    this.pdf.restore()
  }

  private wrapParagraph(text: string, width: number, style: Style): string[] {
    const inkWidth = (piece: string) => this.width(piece.trimEnd(), style)
    // A word wider than the line may break anywhere.
    const pieces = (text.match(PIECES) ?? []).flatMap((word) =>
      inkWidth(word) <= width ? [word] : [...word]
    )
    const lines: string[] = []
    let line = ''
    let used = 0
    for (const piece of pieces) {
      if (line && used + inkWidth(piece) > width) {
        lines.push(line.trimEnd())
        line = ''
        used = 0
      }
      line += piece
      used += this.width(piece, style)
    }
    return [...lines, line.trimEnd()]
  }

  private path(outline: string, { fill, stroke, lineWidth = 1, dashed }: Paint): void {
    const { pdf } = this
    // The format allows no change of state between a path and its painting.
    if (fill) pdf.fillColor(fill)
    if (stroke) pdf.strokeColor(stroke).lineWidth(lineWidth)
    if (dashed) pdf.dash(DASH[0], { space: DASH[1] })
    pdf.path(outline)
    if (fill && stroke) pdf.fillAndStroke()
    else if (fill) pdf.fill()
    else pdf.stroke()
    if (dashed) pdf.undash()
  }

  private select(name: FontName, size: number): PDFKit.PDFDocument {
    // PDFKit takes an open font, though its types do not say so.
    if (!this.registered.has(name)) this.pdf.registerFont(name, fontOf(name) as unknown as Buffer)
    this.registered.add(name)
    return this.pdf.font(name, size)
  }
}
