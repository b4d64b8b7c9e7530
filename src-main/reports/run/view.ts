import { compact } from 'es-toolkit'
import { InputError, messageOf } from '@shared/errors'
import { formatVerdict } from '@shared/format'
import type { Figure } from '@shared/charts/figure'
import { verdictOf } from '@shared/records/record'
import type { Revision, RunRecord } from '@shared/records/record'
import type { RevisionLine, RunView } from '@shared/records/view'
import { detailFacts, specName } from '@shared/records/wording'
import type { Score } from '@shared/runs/result'
import type { Run } from '@shared/runs/run'
import { compare } from '../../runs/lots/compare'
import type { Side } from '../../runs/lots/compare'
import { figuresOf, scoreRun } from '../../runs/score'
import { summarize } from '../../runs/store/summary'
import { readingsFor } from '../../runs/taken-under'
import { readingLines } from './reading-lines'

function revisionLine(revision: Revision, index: number, run: Run): RevisionLine {
  const line = { number: index + 1, createdAt: revision.createdAt, author: revision.author }
  if (revision.kind === 'note') return { ...line, text: revision.text }
  if (revision.kind === 'details') {
    const facts = detailFacts(revision.details).map((fact) => fact.join(': '))
    return { ...line, text: `Report details. ${facts.join('; ') || 'None'}.` }
  }
  const verdict = verdictOf({ state: run.state, score: revision.score })
  const text = `Re-scored against ${specName(revision.spec)}, ${revision.decisionRule} acceptance: ${formatVerdict({ verdict })}.`
  return { ...line, text, verdict }
}

/** The stored score. Only an open run, which has none yet, is scored as far as it has got. */
function scoreOf(run: Run): Score {
  const score = run.score ?? scoreRun(run, run.readings)
  return { ...score, verdict: verdictOf({ state: run.state, score }) }
}

function runAt({ run, revisions }: RunRecord, number: number): Run {
  if (number === 0) return run
  const revision = revisions[number - 1]
  if (revision?.kind !== 'rescore')
    throw new InputError(
      `Run ${run.id} has no re-score as revision ${number}. Leave the revision out for the run as recorded.`
    )
  return { ...run, spec: revision.spec, decisionRule: revision.decisionRule, score: revision.score }
}

export const sideOf = ({ run, station }: Omit<RunRecord, 'revisions'>): Side => {
  const score = scoreOf(run)
  return { summary: summarize({ ...run, score }, station), results: score.results }
}

function cautionsOn(
  run: Run,
  record: RunRecord,
  revisions: RevisionLine[],
  shown: number
): string[] {
  const original = formatVerdict({ verdict: verdictOf(record.run) })
  return compact([
    run.state === 'open' &&
      'OPEN: this run has not ended. Its results are provisional, and it is not a pass.',
    run.state === 'cancelled' &&
      'CANCELLED: this run was stopped before its end, and is not a pass.',
    run.spec.imported?.confirmed === false &&
      'The spec is unconfirmed: it was imported, and nobody has reviewed it against the datasheet.',
    shown > 0 &&
      `Revision ${shown}: the same readings, scored again. As recorded, against ${specName(record.run.spec)}, the verdict is ${original}.`,
    ...revisions.map(
      ({ number, verdict, text }) => verdict && number !== shown && `Revision ${number}: ${text}`
    )
  ])
}

/** Figures are drawn by this version's analyses, so a reader must know where those now disagree. */
function judgedOtherwise(run: Run): string[] {
  if (!run.score) return []
  const { results } = scoreRun(run, run.readings)
  const changes = run.score.results.flatMap(({ id, title, verdict }) => {
    const now = results.find((result) => result.id === id)?.verdict ?? verdict
    const matters = now !== verdict && [now, verdict].some((one) => ['pass', 'fail'].includes(one))
    return matters ? [`${title}: ${formatVerdict({ verdict: now })}`] : []
  })
  if (changes.length === 0) return []
  return [
    `The verdicts are as stored. This version would judge the readings otherwise (${changes.join('; ')}). Re-score the run to add that as a revision.`
  ]
}

/** The stored verdicts must stay readable even if a check can no longer draw an old run. */
function drawable(run: Run, recorded: Run, cautions: string[]): Figure[] {
  try {
    const readings = run === recorded ? run.readings : readingsFor(recorded, run.spec)
    const figures = figuresOf(run, readings)
    cautions.push(...judgedOtherwise({ ...run, readings }))
    return figures
  } catch (error) {
    cautions.push(`The figures cannot be drawn: ${messageOf(error)}`)
    return []
  }
}

/** `before` is the run before the stress, if this one came after a stress and that run is at hand. */
export function viewOf(record: RunRecord, revision: number, before?: RunRecord): RunView {
  const { station } = record
  const full = runAt(record, revision)
  const { readings, score, ...run } = full
  const revisions = record.revisions.map((one, index) => revisionLine(one, index, record.run))
  const cautions = cautionsOn(full, record, revisions, revision)
  if (run.stress && !before)
    cautions.push(`The run before the stress, ${run.stress.beforeRunId}, is not on this station.`)
  return {
    run,
    station,
    score: scoreOf(full),
    revision,
    revisions,
    details:
      record.revisions.flatMap((one) => (one.kind === 'details' ? [one.details] : [])).at(-1) ?? {},
    figures: drawable(full, record.run, cautions),
    cautions,
    readings: readingLines(readings),
    stressPair: before && compare(sideOf(before), sideOf({ run: full, station }))
  }
}
