import { mean } from '../../analysis/mean'
import { pointsOf } from '@shared/spec/sites'
import { lightCheck, lightProcedure } from './light-check'
import { inQuadrature, luminancePercent, percentOf } from './uncertainty'

export const contrast = lightProcedure({
  kind: 'contrast',
  patterns: () => ['white', 'black'],
  points: (spec, limit) => pointsOf(spec, limit.method.at),
  centreStandsIn: true,
  measure([whites = [], blacks = []]) {
    const value = mean(
      whites.map((white, index) => white.luminanceCdM2 / (blacks[index]?.luminanceCdM2 ?? NaN))
    )
    const percent = inQuadrature(luminancePercent(whites), luminancePercent(blacks))
    const measured = { value, uncertainty: percentOf(value, percent) }
    if (!blacks.some((black) => black.belowFloor)) return measured
    return { ...measured, bound: 'at-least', reason: "Black is under the meter's floor." }
  }
})

export const contrastCheck = lightCheck('contrast', 'Contrast', [contrast])
