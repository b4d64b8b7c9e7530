import { uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { describePoint } from '../../checks/light'
import { SEPARATORS, columnLetter, splitText } from '../table/grid'
import type { Cell, Grid } from '../table/grid'
import { decimalMarkOf, looksNumeric } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'
import { countOfColumns, findHeader, plain, scaleOf } from './columns'
import type { Header } from './columns'
import { entriesOf, ofOnePanel, textAt } from './entries'
import type { Entry } from './entries'
import { isEmpty, lightIn, ownScaleOf } from './light-cells'
import { CellError } from './light-row'
import type { LightFile, LightRow } from './light-row'
import { hasLayout, namesCenter, patternIn, pointIn } from './places'

const MOST_PROBLEMS = 8

/** A text as a readings table, under the separator that gives it the most headings. */
export function gridOfText(name: string, text: string): Grid | undefined {
  const head = text.slice(0, 50_000)
  const sizes = SEPARATORS.map((separator) =>
    countOfColumns(findHeader(splitText(head, separator)))
  )
  const separator = SEPARATORS[sizes.indexOf(Math.max(...sizes))]
  if (!separator || Math.max(...sizes) === 0) return undefined
  return { name, separator, rows: splitText(text, separator) }
}

function modeIn(text: string, column: number | undefined, spec: Spec): string | undefined {
  const mode = Object.keys(spec.modes).find((id) => plain(id) === plain(text))
  if (mode || /^(|usual|normal|default)$/i.test(text)) return mode
  const choices = ['empty', ...Object.keys(spec.modes)].join(', ')
  throw new CellError(
    column,
    `${spec.model} has no mode "${text.slice(0, 40)}". It may be: ${choices}.`
  )
}

/** A column of units overrides the heading's. */
function withUnitOf({ unit }: Entry, header: Header): Header {
  const scale = unit ? scaleOf(unit) : header.scale
  if (scale) return { ...header, scale }
  throw new CellError(
    header.columns.unit,
    `"${unit.slice(0, 40)}" is not cd/m² or fL. Convert it, or rename this column.`
  )
}

/** All that reading one row needs to know of its table. */
interface Table {
  grid: Grid
  header: Header
  headings: Cell[]
  mark: DecimalMark
  /** Some luminances are marked fL in their own cells, and the heading does not say so. */
  mixedUnits: boolean
  spec: Spec
}

function readRow(
  entry: Entry,
  { grid, header, headings, mark, mixedUnits, spec }: Table
): LightRow {
  const { cells } = entry
  const { columns } = header
  if (
    grid.separator === ',' &&
    cells.slice(headings.length).some((cell) => looksNumeric(`${cell}`))
  )
    throw new CellError(
      headings.length,
      'the row has more cells than there are headings. In a file separated by commas, write decimals with a point.'
    )
  if (!entry.pattern) throw new CellError(columns.pattern, 'the pattern is missing.')
  if (mixedUnits && !entry.unit && !ownScaleOf(textAt(cells, columns.luminance)))
    throw new CellError(
      columns.luminance,
      'it names no unit, and other rows are in fL. Put the unit in the heading, or in every cell.'
    )
  const pattern = patternIn(entry.pattern, spec, columns.pattern ?? columns.gray)
  const point = pointIn(entry, spec, columns)
  return {
    pattern,
    position: point,
    place: describePoint(point) + (/\d/.test(point.label) ? ` of ${entry.layout}` : ''),
    mode: modeIn(entry.mode, columns.mode, spec),
    light: lightIn(cells, withUnitOf(entry, header), mark, pattern === 'black'),
    source: `${grid.name}, row ${entry.row}`
  }
}

function placeOfFault({ grid, headings }: Table, row: number, column: number | undefined): string {
  if (column === undefined) return `${grid.name}, row ${row}`
  const heading = textAt(headings, column)
  return `${grid.name}, row ${row}, column ${columnLetter(column)}${heading && ` (${heading})`}`
}

/** Names every faulty row at once, so that the file needs correcting only once. */
function readRows(entries: Entry[], table: Table): LightRow[] {
  const problems: string[] = []
  const rows = entries.flatMap((entry) => {
    try {
      return [readRow(entry, table)]
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      problems.push(`${placeOfFault(table, entry.row, error.column)}: ${error.message}`)
      return []
    }
  })
  if (problems.length === 0) return rows
  const more = problems.length - MOST_PROBLEMS
  const rest = more > 0 ? [`And ${countOf(more, 'more row')}.`] : []
  throw new InputError([...problems.slice(0, MOST_PROBLEMS), ...rest].join('\n'))
}

function notesOn(name: string, entries: Entry[], { columns }: Header, spec: Spec): string[] {
  const foreign = entries
    .map(({ layout }) => layout)
    .filter((layout) => !namesCenter(layout) && !hasLayout(spec, layout))
  return [
    ...uniq(foreign).map(
      (layout) =>
        `${name} uses layout ${layout}, which the spec of ${spec.model} does not have (it has ${Object.keys(spec.layouts).join(', ') || 'none'}). Its points were taken at their usual places, and serve only the limits that are measured there.`
    ),
    ...((columns.pattern ?? columns.gray) === undefined
      ? [`${name} names no pattern, so its readings were taken to be of white.`]
      : [])
  ]
}

/** Undefined if the grid has no headings of a readings table. */
export function readTable(grid: Grid, spec: Spec, wantedSerial?: string): LightFile | undefined {
  const found = findHeader(grid.rows)
  if (!found) return undefined
  if (found.problem) throw new InputError(`${grid.name}, row ${found.row + 1}: ${found.problem}`)
  const { columns } = found
  const headings = grid.rows[found.row] ?? []
  const unitsBelow = scaleOf(grid.rows[found.row + 1]?.[columns.luminance ?? -1])
  const header = { ...found, scale: unitsBelow ?? found.scale }
  const values = (cells: Cell[]) =>
    [columns.luminance, columns.x, columns.y].map((column) => cells[column ?? -1] ?? '')
  const all = entriesOf(grid, header, spec).filter(
    ({ cells, row }) => !values(cells).every(isEmpty) && !(unitsBelow && row === found.row + 2)
  )
  const { entries, serial } = ofOnePanel(all, grid.name, wantedSerial)
  const texts = entries
    .flatMap(({ cells }) => values(cells))
    .filter((cell) => typeof cell === 'string')
  const mark = decimalMarkOf(texts, grid.separator)
  const mixedUnits = header.scale === 1 && texts.some((text) => (ownScaleOf(text) ?? 1) !== 1)
  return {
    rows: readRows(entries, { grid, header, headings, mark, mixedUnits, spec }),
    serial,
    notes: notesOn(grid.name, entries, header, spec)
  }
}
