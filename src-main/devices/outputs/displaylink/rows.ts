import type { Frame } from '@shared/patterns/frame'
import { isOneColor, sameRow, spanFinder } from '../changes'
import type { Span } from '../changes'
import { MAX_PIXELS_PER_COMMAND } from './commands'
import type { Commands } from './commands'
import type { Planes } from './registers'

/** How far up to look for an equal row that is a separate array, as in a picture from a file. */
const ROWS_LOOKED_BACK = 4

const highBits = (red: number, green: number, blue: number): number =>
  ((red & 0xf8) << 8) | ((green & 0xfc) << 3) | (blue >> 3)

const lowBits = (red: number, green: number, blue: number): number =>
  ((red & 7) << 5) | ((green & 3) << 3) | (blue & 7)

/** Draws one frame over another, row by row from the top. */
export class RowEncoder {
  private readonly findSpans = spanFinder()
  /** Where each row met so far first stands, and is by now in the chip's memory. */
  private readonly seen = new Map<Uint8Array, { y: number; oneColor: boolean }>()
  private readonly high = new Uint8Array(2 * MAX_PIXELS_PER_COMMAND)
  private readonly low = new Uint8Array(MAX_PIXELS_PER_COMMAND)

  constructor(
    private readonly commands: Commands,
    private readonly planes: Planes,
    private readonly frame: Frame,
    /** Undefined where the memory's content is unknown. */
    private readonly old: Frame | undefined
  ) {}

  encode(row: Uint8Array, y: number): void {
    const spans = this.findSpans(row, this.old?.rows[y])
    if (spans.length === 0) return
    const first = this.seen.get(row) ?? { y: this.firstEqual(row, y), oneColor: isOneColor(row) }
    this.seen.set(row, first)
    const { width } = this.frame
    for (const span of spans)
      inCommands(span, (x, count) => {
        if (first.oneColor) this.fill(y * width + x, count, row)
        else if (first.y < y) this.copy(y * width + x, count, first.y * width + x)
        else this.draw(y * width + x, count, row, x)
      })
  }

  private firstEqual(row: Uint8Array, y: number): number {
    for (let above = y - 1; above >= Math.max(0, y - ROWS_LOOKED_BACK); above--)
      if (sameRow(row, this.frame.rows[above])) return above
    return y
  }

  private fill(pixel: number, count: number, row: Uint8Array): void {
    const red = row[0] ?? 0
    const green = row[1] ?? 0
    const blue = row[2] ?? 0
    this.commands.fill(2, this.planes.high + 2 * pixel, count, highBits(red, green, blue))
    this.commands.fill(1, this.planes.low + pixel, count, lowBits(red, green, blue))
  }

  /** The source is in another row, so it never overlaps the destination. */
  private copy(pixel: number, count: number, source: number): void {
    const { high, low } = this.planes
    this.commands.copy(2, high + 2 * pixel, count, high + 2 * source)
    this.commands.copy(1, low + pixel, count, low + source)
  }

  private draw(pixel: number, count: number, row: Uint8Array, x: number): void {
    const { high, low } = this
    let highRuns = 0
    let lowRuns = 0
    // This loop sees every pixel of a picture, so it splits the planes and counts runs in one pass.
    for (let index = 0, at = 3 * x, lastHigh = -1, lastLow = -1; index < count; index++, at += 3) {
      const red = row[at] ?? 0
      const green = row[at + 1] ?? 0
      const blue = row[at + 2] ?? 0
      const highPixel = highBits(red, green, blue)
      const lowPixel = lowBits(red, green, blue)
      high[2 * index] = highPixel >> 8
      high[2 * index + 1] = highPixel
      low[index] = lowPixel
      if (highPixel !== lastHigh) highRuns++
      if (lowPixel !== lastLow) lowRuns++
      lastHigh = highPixel
      lastLow = lowPixel
    }
    this.commands.draw(2, this.planes.high + 2 * pixel, high.subarray(0, 2 * count), highRuns)
    this.commands.draw(1, this.planes.low + pixel, low.subarray(0, count), lowRuns)
  }
}

function inCommands({ start, end }: Span, write: (x: number, count: number) => void): void {
  for (let x = start; x < end; x += MAX_PIXELS_PER_COMMAND)
    write(x, Math.min(MAX_PIXELS_PER_COMMAND, end - x))
}
