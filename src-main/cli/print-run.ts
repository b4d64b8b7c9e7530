import { compact } from 'es-toolkit'
import { formatLimits, formatSigned, formatVerdict } from '@shared/format'
import type { FileAccount } from '@shared/imports/account'
import { formatCompared } from '@shared/records/comparison'
import { coverageOf } from '@shared/records/wording'
import { groupReview } from '@shared/review'
import type { Result, Score } from '@shared/runs/result'
import type { Run } from '@shared/runs/run'
import { scoreCancelled } from '../runs/score'
import { accountsText } from './print-accounts'
import { exitCodeOf } from './session'
import type { Session } from './session'
import { formatTable, paragraphs } from './table'

function tableOf(results: Result[]): string {
  return formatTable([
    ['Result', 'Value', 'Limit', 'Margin', 'Verdict'],
    ...results.map((result) => [
      result.id,
      formatCompared(result),
      formatLimits(result),
      result.margin === undefined ? '' : formatSigned(result.margin),
      formatVerdict(result)
    ])
  ])
}

function notesOf({ results, deviations }: Score): string[] {
  const reasons = results.flatMap(({ id, reason, verdict }) =>
    reason && verdict !== 'pass' && verdict !== 'info' ? [{ id, message: reason }] : []
  )
  return [
    ...groupReview(reasons).map(({ ids, message }) => `${ids.join(', ')}: ${message}`),
    ...deviations.map((text) => `Deviation: ${text}`)
  ]
}

function summaryOf(
  { simulated, state, spec, serial, id }: Run,
  { verdict }: Score,
  stored = true
): string {
  const marks = compact([simulated && 'SIMULATED', state !== 'finished' && state]).join(', ')
  return `${verdict.toUpperCase()}${marks && ` (${marks})`}: ${spec.model}, serial ${serial}, ${stored ? `run ${id}` : 'not stored'}`
}

/** Prints a run's results, and sets the exit code from its verdict. */
export function printRun(
  session: Session,
  run: Run,
  problem?: string,
  imported?: { files: FileAccount[]; stored: boolean }
): void {
  const score = run.score ?? scoreCancelled(run, run.readings)
  const { id, serial, simulated, state, spec } = run
  const coverage = coverageOf({ run, score })
  const notes = compact([...notesOf(score), coverage]).join('\n')
  session.print(
    { id, serial, model: spec.model, simulated, state, problem, ...score, coverage, ...imported },
    paragraphs(
      accountsText(imported?.files ?? []),
      tableOf(score.results),
      notes,
      summaryOf(run, score, imported?.stored)
    )
  )
  session.exitCode = exitCodeOf(score.verdict)
}
