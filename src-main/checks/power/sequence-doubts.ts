import type { Trace } from '@shared/runs/reading'
import { magnitudeOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { timeAt } from '../../analysis/switching/line'
import { isOnAt, turnsBackBefore } from '../../analysis/switching/switches'
import type { Switching } from '../../analysis/switching/switches'
import { railLimits } from '../../benches/rails'
import { atMs } from './sequence-disturbances'
import { edgesOf, inWords } from './sequence-edges'
import type { Edges, IntervalLimit } from './sequence-edges'

/** A rail between these shares of its least voltage is not up. Lower still, it is the probe's ratio. */
const LOW_RAIL_SHARES = [0.2, 0.9] as const

function lowRail(spec: Spec, { rail, channel, high }: Switching): string | undefined {
  const { min } = magnitudeOf({ ...railLimits(spec, channel.name, 'voltage')[0] })
  if (!rail || channel.logic || !min) return undefined
  if (high < LOW_RAIL_SHARES[0] * min || high > LOW_RAIL_SHARES[1] * min) return undefined
  return `${channel.name} reaches only ${high.toFixed(1)} V, and the panel needs ${min} V. Check the supply's current limit and the probe.`
}

/** An edge of the signal that is first on and last off, which the other signal does not follow. */
function unpairedEdge(edges: Edges, { method, max }: IntervalLimit): string | undefined {
  const { start, end, froms, tos, pairs } = edges
  if (start === end || method.from.direction !== method.to.direction) return undefined
  const rising = method.from.direction === 'rising'
  const [edge, other] = rising ? [method.from, method.to] : [method.to, method.from]
  const inner = rising ? end : start
  const paired = new Set(pairs.flatMap(({ from, to }) => [from, to]))
  const missed = (rising ? froms : tos).find((crossing) => {
    if (paired.has(crossing)) return false
    const overdue =
      rising && start.rail && crossing.timeS + (max ?? Infinity) / 1000 < timeAt(end, Infinity)
    return overdue || isOnAt(inner, crossing.timeS)
  })
  return (
    missed &&
    `At ${atMs(missed.timeS)} ms there is ${inWords(edge)} with no ${inWords(other)}, so the other cycles are not judged.`
  )
}

/** Why the times that a capture gives for a limit may not pass, however good they are. */
export function doubtIn(spec: Spec, trace: Trace, limit: IntervalLimit): string | undefined {
  const edges = edgesOf(spec, trace, limit)
  if (!edges) return undefined
  const { from, to } = limit.method
  const missed = [from, to].find((edge, at) => turnsBackBefore(at ? edges.end : edges.start, edge))
  if (missed)
    return `In one cycle the rail comes back before ${inWords(missed)}, so the others are not judged.`
  return lowRail(spec, edges.start) ?? lowRail(spec, edges.end) ?? unpairedEdge(edges, limit)
}
