import { clamp } from 'es-toolkit'
import { GAMUTS, PRIMARIES, ntscRatioPercent, toXyz, turn } from '../../analysis/color'
import type { Xy, Xyz } from '../../analysis/color'
import { marginOf } from '../../analysis/margin'
import { limitFor, limitsFor } from './build'
import type { Build } from './build'

const D65 = { x: 0.3127, y: 0.329 }
const AXES = ['x', 'y'] as const
/** How far inside a limit with one side a colour lies. */
const CLEARANCE = 0.02

/** The box that a colour must lie in, with a second side for a limit that has one. */
function rangeOf(build: Build, pattern: string, axis: 'x' | 'y', usual: number) {
  const { min, typ, max } =
    limitFor(build, 'chromaticity', (m) => m.pattern === pattern && m.axis === axis) ?? {}
  const wanted = typ ?? usual
  if (min !== undefined && max !== undefined) return { min, typ, max }
  const middle = clamp(wanted, (min ?? -Infinity) + CLEARANCE, (max ?? Infinity) - CLEARANCE)
  return { min: min ?? Math.max(0.005, middle - 0.1), typ: middle, max: max ?? middle + 0.1 }
}

const nextDeparture = ({ vary }: Build): Xy => ({ x: vary(), y: vary() })

/** `saturation` scales the colour's distance from white, as far as its limits allow. */
function colorOf(build: Build, pattern: string, usual: Xy, departure: Xy, saturation = 1): Xy {
  const [x = 0, y = 0] = AXES.map((axis) => {
    const range = rangeOf(build, pattern, axis, usual[axis])
    const { min, max, typ = (min + max) / 2 } = range
    const clearance = Math.min(0.2 * (max - min), CLEARANCE)
    const wanted = D65[axis] + saturation * (typ - D65[axis])
    const inside = clamp(wanted, min + clearance, max - clearance)
    if (pattern === 'white' && build.has('tint')) return max + 0.012
    return inside + 0.3 * Math.min(clearance, 0.012) * departure[axis]
  })
  // No light lies beyond x + y = 1.
  return { x, y: Math.min(y, 0.998 - x) }
}

/** The typical primaries, made purer or paler where they would miss a limit on the gamut. */
function primariesOf(build: Build): Xy[] {
  const drawn = PRIMARIES.map((name) => ({ name, departure: nextDeparture(build) }))
  const at = (saturation: number) =>
    drawn.map(({ name, departure }, index) =>
      colorOf(build, name, GAMUTS.srgb[index] ?? D65, departure, saturation)
    )
  const meetsGamut = (primaries: Xy[]) =>
    limitsFor(build, 'gamut').every(
      (limit) => marginOf(ntscRatioPercent(primaries, limit.method.space), limit) > 1
    )
  for (let percent = 0; percent <= 40; percent++) {
    const found = [1 + percent / 100, 1 - percent / 100].map(at).find(meetsGamut)
    if (found) return found
  }
  return at(1)
}

/**
 * The light of a pixel with a white of 1 cd/m², from each channel's transmission and the contrast.
 * The three channels are balanced so that full red, green, blue and white have their own colours.
 */
export function createColorFilter(build: Build, normalContrast: number) {
  const [red = D65, green = D65, blue = D65] = primariesOf(build)
  const white = colorOf(build, 'white', D65, nextDeparture(build))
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
