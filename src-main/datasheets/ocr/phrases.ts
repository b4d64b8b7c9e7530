import { sum } from 'es-toolkit'
import type { Box } from '../layout/page'
import { WHITE, blank, blobsOf, eachRow, eachRun, heightOf, px, widthOf } from './bitmap'
import type { Bitmap } from './bitmap'

const WIDEST_SPACE_PX = px(7)
const LOWEST_LINE_PX = px(3.5)
const TALLEST_LINE_PX = px(34)
/** Two lines that touch are parted at a row with less than this share of the ink of either. */
const VALLEY = 0.2

/** Paints the ruling lines white, with their blurred edges. */
export function erase({ width, data }: Bitmap, mask: Bitmap): void {
  for (let y = 1; y < mask.height - 1; y++)
    eachRun(mask.data.subarray(y * width, (y + 1) * width), (from, to) => {
      for (const row of [y - 1, y, y + 1])
        data.fill(WHITE, row * width + Math.max(0, from - 1), row * width + to + 1)
    })
}

/** Fills the spaces between letters and words, but not across a ruling line. */
function smeared(ink: Bitmap, ruled: Bitmap): Bitmap {
  const { width, height } = ink
  const smear = blank(width, height)
  for (let start = 0; start < width * height; start += width) {
    let last = -Infinity
    eachRun(ink.data.subarray(start, start + width), (from, to) => {
      const joins =
        from - last <= WIDEST_SPACE_PX &&
        !ruled.data.subarray(start + last, start + from).includes(1)
      smear.data.fill(1, start + (joins ? last : from), start + to)
      last = to
    })
  }
  return smear
}

function trimmed(ink: Bitmap, box: Box): Box {
  let [left, right] = [box.right, box.left]
  eachRow(ink, box, (row) => {
    if (!row.includes(1)) return
    left = Math.min(left, box.left + row.indexOf(1))
    right = Math.max(right, box.left + row.lastIndexOf(1) + 1)
  })
  return { ...box, left, right }
}

function linesIn(ink: Bitmap, box: Box): Box[] {
  const counts: number[] = []
  eachRow(ink, box, (row) => counts.push(sum([...row])))
  let cut = { row: 0, share: VALLEY }
  for (let row = LOWEST_LINE_PX; row < counts.length - LOWEST_LINE_PX; row++) {
    const peak = Math.min(Math.max(...counts.slice(0, row)), Math.max(...counts.slice(row)))
    const share = (counts[row] ?? 0) / peak
    if (share < cut.share) cut = { row, share }
  }
  // A lone large letter such as E has valleys too.
  if (cut.row === 0 || widthOf(box) < heightOf(box)) return [box]
  const y = box.top + cut.row
  return [
    { ...box, bottom: y },
    { ...box, top: y + 1 }
  ].flatMap((part) => linesIn(ink, trimmed(ink, part)))
}

export const isDash = (box: Box): boolean =>
  heightOf(box) < px(2.2) && widthOf(box) >= px(1.6) && widthOf(box) > heightOf(box) * 1.3

/** The boxes of what may be writing: words that stand level in one cell, and lone dashes. */
export function findPhrases(ink: Bitmap, ruled: Bitmap): Box[] {
  return blobsOf(smeared(ink, ruled))
    .flatMap((blob) => (heightOf(blob) < TALLEST_LINE_PX * 4 ? linesIn(ink, blob) : []))
    .filter((box) =>
      isDash(box)
        ? widthOf(box) < px(14)
        : heightOf(box) >= px(3) && heightOf(box) <= TALLEST_LINE_PX && widthOf(box) > 1
    )
    .sort((a, b) => a.top - b.top)
}
