import { maxBy, range } from 'es-toolkit'
import { WHITE, blank } from './bitmap'
import type { Bitmap } from './bitmap'

/** In radians: a sheet lies up to 3.5 degrees askew in a scanner. */
const MOST_SKEW = 0.06
const COARSE_STEP = 0.004
const FINE_STEP = 0.0004
const STRIP_PX = 32

/** The slope at which the ink falls most sharply into rows. Positive is down to the right. */
export function skewOf({ width, height, data }: Bitmap): number {
  const strips = range(0, width, STRIP_PX).map(() => new Uint8Array(height))
  for (let at = data.indexOf(1); at >= 0; at = data.indexOf(1, at + 1)) {
    const strip = strips[Math.floor((at % width) / STRIP_PX)]
    const y = Math.floor(at / width)
    if (strip) strip[y] = (strip[y] ?? 0) + 1
  }
  const margin = Math.ceil(width * MOST_SKEW * 2)
  const sharpness = (slope: number): number => {
    const rows = new Int32Array(height + margin * 2)
    strips.forEach((strip, index) => {
      const shift = margin - Math.round((index * STRIP_PX - width / 2) * slope)
      for (let y = 0; y < height; y++) rows[y + shift] = (rows[y + shift] ?? 0) + (strip[y] ?? 0)
    })
    return rows.reduce((sum, count) => sum + count * count, 0)
  }
  const best = (around: number, reach: number, step: number): number => {
    const steps = Math.round(reach / step)
    const slopes = range(-steps, steps + 1).map((index) => around + index * step)
    return maxBy(slopes, sharpness) ?? around
  }
  const slope = best(best(0, MOST_SKEW, COARSE_STEP), COARSE_STEP, FINE_STEP)
  return sharpness(slope) > sharpness(0) * 1.01 ? slope : 0
}

/** Where a point of the straightened picture lies in the picture as it was. */
export const skewed = (
  { width, height }: Pick<Bitmap, 'width' | 'height'>,
  slope: number,
  x: number,
  y: number
): [number, number] => [x - (y - height / 2) * slope, y + (x - width / 2) * slope]

export function straightened(picture: Bitmap, slope: number): Bitmap {
  const { width, height, data } = picture
  const straight = blank(width, height, WHITE)
  for (let y = 0; y < height; y++) {
    const [startX, startY] = skewed(picture, slope, 0, y)
    for (let x = 0; x < width; x++) {
      const fromX = startX + x
      const fromY = startY + x * slope
      if (fromX < 0 || fromY < 0 || fromX >= width - 1 || fromY >= height - 1) continue
      const across = fromX - Math.floor(fromX)
      const down = fromY - Math.floor(fromY)
      const at = Math.floor(fromY) * width + Math.floor(fromX)
      const upper = (data[at] ?? 0) * (1 - across) + (data[at + 1] ?? 0) * across
      const lower = (data[at + width] ?? 0) * (1 - across) + (data[at + width + 1] ?? 0) * across
      straight.data[y * width + x] = upper * (1 - down) + lower * down + 0.5
    }
  }
  return straight
}
