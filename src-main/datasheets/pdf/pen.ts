import type { Rules } from '../layout/page'
import type { Point } from './matrix'

/** A filled shape up to this thick is a line. */
const THICKEST_RULE_PT = 3.2
const MOST_CORNERS = 64
const SLANT_PT = 0.8
const LETTER = { fewestCorners: 10, lowestPt: 3, tallestPt: 14 }

function mayBeLetter(shape: Point[]): boolean {
  if (shape.length < LETTER.fewestCorners || shape.length > MOST_CORNERS) return false
  const ys = shape.map(([, y]) => y)
  const height = Math.max(...ys) - Math.min(...ys)
  return height > LETTER.lowestPt && height < LETTER.tallestPt
}

/** Collects the horizontal and vertical lines among all that a page draws. */
export class Pen {
  readonly rules: Rules = { horizontal: [], vertical: [] }
  /** How many filled shapes may be letters drawn as outlines. */
  letterShapes = 0
  private shapes: Point[][] = []

  moveTo(point: Point): void {
    this.shapes.push([point])
  }

  lineTo(point: Point): void {
    this.shapes.at(-1)?.push(point)
  }

  close(): void {
    const start = this.shapes.at(-1)?.[0]
    if (start) this.lineTo(start)
  }

  /** Ends the path, with whichever of its outline and its inside is drawn visibly. */
  paint({ stroke = false, fill = false }): void {
    for (const shape of this.shapes) {
      if (fill) this.addIfThin(shape, THICKEST_RULE_PT)
      if (fill && mayBeLetter(shape)) this.letterShapes++
      if (stroke)
        for (let end = 2; end <= shape.length; end++)
          this.addIfThin(shape.slice(end - 2, end), SLANT_PT)
    }
    this.shapes = []
  }

  addIfThin(points: Point[], thicknessPt = THICKEST_RULE_PT): void {
    if (points.length < 2 || points.length > MOST_CORNERS) return
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)]
    const [left, right] = [Math.min(...xs), Math.max(...xs)]
    const [top, bottom] = [Math.min(...ys), Math.max(...ys)]
    // A dot may belong to a dotted line that runs either way.
    if (bottom - top <= thicknessPt)
      this.rules.horizontal.push({ at: (top + bottom) / 2, from: left, to: right })
    if (right - left <= thicknessPt)
      this.rules.vertical.push({ at: (left + right) / 2, from: top, to: bottom })
  }
}
