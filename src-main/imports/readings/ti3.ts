import { InputError } from '@shared/errors'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { meanOf } from '../../analysis/signal'
import { BRIGHTEST_CD_M2, isVisible } from './light-cells'
import type { LightFile, LightRow } from './light-row'
import { patternOfByte } from './places'

// ArgyllCMS's .ti3, a form of CGATS: keywords, then a table. The first table has the
// measurements, and a later one may have the calibration curves that they were shown through.

const PRIMARIES: Record<string, string> = {
  '255,0,0': 'red',
  '0,255,0': 'green',
  '0,0,255': 'blue'
}
/** Half of an 8-bit step. */
const STRAIGHT = 0.002
const WIDE_SPREAD = 0.05

interface Table {
  keywords: Map<string, string>
  fields: string[]
  rows: { line: number; cells: string[] }[]
  closed: boolean
}

export const isCgats = (lines: string[]): boolean =>
  lines.some((line) => /^\s*(CTI3|BEGIN_DATA_FORMAT)\b/i.test(line))

function tablesOf(text: string): Table[] {
  const open = (): Table => ({ keywords: new Map(), fields: [], rows: [], closed: false })
  const tables: Table[] = []
  let [table, part] = [open(), '']
  text.split('\n').forEach((line, index) => {
    const cells = (line.match(/"[^"]*"|#.*|\S+/g) ?? []).filter((cell) => !cell.startsWith('#'))
    const [first = '', ...rest] = cells.map((cell) => cell.replaceAll('"', ''))
    const word = first.toUpperCase()
    if (word.startsWith('BEGIN_')) part = word
    else if (word.startsWith('END_')) part = ''
    else if (part === 'BEGIN_DATA_FORMAT')
      table.fields.push(...cells.map((cell) => cell.toUpperCase()))
    else if (part === 'BEGIN_DATA' && word) table.rows.push({ line: index + 1, cells })
    else if (part === '') table.keywords.set(word, rest.join(' '))
    if (word !== 'END_DATA') return
    tables.push({ ...table, closed: true })
    table = open()
  })
  return [...tables, table]
}

const toNumber = (text = ''): number => (text === '' ? Number.NaN : Number(text.replace(',', '.')))

function numbersOf(name: string, { fields, rows }: Table, wanted: string[]) {
  const lacking = wanted.filter((field) => !fields.includes(field))
  if (lacking.length > 0)
    throw new InputError(
      `${name} has no ${lacking.join(', ')}. Give a .ti3 of a display, measured as RGB and XYZ.`
    )
  return rows.map(({ line, cells }) => {
    if (cells.length !== fields.length)
      throw new InputError(
        `${name}, row ${line}: it has ${cells.length} values for ${fields.length} fields. Export the file again.`
      )
    const values = wanted.map((field) => {
      const cell = cells[fields.indexOf(field)]
      if (Number.isFinite(toNumber(cell))) return toNumber(cell)
      throw new InputError(
        `${name}, row ${line}, column ${field}: "${cell?.slice(0, 40)}" is not a number. Correct it.`
      )
    })
    return { line, values }
  })
}

/** What turns the table's Y into cd/m². White is as the file states it, though its patches drift. */
function scaleOf(name: string, { keywords }: Table, whites: number[]): number {
  if (/^no$/i.test(keywords.get('NORMALIZED_TO_Y_100') ?? '')) return 1
  const whiteCdM2 = toNumber(keywords.get('LUMINANCE_XYZ_CDM2')?.trim().split(/\s+/)[1])
  const drifted = whites.some((white) => Math.abs(white / 100 - 1) <= WIDE_SPREAD)
  if (whiteCdM2 > 0) return whiteCdM2 / (drifted ? meanOf(whites) : 100)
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
  return red === green && red === blue ? patternOfByte(spec, red) : PRIMARIES[bytes.join()]
}

/** White, black, the primaries and the greys, each as the mean of its repeats. */
export function readTi3(name: string, text: string, spec: Spec): LightFile {
  const tables = tablesOf(text)
  const [table] = tables
  const stated = Number(table?.keywords.get('NUMBER_OF_SETS') ?? table?.rows.length)
  if (!table?.closed || stated !== table.rows.length)
    throw new InputError(
      `${name} is cut short or was edited: it states ${stated} patches and holds ${table?.rows.length}${table?.closed ? '' : ', with no END_DATA'}. Export it again.`
    )
  const kind = table.keywords.get('DEVICE_CLASS') ?? 'DISPLAY'
  if (kind.toUpperCase() !== 'DISPLAY')
    throw new InputError(
      `${name} measures a device of class ${kind.slice(0, 20)}. Give a .ti3 of a display.`
    )

  const patches = new Map<string, { line: number; xyz: number[] }[]>()
  const fields = ['RGB_R', 'RGB_G', 'RGB_B', 'XYZ_X', 'XYZ_Y', 'XYZ_Z']
  for (const { line, values } of numbersOf(name, table, fields)) {
    if (values.slice(0, 3).some((percent) => percent < 0 || percent > 100.01))
      throw new InputError(`${name}, row ${line}: RGB must run from 0 to 100.`)
    const pattern = patternOf(spec, values.slice(0, 3))
    if (pattern)
      patches.set(pattern, [...(patches.get(pattern) ?? []), { line, xyz: values.slice(3) }])
  }
  const whites = (patches.get('white') ?? []).map(({ xyz }) => xyz[1] ?? 0)
  const scale = scaleOf(name, table, whites)
  const notes = calibrationNotes(name, tables)
  const rows = [...patches].flatMap(([pattern, repeats]): LightRow[] => {
    const [bigX = 0, bigY = 0, bigZ = 0] = [0, 1, 2].map((axis) =>
      meanOf(repeats.map(({ xyz }) => xyz[axis] ?? 0))
    )
    const source = `${name}, row ${repeats[0]?.line}${repeats.length > 1 ? ` and ${repeats.length - 1} repeats, averaged` : ''}`
    const color = { x: bigX / (bigX + bigY + bigZ), y: bigY / (bigX + bigY + bigZ) }
    const dark = pattern === 'black' || /\d/.test(pattern)
    if (!dark && !(bigY > 0 && bigY * scale <= BRIGHTEST_CD_M2 && isVisible(color)))
      throw new InputError(
        `${source}, column XYZ_Y: no panel gives this light on ${pattern}. Measure it again.`
      )
    if (bigY <= 0) {
      notes.push(
        `${source}: ${pattern} reads no light at all, which no LCD gives, so it was left out.`
      )
      return []
    }
    if (!dark && repeats.some(({ xyz }) => Math.abs((xyz[1] ?? 0) / bigY - 1) > WIDE_SPREAD))
      notes.push(
        `${source}: the repeats of ${pattern} differ from their mean by over ${100 * WIDE_SPREAD} %.`
      )
    const light = { luminanceCdM2: bigY * scale, ...(isVisible(color) && color) }
    return [{ pattern, position: CENTER, place: 'the centre', light, source }]
  })
  return { rows, notes }
}
