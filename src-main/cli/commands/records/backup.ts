import { basename, join, resolve } from 'node:path'
import { backupLines, restoreLines } from '@shared/records/transfers'
import { BACKUP_ENDING, backupPath } from '../../../runs/store/backup-folder'
import { EXIT, examples } from '../../session'
import type { AddCommands } from '../../session'
import { isFolder } from './output'

export const addBackupCommands: AddCommands = (program, session) => {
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
      const usual = backupPath(context.dataDir)
      const path = resolve(
        output && isFolder(output) ? join(output, basename(usual)) : (output ?? usual)
      )
      session.catchSignals()
      const backup = await records.work('backUp', { path })
      session.print(backup, backupLines(backup).join('\n'))
      if (backup.damaged.length) session.exitCode = EXIT.incomplete
    })

  program
    .command('restore')
    .description('add what the data folder lacks from a backup; nothing is removed')
    .argument('<file>', `a ${BACKUP_ENDING} file`)
    .addHelpText('after', examples('restore E:\\backups\\bench-2.pbbackup'))
    .action(async (file: string) => {
      session.catchSignals()
      const outcome = await session.workbench.records.restoreFrom(resolve(file))
      session.print(outcome, restoreLines(outcome).join('\n'))
      if (outcome.lost.length) session.exitCode = EXIT.incomplete
    })
}
