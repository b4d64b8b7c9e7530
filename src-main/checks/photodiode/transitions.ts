import { sendableLevel, topLevel } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import { hasBacklight } from '@shared/spec/signals'
import { doubtsOf, explainFlags, heldAgainst, saturatedLevels } from '../../analysis/edges/edge'
import type { Edge } from '../../analysis/edges/edge'
import type { Evidence } from '../check'
import { unusable } from '../outcome'
import type { Measured, Unmeasured } from '../outcome'
import { edgeStepId } from '../readings'
import { describeTransition } from './edge-step'
import type { Transition } from './edge-step'
import { edgeOf } from './traces'

/** A capture of the wrong channel, such as a trigger pulse, must not pass as a fast panel. */
const FASTEST_MS = 0.1
const FASTEST_EMISSIVE_MS = 0.001
/** Nor must milliseconds that were read as seconds fail a good one. */
const SLOWEST_MS = 1000

/** Every change among five evenly spaced levels: 0, 63, 127, 191 and 255 on an 8-bit panel. */
export function grayTransitions(spec: Spec, mode?: string): Transition[] {
  const levels = [0, 1, 2, 3, 4].map((quarter) =>
    sendableLevel(spec, Math.floor((quarter * topLevel(spec)) / 4))
  )
  return levels.flatMap((from) =>
    levels.filter((to) => to !== from).map((to) => ({ from, to, mode }))
  )
}

export const stepIdOf = ({ from, to, mode }: Transition): string => edgeStepId(from, to, mode)

export const traceAt = ({ readings }: Evidence, transition: Transition) =>
  readings.value(stepIdOf(transition), 'trace')?.trace

/** A sensor that saturates on the way to a level also hides the start of the way back. */
export function edgeAt(evidence: Evidence, transition: Transition): Edge | undefined {
  const edge = edgeOf(traceAt(evidence, transition))
  const back = edgeOf(
    traceAt(evidence, { ...transition, from: transition.to, to: transition.from })
  )
  return edge && back ? heldAgainst(edge, saturatedLevels([edge, back])) : edge
}

/** The sum of some transitions' times. A time from a doubtful trace is shown, but never judged. */
export function totalTime(evidence: Evidence, transitions: Transition[]): Measured | Unmeasured {
  const name = (transition: Transition) => describeTransition(evidence.spec, transition)
  const missing = transitions.filter((transition) => !edgeAt(evidence, transition))
  const doubts = transitions.flatMap((transition) => {
    const edge = edgeAt(evidence, transition)
    const flags = edge ? doubtsOf(edge) : []
    return flags.length > 0
      ? [`The trace of ${name(transition)} is flagged ${explainFlags(flags)}.`]
      : []
  })
  const reason = doubts.slice(0, 2).join(' ')
  if (missing.length > 0) {
    const what =
      missing.length > 2 ? `${missing.length} transitions` : missing.map(name).join(' or ')
    const why = evidence.readings.whyMissing(missing.map(stepIdOf), `the response for ${what}`)
    // What spoiled one edge may be why the other was not found.
    return { ...why, reason: `${why.reason} ${doubts[0] ?? ''}`.trim() }
  }
  const edges = transitions.flatMap((transition) => edgeAt(evidence, transition) ?? [])
  const timings = edges.flatMap(({ timing }) => timing ?? [])
  if (timings.length < edges.length) return unusable(reason)
  const fastestMs = hasBacklight(evidence.spec) ? FASTEST_MS : FASTEST_EMISSIVE_MS
  if (timings.some(({ timeMs }) => timeMs < fastestMs || timeMs > SLOWEST_MS))
    return unusable(
      `An edge of under ${fastestMs} ms or over ${SLOWEST_MS} ms is not one of ${hasBacklight(evidence.spec) ? 'liquid crystal' : 'a panel'}. Check that the channel is the photodiode, and the unit of time.`
    )
  return {
    value: timings.reduce((sum, { timeMs }) => sum + timeMs, 0),
    // The edges share a sensor and a method, so their errors are taken to add.
    uncertainty: timings.reduce((sum, { uncertaintyMs }) => sum + uncertaintyMs, 0),
    ...(reason && { standIn: true, reason: `${reason} So the time is not judged.` })
  }
}
