import { InputError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import { describePoint } from '../../checks/light'
import { SEPARATORS, columnLetter, splitText } from '../table/grid'
import type { Cell, Grid } from '../table/grid'
import { decimalMarkOf, looksNumeric } from '../table/numbers'
import { findHeader, plain, scaleOf } from './columns'
import type { Header } from './columns'
import { entriesOf, ofOnePanel, textAt } from './entries'
import type { Entry } from './entries'
import { isEmpty, lightIn } from './light-cells'
import { CellError } from './light-row'
import type { LightFile, LightRow } from './light-row'
import { hasLayout, namesCenter, patternIn, pointIn } from './places'

const MOST_PROBLEMS = 8

/** A text as a readings table, under the separator that gives it the most headings. */
export function gridOfText(name: string, text: string): Grid | undefined {
  const head = text.slice(0, 50_000)
  const sizes = SEPARATORS.map((separator) => {
    const columns = findHeader(splitText(head, separator))?.columns ?? {}
    return Object.values(columns).filter((index) => index !== undefined).length
  })
  const separator = SEPARATORS[sizes.indexOf(Math.max(...sizes))]
  if (!separator || Math.max(...sizes) === 0) return undefined
  return { name, separator, rows: splitText(text, separator) }
}

function modeIn(cells: Cell[], column: number | undefined, spec: Spec): string | undefined {
  const text = textAt(cells, column)
  const mode = Object.keys(spec.modes).find((id) => plain(id) === plain(text))
  if (mode || /^(|usual|normal|default)$/i.test(text)) return mode
  const choices = ['empty', ...Object.keys(spec.modes)].join(', ')
  throw new CellError(
    column,
    `${spec.model} has no mode "${text.slice(0, 40)}". It may be: ${choices}.`
  )
}

/** A column of units overrides the heading's. */
function withUnitOf(cells: Cell[], header: Header): Header {
  const unit = textAt(cells, header.columns.unit)
  const scale = unit ? scaleOf(unit) : header.scale
  if (scale) return { ...header, scale }
  throw new CellError(
    header.columns.unit,
    `"${unit.slice(0, 40)}" is not cd/m² or fL. Convert it, or rename this column.`
  )
}

function notesOn(name: string, entries: Entry[], { columns }: Header, spec: Spec): string[] {
  const foreign = entries
    .map(({ layout }) => layout)
    .filter((layout) => !namesCenter(layout) && !hasLayout(spec, layout))
  return [
    ...[...new Set(foreign)].map(
      (layout) =>
        `${name} uses layout ${layout}, which the spec of ${spec.model} does not have (it has ${Object.keys(spec.layouts).join(', ') || 'none'}). Its points were taken in reading order at their usual places, and serve only the limits that are measured there.`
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
  const { entries, serial } = ofOnePanel(all, grid.name, columns.serial, wantedSerial)
  const texts = entries
    .flatMap(({ cells }) => values(cells))
    .filter((cell) => typeof cell === 'string')
  const mark = decimalMarkOf(texts, grid.separator)
  const width = headings.length

  const readRow = (entry: Entry): LightRow => {
    const { cells } = entry
    if (grid.separator === ',' && cells.slice(width).some((cell) => looksNumeric(`${cell}`)))
      throw new CellError(
        width,
        'the row has more cells than there are headings. In a file separated by commas, write decimals with a point.'
      )
    if (!entry.pattern) throw new CellError(columns.pattern, 'the pattern is missing.')
    const pattern = patternIn(entry.pattern, spec, columns.pattern ?? columns.gray)
    const point = pointIn(entry, spec, columns)
    return {
      pattern,
      position: point,
      place: describePoint(point) + (/\d/.test(point.label) ? ` of ${entry.layout}` : ''),
      mode: modeIn(cells, columns.mode, spec),
      light: lightIn(cells, withUnitOf(cells, header), mark, pattern === 'black'),
      source: `${grid.name}, row ${entry.row}`
    }
  }
  const problems: string[] = []
  const rows = entries.flatMap((entry) => {
    try {
      return [readRow(entry)]
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      const heading = textAt(headings, error.column)
      const column =
        error.column === undefined
          ? ''
          : `, column ${columnLetter(error.column)}${heading && ` (${heading})`}`
      problems.push(`${grid.name}, row ${entry.row}${column}: ${error.message}`)
      return []
    }
  })
  if (problems.length > MOST_PROBLEMS)
    problems.splice(MOST_PROBLEMS, Infinity, `And ${problems.length - MOST_PROBLEMS} more rows.`)
  if (problems.length > 0) throw new InputError(problems.join('\n'))
  return { rows, serial, notes: notesOn(grid.name, entries, header, spec) }
}
