import { resolve } from 'node:path'
import { difference } from 'es-toolkit'
import type { Draft, ImportProgress } from '@shared/api/datasheets'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { pageRanges } from '@shared/review'
import type { LeftOutRow } from '@shared/spec/imported'
import { describeRows } from '@shared/spec/review'
import { validateSpec } from '@shared/spec/validate'
import { formatSpec } from '../../specs/format'
import { summarizeSpec } from '../../specs/summary'
import { writeFileAtomic } from '../../support/files'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { formatTable, paragraphs } from '../table'
import { describeItem } from './spec-review'

const describeLeftOut = ({ name, values, reason, place }: LeftOutRow): string =>
  `- ${name} ${values} (${place.page ? `page ${place.page}` : `line ${place.line}`}): ${reason}`

const listPages = (title: string, pages: number[]): string =>
  pages.length > 0 ? `${title}: ${pageRanges(pages)}` : ''

function describeDraft({ spec, picturePages, recognizedPages }: Draft): string[] {
  const { review, places } = spec.imported
  const rows = Object.entries(spec.limits).map(([id, { min, typ, max, unit }]) => [
    id + (review.some((item) => item.id === id) ? ' ?' : ''),
    ...[min, typ, max, unit],
    places[id]?.page ?? places[id]?.line
  ])
  const where = Object.values(places).some(({ line }) => line) ? 'Line' : 'Page'
  const size = spec.width ? `${spec.width}x${spec.height}` : 'size unknown'
  const items = review.map(describeItem)
  return [
    `${spec.model || 'Model unknown'}: ${size}, ${countOf(rows.length, 'limit')}, ${spec.edid ? 'with' : 'no'} EDID`,
    rows.length > 0 ? formatTable([['Result', 'Min', 'Typ', 'Max', 'Unit', where], ...rows]) : '',
    listPages('Pages read from pictures', recognizedPages),
    listPages(
      'Pages that are only pictures, and were not read',
      difference(picturePages, recognizedPages)
    ),
    spec.imported.rows ? describeRows(spec.imported.rows) : '',
    ...(spec.imported.leftOut ? [spec.imported.leftOut.map(describeLeftOut).join('\n')] : []),
    [`${countOf(items.length, 'item')} to review:`, ...items].join('\n')
  ]
}

function describeNextStep(output: string | undefined, isValid: boolean): string {
  if (!output)
    return 'Add -o SPEC.yaml to keep it, or import the file in the app to review it beside its pages.'
  return isValid
    ? `Wrote ${output}. Reports call it unconfirmed until you tick those items with "spec review", and no real supply is switched on before those marked ! are ticked.`
    : `Wrote ${output}, which cannot be run until you fill in what is missing.`
}

const describeProgress = ({ page, pages, picturesDone }: ImportProgress): string =>
  picturesDone === undefined
    ? `Reading page ${page} of ${pages}`
    : `Reading pictures, ${Math.floor(picturesDone * 100)} %. Ctrl+C cancels.`

interface Flags {
  output?: string
  pictures: boolean
}

async function importSpec(
  session: Session,
  file: string,
  { output, pictures }: Flags
): Promise<void> {
  if (output !== undefined && resolve(output) === resolve(file))
    throw new InputError(`${output} is the datasheet itself. Name another file for the spec.`)
  const showsProgress = session.stdin.isTTY === true && !session.json
  let shown = ''
  const onProgress = (progress: ImportProgress) => {
    const line = describeProgress(progress)
    if (!showsProgress || line === shown) return
    session.stderr(`\r${line.padEnd(shown.length)}`)
    shown = line
  }
  const draft = await session.workbench.datasheets
    .importFile(file, { pictures, onProgress, signal: session.signal })
    .finally(() => shown && session.stderr('\n'))
  const { spec, picturePages, recognizedPages } = draft
  if (output)
    await writeFileAtomic(
      output,
      /\.json$/i.test(output) ? JSON.stringify(spec, null, 2) : formatSpec(spec)
    )

  const valid = validateSpec(spec).problems.length === 0
  // What could not be read is left out, as `spec show` leaves out absent values.
  const known = {
    model: spec.model || undefined,
    width: spec.width || undefined,
    height: spec.height || undefined,
    activeAreaMm: spec.activeAreaMm.width ? spec.activeAreaMm : undefined
  }
  const { review, places, rows, leftOut } = spec.imported
  session.print(
    {
      ...summarizeSpec(spec),
      ...known,
      valid,
      picturePages,
      recognizedPages,
      review,
      places,
      rows,
      leftOut
    },
    paragraphs(...describeDraft(draft), describeNextStep(output, valid))
  )
}

export const addDatasheetsCommands: AddCommands = (program, session) => {
  program.commands
    .find((command) => command.name() === 'spec')
    ?.command('import')
    .description('make a spec from a datasheet, and list what a person must confirm')
    .argument('<file>', 'the datasheet: PDF, text, Markdown or HTML')
    .option('-o, --output <spec>', 'write the spec to this YAML file')
    .option('--no-pictures', 'leave scanned pages and tables in pictures unread, which is quicker')
    .addHelpText(
      'after',
      examples('spec import datasheet.pdf', 'spec import datasheet.pdf -o panel.yaml')
    )
    .action((file: string, flags: Flags) => importSpec(session, file, flags))
}
