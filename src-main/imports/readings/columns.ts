import { mapValues, maxBy } from 'es-toolkit'
import { CD_M2_PER_FOOT_LAMBERT } from '@shared/units'
import type { Cell } from '../table/grid'

const COLOR_WORD = '(cie(1931)?|1931|chroma(ticity)?|colou?r|coord(inate)?|色坐标|色度)'
const coordinate = (axis: string) => new RegExp(`^(${COLOR_WORD}*|s)${axis}${COLOR_WORD}*$`)

const NAMES = {
  pattern:
    /^(test)?(pattern|colou?r|patch|image|picture|muster|farbe|mire|画面|图案|圖案|パターン|패턴)(name)?$/,
  gray: /^(gr[ae]y(level|scale)?|level|灰阶|階調)$/,
  layout: /^(layout|grid|points|pointset|raster|布局)$/,
  point:
    /^(measur(ing|ement))?(point|pt|position|pos|location|punkt|测点|点位|位置|測定点|위치)(no|number|id)?$/,
  row: /^row$/,
  column: /^col(umn)?$/,
  mode: /^(operating)?mode$/,
  unit: /^units?$/,
  serial: /^(serial(no|number)?|sn)$/,
  x: coordinate('x'),
  y: coordinate('y'),
  z: /^(cie)?z$/,
  u: /^u$/,
  v: /^v$/
}
const LUMINANCE =
  /^(measured)?(luminance|lum|lv|l|brightness|leuchtdichte|luminancia|亮度|輝度|辉度|휘도)((lv|l|y|value)(?!ux|m$))?(in)?/
const UNITS: [RegExp, number][] = [
  [/^(cdm2?|cdsqm|nits?|nt|candelam2)$/, 1],
  [/^(fl|ftl|f(oo)?tlamberts?)$/, CD_M2_PER_FOOT_LAMBERT]
]

type Name = keyof typeof NAMES
/** The index of each column that a table has. The big ones are of CIE XYZ. */
export type Columns = Partial<Record<Name | 'luminance' | 'bigX' | 'bigY' | 'bigZ', number>>

export interface Header {
  /** Counted from 0. */
  row: number
  columns: Columns
  /** From the luminance column's unit to cd/m². */
  scale: number
  /** Why the table cannot be read with these headings. */
  problem?: string
}

/** Letters and digits only, so that "Lv [cd/m²]" and "LV (CD/M^2)" are one heading. */
export const plain = (cell: Cell | undefined): string =>
  `${cell ?? ''}`
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

/** What turns a luminance in this unit into cd/m². */
export const scaleOf = (unit: Cell | undefined): number | undefined =>
  UNITS.find(([pattern]) => pattern.test(plain(unit).replace(/(?<=^cdm)\P{ASCII}+2?$/u, '')))?.[1]

/** The scale of a luminance heading; `unknown` where its unit is not one of luminance. */
function luminanceScale(cell: Cell): number | 'unknown' | undefined {
  const word = plain(cell)
  const rest = word.replace(LUMINANCE, '')
  if (rest === '' && word !== '') return 1
  const scale = scaleOf(word) ?? scaleOf(rest) ?? scaleOf(word.replace(/^y/, ''))
  const [name = '', unit] = `${cell}`.split(/[([]/)
  return (
    scale ??
    (unit && plain(name).replace(LUMINANCE, '') === '' && plain(name) ? 'unknown' : undefined)
  )
}

/** x, y and Y differ only in case, which a file may have lost, so their neighbours decide. */
function sortOutXy(cells: Cell[], columns: Columns, all: (name: 'x' | 'y') => number[]): Columns {
  const small = (name: 'x' | 'y') =>
    all(name).find((index) => `${cells[index]}`.trim().endsWith(name))
  const hasXyL = columns.luminance !== undefined && small('x') !== undefined
  if (columns.z !== undefined && !hasXyL) {
    const nearZ = (name: 'x' | 'y') =>
      all(name)
        .filter((index) => index < (columns.z ?? 0))
        .at(-1) ?? all(name)[0]
    return {
      ...columns,
      x: undefined,
      y: undefined,
      bigX: nearZ('x'),
      bigY: nearZ('y') ?? columns.luminance,
      bigZ: columns.z,
      luminance: columns.luminance ?? nearZ('y')
    }
  }
  const x = small('x') ?? all('x')[0]
  const y =
    x === undefined
      ? undefined
      : (all('y').find((index) => index === x + 1) ?? small('y') ?? all('y')[0])
  return { ...columns, x, y, luminance: columns.luminance ?? all('y').find((index) => index !== y) }
}

interface LightColumn {
  index: number
  scale: number | 'unknown'
}

/** Why a row that looks like headings cannot serve as such. */
function headingProblem(cells: Cell[], columns: Columns, lights: LightColumn[], rival: boolean) {
  const doubled = (['pattern', 'layout', 'point'] as const).find((name) => {
    const own = columns[name]
    return own !== undefined && cells.filter((cell) => plain(cell) === plain(cells[own])).length > 1
  })
  if (doubled || rival)
    return `there is more than one ${doubled ?? 'luminance'} column. Keep one, with a row for each reading.`
  if (columns.luminance !== undefined) return undefined
  if (lights[0])
    return `"${cells[lights[0].index]}" is not in a unit of luminance. Use cd/m² or fL.`
  return 'there is no luminance column. Head it "luminance", "Lv", "nits" or "cd/m2".'
}

function readHeader(cells: Cell[], row: number): Header | undefined {
  const all = (name: Name) =>
    cells.flatMap((cell, index) => (NAMES[name].test(plain(cell)) ? [index] : []))
  const lights = cells.flatMap((cell, index): LightColumn[] => {
    const scale = luminanceScale(cell)
    return scale === undefined ? [] : [{ index, scale }]
  })
  const known = lights.filter(({ scale }) => scale !== 'unknown')
  const metric = known.filter(({ scale }) => scale === 1)
  const [light, rival] = metric.length > 0 ? metric : known
  const named = mapValues(NAMES, (_, name) => all(name)[0])
  const columns = sortOutXy(cells, { ...named, luminance: light?.index }, all)
  const places = (['pattern', 'gray', 'layout', 'point', 'column'] as const).filter(
    (name) => columns[name] !== undefined
  )
  const speaksOfLight = columns.luminance !== undefined || lights.length > 0
  if (places.length < (speaksOfLight ? 1 : 2)) return undefined
  const problem = headingProblem(cells, columns, lights, rival !== undefined)
  return { row, columns, scale: Number(light?.scale ?? 1), problem }
}

/** A guess at what a title such as "All values in fL" means could pass a dim panel. */
function checkedAgainstTitle(header: Header, rows: Cell[][]): Header {
  const { row, columns, scale } = header
  const own = [row, row + 1].map((index) => `${rows[index]?.[columns.luminance ?? -1]}`)
  const stated = scale !== 1 || columns.unit !== undefined || /cd|nit|fl/i.test(own.join())
  if (stated || !/\b(fL|ft-?[lL]|[Ff]oot-?[Ll]amberts?)\b/.test(rows.slice(0, row).join(' ')))
    return header
  const problem =
    'the title speaks of foot-lamberts, and the luminance column names no unit. Head it "luminance (fL)" or "luminance (cd/m2)".'
  return { ...header, problem: header.problem ?? problem }
}

const HEADER_ROWS = 100

export const countOfColumns = (header: Header | undefined): number =>
  Object.values(header?.columns ?? {}).filter((index) => index !== undefined).length

/** The row that best reads as the headings of a readings table. */
export function findHeader(rows: Cell[][]): Header | undefined {
  const headers = rows
    .slice(0, HEADER_ROWS)
    .flatMap((cells, row) => (cells.length < 200 && readHeader(cells, row)) || [])
  // A title may hold some of the same words, but never as many.
  const best = maxBy(headers, countOfColumns)
  return best && checkedAgainstTitle(best, rows)
}
