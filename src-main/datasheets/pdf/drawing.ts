import type * as PdfJs from 'pdfjs-dist'
import type { Rules } from '../layout/page'
import type { OpenPdf } from './library'
import { IDENTITY, apply, compose } from './matrix'
import type { Matrix, Point } from './matrix'
import { Pen } from './pen'
import { PLAIN_STYLE, Typesetter } from './typesetter'
import type { Glyph, Shown, TextStyle } from './typesetter'

export interface Drawing {
  width: number
  height: number
  glyphs: Glyph[]
  rules: Rules
  letterShapes: number
}

interface State extends TextStyle {
  toPage: Matrix
  opacity: number
  whiteFill: boolean
  whiteStroke: boolean
}

interface Font {
  name?: string
  composite?: boolean
  fontMatrix?: number[]
  isType3Font?: boolean
  bbox?: number[]
}

type Operators = OpenPdf['operators']

/** Text fainter than this is a watermark. */
const FAINT_OPACITY = 0.55
const INVISIBLE_MODE = 3
const UNIT_SQUARE: Point[] = [
  [0, 0],
  [1, 1]
]

const isWhite = (rgb: number[]): boolean => rgb.every((level) => level > 245)

function styleOf({ name = '', composite, fontMatrix = [], isType3Font, bbox = [] }: Font) {
  const face = /(^|\+)Symbol(MT)?$/.test(name) ? (composite ? 'symbol-glyphs' : 'symbol') : 'text'
  const [glyphScale = 0.001, , , down = 0.001] = fontMatrix
  const [, bottom = 0, , top = 0] = bbox
  return { face, glyphScale, emScale: (isType3Font && Math.abs((top - bottom) * down)) || 1 }
}

/** Follows a page's operators, keeping its glyphs and ruling lines. */
class Tracer {
  readonly pen = new Pen()
  readonly typesetter = new Typesetter()
  private state: State
  private readonly saved: State[] = []

  constructor(
    private readonly operators: Operators,
    private readonly fonts: Map<string, Font>,
    toPage: Matrix
  ) {
    this.state = { ...PLAIN_STYLE, toPage, opacity: 1, whiteFill: false, whiteStroke: false }
  }

  handlers(): Partial<Record<keyof Operators, (...args: never[]) => unknown>> {
    const { typesetter, pen } = this
    const set = (change: Partial<State>) => Object.assign(this.state, change)
    const save = () => this.saved.push({ ...this.state })
    const restore = () => (this.state = this.saved.pop() ?? this.state)
    const transform = (...matrix: Matrix) => set({ toPage: compose(this.state.toPage, matrix) })
    const paint = (stroke: boolean, fill: boolean) => () =>
      pen.paint({ stroke: stroke && !this.state.whiteStroke, fill: fill && !this.state.whiteFill })
    const picture = () => pen.addIfThin(UNIT_SQUARE.map((point) => apply(this.state.toPage, point)))
    return {
      save,
      restore,
      transform,
      paintFormXObjectBegin: (matrix: Matrix | null) => [
        save(),
        transform(...(matrix ?? IDENTITY))
      ],
      paintFormXObjectEnd: restore,
      setGState: (entries: [string, unknown][]) => this.setGraphicsState(entries),
      setFillRGBColor: (...rgb: number[]) => set({ whiteFill: isWhite(rgb) }),
      setStrokeRGBColor: (...rgb: number[]) => set({ whiteStroke: isWhite(rgb) }),
      setFillColorN: () => set({ whiteFill: false }),
      constructPath: (steps: number[], numbers: number[]) => this.trace(steps, numbers),
      stroke: paint(true, false),
      closeStroke: paint(true, false),
      fill: paint(false, true),
      eoFill: paint(false, true),
      fillStroke: paint(true, true),
      eoFillStroke: paint(true, true),
      closeFillStroke: paint(true, true),
      closeEOFillStroke: paint(true, true),
      // A patterned line is drawn by tiling a thin clipping region.
      clip: () => pen.paint({ fill: true }),
      eoClip: () => pen.paint({ fill: true }),
      endPath: paint(false, false),
      paintImageMaskXObject: picture,
      paintSolidColorImageMask: picture,
      paintInlineImageXObject: picture,
      paintImageXObject: picture,
      beginText: () => typesetter.startAt(IDENTITY),
      setTextMatrix: (...matrix: Matrix) => typesetter.startAt(matrix),
      moveText: (x: number, y: number) => typesetter.moveBy(x, y),
      setLeadingMoveText: (x: number, y: number) => [set({ leading: -y }), typesetter.moveBy(x, y)],
      nextLine: () => typesetter.moveBy(0, -this.state.leading),
      setFont: (font: string, fontSize: number) => this.setFont(font, fontSize),
      setCharSpacing: (charSpacing: number) => set({ charSpacing }),
      setWordSpacing: (wordSpacing: number) => set({ wordSpacing }),
      setHScale: (percent: number) => set({ stretch: percent / 100 }),
      setLeading: (leading: number) => set({ leading }),
      setTextRise: (rise: number) => set({ rise }),
      setTextRenderingMode: (mode: number) => set({ invisible: mode === INVISIBLE_MODE }),
      showText: (items: Shown[]) =>
        typesetter.show(items, this.state, this.state.toPage, this.state.opacity < FAINT_OPACITY)
    }
  }

  private setFont(font: string, fontSize: number): void {
    Object.assign(this.state, { font, fontSize }, styleOf(this.fonts.get(font) ?? {}))
  }

  private setGraphicsState(entries: [string, unknown][]): void {
    for (const [key, value] of entries) {
      if (key === 'ca') this.state.opacity = Number(value)
      if (key === 'Font') this.setFont(...(value as [string, number]))
    }
  }

  private trace(steps: number[], numbers: number[]): void {
    const { operators, pen } = this
    let next = 0
    const pair = (): Point => [numbers[next++] ?? 0, numbers[next++] ?? 0]
    const onPage = (point: Point) => apply(this.state.toPage, point)
    for (const step of steps) {
      if (step === operators.moveTo) pen.moveTo(onPage(pair()))
      else if (step === operators.lineTo) pen.lineTo(onPage(pair()))
      else if (step === operators.closePath) pen.close()
      else if (step === operators.rectangle) {
        const [[x, y], [width, height]] = [pair(), pair()]
        pen.moveTo(onPage([x, y]))
        pen.lineTo(onPage([x + width, y]))
        pen.lineTo(onPage([x + width, y + height]))
        pen.lineTo(onPage([x, y + height]))
        pen.close()
      } else {
        // In a ruling line a curve is only a rounded end.
        next += step === operators.curveTo ? 4 : 2
        pen.lineTo(onPage(pair()))
      }
    }
  }
}

async function fontsOf(page: PdfJs.PDFPageProxy, names: Set<string>): Promise<Map<string, Font>> {
  const fonts = new Map<string, Font>()
  for (const name of names)
    fonts.set(name, await new Promise<Font>((resolve) => page.commonObjs.get(name, resolve)))
  return fonts
}

/** pdf.js's own text layer joins neighbouring cells and has no lines, so this reads the operators. */
export async function readDrawing(
  { document, operators }: OpenPdf,
  pageNumber: number
): Promise<Drawing> {
  const page = await document.getPage(pageNumber)
  const { width, height, transform } = page.getViewport({ scale: 1 })
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: 0 })
  const fontSettings = argsArray.filter((_, index) => fnArray[index] === operators.setFont)
  const fonts = await fontsOf(page, new Set(fontSettings.map(([name]: string[]) => name ?? '')))

  const tracer = new Tracer(operators, fonts, transform as Matrix)
  const handlers = new Map(
    Object.entries(tracer.handlers()).map(([name, handle]) => [
      operators[name as keyof Operators],
      handle
    ])
  )
  fnArray.forEach((operator, index) =>
    handlers.get(operator)?.(...((argsArray[index] ?? []) as never[]))
  )
  page.cleanup()
  const { rules, letterShapes } = tracer.pen
  return { width, height, glyphs: tracer.typesetter.glyphs, rules, letterShapes }
}
