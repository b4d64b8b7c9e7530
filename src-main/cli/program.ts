import { resolve } from 'node:path'
import { Command, CommanderError } from 'commander'
import { stackOf } from '@shared/errors'
import { version } from '../../package.json'
import { describeFailure } from '../server/failure'
import type { Failure } from '../server/failure'
import { writeLog } from '../support/log'
import { defaultDataDir } from '../support/paths'
import { loadWorkbench } from '../workbench/workbench'
import type { Workbench } from '../workbench/workbench'
import { addBenchesCommands } from './commands/benches'
import { addBringupCommands } from './commands/bringup'
import { addDatasheetsCommands } from './commands/datasheets'
import { addImportsCommands } from './commands/imports'
import { addPatternsCommands } from './commands/patterns'
import { addRecordsCommands } from './commands/records'
import { addRunCommands } from './commands/run'
import { addSpecReviewCommand } from './commands/spec-review'
import { addSpecsCommands } from './commands/specs'
import { addUiCommands } from './commands/ui'
import { EXIT, examples } from './session'
import type { Session, Streams } from './session'
import { printable } from './table'

const COMMANDS = [
  addUiCommands,
  addSpecsCommands,
  addDatasheetsCommands,
  addSpecReviewCommand,
  addRunCommands,
  addImportsCommands,
  addRecordsCommands,
  addPatternsCommands,
  addBenchesCommands,
  addBringupCommands
]

function createProgram(streams: Streams): Command {
  return new Command('panelbench')
    .description('Bring up and qualify LCD panels against their datasheets.')
    .version(version)
    .option('--json', 'print one JSON document and nothing else')
    .option('--data <dir>', 'the data folder, with runs, specs and benches')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: streams.stdout, writeErr: streams.stderr })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .addHelpText(
      'after',
      examples(
        'panels',
        'run --panel B116XW03 --serial A001 --bench sim',
        'evaluate --panel B116XW03 readings.csv',
        'report latest -o report.pdf'
      ) +
        '\n\nExit codes: 0 done or passed, 1 the panel failed, 2 bad usage or input, 3 incomplete or a bench error.'
    )
}

function reportFailure(error: unknown, session: Session): Failure {
  // Commander has printed its own already.
  if (error instanceof CommanderError) return { kind: 'input', message: error.message }
  const failure = describeFailure(error)
  if (failure.kind === 'internal')
    writeLog(session.workbench.context.dataDir, 'error', stackOf(error))
  session.stderr(`panelbench: ${printable(failure.message)}\n`)
  return failure
}

/** Runs one command line and gives its exit code. */
export async function runCli(
  args: string[],
  streams: Streams,
  signal = new AbortController().signal,
  catchSignals = (): void => undefined
): Promise<number> {
  const program = createProgram(streams)
  const createWorkbench = await loadWorkbench()
  let workbench: Workbench | undefined
  let printed = false
  const session: Session = {
    ...streams,
    // Read from the raw arguments, so that a usage error is JSON too.
    json: args.includes('--json'),
    get signal() {
      catchSignals()
      return signal
    },
    catchSignals,
    exitCode: EXIT.done,
    get workbench() {
      const { data } = program.opts<{ data?: string }>()
      return (workbench ??= createWorkbench(resolve(data ?? defaultDataDir()), {
        onBenchUse: catchSignals
      }))
    },
    print(document, text) {
      printed = true
      streams.stdout(`${session.json ? JSON.stringify(document, null, 2) : printable(text)}\n`)
    }
  }
  for (const addCommands of COMMANDS) addCommands(program, session)

  try {
    try {
      await program.parseAsync(args, { from: 'user' })
    } finally {
      await workbench?.close()
    }
    return session.exitCode
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done
    const failure = reportFailure(error, session)
    if (session.json && !printed) session.print({ error: failure }, '')
    // Never exit code 1, which a line script would read as a failed panel.
    return failure.kind === 'input' ? EXIT.usage : EXIT.incomplete
  }
}
