import type { Box } from '../layout/page'

/** Pages are drawn at 216 dpi, at which small print is as high as the recogniser's input. */
export const PX_PER_PT = 3

/** One byte a pixel, row by row: a grey level with 255 for white, or 0 and 1 in a mask. */
export interface Bitmap {
  width: number
  height: number
  data: Uint8Array
}

/** Marked pixels that touch. Its box is in pixels, with the right and bottom just outside it. */
export interface Blob extends Box {
  area: number
}

export const WHITE = 255

export const px = (points: number): number => Math.round(points * PX_PER_PT)
export const widthOf = ({ left, right }: Box): number => right - left
export const heightOf = ({ top, bottom }: Box): number => bottom - top

export const union = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom)
})

export const grown = ({ left, top, right, bottom }: Box, across: number, down = across): Box => ({
  left: left - across,
  top: top - down,
  right: right + across,
  bottom: bottom + down
})

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom

export const blank = (width: number, height: number, level = 0): Bitmap => ({
  width,
  height,
  data: new Uint8Array(width * height).fill(level)
})

/** Calls `visit` with each row of a box, as a view of the bitmap's own bytes. */
export function eachRow(
  { width, height, data }: Bitmap,
  box: Box,
  visit: (row: Uint8Array, y: number) => void
): void {
  const [left, right] = [Math.max(0, box.left), Math.min(width, box.right)]
  for (let y = Math.max(0, box.top); y < Math.min(height, box.bottom); y++)
    visit(data.subarray(y * width + left, y * width + right), y)
}

/** A copy of a box, white where it reaches outside the bitmap. */
export function crop(bitmap: Bitmap, box: Box): Bitmap {
  const part = blank(widthOf(box), heightOf(box), WHITE)
  const indent = Math.max(0, -box.left)
  eachRow(bitmap, box, (row, y) => part.data.set(row, (y - box.top) * part.width + indent))
  return part
}

/** Calls `visit` with each stretch of marked pixels in a row of a mask. */
export function eachRun(row: Uint8Array, visit: (from: number, to: number) => void): void {
  for (let from = row.indexOf(1); from >= 0;) {
    const gap = row.indexOf(0, from)
    const to = gap < 0 ? row.length : gap
    visit(from, to)
    from = row.indexOf(1, to)
  }
}

export function blobsOf({ width, height, data }: Bitmap): Blob[] {
  interface Run extends Blob {
    from: number
    to: number
    parent?: Run
  }
  const rootOf = (run: Run): Run => {
    let root = run
    while (root.parent) root = root.parent
    if (root !== run) run.parent = root
    return root
  }
  const runs: Run[] = []
  let above = 0
  for (let top = 0; top < height; top++) {
    const end = runs.length
    eachRun(data.subarray(top * width, (top + 1) * width), (from, to) => {
      const run: Run = { from, to, left: from, right: to, top, bottom: top + 1, area: to - from }
      while (above < end && (runs[above]?.to ?? 0) < from) above++
      for (let index = above; index < end; index++) {
        const other = runs[index]
        if (!other || other.from > to) break
        const [kept, joined] = [rootOf(other), rootOf(run)]
        if (kept === joined) continue
        Object.assign(kept, union(kept, joined), { area: kept.area + joined.area })
        joined.parent = kept
      }
      runs.push(run)
    })
    above = end
  }
  return runs
    .filter(({ parent }) => !parent)
    .map(({ left, top, right, bottom, area }) => ({ left, top, right, bottom, area }))
}

export function transposed({ width, height, data }: Bitmap): Bitmap {
  const turned = new Uint8Array(data.length)
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (data[y * width + x]) turned[x * height + y] = 1
  return { width: height, height: width, data: turned }
}
