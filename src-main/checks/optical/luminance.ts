import type { Light } from '@shared/runs/reading'
import { pointsOf } from '@shared/spec/sites'
import { meanOf } from '../../analysis/signal'
import { lightCheck, lightProcedure } from './light-check'
import { luminancePercent, percentOf } from './uncertainty'

export const luminancesOf = (lights: Light[]): number[] =>
  lights.map((light) => light.luminanceCdM2)

export const luminance = lightProcedure({
  kind: 'luminance',
  patterns: () => ['white'],
  points: (spec, limit) => pointsOf(spec, limit.method.at),
  centerStandsIn: true,
  measure([whites = []]) {
    const value = meanOf(luminancesOf(whites))
    return { value, uncertainty: percentOf(value, luminancePercent(whites)) }
  }
})

export const luminanceCheck = lightCheck('luminance', 'Luminance', [luminance])
