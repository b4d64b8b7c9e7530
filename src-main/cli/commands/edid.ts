import type { EdidReport } from '@shared/bringup/views'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { hexLabel } from '../../edid/bytes'
import { EDID_FILE_LIMIT_MB, edidsInFile } from '../../edid/read-file'
import type { FoundEdid } from '../../edid/read-file'
import { systemEdids } from '../../edid/system'
import { readUserFile, writeFileAtomic } from '../../support/files'
import { reportOnEdid } from '../../workbench/bringup/edid-report'
import { toWholeNumber } from '../flags'
import { EXIT, examples } from '../session'
import type { AddCommands, Session } from '../session'
import { readStandardInput } from '../standard-input'
import { formatTable, printable } from '../table'

/** Raw bytes can run to hundreds of characters, which --json gives whole. */
const LONGEST_VALUE = 95

interface Options {
  panel?: string
  system?: boolean
  index: number
  output?: string
}

async function findEdids(
  session: Session,
  file: string | undefined,
  system = false
): Promise<FoundEdid[]> {
  if (system === (file !== undefined))
    throw new InputError('Name one EDID file, or give --system in its place.')
  if (file === undefined) return systemEdids()
  if (file === '-')
    return edidsInFile('standard input', await readStandardInput(session, EDID_FILE_LIMIT_MB))
  return edidsInFile(file, await readUserFile(file, EDID_FILE_LIMIT_MB))
}

function describeComparison({ differences, sideBySide }: EdidReport, spec: Spec): string[] {
  const run = sideBySide?.run
  const measured = run
    ? `Measured (${run.serial}${run.simulated ? ', SIMULATED' : ''})`
    : 'Measured'
  const table = formatTable([
    ['', 'Datasheet', 'EDID', measured],
    ...(sideBySide?.rows ?? []).map((row) => [
      row.quantity,
      row.datasheet,
      row.edid + (row.disagrees ? ' (outside)' : ''),
      row.measured
    ])
  ])
  if (!differences) return [table, `${spec.model} has no EDID to compare with.`]
  if (differences.length === 0)
    return [table, `MATCHES ${spec.model}, date and serial number apart.`]
  const lines = differences.map(
    ({ field, expected, actual }) =>
      `  ${field}\n    datasheet: ${expected}\n    this EDID: ${actual}`
  )
  return [
    table,
    [`DIFFERS from ${spec.model} in ${countOf(differences.length, 'field')}:`, ...lines].join('\n')
  ]
}

function describeReport(report: EdidReport, spec?: Spec): string {
  const { origin, edid, suggestions } = report
  const fields = edid.fields
    .filter(({ label }) => label !== 'Padding')
    .map(({ offset, label, value }) => [
      hexLabel(offset, 3),
      label,
      value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)} ...` : value
    ])
  const others = suggestions.filter(({ model }) => model !== spec?.model)
  return [
    `${origin}: ${edid.blocks.join(', ')}`,
    formatTable([['Byte', 'Field', 'Value'], ...fields]),
    edid.findings.length > 0
      ? [
          `${countOf(edid.findings.length, 'finding')}:`,
          ...edid.findings.map(({ message }) => `  ${message}`)
        ].join('\n')
      : 'No findings.',
    ...(spec ? describeComparison(report, spec) : []),
    ...others.map(({ model, reason }) => `In the library: ${model}. ${reason}`)
  ].join('\n\n')
}

async function examine(
  session: Session,
  file: string | undefined,
  options: Options
): Promise<void> {
  const { context } = session.workbench
  const spec = options.panel === undefined ? undefined : await context.specs.find(options.panel)
  const all = await findEdids(session, file, options.system)
  const found = all[options.index - 1]
  if (!found)
    throw new InputError(
      `There is no EDID ${options.index} among the ${all.length} found. Count --index from 1.`
    )
  if (all.length > 1)
    session.stderr(
      printable(
        `Choose with --index:\n${all.map(({ origin }, index) => `  ${index + 1}  ${origin}\n`).join('')}`
      )
    )
  const report = await reportOnEdid(context, found, spec)
  if (options.output) await writeFileAtomic(options.output, found.bytes)
  const { edid, differences, ...rest } = report
  const matches = differences ? differences.length === 0 : null
  session.print(
    { ...edid, ...rest, ...(spec && { matches, differences: differences ?? [] }) },
    describeReport(report, spec)
  )
  if (spec && !matches) session.exitCode = matches === null ? EXIT.incomplete : EXIT.failed
}

export const addEdidCommand: AddCommands = (program, session) => {
  program
    .command('edid')
    .description("decode an EDID, and compare it with a panel's")
    .argument('[file]', 'a binary EDID or any hex dump of one; - for standard input')
    .option('--panel <panel>', 'compare with this model or spec file; exit code 1 if they differ')
    .option('--system', "read the operating system's displays in place of a file")
    .option('--index <n>', 'which EDID, where there are several', toWholeNumber, 1)
    .option('-o, --output <file>', 'also save the EDID as a binary file')
    .addHelpText(
      'after',
      examples(
        'edid panel.bin',
        'edid xrandr-verbose.txt --index 2 --panel B116XW03',
        'edid --system -o laptop.bin'
      )
    )
    .action((file: string | undefined, options: Options) => examine(session, file, options))
}
