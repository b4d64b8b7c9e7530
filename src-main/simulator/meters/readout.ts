// How meters write a light: units, coordinates and number formats.
import type { Xyz } from '../../analysis/color'

export type LuminanceUnit = 'cd/m²' | 'fL'

/** From the unit's definition, so that a slip in the drivers' constant would show. */
const FOOT_LAMBERTS_PER_CD_M2 = Math.PI * 0.3048 ** 2

export function inUnit([X, Y, Z]: Xyz, unit: LuminanceUnit): Xyz {
  const scale = unit === 'fL' ? FOOT_LAMBERTS_PER_CD_M2 : 1
  return [X * scale, Y * scale, Z * scale]
}

export function chromaticity([X, Y, Z]: Xyz): [x: number, y: number] {
  const sum = X + Y + Z
  return sum > 0 ? [X / sum, Y / sum] : [0, 0]
}

/** Four digits and a two-digit exponent, as in 2.500e+02. */
export const scientific = (value: number): string =>
  value.toExponential(3).replace(/e([+-])(\d)$/, 'e$10$2')
