import { Option } from 'commander'
import type { Command } from 'commander'
import { compact } from 'es-toolkit'
import { recordsApi } from '@shared/api/records'
import { countOf, formatTime, formatVerdict } from '@shared/format'
import { startOfDay } from '@shared/records/history'
import type { RunSummary } from '@shared/records/history'
import { stateWord } from '@shared/records/wording'
import { toWholeNumber } from '../../flags'
import { examples } from '../../session'
import type { Session } from '../../session'
import { formatTable, paragraphs } from '../../table'
import { SHARED, modelOf, scopeOf, simulatedOf, toDay, toFilter } from './flags'

interface Flags {
  panel?: string
  since?: string
  until?: string
  limit?: number
  real?: boolean
  simulated?: boolean
  shared?: boolean
}

const SCREENFUL = 50
const ALL = 1e9

const lineOf = (run: RunSummary) => [
  run.id,
  formatTime(run.startedAt),
  run.model,
  run.serial,
  run.lot,
  run.station,
  formatVerdict(run),
  compact([
    run.simulated && 'SIMULATED',
    stateWord(run),
    run.stress && 'AFTER STRESS',
    run.unconfirmedSpec && 'UNCONFIRMED SPEC',
    run.failures.join('; ')
  ]).join(' ')
]

async function warnOfUnpublished(session: Session): Promise<void> {
  const { waiting } = await session.workbench.records.publishStatus()
  if (waiting)
    session.stderr(
      `Not yet published from this station: ${countOf(waiting, 'run')}. Run "panelbench publish".\n`
    )
}

async function list(session: Session, flags: Flags): Promise<void> {
  const { runs, more } = await session.workbench.records.history(
    recordsApi.history.input.parse({
      ...flags,
      model: await modelOf(session, flags.panel),
      since: flags.since && startOfDay(flags.since),
      until: flags.until && startOfDay(flags.until, 1),
      simulated: simulatedOf(flags),
      scope: scopeOf(flags),
      limit: flags.limit ?? (session.json ? ALL : SCREENFUL)
    })
  )
  if (flags.shared) await warnOfUnpublished(session)
  const head = ['Run', 'Started', 'Panel', 'Serial', 'Lot', 'Station', 'Verdict', '']
  const table = session.json ? '' : formatTable([head, ...runs.map(lineOf)])
  session.print(
    runs,
    runs.length
      ? paragraphs(table, more && 'There are more. Raise --limit, or narrow the search.')
      : 'No runs found.'
  )
}

/** Gives the `runs` command, under which the commands for one run stand. */
export function addHistoryCommand(program: Command, session: Session): Command {
  return program
    .command('runs')
    .description('list runs, newest first; show, revise, compare, export and import them')
    .option('--search <words>', 'parts of the id, serial, model, lot, operator, plan or station')
    .option('--serial <serial>', 'only this serial number', toFilter)
    .option('--panel <panel>', 'only this model', toFilter)
    .option('--lot <lot>', 'only this lot', toFilter)
    .option('--station <name>', 'only this station', toFilter)
    .addOption(
      new Option('--verdict <verdict>', 'only this verdict').choices(['pass', 'fail', 'incomplete'])
    )
    .addOption(
      new Option('--state <state>', 'only this state').choices(['open', 'finished', 'cancelled'])
    )
    .option('--since <date>', 'from this day on', toDay)
    .option('--until <date>', 'up to and including this day', toDay)
    .option('--real', 'leave out simulated runs')
    .option('--simulated', 'only simulated runs')
    .option(
      '--limit <n>',
      `at most this many (default: ${SCREENFUL}, or all with --json)`,
      toWholeNumber
    )
    .option('--after <id>', 'go on after this run, the last of the page before', toFilter)
    .option(...SHARED)
    .addHelpText(
      'after',
      examples(
        'runs',
        'runs --lot L2406 --verdict fail',
        'runs --search A001 --json',
        'runs show latest'
      )
    )
    .action((flags: Flags) => list(session, flags))
}
