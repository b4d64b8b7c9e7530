import type { Box, Frame, Raster } from './frame'

/** The digits 0 to 9 on a grid of 3 by 5: an octal digit for each row, from the top. */
const GLYPHS = '75557 26227 71747 71717 55711 74717 74757 71111 75757 75717'.split(' ')
/** The side of one dot of a digit. */
const DOT_PIXELS = 3
const TICK_EVERY = 10
const LABEL_EVERY = 100
const TICK_PIXELS = { labeled: 24, halfway: 16, plain: 8 }

function label(value: number, left: number, top: number): Box[] {
  return [...String(value)].flatMap((digit, place) =>
    [...(GLYPHS[Number(digit)] ?? '')].flatMap((bits, row) =>
      [0, 1, 2]
        .filter((column) => Number(bits) & (4 >> column))
        .map((column) => ({
          x: left + (place * 4 + column) * DOT_PIXELS,
          y: top + row * DOT_PIXELS,
          width: DOT_PIXELS,
          height: DOT_PIXELS
        }))
    )
  )
}

function tickLength(at: number): number {
  if (at % LABEL_EVERY === 0) return TICK_PIXELS.labeled
  return at % (LABEL_EVERY / 2) === 0 ? TICK_PIXELS.halfway : TICK_PIXELS.plain
}

function marks({ width, height }: Raster, at: Pick<Box, 'x' | 'y'>): Box[] {
  const boxes: Box[] = []
  const gap = TICK_PIXELS.labeled + DOT_PIXELS
  for (let x = 0; x < width; x += TICK_EVERY) {
    boxes.push({ x, y: at.y, width: 1, height: tickLength(x) })
    if (x > 0 && x % LABEL_EVERY === 0) boxes.push(...label(x, x, at.y + gap))
  }
  for (let y = 0; y < height; y += TICK_EVERY) {
    boxes.push({ x: at.x, y, width: tickLength(y), height: 1 })
    if (y > 0 && y % LABEL_EVERY === 0) boxes.push(...label(y, at.x + gap, y))
  }
  return boxes
}

/** Ticks every 10 pixels in white on black, numbered every 100. The two scales cross at `at`. */
export function ruler(raster: Raster, at = { x: 0, y: 0 }): Frame {
  const { width, height } = raster
  const spans = Array.from({ length: height }, (): Box[] => [])
  for (const box of marks(raster, at))
    for (let y = box.y; y < box.y + box.height; y++) spans[y]?.push(box)
  const distinct = new Map<string, Uint8Array>()
  const rows = spans.map((boxes) => {
    // A number is quicker to join than a pair, and no mark is as wide as the gap between labels.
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
