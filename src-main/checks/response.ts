import { topLevel } from '@shared/patterns/frame'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { rises } from '../analysis/edges/edge'
import { marginOf } from '../analysis/margin'
import type { Check, Evidence } from './check'
import type { Measured, Unmeasured } from './outcome'
import { edgeFigure } from './photodiode/edge-figure'
import { edgeStep } from './photodiode/edge-step'
import type { Transition } from './photodiode/edge-step'
import { UNSIGNED } from './photodiode/traces'
import { edgeAt, grayTransitions, stepIdOf, totalTime, traceAt } from './photodiode/transitions'

type ResponseLimit = LimitOf<'response'>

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
    return margin < 0 ? 'outside' : margin < uncertainty ? 'near' : 'inside'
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
    return {
      verdict: 'error',
      reason:
        'The captures of white to black and black to white go the same way, so one of them is of the wrong edge. Retake both.'
    }
  const [only, second] = transitions
  if (!only || second || traceAt(evidence, only)?.channels[0]?.name !== UNSIGNED) return total
  return eitherWay(total, totalTime(evidence, [{ ...only, from: only.to, to: only.from }]), limit)
}

const modesOf = (spec: Spec) => [
  ...new Set([undefined, ...limitsOf(spec, 'response').map(({ mode }) => mode)])
]

export const responseCheck: Check = {
  id: 'response',
  title: 'Response time',
  methods: ['response'],
  steps: (spec) =>
    limitsOf(spec, 'response').flatMap((limit) =>
      transitionsOf(spec, limit).map((transition) => edgeStep(spec, transition))
    ),
  results: (evidence) =>
    limitsOf(evidence.spec, 'response').map((limit) => ({
      id: limit.id,
      ...measure(evidence, limit)
    })),
  figures: (evidence) =>
    modesOf(evidence.spec)
      .flatMap((mode) => fullSwings(evidence.spec, mode))
      .flatMap((swing) => {
        const edge = edgeAt(evidence, swing)
        const { title } = edgeStep(evidence.spec, swing)
        return edge ? [edgeFigure(stepIdOf(swing), title, edge, swing.to > swing.from)] : []
      })
}
