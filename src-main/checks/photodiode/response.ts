import { topLevel } from '@shared/patterns/frame'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { rises } from '../../analysis/edges/edge'
import { marginOf } from '../../analysis/margin'
import type { Check, Evidence, Step } from '../check'
import { usualAndModesOf } from '../in-mode'
import { unusable } from '../outcome'
import type { Measured, Unmeasured } from '../outcome'
import { edgeFigure } from './edge-figure'
import { edgeStep } from './edge-step'
import type { Transition } from './edge-step'
import { bendShare, linearityStep } from './linearity'
import { UNSIGNED } from './traces'
import { edgeAt, grayTransitions, stepIdOf, totalTime, traceAt } from './transitions'

type ResponseLimit = LimitOf<'response'>

/** About what an 8-bit scope can tell. */
const NEGLIGIBLE_BEND = 0.03

const fullSwings = (spec: Spec, mode?: string): [darken: Transition, brighten: Transition] => [
  { from: topLevel(spec), to: 0, mode },
  { from: 0, to: topLevel(spec), mode }
]

function transitionsOf(spec: Spec, { method, mode }: ResponseLimit): Transition[] {
  const [darken, brighten] = fullSwings(spec, mode)
  if (method.edge === 'gray-mean') return grayTransitions(spec, mode)
  return { sum: [darken, brighten], 'white-to-black': [darken], 'black-to-white': [brighten] }[
    method.edge
  ]
}

/** With the sensor's sign unknown, a verdict stands only if the other edge would get it too. */
function eitherWay(own: Measured, other: Measured | Unmeasured, limit: ResponseLimit): Measured {
  const sideOf = ({ value, uncertainty = 0 }: Measured) => {
    const margin = marginOf(value, limit)
    if (margin < 0) return 'outside'
    return margin < uncertainty ? 'near' : 'inside'
  }
  const unknown = "The capture does not say whether the sensor's output rises with light"
  if ('value' in other && !other.standIn && sideOf(own) === sideOf(other))
    return { reason: `${unknown}, so rise and fall may be swapped.`, ...own }
  return {
    ...own,
    standIn: true,
    reason: `${unknown}, and the verdict depends on it. State the sensor's polarity, or give one edge in each capture.`
  }
}

function measure(evidence: Evidence, limit: ResponseLimit): Measured | Unmeasured {
  const transitions = transitionsOf(evidence.spec, limit)
  const total = totalTime(evidence, transitions)
  if ('verdict' in total) return total
  if (limit.method.edge === 'gray-mean') {
    const { length } = transitions
    return { ...total, value: total.value / length, uncertainty: (total.uncertainty ?? 0) / length }
  }
  const [darken, brighten] = fullSwings(evidence.spec, limit.mode).map((swing) =>
    edgeAt(evidence, swing)
  )
  if (darken?.timing && brighten?.timing && rises(darken) === rises(brighten))
    return unusable(
      'The captures of white to black and black to white go the same way, so one of them is of the wrong edge. Retake both.'
    )
  const [only, second] = transitions
  if (!only || second || traceAt(evidence, only)?.channels[0]?.name !== UNSIGNED) return total
  return eitherWay(total, totalTime(evidence, [{ ...only, from: only.to, to: only.from }]), limit)
}

/** A bent sensor adds to the uncertainty, and withholds a verdict that it could have changed. */
function allowingForBend(evidence: Evidence, time: Measured, limit: ResponseLimit): Measured {
  const share = bendShare(evidence) ?? 0
  if (share < NEGLIGIBLE_BEND) return time
  // The true time is what the bend took that share of.
  const errorMs = (time.value * share) / (1 - Math.min(share, 0.9))
  const bent = `The photodiode and the meter disagree near white, which could move the time by ${Math.round(100 * share)} %. Lower the photodiode's gain, and retake its steps.`
  return {
    ...time,
    uncertainty: (time.uncertainty ?? 0) + errorMs,
    reason: [time.reason, bent].filter(Boolean).join(' '),
    ...(Math.abs(marginOf(time.value, limit)) < errorMs && { standIn: true })
  }
}

function steps(spec: Spec): Step[] {
  const edges = limitsOf(spec, 'response')
    .flatMap((limit) => transitionsOf(spec, limit))
    .map((transition) => edgeStep(spec, transition))
  return edges.length > 0 ? [...edges, linearityStep(spec)] : []
}

export const responseCheck: Check = {
  id: 'response',
  title: 'Response time',
  methods: ['response'],
  steps,
  results: (evidence) =>
    limitsOf(evidence.spec, 'response').map((limit) => {
      const time = measure(evidence, limit)
      return {
        id: limit.id,
        ...('verdict' in time ? time : allowingForBend(evidence, time, limit))
      }
    }),
  figures: (evidence) =>
    usualAndModesOf(limitsOf(evidence.spec, 'response'))
      .flatMap((mode) => fullSwings(evidence.spec, mode))
      .flatMap((swing) => {
        const edge = edgeAt(evidence, swing)
        const { title } = edgeStep(evidence.spec, swing)
        return edge ? [edgeFigure(stepIdOf(swing), title, edge, swing.to > swing.from)] : []
      })
}
