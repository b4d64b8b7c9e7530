import { WHITE, blank, blobsOf, eachRow, heightOf, px, widthOf } from './bitmap'
import type { Bitmap } from './bitmap'

/** The paper's shade is worked out in squares of this side, and over this many squares each way. */
const SQUARE_PX = 4
const REACH = 2
const DARK_PAPER = 125
const INK_LEVEL = 185

function filtered(source: Bitmap, pick: (a: number, b: number) => number): Bitmap {
  const { width, height } = source
  let { data } = source
  for (const step of [1, width])
    for (let pass = 0; pass < REACH; pass++) {
      const next = new Uint8Array(data.length)
      for (let at = 0; at < data.length; at++) {
        const level = data[at] ?? 0
        const before = at >= step ? (data[at - step] ?? 0) : level
        const after = at + step < data.length ? (data[at + step] ?? 0) : level
        next[at] = pick(level, pick(before, after))
      }
      data = next
    }
  return { width, height, data }
}

/** The picture with all that is as thin as writing taken out, one pixel for each square. */
function shadeOf({ width, height, data }: Bitmap): Bitmap {
  const lightest = blank(Math.ceil(width / SQUARE_PX), Math.ceil(height / SQUARE_PX))
  for (let y = 0; y < height; y += 2) {
    const row = Math.floor(y / SQUARE_PX) * lightest.width
    for (let x = 0; x < width; x += 2) {
      const at = row + Math.floor(x / SQUARE_PX)
      lightest.data[at] = Math.max(lightest.data[at] ?? 0, data[y * width + x] ?? 0)
    }
  }
  return filtered(filtered(lightest, Math.max), Math.min)
}

/** Turns light writing on a dark band, as in some tables' headings, into dark on light. */
function invertBands(picture: Bitmap, shade: Bitmap): boolean {
  const dark = { ...shade, data: shade.data.map((level) => Number(level < DARK_PAPER)) }
  const bands = blobsOf(dark).filter(
    (blob) =>
      heightOf(blob) * SQUARE_PX > px(7) &&
      widthOf(blob) * SQUARE_PX > px(20) &&
      blob.area > widthOf(blob) * heightOf(blob) * 0.3
  )
  for (const { left, top, right, bottom } of bands) {
    const [x, y] = [left * SQUARE_PX, top * SQUARE_PX]
    const band = { left: x, top: y, right: right * SQUARE_PX, bottom: bottom * SQUARE_PX }
    eachRow(picture, band, (row) => row.forEach((level, at) => (row[at] = WHITE - level)))
  }
  return bands.length > 0
}

/** Makes grey paper and shaded cells white, in place. */
export function whiten(picture: Bitmap): void {
  let shade = shadeOf(picture)
  if (invertBands(picture, shade)) shade = shadeOf(picture)
  const { width, height, data } = picture
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / SQUARE_PX) * shade.width
    for (let x = 0; x < width; x++) {
      const paper = shade.data[row + Math.floor(x / SQUARE_PX)] || 1
      const at = y * width + x
      if (paper < WHITE) data[at] = Math.min(WHITE, ((data[at] ?? 0) * WHITE) / paper)
    }
  }
}

export function inkOf({ width, height, data }: Bitmap): Bitmap {
  const ink = blank(width, height)
  for (let at = 0; at < data.length; at++) if ((data[at] ?? 0) < INK_LEVEL) ink.data[at] = 1
  return ink
}
