import { BLACK, WHITE, atLevel, makeFrame, stackRows } from './frame'
import type { Frame, Raster, Rgb } from './frame'
import { HUES, choice, count, level, midLevel } from './kind'
import type { PatternKind } from './kind'

const { yellow, cyan, green, magenta, red, blue } = HUES
const BARS: Rgb[] = [WHITE, yellow, cyan, green, magenta, red, blue, BLACK]
const LARGEST_CELL = 8192

/** How the drive polarity alternates: along a row by subpixel or not at all, and down the rows. */
const INVERSIONS: Record<string, { bySubpixel: boolean; phaseAt(y: number): number }> = {
  dot: { bySubpixel: true, phaseAt: (y) => y },
  '2dot': { bySubpixel: true, phaseAt: (y) => y >> 1 },
  '1+2dot': { bySubpixel: true, phaseAt: (y) => (y + 1) >> 1 },
  '4dot': { bySubpixel: true, phaseAt: (y) => y >> 2 },
  column: { bySubpixel: true, phaseAt: () => 0 },
  row: { bySubpixel: false, phaseAt: (y) => y },
  '2row': { bySubpixel: false, phaseAt: (y) => y >> 1 }
}

/** White where the cell numbers across and down add up to an even number. */
const cells = (raster: Raster, across: (x: number) => number, down: (y: number) => number): Frame =>
  makeFrame(
    raster,
    (y) => Math.floor(down(y)) % 2,
    (x, odd) => ((Math.floor(across(x)) + odd) % 2 ? BLACK : WHITE)
  )
/** Three ways to number the cells along an axis: by their size, by their count, or all as one. */
const every = (pixels: number) => (at: number) => at / pixels
const parts = (total: number, pixels: number) => (at: number) => (at * total) / pixels
const whole = (): number => 0

export const INVERSION_SCHEMES = Object.keys(INVERSIONS)

function inversion(raster: Raster, scheme: number, at: number): Frame {
  const { bySubpixel, phaseAt } = Object.values(INVERSIONS)[scheme] ?? { phaseAt: whole }
  const [byte] = atLevel(raster, at)
  return stackRows(
    raster,
    (y) => phaseAt(y) % 2,
    (odd) =>
      new Uint8Array(raster.width * 3).map((_, subpixel) =>
        ((bySubpixel ? subpixel : 0) + odd) % 2 ? 0 : byte
      )
  )
}

export const TILE_PATTERNS: PatternKind[] = [
  {
    name: 'bars',
    title: 'Colour bars',
    group: 'Load',
    use: 'Eight bars from white to black, for swapped colours and supply current.',
    parameters: [],
    build: (raster) =>
      makeFrame(raster, whole, (x) => BARS[Math.floor((x * BARS.length) / raster.width)] ?? BLACK)
  },
  {
    name: 'checker',
    title: 'Checker',
    group: 'Load',
    use: 'Black and white squares. At one pixel, the heaviest load on the link and the supply.',
    parameters: [count('Cell (pixels)', 1, LARGEST_CELL, 1)],
    build: (raster, size) => cells(raster, every(size), every(size))
  },
  {
    name: 'mosaic',
    title: 'Mosaic',
    group: 'Load',
    use: 'Black and white cells that fill the screen, for typical current and image sticking.',
    parameters: [count('Columns', 1, 64, 8), count('Rows', 1, 64, 6)],
    build: (raster, columns, rows) =>
      cells(raster, parts(columns, raster.width), parts(rows, raster.height))
  },
  {
    name: 'columns',
    title: 'Columns',
    group: 'Load',
    use: "White and black columns. At one pixel, it lights one of a link's two channels alone.",
    parameters: [count('Width (pixels)', 1, LARGEST_CELL, 1), choice('First', ['white', 'black'])],
    build: (raster, size, first) => cells(raster, every(size), () => first)
  },
  {
    name: 'rows',
    title: 'Rows',
    group: 'Load',
    use: 'White and black rows, for dead gate lines and scaling.',
    parameters: [count('Height (pixels)', 1, LARGEST_CELL, 1), choice('First', ['white', 'black'])],
    build: (raster, size, first) => cells(raster, () => first, every(size))
  },
  {
    name: 'inversion',
    title: 'Inversion',
    group: 'Flicker',
    use: "Lights the subpixels of one polarity. The panel's own scheme flickers until VCOM is trimmed.",
    parameters: [choice('Scheme', INVERSION_SCHEMES), level('Level', midLevel)],
    flickers: true,
    build: inversion
  }
]
