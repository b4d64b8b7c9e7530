import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { Option } from 'commander'
import { BLANK_FORMATS, importOptionsSchema } from '@shared/api/imports'
import { InputError } from '@shared/errors'
import { ImportError } from '../../imports/gather'
import { fileSource } from '../../imports/source'
import { writeFileAtomic } from '../../support/files'
import { blankTable } from '../../workbench/imports/blank-table'
import { scoreSources } from '../../workbench/imports/score-files'
import { accountsText } from '../print-accounts'
import { printRun } from '../print-run'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { printable } from '../table'
import { addCaptureCommands } from './captures'
import { addMappingCommands, addMappingFlags, mappingToSave, mappingsOf } from './mappings'
import type { Scope } from './mappings'

interface EvaluateFlags {
  panel: string
  rule: string
  serial?: string
  lot?: string
  operator?: string
  preview?: boolean
  saveMapping?: string
}

/** Shows how far each file was understood, ahead of the error that the program prints. */
function printAccounts(session: Session, error: unknown): never {
  if (error instanceof ImportError) {
    const { files, message } = error
    if (session.json) session.print({ error: { kind: 'input', message }, files }, '')
    else if (files.some(({ takenFor }) => takenFor))
      session.stderr(`${printable(accountsText(files))}\n\n`)
  }
  throw error
}

async function evaluate(session: Session, paths: string[], flags: EvaluateFlags, scopes: Scope[]) {
  const { context, imports } = session.workbench
  const { serial, lot, operator, rule, saveMapping } = flags
  const mappings = await mappingsOf(scopes, paths, imports.library)
  const options = importOptionsSchema.parse({ serial, lot, operator, decisionRule: rule, mappings })
  const toSave = saveMapping === undefined ? undefined : mappingToSave(saveMapping, mappings)
  const spec = await context.specs.find(flags.panel)
  const sources = await Promise.all(paths.map((path) => fileSource(path)))
  const { run, files } = await scoreSources(spec, sources, options).catch((error: unknown) =>
    printAccounts(session, error)
  )
  if (toSave) await imports.saveMapping(toSave)
  const stored = !flags.preview
  if (stored) imports.keep(run)
  printRun(session, run, undefined, { files, stored })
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
    .argument('<files...>', "tables (CSV, TSV, XLSX), meters' files and captures")
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .option('--serial <serial>', "the panel's serial number")
    .option('--lot <lot>', 'the lot that the panel belongs to')
    .option('--operator <name>', 'who took the readings')
    .addOption(
      new Option('--rule <rule>', 'the decision rule')
        .choices(['simple', 'guarded'])
        .default('simple')
    )
    .option(
      '--preview',
      'say how each file is read and what the verdict would be, and store nothing'
    )
  const scopes = addMappingFlags(command)
  command
    .addHelpText(
      'after',
      examples(
        'evaluate --panel B116XW03 --serial A001 readings.xlsx photodiode.csv',
        'evaluate --panel B116XW03 --preview laptop.ti3',
        'evaluate --panel B116XW03 log.csv --column Wert=luminance --unit fL --save-mapping LS-150',
        'evaluate --panel B116XW03 power-on.csv --signals vdd=CH1,video=CH2,backlight=CH3'
      )
    )
    .action((paths: string[], flags: EvaluateFlags) => evaluate(session, paths, flags, scopes))

  program
    .command('blank-table')
    .description("write a panel's readings table, to fill in by hand")
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .requiredOption('-o, --output <file>', 'a CSV or XLSX file')
    .addHelpText('after', examples('blank-table --panel B116XW03 -o readings.xlsx'))
    .action((flags: { panel: string; output: string }) => writeBlank(session, flags))

  addMappingCommands(program, session)
  addCaptureCommands(program, session)
}
