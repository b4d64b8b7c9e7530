import { InputError } from '@shared/errors'
import { CENTER } from '@shared/spec/positions'
import { fromXyz } from '../../analysis/color'
import { meanOf } from '../../analysis/signal'
import { columnLetter } from '../table/grid'
import { numbersOf, tablesOf, toNumber } from './cgats'
import type { Table } from './cgats'
import type { Job } from './job'
import { BRIGHTEST_CD_M2, isVisible } from './light-cells'
import type { LightRow } from './light-row'
import { UNUSED_PATCH, patternOfDrives } from './places'
import { withoutSkipped } from './stray-rows'

// ArgyllCMS's .ti3, a form of CGATS. The first table has the measurements,
// and a later one may have the calibration curves that they were shown through.

const FIELDS: Record<string, string> = {
  RGB_R: 'level of red',
  RGB_G: 'level of green',
  RGB_B: 'level of blue',
  XYZ_X: 'tristimulus X',
  XYZ_Y: 'luminance',
  XYZ_Z: 'tristimulus Z'
}
/** Half of an 8-bit step. */
const STRAIGHT = 0.002
const WIDE_SPREAD = 0.05

/** What turns the table's Y into cd/m². The stated luminance belongs to Y = 100, wherever white drifts to. */
function luminanceScale(name: string, { keywords }: Table): number {
  if (/^no$/i.test(keywords.get('NORMALIZED_TO_Y_100') ?? '')) return 1
  const whiteCdM2 = toNumber(keywords.get('LUMINANCE_XYZ_CDM2')?.trim().split(/\s+/)[1])
  if (whiteCdM2 > 0) return whiteCdM2 / 100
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

function patchesByPattern(table: Table, job: Job): Map<string, Patch[]> {
  const { name, spec, ledger } = job
  const patches = new Map<string, Patch[]>()
  const lines = table.rows.map((row) => ({ ...row, number: row.line }))
  const rows = withoutSkipped({ name, separator: ' ' }, lines, job)
  for (const { line, values } of numbersOf(name, { ...table, rows }, Object.keys(FIELDS))) {
    const [percents, xyz] = [values.slice(0, 3), values.slice(3)]
    if (percents.some((percent) => percent < 0 || percent > 100.01))
      throw new InputError(`${name}, row ${line}: RGB must run from 0 to 100.`)
    const drives = percents.map((percent) => percent / 100)
    const pattern = patternOfDrives(spec, drives)
    if (!pattern) ledger.leaveOutRow({}, line, UNUSED_PATCH)
    else if (!patches.get(pattern)?.push({ line, xyz })) patches.set(pattern, [{ line, xyz }])
  }
  return patches
}

/** One pattern as the mean of its repeats. */
function readPatches(pattern: string, repeats: Patch[], scale: number, job: Job): LightRow[] {
  const { name, ledger } = job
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
    ledger.notes.add(
      `${source}: ${pattern} reads no light at all, which no LCD gives, so it was left out.`
    )
    for (const { line } of repeats) ledger.leaveOutRow({}, line, 'it reads no light at all')
    return []
  }
  const spread =
    !dark && repeats.some(({ xyz }) => Math.abs((xyz[1] ?? 0) / bigY - 1) > WIDE_SPREAD)
  if (spread)
    ledger.notes.add(
      `${source}: the repeats of ${pattern} differ from their mean by over ${100 * WIDE_SPREAD} %.`
    )
  const light = { luminanceCdM2: bigY * scale, ...(isVisible(color) && color) }
  return [{ pattern, position: CENTER, place: 'the centre', light, source }]
}

function accountFor(table: Table, others: Table[], scale: number, { ledger }: Job): void {
  const xyzUnit = scale === 1 ? 'cd/m²' : `100 is ${Number((100 * scale).toPrecision(5))} cd/m²`
  ledger.columns = table.fields.flatMap((heading, index) => {
    const meaning = FIELDS[heading]
    const unit = heading.startsWith('RGB') ? 'percent' : xyzUnit
    return meaning ? [{ column: columnLetter(index), heading, meaning, unit }] : []
  })
  const unused = table.fields.filter((field) => !FIELDS[field])
  const more = unused.length > 4 ? ` and ${unused.length - 4} more` : ''
  if (unused[0])
    ledger.leaveOut(`field ${unused.slice(0, 4).join(', ')}${more}`, 'no check needs it')
  for (const { fields, rows } of others.filter((other) => other.rows.length > 0)) {
    const why = fields.includes('RGB_I') ? 'calibration curves' : 'only the first table is read'
    for (const { line } of rows) ledger.leaveOutRow({}, line, why)
  }
}

/** White, black, the primaries and the greys. */
export function readTi3(text: string, job: Job): LightRow[] {
  const { name, ledger } = job
  const tables = tablesOf(text)
  const table = measurementsIn(name, tables)
  const patches = patchesByPattern(table, job)
  const scale = luminanceScale(name, table)
  accountFor(table, tables.slice(1), scale, job)
  for (const note of calibrationNotes(name, tables)) ledger.notes.add(note)
  return [...patches].flatMap(([pattern, repeats]) => readPatches(pattern, repeats, scale, job))
}
