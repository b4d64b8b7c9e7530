import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { InvalidArgumentError, Option } from 'commander'
import { BLANK_FORMATS, importOptionsSchema } from '@shared/api/imports'
import { InputError } from '@shared/errors'
import { fileSource } from '../../imports/source'
import { writeFileAtomic } from '../../support/files'
import { blankTable } from '../../workbench/imports/blank-table'
import { printRun } from '../print-run'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { addCaptureCommands, withEdgeFlags } from './captures'
import type { CaptureFlags } from './captures'

interface EvaluateFlags extends CaptureFlags {
  panel: string
  rule: string
}

function toSignals(text: string): Record<string, string> {
  const pairs = text.split(',').map((pair) => pair.split('=').map((part) => part.trim()))
  if (pairs.some((pair) => pair.length !== 2 || pair.includes('')))
    throw new InvalidArgumentError('Give each signal its channel, as in vdd=CH1,video=CH2.')
  return Object.fromEntries(
    pairs.map(([signal = '', channel]) => [signal.toLowerCase(), channel ?? ''])
  )
}

async function evaluate(session: Session, paths: string[], flags: EvaluateFlags): Promise<void> {
  const { context, imports } = session.workbench
  const options = importOptionsSchema.parse({
    ...flags,
    decisionRule: flags.rule,
    intervalS: flags.interval
  })
  const spec = await context.specs.find(flags.panel)
  const sources = await Promise.all(paths.map((path) => fileSource(path)))
  printRun(session, await imports.evaluateSources(spec, sources, options))
}

async function writeBlank(session: Session, { panel, output }: { panel: string; output: string }) {
  const format = BLANK_FORMATS.find((ending) => `.${ending}` === extname(output).toLowerCase())
  if (!format)
    throw new InputError(`Cannot tell what to write to ${output}. End its name with .csv or .xlsx.`)
  if (existsSync(output))
    throw new InputError(
      `${output} exists, and may hold readings. Choose another name, or delete it first.`
    )
  const spec = await session.workbench.context.specs.find(panel)
  await writeFileAtomic(output, await blankTable(spec, format))
  session.print(
    { file: output, model: spec.model },
    `Wrote ${output}. Fill in luminance in cd/m², and x and y for white, red, green and blue; then evaluate it.`
  )
}

export const addImportsCommands: AddCommands = (program, session) => {
  const command = program
    .command('evaluate')
    .description('judge readings and captures taken elsewhere, and store them as a run')
    .argument('<files...>', 'readings tables (CSV, TSV, XLSX), Argyll .ti3 files and captures')
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .option('--serial <serial>', "the panel's serial number")
    .option('--lot <lot>', 'the lot that the panel belongs to')
    .option('--operator <name>', 'who took the readings')
    .addOption(
      new Option('--rule <rule>', 'the decision rule')
        .choices(['simple', 'guarded'])
        .default('simple')
    )
  withEdgeFlags(command)
    .option('--signals <pairs>', 'for a power sequence, the channel of each signal', toSignals)
    .addHelpText(
      'after',
      examples(
        'evaluate --panel B116XW03 --serial A001 readings.xlsx photodiode.csv',
        'evaluate --panel B116XW03 laptop.ti3',
        'evaluate --panel B116XW03 power-on.csv --signals vdd=CH1,video=CH2,backlight=CH3'
      )
    )
    .action((paths: string[], flags: EvaluateFlags) => evaluate(session, paths, flags))

  program
    .command('blank-table')
    .description("write a panel's readings table, to fill in by hand")
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .requiredOption('-o, --output <file>', 'a CSV or XLSX file')
    .addHelpText('after', examples('blank-table --panel B116XW03 -o readings.xlsx'))
    .action((flags: { panel: string; output: string }) => writeBlank(session, flags))

  addCaptureCommands(program, session)
}
