import { pointsOf } from '@shared/spec/sites'
import { meanOf } from '../../analysis/signal'
import { unusable } from '../outcome'
import { lightCheck, lightProcedure } from './light-check'
import { inQuadrature, luminancePercent, percentOf } from './uncertainty'

/** No working panel is this poor: the picture did not change between the two readings. */
const LEAST_CREDIBLE = 1.2

export const contrast = lightProcedure({
  kind: 'contrast',
  patterns: () => ['white', 'black'],
  points: (spec, limit) => pointsOf(spec, limit.method.at),
  centerStandsIn: true,
  measure([whites = [], blacks = []]) {
    const value = meanOf(
      whites.map((white, index) => white.luminanceCdM2 / (blacks[index]?.luminanceCdM2 ?? NaN))
    )
    if (value < LEAST_CREDIBLE)
      return unusable(
        'Black reads as bright as white. Check that the patterns reach the panel, then retake both.'
      )
    const percent = inQuadrature(luminancePercent(whites), luminancePercent(blacks))
    const measured = { value, uncertainty: percentOf(value, percent) }
    if (!blacks.some((black) => black.belowFloor)) return measured
    return { ...measured, bound: 'at-least', reason: "Black is under the meter's floor." }
  }
})

export const contrastCheck = lightCheck('contrast', 'Contrast', [contrast])
