import type { Command } from 'commander'
import { formatLimits, formatSigned, formatValue, formatVerdict, withUnit } from '@shared/format'
import type { Comparison } from '@shared/records/view'
import {
  SIMULATED_NOTICE,
  formatPercentChange,
  remarkOn,
  runFacts,
  tallyOf
} from '@shared/records/wording'
import type { Result } from '@shared/runs/result'
import { examples } from '../../session'
import type { Session } from '../../session'
import { formatTable } from '../../table'
import { REPORT_FILE, RUN, formatOf, paragraphs, save, toCount } from './output'

export const REVISION = ['--revision <n>', 'a re-score, by its number', toCount, 0] as const

const valueOf = (result?: Result): string =>
  result ? withUnit(formatValue(result), result.unit) : ''

export async function showRun(session: Session, runId: string, revision: number) {
  const view = await session.workbench.records.get({ runId, revision })
  const { run, score, cautions, revisions } = view
  const lines = score.results.map((one) => [
    one.title,
    valueOf(one),
    formatLimits(one),
    formatVerdict(one),
    remarkOn(one)
  ])
  const { id, serial, state, simulated } = run
  session.print(
    { id, serial, state, simulated, ...score, cautions, revision, revisions },
    paragraphs(
      simulated && SIMULATED_NOTICE,
      formatTable([['Run', id], ...runFacts(view)]),
      formatTable([['Result', 'Value', 'Limit', 'Verdict'], ...lines]),
      score.deviations.map((text) => `Deviation: ${text}`).join('\n'),
      revisions
        .flatMap(({ number, text, verdict }) => (verdict ? [] : `Revision ${number}: ${text}`))
        .join('\n'),
      [`${formatVerdict(score)}: ${tallyOf(score.results)}`, ...cautions].join('\n')
    )
  )
  return score.verdict
}

function comparisonText({ reference, subject, results, cautions }: Comparison): string {
  const side = (result?: Result) => [valueOf(result), result && formatVerdict(result)]
  const lines = results.map((one) => [
    one.title,
    ...side(one.reference),
    ...side(one.subject),
    formatSigned(one.change),
    formatPercentChange(one.changePercent)
  ])
  return paragraphs(
    (reference.simulated || subject.simulated) && SIMULATED_NOTICE,
    formatTable(
      Object.entries({ Reference: reference, Subject: subject }).map(([role, run]) => [
        role,
        run.id,
        run.serial,
        formatVerdict(run)
      ])
    ),
    formatTable([['Result', 'Reference', '', 'Subject', '', 'Change'], ...lines]),
    cautions.join('\n')
  )
}

export function addOneRunCommands(runs: Command, session: Session): void {
  runs
    .command('show')
    .description("print a run's results and revisions")
    .argument('<run>', RUN)
    .option(...REVISION)
    .addHelpText('after', examples('runs show latest'))
    .action(
      async (runId: string, { revision }: { revision: number }) =>
        void (await showRun(session, runId, revision))
    )

  runs
    .command('compare')
    .description("set a run beside another, or beside its model's golden unit")
    .argument('<run>', RUN)
    .argument('[reference]', 'the run to compare with (default: the golden unit)')
    .option('-o, --output <file>', REPORT_FILE)
    .addHelpText(
      'after',
      examples('runs compare latest', 'runs compare latest 20260309-4f2 -o comparison.pdf')
    )
    .action(
      async (runId: string, referenceId: string | undefined, { output }: { output?: string }) => {
        const { records } = session.workbench
        if (output)
          return save(
            session,
            output,
            await records.work('comparisonReport', { runId, referenceId, format: formatOf(output) })
          )
        const comparison = await records.compare({ runId, referenceId })
        session.print(comparison, comparisonText(comparison))
      }
    )

  runs
    .command('golden')
    .description("make a run its model's golden unit on this station")
    .argument('<run>', RUN)
    .addHelpText('after', examples('runs golden latest'))
    .action(async (runId: string) => {
      const run = await session.workbench.records.setGolden({ runId })
      session.print(
        run,
        `${run.serial} is now the golden unit for ${run.simulated ? 'SIMULATED runs of ' : ''}${run.model}.`
      )
    })
}
