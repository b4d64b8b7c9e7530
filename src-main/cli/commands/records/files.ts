import { extname } from 'node:path'
import type { Command } from 'commander'
import { InputError } from '@shared/errors'
import { IMPORT_OUTCOMES } from '@shared/records/transfers'
import type { ImportedRun } from '@shared/records/transfers'
import { RUN_FILE_ENDING, RUN_FILE_LIMIT_MB } from '../../../runs/store/run-file'
import { readUserFile } from '../../../support/files'
import { examples } from '../../session'
import type { Session } from '../../session'
import { formatTable, printable } from '../../table'
import { REVISION, RUN } from './flags'
import { REPORT_FILE, formatOf, isFolder, save } from './output'

export function addReportCommand(program: Command, session: Session): void {
  program
    .command('report')
    .description("write a run's report")
    .argument('<run>', RUN)
    .requiredOption(
      '-o, --output <file>',
      `${REPORT_FILE}; or a folder, for a PDF named after the run`
    )
    .option(...REVISION)
    .addHelpText(
      'after',
      examples('report latest -o report.pdf', 'report 20260309-4f2 -o results.xlsx')
    )
    .action(async (runId: string, { output, revision }: { output: string; revision: number }) => {
      const input = { runId, revision, format: formatOf(output) }
      await save(session, output, await session.workbench.records.work('report', input))
    })
}

export function addRunFileCommands(runs: Command, session: Session): void {
  runs
    .command('export')
    .description('write one file that carries a whole run to another PC')
    .argument('<run>', RUN)
    .option('-o, --output <file>', `a ${RUN_FILE_ENDING} file, or a folder`, '.')
    .addHelpText('after', examples('runs export latest -o A001.pbrun'))
    .action(async (runId: string, { output }: { output: string }) => {
      if (!isFolder(output) && extname(output).toLowerCase() !== RUN_FILE_ENDING)
        throw new InputError(
          `Name a folder that exists, or a file that ends in ${RUN_FILE_ENDING}. For other formats, use "panelbench report".`
        )
      await save(session, output, await session.workbench.records.work('exportRun', { runId }))
    })

  runs
    .command('import')
    .description('add the runs in run files; doing it twice is harmless')
    .argument('<files...>', `${RUN_FILE_ENDING} files`)
    .addHelpText('after', examples('runs import A001.pbrun A002.pbrun'))
    .action(async (names: string[]) => {
      const imported: ImportedRun[] = []
      const lines = () =>
        formatTable(
          imported.map(({ id, serial, outcome }) => [id, serial, IMPORT_OUTCOMES[outcome]])
        )
      try {
        for (const name of names) {
          const bytes = await readUserFile(name, RUN_FILE_LIMIT_MB)
          imported.push(...(await session.workbench.records.work('importRuns', { name, bytes })))
        }
      } catch (error) {
        if (imported.length)
          session.stderr(`From the files before the faulty one:\n${printable(lines())}\n`)
        throw error
      }
      session.print(imported, lines())
    })
}
