import { validationOfRun } from '@shared/benches/validation'
import type { RunView } from '@shared/records/view'
import {
  DECISION_RULES,
  conditionFacts,
  coverageOf,
  runFacts,
  tallyOf
} from '@shared/records/wording'
import type { Reading } from '@shared/runs/reading'
import { comparisonSheet } from '../comparison'
import { originOf } from '../report'
import type { Imprint } from '../report'
import { hasRows, sheetOf } from '../sheets'
import type { Sheet } from '../sheets'

function resultSheet({ run, score, revision, cautions }: RunView): Sheet {
  const validated = validationOfRun(run).text
  const rows = score.results.map((result) => ({
    run: run.id,
    origin: originOf(run),
    model: run.spec.model,
    serial: run.serial,
    lot: run.lot,
    run_state: run.state,
    run_verdict: score.verdict,
    id: result.id,
    title: result.title,
    value: result.value,
    unit: result.unit,
    verdict: result.verdict,
    min: result.min,
    typ: result.typ,
    max: result.max,
    margin: result.margin,
    uncertainty: result.value === null ? undefined : (result.uncertainty ?? 'unknown'),
    marginal: result.marginal,
    bound: result.bound,
    stand_in: result.standIn,
    reason: result.reason,
    method: result.method,
    conditions: result.conditions,
    section: result.section,
    started_at: run.startedAt,
    decision_rule: run.decisionRule,
    revision,
    cautions: [...cautions, ...score.deviations].join(' '),
    plan: run.plan.name,
    bench_validated: validated
  }))
  return sheetOf('Results', rows)
}

function summarySheet(view: RunView, { lab, issuedAt }: Imprint): Sheet {
  const { run, score } = view
  const each = (name: string, texts: string[]) => texts.map((text) => [name, text])
  const rows = [
    ['Run', run.id],
    [
      'Verdict',
      `${score.verdict.toUpperCase()}. ${tallyOf(score.results)} ${coverageOf(view)}`.trim()
    ],
    ...each('Caution', view.cautions),
    ...runFacts(view),
    ...conditionFacts(view),
    ...each('Deviation', score.deviations),
    ...each('Assumption', score.assumptions),
    ...each(
      'Not testable',
      score.untestable.map(({ title, reason }) => `${title}: ${reason}`)
    ),
    ['Decision rule in full', DECISION_RULES[run.decisionRule]],
    ['Laboratory', [lab.name, lab.address].filter(Boolean).join(', ')],
    ['Issued', issuedAt]
  ]
  return { name: 'Summary', columns: ['item', 'value'], rows }
}

function readingSheet({ readings: lines }: RunView, readings: Reading[]): Sheet {
  const rows = readings.map(({ stepId, title, takenAt, source, value }, index) => {
    const light = value.kind === 'light' ? value : undefined
    return {
      step: stepId,
      title,
      taken_at: takenAt,
      source,
      counts: lines[index]?.counts,
      luminance_cd_m2: light?.luminanceCdM2,
      x: light?.x,
      y: light?.y,
      reading: lines[index]?.text
    }
  })
  return sheetOf('Readings', rows)
}

export function runSheets(
  view: RunView,
  readings: Reading[],
  imprint: Imprint
): [Sheet, ...Sheet[]] {
  const instruments = view.run.bench.instruments.map(
    ({ role, model, serial, firmware, ...care }) => ({
      role,
      model,
      serial,
      firmware,
      calibrated_on: care.calibratedOn,
      calibration_due: care.calibrationDue,
      accuracy: care.accuracy
    })
  )
  const revisions = view.revisions.map(({ number, createdAt, author, text }) => ({
    number,
    added_at: createdAt,
    author,
    text
  }))
  const others = [
    summarySheet(view, imprint),
    ...(view.stressPair ? [{ ...comparisonSheet(view.stressPair), name: 'Before and after' }] : []),
    readingSheet(view, readings),
    sheetOf('Instruments', instruments),
    sheetOf('Revisions', revisions)
  ]
  return [resultSheet(view), ...others.filter(hasRows)]
}
