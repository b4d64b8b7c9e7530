import { InputError } from '@shared/errors'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { fromXyz } from '../../analysis/color'
import { meanOf } from '../../analysis/signal'
import { numbersOf, tablesOf, toNumber } from './cgats'
import type { Table } from './cgats'
import { BRIGHTEST_CD_M2, isVisible } from './light-cells'
import type { LightFile } from './light-row'
import { patternOfByte } from './places'

// ArgyllCMS's .ti3, a form of CGATS. The first table has the measurements,
// and a later one may have the calibration curves that they were shown through.

const PRIMARY_BYTES: Record<string, string> = {
  '255,0,0': 'red',
  '0,255,0': 'green',
  '0,0,255': 'blue'
}
/** Half of an 8-bit step. */
const STRAIGHT = 0.002
const WIDE_SPREAD = 0.05

/** What turns the table's Y into cd/m². White is as the file states it, though its patches drift. */
function luminanceScale(name: string, { keywords }: Table, whites: number[]): number {
  if (/^no$/i.test(keywords.get('NORMALIZED_TO_Y_100') ?? '')) return 1
  const whiteCdM2 = toNumber(keywords.get('LUMINANCE_XYZ_CDM2')?.trim().split(/\s+/)[1])
  const normalized = whites.some((white) => Math.abs(white / 100 - 1) <= WIDE_SPREAD)
  if (whiteCdM2 > 0) return whiteCdM2 / (normalized ? meanOf(whites) : 100)
  throw new InputError(
    `${name} has only relative values: it lacks LUMINANCE_XYZ_CDM2, the XYZ of white in cd/m². Add that line, or measure again with dispread.`
  )
}

function calibrationNotes(name: string, tables: Table[]): string[] {
  const curves = tables.find(({ fields }) => fields.includes('RGB_I'))
  const rows = curves?.closed ? numbersOf(name, curves, ['RGB_I', 'RGB_R', 'RGB_G', 'RGB_B']) : []
  const bend = rows
    .flatMap(({ values: [input = 0, ...outputs] }) =>
      outputs.map((output) => Math.abs(output - input))
    )
    .reduce((most, next) => Math.max(most, next), 0)
  if (bend <= STRAIGHT) return []
  return [
    `${name} was measured through calibration curves that move a channel by up to ${(100 * bend).toFixed(1)} % of full scale, so its white, greys and contrast are not those of the bare panel.`
  ]
}

function patternOf(spec: Spec, percents: number[]): string | undefined {
  const bytes = percents.map((percent) => Math.round(percent * 2.55))
  const [red = 0, green, blue] = bytes
  return red === green && red === blue ? patternOfByte(spec, red) : PRIMARY_BYTES[bytes.join()]
}

interface Patch {
  line: number
  xyz: number[]
}

function measurementsIn(name: string, [table]: Table[]): Table {
  const stated = Number(table?.keywords.get('NUMBER_OF_SETS') ?? table?.rows.length)
  if (!table?.closed || stated !== table.rows.length)
    throw new InputError(
      `${name} is cut short or was edited: it states ${stated} patches and holds ${table?.rows.length}${table?.closed ? '' : ', with no END_DATA'}. Export it again.`
    )
  const kind = table.keywords.get('DEVICE_CLASS') ?? 'DISPLAY'
  if (kind.toUpperCase() === 'DISPLAY') return table
  throw new InputError(
    `${name} measures a device of class ${kind.slice(0, 20)}. Give a .ti3 of a display.`
  )
}

function patchesByPattern(name: string, table: Table, spec: Spec): Map<string, Patch[]> {
  const patches = new Map<string, Patch[]>()
  const fields = ['RGB_R', 'RGB_G', 'RGB_B', 'XYZ_X', 'XYZ_Y', 'XYZ_Z']
  for (const { line, values } of numbersOf(name, table, fields)) {
    const [percents, xyz] = [values.slice(0, 3), values.slice(3)]
    if (percents.some((percent) => percent < 0 || percent > 100.01))
      throw new InputError(`${name}, row ${line}: RGB must run from 0 to 100.`)
    const pattern = patternOf(spec, percents)
    if (pattern) patches.set(pattern, [...(patches.get(pattern) ?? []), { line, xyz }])
  }
  return patches
}

/** One pattern as the mean of its repeats. */
function readPatches(name: string, pattern: string, repeats: Patch[], scale: number): LightFile {
  const meanAlong = (axis: number) => meanOf(repeats.map(({ xyz }) => xyz[axis] ?? 0))
  const bigY = meanAlong(1)
  const color = fromXyz([meanAlong(0), bigY, meanAlong(2)])
  const averaged = repeats.length > 1 ? ` and ${repeats.length - 1} repeats, averaged` : ''
  const source = `${name}, row ${repeats[0]?.line}${averaged}`
  const dark = pattern === 'black' || /\d/.test(pattern)
  if (!dark && !(bigY > 0 && bigY * scale <= BRIGHTEST_CD_M2 && isVisible(color)))
    throw new InputError(
      `${source}, column XYZ_Y: no panel gives this light on ${pattern}. Measure it again.`
    )
  if (bigY <= 0) {
    const note = `${source}: ${pattern} reads no light at all, which no LCD gives, so it was left out.`
    return { rows: [], notes: [note] }
  }
  const spread =
    !dark && repeats.some(({ xyz }) => Math.abs((xyz[1] ?? 0) / bigY - 1) > WIDE_SPREAD)
  const note = `${source}: the repeats of ${pattern} differ from their mean by over ${100 * WIDE_SPREAD} %.`
  const light = { luminanceCdM2: bigY * scale, ...(isVisible(color) && color) }
  return {
    rows: [{ pattern, position: CENTER, place: 'the centre', light, source }],
    notes: spread ? [note] : []
  }
}

/** White, black, the primaries and the greys. */
export function readTi3(name: string, text: string, spec: Spec): LightFile {
  const tables = tablesOf(text)
  const table = measurementsIn(name, tables)
  const patches = patchesByPattern(name, table, spec)
  const whites = (patches.get('white') ?? []).map(({ xyz }) => xyz[1] ?? 0)
  const scale = luminanceScale(name, table, whites)
  const parts = [...patches].map(([pattern, repeats]) => readPatches(name, pattern, repeats, scale))
  return {
    rows: parts.flatMap(({ rows }) => rows),
    notes: [...calibrationNotes(name, tables), ...parts.flatMap(({ notes }) => notes)]
  }
}
