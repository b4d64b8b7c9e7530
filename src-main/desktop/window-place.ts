import type { Box } from '@shared/patterns/frame'

const FIRST_SIZE = { width: 1440, height: 900 }

const overlap = (from: number, length: number, otherFrom: number, otherLength: number): number =>
  Math.max(0, Math.min(from + length, otherFrom + otherLength) - Math.max(from, otherFrom))

const sharedPixels = (a: Box, b: Box): number =>
  overlap(a.x, a.width, b.x, b.width) * overlap(a.y, a.height, b.y, b.height)

const isBox = (stored: Partial<Box>): stored is Box =>
  [stored.x, stored.y, stored.width, stored.height].every(Number.isInteger)

/**
 * Where the window was last, if at least half of that is still on one of the monitors' work areas.
 * Otherwise it is centred on the first, and fills it if it is small.
 */
export function restorePlace(
  stored: Partial<Box> & { maximized?: unknown },
  areas: Box[]
): Partial<Box> & { maximized: boolean } {
  const maximized = stored.maximized === true
  if (isBox(stored)) {
    const { x, y, width, height } = stored
    if (areas.some((area) => sharedPixels(stored, area) > (width * height) / 2))
      return { x, y, width, height, maximized }
  }
  const { width, height } = areas[0] ?? FIRST_SIZE
  return {
    width: Math.min(width, FIRST_SIZE.width),
    height: Math.min(height, FIRST_SIZE.height),
    maximized: width < FIRST_SIZE.width || height < FIRST_SIZE.height
  }
}
