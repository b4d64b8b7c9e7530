import type { Figure } from '@shared/charts/figure'
import type { Light } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { GAMUTS, PRIMARIES, coveragePercent, ntscRatioPercent } from '../../analysis/color'
import type { Xy } from '../../analysis/color'
import type { Check, Evidence } from '../check'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { pointsOf } from '@shared/spec/sites'
import { lightStep } from '../light'
import { NO_COLOR, meanColor } from './chromaticity'
import { gather, lightCheck, lightProcedure } from './light-check'
import { largest } from './uncertainty'

const REFERENCES = [
  { id: 'srgb', name: 'sRGB' },
  { id: 'dci-p3', name: 'DCI-P3' }
] as const

const primariesOf = (lights: Light[][]): Xy[] => lights.flatMap((row) => meanColor(row) ?? [])

/** The uncertainty comes from moving each of the six coordinates by the meter's, in turn. */
function measureTriangle(lights: Light[][], figureOf: (primaries: Xy[]) => number) {
  const primaries = primariesOf(lights)
  if (primaries.length < 3) return NO_COLOR
  const value = figureOf(primaries)
  const step = largest(lights.flat().map((light) => light.uncertaintyXy))
  if (step === undefined) return { value }
  const shifts = primaries.flatMap((moved) =>
    (['x', 'y'] as const).map((axis) => {
      const shifted = { ...moved, [axis]: moved[axis] + step }
      return figureOf(primaries.map((color) => (color === moved ? shifted : color))) - value
    })
  )
  return { value, uncertainty: Math.hypot(...shifts) }
}

export const gamut = lightProcedure({
  kind: 'gamut',
  patterns: () => PRIMARIES,
  points: (spec, limit) => pointsOf(spec, limit.method.at),
  centerStandsIn: true,
  measure: (lights, limit): Measured | Unmeasured =>
    measureTriangle(lights, (primaries) => ntscRatioPercent(primaries, limit.method.space))
})

export const ntscCheck = lightCheck('ntsc', 'NTSC ratio', [gamut])

const colorPoints = (spec: Spec) => pointsOf(spec, limitsOf(spec, 'chromaticity')[0]?.method.at)

/** Coverage has no limit and no prescribed point, so the centre does as well as the spec's points. */
function primaryLights(evidence: Evidence): Light[][] | Unmeasured {
  const lights = gather(evidence, PRIMARIES, colorPoints(evidence.spec))
  const center = gather(evidence, PRIMARIES, pointsOf(evidence.spec, undefined))
  return !Array.isArray(lights) && Array.isArray(center) ? center : lights
}

function coverageResults(evidence: Evidence): Outcome[] {
  const lights = primaryLights(evidence)
  return REFERENCES.map(({ id, name }) => ({
    id: `gamut.${id}`,
    own: {
      title: `${name} coverage`,
      unit: '%',
      method: `Share of the ${name} triangle inside the panel's, in CIE 1931 xy`
    },
    ...(Array.isArray(lights)
      ? measureTriangle(lights, (primaries) => coveragePercent(primaries, GAMUTS[id]))
      : lights)
  }))
}

function coveragePlot(evidence: Evidence): Figure[] {
  const lights = primaryLights(evidence)
  const primaries = Array.isArray(lights) ? primariesOf(lights) : []
  if (primaries.length < 3) return []
  const outline = (name: string, corners: Xy[]) => {
    const closed = [...corners, ...corners.slice(0, 1)]
    return { name, x: closed.map(({ x }) => x), y: closed.map(({ y }) => y) }
  }
  return [
    {
      id: 'coverage',
      title: 'Gamut coverage',
      kind: 'plot',
      x: { label: 'x', min: 0, max: 0.8 },
      y: { label: 'y', min: 0, max: 0.8 },
      series: [
        outline('Panel', primaries),
        ...REFERENCES.map(({ id, name }) => ({
          ...outline(name, GAMUTS[id]),
          style: 'dashed' as const
        }))
      ]
    }
  ]
}

export const coverageCheck: Check = {
  id: 'coverage',
  title: 'sRGB and DCI-P3 coverage',
  methods: [],
  steps: (spec) =>
    colorPoints(spec).flatMap((point) =>
      PRIMARIES.map((pattern) => lightStep(spec, { pattern, point }))
    ),
  results: coverageResults,
  figures: coveragePlot
}
