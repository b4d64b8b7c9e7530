// What a spec says that an EDID can say too, and how closely the two can be expected to agree.
import type { Edid, EdidColors } from '@shared/edid'
import { limitsOf } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import { COLOR_STEPS, fromHex, isBlank } from './bytes'
import { decodeEdid } from './decode'

/** An EDID may give the size in whole centimetres. */
const SIZE_STEP_MM = 10

/** The spec's own EDID; undefined if it has none, or only a blank one. */
export function edidOfSpec(spec: Spec): Edid | undefined {
  const bytes = fromHex(spec.edid ?? '')
  return isBlank(bytes) ? undefined : decodeEdid(bytes)
}

/** The limit on one coordinate, in the usual operating mode. */
export const colorLimitOf = (spec: Spec, color: keyof EdidColors, axis: 'x' | 'y') =>
  limitsOf(spec, 'chromaticity').find(
    ({ mode, method }) => !mode && method.pattern === color && method.axis === axis
  )

/** By more than the rounding of an EDID's coordinate explains. */
export function isColorOutside(value: number, limit: Pick<Limit, 'min' | 'max'>): boolean {
  const { min = -Infinity, max = Infinity } = limit
  const halfStep = 0.5 / COLOR_STEPS
  return value < min - halfStep || value > max + halfStep
}

/** False where the EDID gives no size. */
export function isSizeOff(
  { widthMm, heightMm }: Pick<Edid, 'widthMm' | 'heightMm'>,
  { width, height }: Spec['activeAreaMm']
): boolean {
  if (!widthMm || !heightMm) return false
  return Math.max(Math.abs(widthMm - width), Math.abs(heightMm - height)) > SIZE_STEP_MM
}
