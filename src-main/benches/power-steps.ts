import type { BenchSetup } from '@shared/benches/schema'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { railChannel } from './rails'
import { gapMs, mainRail } from './sequence-gaps'

/** One switching in a power-up or a power-down. */
export interface PowerStep {
  role: Spec['rails'][number]['role'] | 'video'
  /** What the spec's intervals call it. */
  signals: string[]
  direction: Edge['direction']
  /** Absent for the video, and for a rail that the supply does not feed. */
  channel?: number
  /** The wait after the step before, where the spec gives none. */
  usualGapMs: number
}

/** The wait before each role's first step. These lie within the limits of usual datasheets. */
const USUAL_GAP_MS = {
  rising: { logic: 1000, video: 20, backlight: 300 },
  falling: { backlight: 0, video: 300, logic: 10 }
}

/** The logic rails, the video and the backlight's rails; falling, the reverse. */
export function powerSteps(spec: Spec, setup: BenchSetup, direction: Edge['direction']) {
  const fed = (role: PowerStep['role']) =>
    spec.rails
      .filter((rail) => rail.role === role)
      .map(({ id }) => ({ role, signals: [id], channel: railChannel(setup, id) }))
      .filter(({ channel }) => channel !== undefined)
  const [logic, lamps] = [fed('logic'), fed('backlight')]
  // With its enable tied high, a backlight is lit while all its rails are on.
  lamps.at(-1)?.signals.push('backlight')
  // A rail that is switched elsewhere still has its place, so that the waits around it are kept.
  if (logic.length === 0)
    logic.push({ role: 'logic', signals: [mainRail(spec)], channel: undefined })
  if (lamps.length === 0)
    lamps.push({ role: 'backlight', signals: ['backlight'], channel: undefined })
  const order = [...logic, { role: 'video' as const, signals: ['video'] }, ...lamps]
  if (direction === 'falling') order.reverse()
  return order.map((step, index): PowerStep => ({
    ...step,
    direction,
    usualGapMs: order[index - 1]?.role === step.role ? 0 : USUAL_GAP_MS[direction][step.role]
  }))
}

export const isEdgeOf = (step: PowerStep, { signal, direction }: Edge): boolean =>
  step.direction === direction && step.signals.includes(signal)

/** The limits on the time from one step to another. */
export const intervalsBetween = (
  spec: Spec,
  from: PowerStep,
  to: PowerStep
): LimitOf<'interval'>[] =>
  limitsOf(spec, 'interval').filter(
    ({ method }) => isEdgeOf(from, method.from) && isEdgeOf(to, method.to)
  )

/** The time to leave between two steps; `fallbackMs` where the spec says nothing of it. */
export function stepGapMs(spec: Spec, from: PowerStep, to: PowerStep, fallbackMs: number): number {
  const gaps = intervalsBetween(spec, from, to).map(({ method }) =>
    gapMs(spec, method.from, method.to, fallbackMs)
  )
  return gaps.length > 0 ? Math.max(...gaps) : fallbackMs
}
