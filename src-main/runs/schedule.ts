import { uniq, uniqWith } from 'es-toolkit'
import { InputError } from '@shared/errors'
import type { Plan } from '@shared/runs/run'
import type { Position } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { checks } from '../checks'
import { PHASES } from '../checks/check'
import type { Aim, Check, Step } from '../checks/check'
import { samePlace } from '../checks/light'

export interface PlannedStep extends Step {
  /** The checks that its reading serves, in the plan's order. */
  checks: Check[]
}

/** What placing a sensor by hand takes, for the time left. */
const MOVE_MS = 8000
const SENSOR_ORDER: Aim['sensor'][] = ['meter', 'photodiode']

export function checksOf(plan: Plan): Check[] {
  return uniq(plan.checks).map((id) => {
    const check = checks.find((known) => known.id === id)
    if (check) return check
    const ids = checks.map((known) => known.id).join(', ')
    throw new InputError(`The plan "${plan.name}" names an unknown check, "${id}". Use: ${ids}.`)
  })
}

export const sameAim = (a: Aim | undefined, b: Aim | undefined): boolean =>
  a !== undefined && a.sensor === b?.sensor && samePlace(a.point, b.point)

function distinctSteps(spec: Spec, plan: Plan): PlannedStep[] {
  const steps = new Map<string, PlannedStep>()
  for (const check of checksOf(plan))
    for (const step of check.steps(spec)) {
      const planned = steps.get(step.id) ?? { ...step, checks: [] }
      if (!planned.checks.includes(check)) planned.checks.push(check)
      steps.set(step.id, planned)
    }
  return [...steps.values()]
}

/** Rows from the top, in alternating directions: short moves that a person can foresee. */
function serpentine(positions: Position[]): (a: Position, b: Position) => number {
  const rows = uniq(positions.map(({ y }) => y.toFixed(4))).sort()
  const rowOf = ({ y }: Position) => rows.indexOf(y.toFixed(4))
  return (a, b) => rowOf(a) - rowOf(b) || (rowOf(a) % 2 ? b.x - a.x : a.x - b.x)
}

/** Visits each aim once, starting with the one already held. Steps with no aim keep their order, last. */
function tour(steps: PlannedStep[], held: Aim | undefined): PlannedStep[] {
  const aims = uniqWith(
    steps.flatMap(({ aim }) => aim ?? []),
    sameAim
  )
  const byPlace = serpentine(aims.map((aim) => aim.point))
  const turnOf = (aim: Aim) => (sameAim(aim, held) ? -1 : SENSOR_ORDER.indexOf(aim.sensor))
  aims.sort((a, b) => turnOf(a) - turnOf(b) || byPlace(a.point, b.point))
  return [
    ...aims.flatMap((aim) => steps.filter((step) => sameAim(step.aim, aim))),
    ...steps.filter((step) => !step.aim)
  ]
}

/** A plan's steps, each once, in the order that moves the meter least. */
export function schedule(spec: Spec, plan: Plan): PlannedStep[] {
  const steps = distinctSteps(spec, plan)
  const ordered: PlannedStep[] = []
  for (const phase of PHASES)
    for (const mode of [undefined, ...Object.keys(spec.modes)]) {
      const group = steps.filter((step) => step.phase === phase && step.mode === mode)
      ordered.push(...tour(group, ordered.filter((step) => step.aim).at(-1)?.aim))
    }
  return ordered
}

export function countMoves(steps: Step[]): number {
  const aims = steps.flatMap((step) => step.aim ?? [])
  return aims.filter((aim, index) => !sameAim(aim, aims[index - 1])).length
}

export const estimateMs = (steps: Step[]): number =>
  steps.reduce((sum, step) => sum + step.estimateMs, countMoves(steps) * MOVE_MS)
