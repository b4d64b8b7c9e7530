import { limitsOf } from '@shared/spec/limits'
import { marginOf } from '../../analysis/margin'
import { drivenWhileOffS } from '../../analysis/switching'
import { mainRail } from '../../benches/sequence-gaps'
import type { Check, Evidence } from '../check'
import type { Outcome } from '../outcome'
import { sequenceStepId, sequenceSteps, signalGroups } from './sequence-captures'
import { capturesOf, durationMs, lineOf, unseenCycle, worstIn } from './sequence-edges'
import type { IntervalLimit } from './sequence-edges'
import { sequenceFigures } from './sequence-figures'

/** The panel's inputs, which must be low or floating while it has no power. */
const INPUTS = ['video', 'backlight', 'pwm']

function intervalOutcome(evidence: Evidence, limit: IntervalLimit): Outcome {
  const { spec, readings } = evidence
  const { id, method } = limit
  const found = capturesOf(evidence)
    .filter(({ mode }) => mode === limit.mode)
    .map(({ trace }) => ({ trace, seen: worstIn(spec, trace, limit) }))
  const [worst] = found
    .flatMap(({ trace, seen }) => (seen && 'toS' in seen ? [{ trace, ms: durationMs(seen) }] : []))
    .sort((a, b) => marginOf(a.ms, limit) - marginOf(b.ms, limit) || 0)
  if (worst) {
    const logic = worst.trace.channels.some((channel) => channel.logic)
    const reason = logic ? "Edges are at the analyser's threshold, not the datasheet's." : undefined
    const uncertainty = logic ? undefined : worst.trace.intervalS * 1000
    const measured = { id, value: worst.ms, uncertainty, reason }
    const hidden = found.map(({ trace }) => unseenCycle(spec, trace, limit)).find(Boolean)
    return hidden && marginOf(worst.ms, limit) >= 0
      ? { ...measured, standIn: true, reason: hidden }
      : measured
  }
  const [why] = found.flatMap(({ seen }) => (seen && 'verdict' in seen ? [seen] : []))
  const signals = [method.from.signal, method.to.signal]
  const stepIds = signalGroups(spec, limit.mode)
    .filter((group) => signals.every((signal) => group.includes(signal)))
    .map((group) => sequenceStepId(group, limit.mode))
  return { id, ...(why ?? readings.whyMissing(stepIds, [...new Set(signals)].join(' and '))) }
}

function drivenOutcome(evidence: Evidence): Outcome {
  const { spec, readings } = evidence
  const seen = capturesOf(evidence).flatMap(({ trace }) =>
    INPUTS.flatMap((signal) => {
      const [rail, line] = [lineOf(spec, trace, mainRail(spec)), lineOf(spec, trace, signal)]
      const drivenS = rail && line && drivenWhileOffS(rail, line)
      return drivenS === undefined ? [] : [{ signal, drivenS }]
    })
  )
  const id = 'sequence.driven-while-off'
  const method = 'Longest time that an input is above 0.4 V with the logic supply under 10 %'
  const own = { title: 'Inputs driven while the panel is off', unit: 'ms', max: 0, method }
  const [worst] = seen.sort((a, b) => b.drivenS - a.drivenS)
  const stepIds = sequenceSteps(spec).map((step) => step.id)
  if (!worst) return { id, own, ...readings.whyMissing(stepIds, 'the inputs with the panel off') }
  const measured = { id, own, value: worst.drivenS * 1000, uncertainty: 0 }
  if (worst.drivenS > 0) return { ...measured, reason: `The ${worst.signal} line is driven.` }
  const probed = signalGroups(spec).flat()
  const unseen = INPUTS.filter(
    (input) => probed.includes(input) && !seen.some(({ signal }) => signal === input)
  )
  if (unseen.length === 0) return measured
  const reason = `No capture shows ${unseen.join(' or ')} both at work and with the panel off.`
  return { ...measured, bound: 'at-least', reason }
}

export const sequenceCheck: Check = {
  id: 'sequence',
  title: 'Power sequence',
  methods: ['interval'],
  steps: sequenceSteps,
  results: (evidence) => [
    ...limitsOf(evidence.spec, 'interval').map((limit) => intervalOutcome(evidence, limit)),
    drivenOutcome(evidence)
  ],
  figures: sequenceFigures
}
