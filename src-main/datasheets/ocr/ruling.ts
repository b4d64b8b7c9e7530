import type { Box } from '../layout/page'
import { blank, blobsOf, eachRun, heightOf, px, transposed, widthOf } from './bitmap'
import type { Bitmap } from './bitmap'

/** No stroke of a letter is as long. */
const LONG_PX = px(18)
const SHORT_PX = px(7)
/** A line has no ink this far to either side, which tells it from a row of blurred letters. */
const CLEAR_PX = px(2)
const LONGEST_DASH_PX = px(4.5)
const WIDEST_GAP_PX = px(3)
const FEWEST_DASHES = 9

/** A picture's ruling lines, as boxes in pixels. */
export interface Ruling {
  horizontal: Box[]
  vertical: Box[]
  /** Marks their pixels. */
  mask: Bitmap
}

/** Marks the solid and dotted lines that run along the rows. `isHeld` vouches for a short one. */
function linesAlong(
  { width, height, data }: Bitmap,
  isHeld: (y: number, from: number, to: number) => boolean
): Bitmap {
  const lines = blank(width, height)
  for (let y = 0; y < height; y++) {
    const start = y * width
    const thinShare = (from: number, to: number): number => {
      let thin = 0
      for (let at = start + from; at < start + to; at++)
        if (!data[at - CLEAR_PX * width] && !data[at + CLEAR_PX * width]) thin++
      return thin / (to - from)
    }
    const mark = (from: number, to: number) => lines.data.fill(1, start + from, start + to)
    let dashes = { from: 0, to: 0, count: 0 }
    const endDashes = () => {
      if (dashes.count >= FEWEST_DASHES && thinShare(dashes.from, dashes.to) > 0.85)
        mark(dashes.from, dashes.to)
    }
    eachRun(data.subarray(start, start + width), (from, to) => {
      const length = to - from
      if (length > LONGEST_DASH_PX || from - dashes.to > WIDEST_GAP_PX) {
        endDashes()
        dashes = { from: length > LONGEST_DASH_PX ? to : from, to, count: 0 }
      }
      dashes.to = to
      dashes.count++
      const isSolid =
        length > LONG_PX * 4 ||
        (length > LONG_PX && thinShare(from, to) > 0.55) ||
        (length > SHORT_PX && isHeld(y, from, to))
      if (isSolid) mark(from, to)
    })
    endDashes()
  }
  return lines
}

const isLine = (box: Box): boolean => widthOf(box) > heightOf(box) * 2

export function findRuling(ink: Bitmap): Ruling {
  const across = linesAlong(ink, () => false)
  // The side of a low cell is no longer than a tall letter, but it runs from one line to the next.
  const isOnLine = (x: number, y: number) => across.data[y * ink.width + x] === 1
  const down = linesAlong(
    transposed(ink),
    (x, top, bottom) => isOnLine(x, top + 1) && isOnLine(x, bottom - 2)
  )
  const mask = transposed(down)
  for (let at = 0; at < mask.data.length; at++) if (across.data[at]) mask.data[at] = 1
  return {
    horizontal: blobsOf(across).filter(isLine),
    vertical: blobsOf(down)
      .filter(isLine)
      .map(({ left, top, right, bottom }) => ({
        left: top,
        top: left,
        right: bottom,
        bottom: right
      })),
    mask
  }
}
