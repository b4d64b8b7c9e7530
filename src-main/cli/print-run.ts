import { formatLimits, formatSigned, formatValue, formatVerdict, withUnit } from '@shared/format'
import type { Score } from '@shared/runs/result'
import type { Run } from '@shared/runs/run'
import { scoreCancelled } from '../runs/score'
import { exitCodeOf } from './session'
import type { Session } from './session'
import { formatTable } from './table'

function inWords(run: Run, { results, deviations, untestable, verdict }: Score): string {
  const table = formatTable([
    ['Result', 'Value', 'Limit', 'Margin', 'Verdict'],
    ...results.map((result) => [
      result.id,
      withUnit(formatValue(result), result.unit) + (result.standIn ? ' (stand-in)' : ''),
      formatLimits(result),
      result.margin === undefined ? '' : formatSigned(result.margin),
      formatVerdict(result)
    ])
  ])
  const idsByReason = new Map<string, string[]>()
  for (const { id, reason, verdict } of results)
    if (reason && verdict !== 'pass' && verdict !== 'info')
      idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), id])
  const notes = [
    ...[...idsByReason].map(([reason, ids]) => `${ids.join(', ')}: ${reason}`),
    ...deviations.map((text) => `Deviation: ${text}`),
    ...(untestable.length > 0
      ? [`${untestable.length} limits cannot be tested; the report says why.`]
      : [])
  ]
  const marks = [run.simulated && 'SIMULATED', run.state !== 'finished' && run.state].filter(
    Boolean
  )
  const summary = `${verdict.toUpperCase()}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}: ${run.spec.model}, serial ${run.serial}, run ${run.id}`
  return [table, notes.join('\n'), summary].filter(Boolean).join('\n\n')
}

/** Prints a run's results, and sets the exit code from its verdict. */
export function printRun(session: Session, run: Run, problem?: string): void {
  const score = run.score ?? scoreCancelled(run, run.readings)
  const { id, serial, simulated, state, spec } = run
  session.print(
    { id, serial, model: spec.model, simulated, state, problem, ...score },
    inWords(run, score)
  )
  session.exitCode = exitCodeOf(score.verdict)
}
