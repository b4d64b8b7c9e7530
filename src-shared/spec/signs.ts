// Limits of a negative rail that, copied as a datasheet prints them, would pass a faulty panel.
import { limitsOf, signOf } from './limits'
import type { Edge, MethodOf } from './method'
import type { Limit, Spec } from './schema'
import { controlLinesOf, isLowWhenRunning } from './signals'

const isNegativeRail = (spec: Spec, signal: string): boolean =>
  limitsOf(spec, 'supply').some(
    (limit) =>
      limit.method.rail === signal && limit.method.quantity === 'voltage' && signOf(limit) < 0
  )

/** Whether one edge belongs to power-up and the other to power-down. */
function isOutOfStep(spec: Spec, rail: Edge, other: Edge): boolean {
  const line = controlLinesOf(spec).find(({ id }) => id === other.signal)
  if (!line) return rail.direction !== other.direction
  // A line may pulse either way after power-up, so only its release after power-down is telling.
  const release = isLowWhenRunning(line) ? 'falling' : 'rising'
  return rail.direction === 'falling' && line.active !== undefined && other.direction === release
}

function edgeDoubt(spec: Spec, { from, to }: MethodOf<'interval'>): string | undefined {
  if (to.nextCycle || from.signal === to.signal) return undefined
  const rail = [from, to].find(
    (edge) =>
      isNegativeRail(spec, edge.signal) && isOutOfStep(spec, edge, edge === from ? to : from)
  )
  return (
    rail &&
    `One edge is of power-up and the other of power-down. In the spec, the negative rail ${rail.signal.toUpperCase()} is "rising" when it comes on, and "falling" when it goes off.`
  )
}

/** Why a limit cannot be judged as it is written, if it cannot. */
export function signDoubt(spec: Spec, limit: Limit): string | undefined {
  const { method, min, max } = limit
  if (method.kind === 'interval') return edgeDoubt(spec, method)
  const isDraw = method.kind === 'supply' && ['current', 'power'].includes(method.quantity)
  if (!isDraw || signOf(limit) > 0 || max === undefined || (min ?? Infinity) <= max)
    return undefined
  return `With a sign, any overload is under a max of ${max}. In the spec, give the most that it may draw as the min, or leave out the signs.`
}
