import { memoize } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Point } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { describePoint } from '../../checks/light'
import { decimalMarkOf, looksNumeric } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'
import { columnName, lineName, textAt } from './block'
import type { Entry } from './entries'
import { plain, scaleOf } from './headings'
import type { Job } from './job'
import { patternOf } from './levels'
import type { Levels } from './levels'
import { lightIn, ownScaleOf } from './light-cells'
import { CellError } from './light-row'
import type { LightRow } from './light-row'
import { UNUSED_PATCH, pointIn } from './places'
import type { Table } from './settle-columns'

const MOST_PROBLEMS = 8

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
function scaleFor({ unit, table }: Entry): number {
  const scale = unit ? scaleOf(unit) : table.scale
  if (scale) return scale
  throw new CellError(
    table.columns.unit,
    `"${unit.slice(0, 40)}" is not cd/m² or fL. Convert it, or say what this column means.`
  )
}

/** What the rows of one table have in common. */
interface Style {
  levels: Levels
  mark: DecimalMark
  /** Some luminances are marked fL in their own cells, and the heading does not say so. */
  mixedUnits: boolean
  pointOf(entry: Entry): Point
}

function readRow(entry: Entry, { levels, mark, mixedUnits, pointOf }: Style, job: Job): LightRow[] {
  const { cells, table, number } = entry
  const { columns, headings, grid } = table
  const beyond = headings.length > 0 && grid.separator === ',' ? cells[headings.length] : undefined
  if (looksNumeric(`${beyond}`) && !table.given.has(headings.length))
    throw new CellError(
      headings.length,
      'the row has more cells than there are headings. In a file separated by commas, write decimals with a point.'
    )
  if (mixedUnits && !entry.unit && !ownScaleOf(textAt(cells, columns.luminance)))
    throw new CellError(
      columns.luminance,
      'it names no unit, and other rows are in fL. Put the unit in the heading, or in every cell.'
    )
  const pattern = patternOf(entry, levels, job)
  if (!pattern) {
    job.ledger.leaveOutRow(table, number, UNUSED_PATCH)
    return []
  }
  const point = pointOf(entry)
  const row = {
    pattern,
    position: point,
    place: describePoint(point) + (/\d/.test(point.label) ? ` of ${entry.layout}` : ''),
    mode: modeIn(entry.mode, columns.mode, job.spec),
    light: lightIn(cells, { columns, scale: scaleFor(entry) }, mark, pattern === 'black'),
    source: `${grid.name}, ${lineName(table, number)}`
  }
  return [row]
}

/** Names every faulty row at once, so that the file needs correcting only once. */
export function readRows(table: Table, entries: Entry[], levels: Levels, job: Job): LightRow[] {
  const { luminance, x, y, X, Z, u, v } = table.columns
  const texts = entries
    .flatMap(({ cells }) => [luminance, x, y, X, Z, u, v].map((column) => cells[column ?? -1]))
    .filter((cell) => typeof cell === 'string')
  const mixedUnits = table.scale === 1 && texts.some((text) => (ownScaleOf(text) ?? 1) !== 1)
  const pointOf = memoize((entry: Entry) => pointIn(entry, job.spec, table.columns), {
    getCacheKey: ({ layout, point }) => `${layout}\n${point}`
  })
  const style = { levels, mixedUnits, pointOf, mark: decimalMarkOf(texts, table.grid.separator) }
  const problems: string[] = []
  const rows = entries.flatMap((entry) => {
    try {
      return readRow(entry, style, job)
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      const column = error.column === undefined ? '' : `, ${columnName(table, error.column)}`
      problems.push(
        `${table.grid.name}, ${lineName(table, entry.number)}${column}: ${error.message}`
      )
      return []
    }
  })
  if (problems.length === 0) return rows
  const more = problems.length - MOST_PROBLEMS
  const rest = more > 0 ? [`And ${countOf(more, 'more row')}.`] : []
  throw new InputError([...problems.slice(0, MOST_PROBLEMS), ...rest].join('\n'))
}
