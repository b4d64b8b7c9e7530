import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { fromXyz } from '../../analysis/color'
import type { Xyz } from '../../analysis/color'

/** For a meter that says only that the light is too dim for it. */
export const TOO_DARK: Light = { luminanceCdM2: 0, belowFloor: true }

/** What to say of an error code that a driver has no words for. */
export const UNKNOWN_CAUSE = 'see its manual. Switch it off and on, and try again'

export const overRange = (subject: string): BenchError =>
  new BenchError(
    'range',
    `${subject} is over its range. Use a smaller measuring field or a meter for brighter light, and check that no lamp shines into it.`
  )

/** The sum may pass 1 by the rounding of a display. */
export const isColor = (x: number, y: number): boolean => x > 0 && y > 0 && x + y <= 1.001

/** Noise in the dark can give coordinates that no colour has. The luminance still counts. */
export function lightFromXyz([X, Y, Z]: Xyz): Light {
  if (Y <= 0) return TOO_DARK
  if (X <= 0 || Z < 0) return { luminanceCdM2: Y }
  return { luminanceCdM2: Y, ...fromXyz([X, Y, Z]) }
}

export const withWarnings = (light: Light, warnings: string[]): Light =>
  warnings.length ? { ...light, warnings: [...(light.warnings ?? []), ...warnings] } : light

/**
 * No meter's replies have a checksum, but most state the light twice. A digit changed on the way
 * shows as a disagreement larger than the rounding of four digits, or of x and y to three decimals.
 */
export function agrees(xyz: Xyz, luminance: number, x: number, y: number): boolean {
  const [, Y] = xyz
  if (xyz.some(Number.isNaN) || !(Math.abs(Y - luminance) <= Math.abs(Y) * 1e-3 + 1e-6))
    return false
  // Near black, rounding to a fixed number of decimals moves x and y by any amount.
  if (Y < 0.01) return true
  const color = fromXyz(xyz)
  return Math.abs(color.x - x) <= 1e-3 && Math.abs(color.y - y) <= 1e-3
}
