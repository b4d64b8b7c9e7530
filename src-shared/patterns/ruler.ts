import type { Box, Frame, Raster } from './frame'

/** The digits 0 to 9 on a grid of 3 by 5: an octal digit for each row, from the top. */
const GLYPHS = '75557 26227 71747 71717 55711 74717 74757 71111 75757 75717'.split(' ')
const DOT = 3
const TICK_EVERY = 10
const LABEL_EVERY = 100
const LONGEST_TICK = 24

function label(value: number, left: number, top: number): Box[] {
  return [...String(value)].flatMap((digit, place) =>
    [...(GLYPHS[Number(digit)] ?? '')].flatMap((bits, row) =>
      [0, 1, 2]
        .filter((column) => Number(bits) & (4 >> column))
        .map((column) => ({
          x: left + (place * 4 + column) * DOT,
          y: top + row * DOT,
          width: DOT,
          height: DOT
        }))
    )
  )
}

const tickLength = (at: number): number =>
  LONGEST_TICK / (at % LABEL_EVERY === 0 ? 1 : at % (LABEL_EVERY / 2) === 0 ? 1.5 : 3)

function marks({ width, height }: Raster): Box[] {
  const boxes: Box[] = []
  const gap = LONGEST_TICK + DOT
  for (let x = 0; x < width; x += TICK_EVERY) {
    boxes.push({ x, y: 0, width: 1, height: tickLength(x) })
    if (x > 0 && x % LABEL_EVERY === 0) boxes.push(...label(x, x, gap))
  }
  for (let y = 0; y < height; y += TICK_EVERY) {
    boxes.push({ x: 0, y, width: tickLength(y), height: 1 })
    if (y > 0 && y % LABEL_EVERY === 0) boxes.push(...label(y, gap, y))
  }
  return boxes
}

/** Ticks every 10 pixels along the top and the left, numbered every 100, in white on black. */
export function ruler(raster: Raster): Frame {
  const { width, height } = raster
  const spans = Array.from({ length: height }, (): Box[] => [])
  for (const box of marks(raster))
    for (let y = box.y; y < box.y + box.height; y++) spans[y]?.push(box)
  const distinct = new Map<string, Uint8Array>()
  const rows = spans.map((boxes) => {
    const key = boxes.map((box) => box.x * LABEL_EVERY + box.width).join()
    let row = distinct.get(key)
    if (!row) {
      distinct.set(key, (row = new Uint8Array(width * 3)))
      for (const box of boxes) row.fill(255, box.x * 3, (box.x + box.width) * 3)
    }
    return row
  })
  return { width, height, rows }
}
