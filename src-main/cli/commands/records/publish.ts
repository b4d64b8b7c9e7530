import { text as readAll } from 'node:stream/consumers'
import { Option } from 'commander'
import { compact } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { PublishStatus } from '@shared/records/settings'
import { EXIT, examples } from '../../session'
import type { AddCommands, Session } from '../../session'

interface Flags {
  to?: string
  off?: boolean
  status?: boolean
  all?: boolean
  watch?: boolean
}

const WHEN_SENT = `
A run never waits for the network, so "panelbench run" only puts it in the outbox.
The app sends the outbox while it is open. Without the app, run "panelbench publish"
after each run or from a scheduler, or leave "panelbench publish --watch" running.
`

function printStatus(session: Session, status: PublishStatus & { published?: number }): void {
  const { database, waiting, refused, problem, published } = status
  const lines = [
    database ? `Shared database: ${database}` : 'No shared database is set.',
    published !== undefined && `Published ${countOf(published, 'run')}.`,
    `${countOf(waiting, 'run')} in the outbox.`,
    ...refused.map(({ runId, reason }) => `Refused ${runId}: ${reason}`),
    problem
  ]
  session.print(status, compact(lines).join('\n'))
}

/** An empty one would stop publishing, which only --off may do. */
async function connectionFrom(session: Session, to: string): Promise<string> {
  const text = (to === '-' ? await readAll(session.stdin) : to).trim()
  if (!text) throw new InputError('The connection string is empty. To stop publishing, use --off.')
  return text
}

async function publish(session: Session, { to, off, status, all = false, watch }: Flags) {
  const { records } = session.workbench
  if (off) await records.setSharedDatabase({ connection: '' })
  if (to !== undefined)
    await records.setSharedDatabase({ connection: await connectionFrom(session, to) })
  const before = await records.publishStatus()
  if (off || status) return printStatus(session, before)
  if (!before.database) throw new InputError('No shared database is set. Name one with --to.')
  session.signal.addEventListener('abort', records.stopPublishing)
  const outcome = await records.publish({ all })
  if (watch) {
    if (outcome.problem) session.stderr(`${outcome.problem}\n`)
    session.stderr('Publishing runs as they end. Ctrl+C stops.\n')
    await records.keepPublishing()
    return printStatus(session, await records.publishStatus())
  }
  printStatus(session, outcome)
  if (outcome.problem || outcome.refused.length) session.exitCode = EXIT.incomplete
}

export const addPublishCommand: AddCommands = (program, session) => {
  program
    .command('publish')
    .description('send the runs in the outbox to the shared PostgreSQL database')
    .option(
      '--to <connection>',
      'save this connection string first; "-" reads it from standard input'
    )
    .addOption(new Option('--off', 'forget the connection string').conflicts('to'))
    .option('--status', 'only say what is waiting')
    .option('--all', 'send every run again')
    .option('--watch', 'keep publishing, with retries, until Ctrl+C')
    .addHelpText(
      'after',
      WHEN_SENT + examples('publish --to postgresql://station@db.example/panels', 'publish --watch')
    )
    .action((flags: Flags) => publish(session, flags))
}
