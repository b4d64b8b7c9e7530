import type { Light } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { MethodKind } from '@shared/spec/method'
import { CENTER } from '@shared/spec/positions'
import type { Point } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import type { Check, Evidence, Step } from '../check'
import { unusable } from '../outcome'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { describePoint, lightStep, noLight } from '../light'
import { lightStepId } from '../readings'

/** How one method turns readings of light into a result. */
export interface LightMethod<Kind extends MethodKind> {
  kind: Kind
  patterns(limit: LimitOf<Kind>): string[]
  points(spec: Spec, limit: LimitOf<Kind>): Point[]
  /** Whether a centre reading is worth showing, though never passing, when the points are missing. */
  centerStandsIn?: boolean
  /** `lights` has one list for each pattern, in the order of the points. */
  measure(lights: Light[][], limit: LimitOf<Kind>, evidence: Evidence): Measured | Unmeasured
}

/** A method bound to a spec's limits, so that methods of different kinds fit in one list. */
export interface LightProcedure {
  kind: MethodKind
  steps(spec: Spec, modes: Modes): Step[]
  results(evidence: Evidence, modes: Modes): Outcome[]
}
type Modes = NonNullable<Check['modes']>

function flaw(light: Light, pattern: string, where: string): Unmeasured | undefined {
  const dark = noLight(light, pattern, where)
  if (dark) return unusable(dark)
  if (!(light.luminanceCdM2 > 0))
    return unusable(
      `${pattern} at ${where} reads ${light.luminanceCdM2} cd/m², which cannot be judged. Zero the meter, or state its floor in the bench.`
    )
  return undefined
}

/** Every pattern at every point, or the reason why not: a part of the points is never enough. */
export function gather(
  { readings }: Evidence,
  patterns: string[],
  points: Point[],
  mode?: string
): Light[][] | Unmeasured {
  if (points.length === 0) return unusable("The spec's method names no measuring point.")
  const lights: Light[][] = []
  for (const pattern of patterns) {
    const idOf = (point: Point) => lightStepId(pattern, point, mode)
    const missing = points.filter((point) => !readings.value(idOf(point), 'light'))
    if (missing.length > 0) {
      const places =
        missing.length > 4 ? `${missing.length} points` : missing.map(describePoint).join(', ')
      return readings.whyMissing(missing.map(idOf), `${pattern} at ${places}`)
    }
    const row: Light[] = []
    for (const point of points) {
      const light = readings.value(idOf(point), 'light')
      const problem = light && flaw(light, pattern, describePoint(point))
      if (problem) return problem
      if (light) row.push(light)
    }
    lights.push(row)
  }
  return lights
}

function measureLimit<Kind extends MethodKind>(
  method: LightMethod<Kind>,
  limit: LimitOf<Kind>,
  evidence: Evidence
): Measured | Unmeasured {
  const patterns = method.patterns(limit)
  const points = method.points(evidence.spec, limit)
  const lights = gather(evidence, patterns, points, limit.mode)
  const proper = Array.isArray(lights) ? method.measure(lights, limit, evidence) : lights
  if (!('verdict' in proper) || proper.verdict === 'error' || !method.centerStandsIn) return proper

  const center = gather(evidence, patterns, [CENTER], limit.mode)
  const standIn = Array.isArray(center) ? method.measure(center, limit, evidence) : center
  if ('verdict' in standIn) return proper
  const asked =
    points.length > 1 ? `the mean of ${points.length} points` : points.map(describePoint).join()
  return {
    ...standIn,
    standIn: true,
    reason: `A centre reading stands in for ${asked}, so it is not judged. ${proper.reason}`
  }
}

export function lightProcedure<Kind extends MethodKind>(method: LightMethod<Kind>): LightProcedure {
  const limits = (spec: Spec, modes: Modes) =>
    limitsOf(spec, method.kind).filter(({ mode }) => (mode === undefined) === (modes === 'usual'))
  return {
    kind: method.kind,
    steps: (spec, modes) =>
      limits(spec, modes).flatMap((limit) =>
        method
          .points(spec, limit)
          .flatMap((point) =>
            method
              .patterns(limit)
              .map((pattern) =>
                lightStep(spec, { pattern, point, mode: limit.mode, limitId: limit.id })
              )
          )
      ),
    results: (evidence, modes) =>
      limits(evidence.spec, modes).map((limit) => ({
        id: limit.id,
        ...measureLimit(method, limit, evidence)
      }))
  }
}

export function lightCheck(
  id: string,
  title: string,
  procedures: LightProcedure[],
  modes: Modes = 'usual'
): Check {
  return {
    id,
    title,
    methods: procedures.map(({ kind }) => kind),
    modes,
    steps: (spec) => procedures.flatMap((procedure) => procedure.steps(spec, modes)),
    results: (evidence) => procedures.flatMap((procedure) => procedure.results(evidence, modes))
  }
}
