import { uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Account } from '@shared/imports/account'
import type { Spec } from '@shared/spec/schema'
import { decodeText } from '../support/text'
import type { Imported } from './imported'
import { isCgats } from './readings/cgats'
import type { LightFile } from './readings/light-row'
import { mergeLights } from './readings/merge'
import { gridOfText, readTable } from './readings/table'
import { readTi3 } from './readings/ti3'
import { firstLines, headOf, readWhole } from './source'
import type { Source } from './source'
import { isWorkbook, readWorkbook } from './table/grid'
import type { CaptureOptions } from './waveforms/capture'
import { readCapture } from './waveforms/read'
import { mergeEdges, useCapture } from './waveforms/readings'
import type { Candidate, CaptureRoles } from './waveforms/readings'

const READINGS_LIMIT_MB = 20

export interface ImportOptions extends CaptureOptions, CaptureRoles {
  /** Picks one panel's rows from a table of several. */
  serial?: string
}

export interface Gathered extends Imported {
  files: { name: string; summary: string }[]
  /** The serial number, if the tables state one. */
  serial?: string
}

/** Undefined for a file that is neither a readings table nor a .ti3. Its name plays no part. */
async function readLights(
  source: Source,
  spec: Spec,
  serial?: string
): Promise<LightFile[] | undefined> {
  const { name } = source
  if (isWorkbook(name, await headOf(source))) {
    const tables = (await readWorkbook(source)).flatMap(
      (grid) => readTable(grid, spec, serial) ?? []
    )
    return tables.length > 0 ? tables : undefined
  }
  const lines = await firstLines(source)
  const cgats = isCgats(lines)
  if (!cgats && !gridOfText(name, lines.join('\n'))) return undefined
  const text = decodeText(await readWhole(source, READINGS_LIMIT_MB))
  if (cgats) return [readTi3(name, text, spec)]
  const grid = gridOfText(name, text)
  const table = grid && readTable(grid, spec, serial)
  return table && [table]
}

async function captureIn(source: Source, options: CaptureOptions) {
  try {
    return await readCapture(source, options)
  } catch (error) {
    // A fault in one row shows that the file was a capture; anything else may be a table gone wrong.
    if (!(error instanceof InputError) || /, row \d/.test(error.message)) throw error
    throw new InputError(
      `${error.message} If it is a table of readings, give it the headings pattern, layout, point, luminance, x, y.`
    )
  }
}

/** What one file gives: tables of light, whole captures, or edges that compete with other files'. */
interface Contribution extends Imported {
  summary: string
  account?: Account
  tables: LightFile[]
  candidates: Candidate[]
}

async function readSource(
  source: Source,
  spec: Spec,
  options: ImportOptions
): Promise<Contribution> {
  const { name } = source
  const tables = await readLights(source, spec, options.serial)
  if (tables) {
    const count = tables.flatMap(({ rows }) => rows).length
    if (count === 0)
      throw new InputError(`${name} holds no readings. Fill in its luminance column.`)
    const notes = tables.flatMap((table) => table.notes)
    return {
      summary: `${countOf(count, 'reading')} of light`,
      tables,
      notes,
      readings: [],
      candidates: []
    }
  }
  const capture = await captureIn(source, options)
  const used = useCapture(capture, spec, options)
  return {
    ...used,
    summary: used.readings[0]?.title ?? `${countOf(used.candidates.length, 'transition')} of light`,
    tables: [],
    notes: [...capture.notes.map((note) => `${name}: ${note}`), ...used.notes]
  }
}

function serialOf(tables: LightFile[]): string | undefined {
  const serials = uniq(tables.flatMap(({ serial }) => serial ?? []))
  if (serials.length <= 1) return serials[0]
  throw new InputError(
    `The tables are of different panels: ${serials.join(', ')}. Evaluate one panel at a time.`
  )
}

function refuseDoubled(captures: Imported['readings']): void {
  const stepIds = captures.map(({ stepId }) => stepId)
  const doubled = captures.find(({ stepId }, index) => stepIds.indexOf(stepId) < index)
  if (doubled)
    throw new InputError(
      `${doubled.source} would replace another capture as "${doubled.title}". Give only one of them, or rename it.`
    )
}

/** Turns any mix of readings tables, .ti3 files and captures into the readings of one run. */
export async function gatherReadings(
  sources: Source[],
  spec: Spec,
  options: ImportOptions
): Promise<Gathered> {
  const files: (Contribution & { name: string })[] = []
  // One at a time, since a capture may take most of the memory.
  for (const source of sources)
    files.push({ name: source.name, ...(await readSource(source, spec, options)) })
  const tables = files.flatMap((file) => file.tables)
  const serial = serialOf(tables)
  const lights = mergeLights(tables.flatMap(({ rows }) => rows))
  const edges = mergeEdges(
    files.flatMap(({ candidates }) => candidates),
    spec
  )
  const captures = files.flatMap(({ readings }) => readings)
  refuseDoubled(captures)
  return {
    files: files.map(({ name, summary }) => ({ name, summary })),
    serial,
    readings: [...lights.readings, ...edges.readings, ...captures],
    notes: [...files, lights, edges].flatMap(({ notes }) => notes)
  }
}
