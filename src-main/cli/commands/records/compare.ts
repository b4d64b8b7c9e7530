import type { Command } from 'commander'
import { formatVerdict } from '@shared/format'
import { formatChange, formatCompared, formatPercentChange } from '@shared/records/comparison'
import type { Comparison } from '@shared/records/comparison'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import type { Result } from '@shared/runs/result'
import { examples } from '../../session'
import type { Session } from '../../session'
import { formatTable, paragraphs } from '../../table'
import { RUN } from './flags'
import { REPORT_FILE, formatOf, save } from './output'

function comparisonText({ reference, subject, results, cautions }: Comparison): string {
  const side = (result?: Result) =>
    result ? [formatCompared(result), formatVerdict(result)] : ['', '']
  const lines = results.map((one) => [
    one.title,
    ...side(one.reference),
    ...side(one.subject),
    formatChange(one),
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

export function addCompareCommands(runs: Command, session: Session): void {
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
