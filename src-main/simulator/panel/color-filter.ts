import { GAMUTS, toXyz, turn } from '../../analysis/color'
import type { Xy, Xyz } from '../../analysis/color'
import { limitFor } from './build'
import type { Build } from './build'
import { healthyValue } from './healthy'

const D65 = { x: 0.3127, y: 0.329 }

function colorOf(build: Build, pattern: string, fallback: Xy): Xy {
  const [x = 0, y = 0] = (['x', 'y'] as const).map((axis) => {
    const limit = limitFor(build, 'chromaticity', (m) => m.pattern === pattern && m.axis === axis)
    const { min, max } = limit ?? {}
    const width = min === undefined || max === undefined ? 0.04 : max - min
    // With one side of the limit only, a tenth of its value is too much clearance for a colour.
    const healthy = limit?.typ ?? healthyValue(limit, fallback[axis])
    const inside = min !== undefined && max !== undefined ? healthyValue(limit, 0) : healthy
    if (pattern === 'white' && build.has('tint')) return (max ?? inside + 0.03) + 0.012
    return inside + 0.08 * width * build.vary()
  })
  return { x, y }
}

/**
 * The light of a pixel with a white of 1 cd/m², from each channel's transmission and the contrast.
 * The three channels are balanced so that full red, green, blue and white have their own colours.
 */
export function createColorFilter(build: Build, normalContrast: number) {
  const [red = D65, green = D65, blue = D65] = ['red', 'green', 'blue'].map((name, index) =>
    colorOf(build, name, GAMUTS.srgb[index] ?? D65)
  )
  const white = colorOf(build, 'white', D65)
  const whiteXyz = toXyz(white, 1)
  const shares = [turn(white, green, blue), turn(red, white, blue), turn(red, green, white)]
  const channels = [red, green, blue].map((color, index) => {
    const luminance = (((shares[index] ?? 0) / turn(red, green, blue)) * color.y) / white.y
    // A primary is measured with black's leak in it, and the three add up to white plus two leaks.
    const leak = 1 / normalContrast
    return toXyz(color, luminance * (1 + 2 * leak)).map(
      (value, axis) => (value - leak * (whiteXyz[axis] ?? 0)) / (1 - leak)
    )
  })
  return (transmissions: readonly number[], contrast: number): Xyz => {
    const along = (axis: 0 | 1 | 2) =>
      channels.reduce(
        (sum, xyz, index) =>
          sum + (1 - 1 / contrast) * (xyz[axis] ?? 0) * (transmissions[index] ?? 0),
        whiteXyz[axis] / contrast
      )
    return [along(0), along(1), along(2)]
  }
}
