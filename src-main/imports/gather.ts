import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { decodeText } from '../support/text'
import type { Imported } from './imported'
import type { LightFile } from './readings/light-row'
import { mergeLights } from './readings/merge'
import { gridOfText, readTable } from './readings/table'
import { isCgats, readTi3 } from './readings/ti3'
import { firstLines, headOf, readWhole } from './source'
import type { Source } from './source'
import { isWorkbook, readWorkbook } from './table/grid'
import type { CaptureOptions } from './waveforms/capture'
import { readCapture } from './waveforms/read'
import { mergeEdges, useCapture } from './waveforms/readings'
import type { CaptureRoles } from './waveforms/readings'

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
  const text = decodeText(await readWhole(source, READINGS_LIMIT_MB, 'readings'))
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

/** Turns any mix of readings tables, .ti3 files and captures into the readings of one run. */
export async function gatherReadings(
  sources: Source[],
  spec: Spec,
  options: ImportOptions
): Promise<Gathered> {
  const files: Gathered['files'] = []
  const tables: LightFile[] = []
  const captures: ReturnType<typeof useCapture>[] = []
  for (const source of sources) {
    const { name } = source
    const lights = await readLights(source, spec, options.serial)
    if (lights) {
      const count = lights.reduce((sum, { rows }) => sum + rows.length, 0)
      if (count === 0)
        throw new InputError(`${name} holds no readings. Fill in its luminance column.`)
      tables.push(...lights)
      files.push({ name, summary: `${countOf(count, 'reading')} of light` })
      continue
    }
    const capture = await captureIn(source, options)
    const used = useCapture(capture, spec, options)
    captures.push({
      ...used,
      notes: [...capture.notes.map((note) => `${name}: ${note}`), ...used.notes]
    })
    const summary =
      used.readings[0]?.title ?? `${countOf(used.candidates.length, 'transition')} of light`
    files.push({ name, summary })
  }

  const serials = [...new Set(tables.flatMap(({ serial }) => serial ?? []))]
  if (serials.length > 1)
    throw new InputError(
      `The tables are of different panels: ${serials.join(', ')}. Evaluate one panel at a time.`
    )
  const lights = mergeLights(tables.flatMap(({ rows }) => rows))
  const whole = captures.flatMap(({ readings }) => readings)
  const doubled = whole.find(
    ({ stepId }, index) => whole.findIndex((other) => other.stepId === stepId) < index
  )
  if (doubled)
    throw new InputError(
      `${doubled.source} would replace another capture as "${doubled.title}". Give only one of them, or rename it.`
    )
  return {
    files,
    serial: serials[0],
    readings: [
      ...lights.readings,
      ...mergeEdges(
        captures.flatMap(({ candidates }) => candidates),
        spec
      ),
      ...whole
    ],
    notes: [...tables, lights, ...captures].flatMap(({ notes }) => notes)
  }
}
