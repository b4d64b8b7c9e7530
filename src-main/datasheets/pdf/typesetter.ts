import { IDENTITY, compose, moved } from './matrix'
import type { Matrix } from './matrix'

/** The Symbol font has Greek at Latin codes, and is addressed by those codes or by glyph numbers. */
type Face = 'text' | 'symbol' | 'symbol-glyphs'

export interface Glyph {
  text: string
  /** The font's own code for it. */
  code: number
  font: string
  face: Face
  left: number
  right: number
  baseline: number
  size: number
  /** Drawn in no ink, as is the text that recognition lays over a scan. */
  invisible: boolean
}

export interface TextStyle {
  font: string
  face: Face
  fontSize: number
  /** The font's units in one em, across. */
  glyphScale: number
  /** The height of its em in text units, which differs from 1 in bitmap fonts. */
  emScale: number
  charSpacing: number
  wordSpacing: number
  stretch: number
  leading: number
  rise: number
  invisible: boolean
}

export const PLAIN_STYLE: TextStyle = {
  font: '',
  face: 'text',
  fontSize: 0,
  glyphScale: 0.001,
  emScale: 1,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  invisible: false
}

/** What pdf.js lists for a string: glyphs, and shifts in thousandths of an em. */
export type Shown =
  number | { unicode: string; originalCharCode: number; width: number; isSpace: boolean }

/** Works out where each glyph lands, by the text rules of ISO 32000 section 9.4. */
export class Typesetter {
  readonly glyphs: Glyph[] = []
  private lineStart = IDENTITY
  private advance = 0

  startAt(matrix: Matrix): void {
    this.lineStart = matrix
    this.advance = 0
  }

  moveBy(x: number, y: number): void {
    this.startAt(moved(this.lineStart, x, y))
  }

  /** Slanted and sideways text, which is watermarks and drawings' captions, is left out. */
  show(items: Shown[], style: TextStyle, toPage: Matrix, isFaint: boolean): void {
    const [a, b, , d, x, y] = compose(toPage, moved(this.lineStart, 0, style.rise))
    const isLevel = a * style.fontSize > 0 && Math.abs(b) < Math.abs(a) * 0.03
    const size = Math.abs(d * style.fontSize * style.emScale)
    for (const item of items) {
      if (typeof item === 'number') {
        this.advance -= (item / 1000) * style.fontSize * style.stretch
        continue
      }
      const width = item.width * style.glyphScale * style.fontSize * style.stretch
      const left = x + a * this.advance
      const { font, face, invisible } = style
      const [text, code, right] = [item.unicode, item.originalCharCode, left + a * width]
      if (isLevel && !isFaint && size > 0)
        this.glyphs.push({ text, code, font, face, left, right, baseline: y, size, invisible })
      const spacing = style.charSpacing + (item.isSpace ? style.wordSpacing : 0)
      this.advance += width + spacing * style.stretch
    }
  }
}
