import { maxBy } from 'es-toolkit'
import type { Trace } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import { signDoubt } from '@shared/spec/signs'
import { DRIVEN_V } from '../../analysis/switching/driven'
import type { Interval } from '../../analysis/switching/line'
import { mainRail } from '../../benches/sequence-gaps'
import type { Check, Evidence } from '../check'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { sequenceStepId, sequenceSteps, signalGroups } from './sequence-captures'
import { disturbancesIn, drivenInputs, inputsOf, inSentences } from './sequence-disturbances'
import { doubtIn } from './sequence-doubts'
import { capturesOf, durationMs, fails, worstIn, worstOf } from './sequence-edges'
import type { IntervalLimit, Timed, Untimed } from './sequence-edges'
import { sequenceFigures } from './sequence-figures'

const joined = (...sentences: (string | false | undefined)[]) =>
  sentences.filter(Boolean).join(' ') || undefined

/** What happened on a limit's own signals within its interval. */
function disturbancesOf({ spec }: Evidence, trace: Trace, limit: IntervalLimit, during: Interval) {
  const [firstS, lastS] = [Math.min(during.fromS, during.toS), Math.max(during.fromS, during.toS)]
  const signals = [limit.method.from.signal, limit.method.to.signal]
  return disturbancesIn(spec, trace).filter(
    ({ signal, fromS, toS }) => signals.includes(signal) && fromS <= lastS && toS >= firstS
  )
}

function measuredFrom(
  evidence: Evidence,
  limit: IntervalLimit,
  worst: Timed & { trace: Trace },
  traces: Trace[]
): Measured {
  const { trace, unresolved, uncertaintyMs: uncertainty } = worst
  const failed = fails(worst, limit)
  const doubts = failed ? [] : traces.map((each) => doubtIn(evidence.spec, each, limit))
  const doubt = doubts.find(Boolean)
  const reason = joined(
    unresolved?.reason,
    doubt,
    inSentences(disturbancesOf(evidence, trace, limit, worst)),
    uncertainty === undefined && "Edges are at the analyser's threshold, not the datasheet's."
  )
  const standIn = (!failed && Boolean(unresolved ?? doubt)) || undefined
  return { value: durationMs(worst), uncertainty, standIn, reason }
}

/** A missing edge is the probe's fault only if the capture shows no other cause. */
function explained({ spec }: Evidence, trace: Trace, { lacksEdge, ...why }: Untimed): Unmeasured {
  if (!lacksEdge) return why
  const causes = disturbancesIn(spec, trace).filter(({ kind }) => kind !== 'spike')
  const advice = inSentences(causes) || 'Check the probes, and that it holds a whole cycle.'
  return { ...why, reason: `${why.reason} ${advice}` }
}

function intervalOutcome(evidence: Evidence, limit: IntervalLimit): Outcome {
  const { spec, readings } = evidence
  const { id, method } = limit
  const doubt = signDoubt(spec, limit)
  if (doubt) return { id, verdict: 'not-measured', reason: doubt }
  const traces = capturesOf(evidence).flatMap(({ trace, mode }) =>
    mode === limit.mode ? [trace] : []
  )
  const found = traces.map((trace) => ({ trace, seen: worstIn(spec, trace, limit) }))
  const times = found.flatMap(({ trace, seen }) =>
    seen && 'toS' in seen ? [{ ...seen, trace }] : []
  )
  const worst = worstOf(times, limit)
  if (worst) return { id, ...measuredFrom(evidence, limit, worst, traces) }
  const [why] = found.flatMap(({ trace, seen }) =>
    seen && 'verdict' in seen ? [explained(evidence, trace, seen)] : []
  )
  const signals = [method.from.signal, method.to.signal]
  const stepIds = signalGroups(spec, limit.mode)
    .filter((group) => signals.every((signal) => group.includes(signal)))
    .map((group) => sequenceStepId(group, limit.mode))
  return { id, ...(why ?? readings.whyMissing(stepIds, [...new Set(signals)].join(' and '))) }
}

function drivenOutcome(evidence: Evidence): Outcome {
  const { spec, readings } = evidence
  const seen = capturesOf(evidence).flatMap(({ trace }) => drivenInputs(spec, trace))
  const id = 'sequence.driven-while-off'
  const method = `Longest time that an input is above ${DRIVEN_V} V with the logic supply off`
  const own = { title: 'Inputs driven while the panel is off', unit: 'ms', max: 0, method }
  const stepIds = sequenceSteps(spec).map((step) => step.id)
  const worst = maxBy(seen, ({ drivenS, doubt }) => (doubt ? Number.MIN_VALUE : drivenS))
  if (!worst) return { id, own, ...readings.whyMissing(stepIds, 'the inputs with the panel off') }
  const { signal, drivenS, doubt, fedBackV } = worst
  if (doubt) {
    const reason =
      doubt === 'noise'
        ? `The ${signal} line is within its noise of ${DRIVEN_V} V with the panel off. Shorten the probe's ground lead and retake.`
        : `One sample shows the ${signal} line driven, which may be noise. Retake at a higher sample rate.`
    return { id, own, verdict: 'not-measured', reason }
  }
  const measured = { id, own, value: drivenS * 1000, uncertainty: 0 }
  const fedBack =
    fedBackV !== undefined &&
    `${mainRail(spec)} is back-fed, and stays at ${fedBackV.toFixed(1)} V.`
  if (drivenS > 0) return { ...measured, reason: joined(`The ${signal} line is driven.`, fedBack) }
  const probed = signalGroups(spec).flat()
  const unseen = inputsOf(spec).filter(
    (input) => probed.includes(input) && !seen.some((each) => each.signal === input)
  )
  if (unseen.length === 0) return measured
  const reason = `No capture shows ${unseen.join(' or ')} both at work and with the panel off.`
  return { ...measured, bound: 'at-least', reason }
}

/** Datasheets put no number on these, so they are judged only through the intervals that they change. */
function disturbanceOutcomes(evidence: Evidence): Outcome[] {
  const all = capturesOf(evidence).flatMap(({ trace }) => disturbancesIn(evidence.spec, trace))
  if (all.length === 0) return []
  const method = 'Sags, rebounds, false starts, blips, dropouts and rails that stay part way'
  const own = { title: 'Disturbances in the power cycle', unit: '', method }
  return [{ id: 'sequence.disturbances', own, value: all.length, reason: inSentences(all) }]
}

export const sequenceCheck: Check = {
  id: 'sequence',
  title: 'Power sequence',
  methods: ['interval'],
  steps: sequenceSteps,
  results: (evidence) => [
    ...limitsOf(evidence.spec, 'interval').map((limit) => intervalOutcome(evidence, limit)),
    drivenOutcome(evidence),
    ...disturbanceOutcomes(evidence)
  ],
  figures: sequenceFigures
}
