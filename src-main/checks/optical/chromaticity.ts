import type { CieFigure, Figure } from '@shared/charts/figure'
import type { Light } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { Xy } from '../../analysis/color'
import type { Check, Evidence } from '../check'
import type { Unmeasured } from '../outcome'
import { pointsOf } from '@shared/spec/sites'
import { meanOf } from '../../analysis/signal'
import { lightCheck, lightProcedure } from './light-check'
import { largest } from './uncertainty'

export const NO_COLOR: Unmeasured = {
  verdict: 'not-measured',
  reason: 'A reading has luminance only, with no x and y.'
}

export function meanColor(lights: Light[]): Xy | undefined {
  const x = meanOf(lights.map((light) => light.x ?? NaN))
  const y = meanOf(lights.map((light) => light.y ?? NaN))
  return Number.isNaN(x + y) ? undefined : { x, y }
}

export const chromaticity = lightProcedure({
  kind: 'chromaticity',
  patterns: (limit) => [limit.method.pattern],
  points: (spec, limit) => pointsOf(spec, limit.method.at),
  centerStandsIn: true,
  measure([lights = []], limit) {
    const color = meanColor(lights)
    if (!color) return NO_COLOR
    return {
      value: color[limit.method.axis],
      uncertainty: largest(lights.map((light) => light.uncertaintyXy))
    }
  }
})

function cieDiagram(evidence: Evidence): Figure[] {
  const outcomes = chromaticity.results(evidence, 'usual')
  const limits = limitsOf(evidence.spec, 'chromaticity').filter((limit) => !limit.mode)
  const colors = ['red', 'green', 'blue', 'white'].map((name): CieFigure['colors'][number] => {
    const [x, y] = ['x', 'y'].map((axis) => {
      const limit = limits.find(({ method }) => method.pattern === name && method.axis === axis)
      const outcome = outcomes.find(({ id }) => id === limit?.id)
      return { ...limit, value: outcome && 'value' in outcome ? outcome.value : undefined }
    })
    return {
      name,
      limit: { xMin: x?.min, xMax: x?.max, yMin: y?.min, yMax: y?.max },
      measured:
        x?.value === undefined || y?.value === undefined ? undefined : { x: x.value, y: y.value }
    }
  })
  if (!colors.some((color) => color.measured)) return []
  return [{ id: 'chromaticity', title: 'Chromaticity, CIE 1931', kind: 'cie', colors }]
}

export const chromaticityCheck: Check = {
  ...lightCheck('chromaticity', 'Chromaticity', [chromaticity]),
  figures: cieDiagram
}
