import type { Figure } from '@shared/charts/figure'
import { limitsOf } from '@shared/spec/limits'
import { layoutPoints } from '@shared/spec/positions'
import { fromRatio, spreadRatio, worstNeighborRatio } from '../../analysis/uniformity'
import type { Check, Evidence } from '../check'
import { idInMode, titleInMode } from '../in-mode'
import { lightStepId } from '../readings'
import { unusable } from '../outcome'
import { lightCheck, lightProcedure } from './light-check'
import { luminancesOf } from './luminance'
import { likeRatioPercent, percentOf } from './uncertainty'

export const uniformity = lightProcedure({
  kind: 'uniformity',
  patterns: () => ['white'],
  points: (spec, limit) => layoutPoints(spec, limit.method.layout),
  measure([whites = []], { method: { formula } }, evidence) {
    const ratio = spreadRatio(luminancesOf(whites))
    // Both percentage formulas move by the same amount as 100 / ratio does.
    const sensitive = formula === 'max/min' ? ratio : 100 / ratio
    return {
      value: fromRatio(ratio, formula),
      uncertainty: percentOf(sensitive, likeRatioPercent(whites, evidence))
    }
  }
})

export const neighbor = lightProcedure({
  kind: 'neighbor',
  patterns: () => ['white'],
  points: (spec, limit) => layoutPoints(spec, limit.method.layout),
  measure([whites = []], limit, evidence) {
    const layout = evidence.spec.layouts[limit.method.layout]
    if (!layout || !('columns' in layout))
      return unusable('The worst neighbour needs a layout of columns and rows. Change the spec.')
    const value = worstNeighborRatio(luminancesOf(whites), layout.columns)
    return { value, uncertainty: percentOf(value, likeRatioPercent(whites, evidence)) }
  }
})

/** A map of the largest layout that has readings, for one operating mode. */
export function uniformityMaps({ spec, readings }: Evidence, mode?: string): Figure[] {
  const [points] = limitsOf(spec, 'uniformity')
    .filter((limit) => limit.mode === mode)
    .map((limit) =>
      layoutPoints(spec, limit.method.layout).flatMap((point) => {
        const light = readings.value(lightStepId('white', point, mode), 'light')
        return light ? [{ ...point, value: light.luminanceCdM2 }] : []
      })
    )
    .sort((a, b) => b.length - a.length)
  if (!points || points.length < 2) return []
  return [
    {
      id: idInMode('uniformity', mode),
      title: titleInMode(spec, `White luminance at ${points.length} points`, mode),
      kind: 'map',
      aspect: spec.activeAreaMm.width / spec.activeAreaMm.height,
      unit: 'cd/m²',
      points
    }
  ]
}

export const uniformityCheck: Check = {
  ...lightCheck('uniformity', 'Uniformity', [uniformity, neighbor]),
  figures: (evidence) => uniformityMaps(evidence)
}
