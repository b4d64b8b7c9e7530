import { Option } from 'commander'
import type { Command } from 'commander'
import { kebabCase } from 'es-toolkit'
import { recordsApi } from '@shared/api/records'
import { InputError } from '@shared/errors'
import { DETAIL_TITLES, detailsSchema } from '@shared/records/record'
import type { DecisionRule } from '@shared/runs/run'
import { examples, exitCodeOf } from '../../session'
import type { Session } from '../../session'
import { RUN } from './flags'
import { showRun } from './show'

const AUTHOR = ['--author <name>', 'who adds the revision'] as const

export function addRevisionCommands(runs: Command, session: Session): void {
  const added = (answer: { revision: number }) =>
    session.print(answer, `Added as revision ${answer.revision}.`)

  runs
    .command('note')
    .description('add a note to a run, as a revision')
    .argument('<run>', RUN)
    .argument('<text>', 'the note')
    .option(...AUTHOR)
    .addHelpText('after', examples('runs note latest "Scratch on the bezel" --author QA'))
    .action(async (runId: string, text: string, flags: object) =>
      added(
        await session.workbench.records.addNote(
          recordsApi.addNote.input.parse({ ...flags, runId, text })
        )
      )
    )

  const details = runs
    .command('details')
    .description('add the customer and other details for the report, as a revision')
    .argument('<run>', RUN)
    .option(...AUTHOR)
    .addHelpText(
      'after',
      examples('runs details latest --customer "Line 2" --received-on 2026-03-09')
    )
    .action(async (runId: string, { author, ...given }: { author?: string }) => {
      if (!Object.keys(given).length)
        throw new InputError('Give at least one detail, such as --customer.')
      const { records } = session.workbench
      const { run, details: earlier } = await records.get({ runId, revision: 0 })
      added(
        await records.addDetails({
          runId: run.id,
          author,
          details: detailsSchema.parse({ ...earlier, ...given })
        })
      )
    })
  for (const [key, title] of Object.entries(DETAIL_TITLES))
    details.option(`--${kebabCase(key)} <text>`, title.toLowerCase())

  runs
    .command('rescore')
    .description("judge a run's readings against another revision of the spec, as a revision")
    .argument('<run>', RUN)
    .argument('<panel>', 'a model, or a spec file')
    .addOption(
      new Option('--rule <rule>', "the decision rule (default: the run's)").choices([
        'simple',
        'guarded'
      ])
    )
    .option(...AUTHOR)
    .addHelpText(
      'after',
      examples(
        'runs rescore latest customer-limits.yaml',
        'report latest --revision 1 -o rescored.pdf'
      )
    )
    .action(
      async (reference: string, panel: string, flags: { rule?: DecisionRule; author?: string }) => {
        const { records, context } = session.workbench
        // By its id from here on, as "latest" may soon mean another run.
        const { run } = await records.get({ runId: reference, revision: 0 })
        const input = { runId: run.id, author: flags.author, decisionRule: flags.rule }
        const { revision } = await records.work('rescore', {
          ...input,
          spec: await context.specs.find(panel)
        })
        session.exitCode = exitCodeOf(await showRun(session, run.id, revision))
      }
    )
}
