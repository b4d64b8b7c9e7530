import type { Command } from 'commander'
import { compact } from 'es-toolkit'
import { formatLimits, formatValue, formatVerdict, withUnit } from '@shared/format'
import type { RunVerdict } from '@shared/runs/result'
import { SIMULATED_NOTICE, coverageOf, remarkOn, runFacts, tallyOf } from '@shared/records/wording'
import { examples } from '../../session'
import type { Session } from '../../session'
import { formatTable, paragraphs } from '../../table'
import { REVISION, RUN } from './flags'

export async function showRun(
  session: Session,
  runId: string,
  revision: number
): Promise<RunVerdict> {
  const view = await session.workbench.records.get({ runId, revision })
  const { run, score, cautions, revisions } = view
  const lines = score.results.map((one) => [
    one.title,
    withUnit(formatValue(one), one.unit),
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
      // The cautions name the re-scores.
      revisions
        .flatMap(({ number, text, verdict }) => (verdict ? [] : `Revision ${number}: ${text}`))
        .join('\n'),
      compact([
        `${formatVerdict(score)}: ${tallyOf(score.results)}`,
        coverageOf(view),
        ...cautions
      ]).join('\n')
    )
  )
  return score.verdict
}

export function addShowCommand(runs: Command, session: Session): void {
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
}
