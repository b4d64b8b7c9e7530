import { pointsOf } from '@shared/spec/sites'
import { meanOf } from '../../analysis/signal'
import { unchangedPicture } from '../light'
import { unusable } from '../outcome'
import { lightCheck, lightProcedure } from './light-check'
import { inQuadrature, luminancePercent, percentOf } from './uncertainty'

export const contrast = lightProcedure({
  kind: 'contrast',
  patterns: () => ['white', 'black'],
  points: (spec, limit) => pointsOf(spec, limit.method.at),
  centerStandsIn: true,
  measure([whites = [], blacks = []]) {
    const value = meanOf(
      whites.map((white, index) => white.luminanceCdM2 / (blacks[index]?.luminanceCdM2 ?? NaN))
    )
    const stuck = unchangedPicture(value)
    if (stuck) return unusable(stuck)
    const percent = inQuadrature(luminancePercent(whites), luminancePercent(blacks))
    const measured = { value, uncertainty: percentOf(value, percent) }
    if (!blacks.some((black) => black.belowFloor)) return measured
    return { ...measured, bound: 'at-least', reason: "Black is under the meter's floor." }
  }
})

export const contrastCheck = lightCheck('contrast', 'Contrast', [contrast])
