import { basename, join, resolve } from 'node:path'
import { text as readAll } from 'node:stream/consumers'
import { Option } from 'commander'
import { recordsApi } from '@shared/api/records'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { LOGO_LIMIT_MB } from '@shared/records/settings'
import type { PublishStatus } from '@shared/records/settings'
import { restoreLines } from '@shared/records/wording'
import { dataUrlOf } from '../../../reports/image'
import { BACKUP_ENDING, backupPath } from '../../../runs/store/migrate'
import { readUserFile } from '../../../support/files'
import { EXIT, examples } from '../../session'
import type { AddCommands, Session } from '../../session'
import { formatTable } from '../../table'
import { isFolder } from './output'

interface SettingsFlags {
  labName?: string
  labAddress?: string
  logo?: string | false
  paper?: string
  station?: string
}

interface PublishFlags {
  to?: string
  off?: boolean
  status?: boolean
  all?: boolean
  watch?: boolean
}

async function settings(session: Session, { station, ...flags }: SettingsFlags): Promise<void> {
  const { records } = session.workbench
  const old = (await records.settings()).lab
  const { labName = old.name, labAddress = old.address, paper = old.paper } = flags
  const given = flags.logo && dataUrlOf(await readUserFile(flags.logo, LOGO_LIMIT_MB))
  const changed = {
    name: labName,
    address: labAddress,
    paper,
    logo: (given ?? old.logo) || undefined
  }
  await records.saveSettings(
    recordsApi.saveSettings.input.parse({
      lab: Object.keys(flags).length ? changed : undefined,
      station
    })
  )
  const { lab, station: name } = await records.settings()
  const lines = {
    Lab: lab.name,
    Address: lab.address,
    Logo: lab.logo ? 'set' : 'none',
    Paper: lab.paper,
    Station: name
  }
  session.print(
    { lab: { ...lab, logo: Boolean(lab.logo) }, station: name },
    formatTable(Object.entries(lines))
  )
}

function printStatus(session: Session, status: PublishStatus & { published?: number }): void {
  const { database, waiting, refused, problem, published } = status
  const lines = [
    database ? `Shared database: ${database}` : 'No shared database is set.',
    published !== undefined && `Published ${countOf(published, 'run')}.`,
    `${countOf(waiting, 'run')} in the outbox.`,
    ...refused.map(({ runId, reason }) => `Refused ${runId}: ${reason}`),
    problem
  ]
  session.print(status, lines.filter(Boolean).join('\n'))
}

async function publish(
  session: Session,
  { to, off, status, all = false, watch }: PublishFlags
): Promise<void> {
  const { records } = session.workbench
  if (off || to !== undefined)
    await records.setSharedDatabase({
      connection: (to === '-' ? await readAll(session.stdin) : (to ?? '')).trim()
    })
  const before = await records.publishStatus()
  if (off || status) return printStatus(session, before)
  if (!before.database) throw new InputError('No shared database is set. Name one with --to.')
  session.signal.addEventListener('abort', records.stopPublishing)
  const outcome = await records.publish({ all })
  if (watch) {
    session.stderr(
      `${outcome.problem ?? ''}\nPublishing runs as they end. Ctrl+C stops.\n`.trimStart()
    )
    await records.keepPublishing()
    return printStatus(session, await records.publishStatus())
  }
  printStatus(session, outcome)
  if (outcome.problem || outcome.refused.length) session.exitCode = EXIT.incomplete
}

export const addStationCommands: AddCommands = (program, session) => {
  program
    .command('settings')
    .description("show or change the lab's letterhead and this station's name")
    .option('--lab-name <name>', "the lab's name on reports")
    .option('--lab-address <text>', 'its address')
    .option('--logo <file>', 'a PNG or JPEG')
    .option('--no-logo', 'remove the logo')
    .addOption(new Option('--paper <size>', 'the page size').choices(['A4', 'Letter']))
    .option('--station <name>', "the name that this PC's runs carry")
    .addHelpText(
      'after',
      examples('settings --lab-name "Incoming inspection" --logo logo.png --station bench-2')
    )
    .action((flags: SettingsFlags) => settings(session, flags))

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
      examples('publish --to postgresql://station@db.example/panels', 'publish --watch')
    )
    .action((flags: PublishFlags) => publish(session, flags))

  program
    .command('backup')
    .description('write the runs, specs, plans, benches and letterhead to one file')
    .option(
      '-o, --output <file>',
      `a ${BACKUP_ENDING} file or a folder (default: backups, in the data folder)`
    )
    .addHelpText('after', examples('backup', 'backup -o E:\\backups'))
    .action(async ({ output }: { output?: string }) => {
      const { records, context } = session.workbench
      const usual = backupPath(context.dataDir, 'backup')
      const path = resolve(
        output && isFolder(output) ? join(output, basename(usual)) : (output ?? usual)
      )
      const backup = await records.work('backUp', { path })
      session.print(backup, `Wrote ${path}, with ${countOf(backup.runs, 'run')}.`)
    })

  program
    .command('restore')
    .description('add what the data folder lacks from a backup; nothing is removed')
    .argument('<file>', `a ${BACKUP_ENDING} file`)
    .addHelpText('after', examples('restore E:\\backups\\bench-2.pbbackup'))
    .action(async (file: string) => {
      const outcome = await session.workbench.records.restoreFrom(resolve(file))
      session.print(outcome, restoreLines(outcome).join('\n'))
    })
}
