import { countBy, uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { topLevel } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import type { Cell, Grid } from '../table/grid'
import { plain } from './columns'
import type { Columns, Header } from './columns'
import { isEmpty } from './light-cells'
import { gridLayoutOf, hasLayout, layoutNameIn, namesCenter } from './places'

const SUMMARY = /^(total|sum|mean|average|avg|min(imum)?|max(imum)?|uniformity|contrast)$/
const SIGN_OFF =
  /^((measured|tested|checked|approved)(by|on)?|operator|date|notes?|remarks?|signature)$/

/** A row's cells that say what was measured, with those of merged cells filled in. */
export interface Entry {
  row: number
  cells: Cell[]
  serial: string
  mode: string
  pattern: string
  layout: string
  point: string
  unit: string
}

type Place = Pick<Entry, 'layout' | 'point'>

export const textAt = (cells: Cell[], column: number | undefined): string =>
  isEmpty(cells[column ?? -1]) ? '' : `${cells[column ?? -1]}`.trim()

/** Repeated headings, comments, signatures and a spreadsheet's own sums. */
function isAside(cells: Cell[], headings: Cell[], { luminance, pattern, point }: Columns): boolean {
  if (plain(cells[luminance ?? -1]) === plain(headings[luminance ?? -1])) return true
  if (textAt(cells, 0).startsWith('#')) return true
  if (SIGN_OFF.test(plain(cells[pattern ?? 0]))) return true
  // With a point named, the first cell may be a check's name, or an operator called Max.
  const labels = textAt(cells, point) ? [pattern, point] : [0, pattern]
  return labels.some((column) => SUMMARY.test(plain(cells[column ?? -1])))
}

/** The least and the most that a column counts from and to. It counts from 1 unless it holds a 0. */
function countedIn(body: Cell[][], column: number | undefined): { first: number; last: number } {
  const texts = body.map((cells) => textAt(cells, column))
  return {
    first: texts.some((text) => /^0([.,]0+)?$/.test(text)) ? 0 : 1,
    last: texts.reduce((most, text) => Math.max(most, Number(text.replace(',', '.')) || 0), 0)
  }
}

/** Gives a function that reads a row's pattern, which is empty if the row states none. */
function patternReader(body: Cell[][], columns: Columns, spec: Spec): (cells: Cell[]) => string {
  if (columns.pattern === undefined && columns.gray === undefined) return () => 'white'
  const kind = countedIn(body, columns.gray).last > topLevel(spec) ? 'code' : 'gray'
  return (cells) => {
    const gray = textAt(cells, columns.gray).replace(/[.,]0+$/, '')
    const named = textAt(cells, columns.pattern)
    return gray && /^(gr[ae]y)?$/i.test(named) ? `${kind}:${gray}` : named
  }
}

/** Gives a function that reads a row's place, from a layout and a point or from a row and a column. */
function placeReader(name: string, body: Cell[][], columns: Columns, spec: Spec) {
  if (columns.point !== undefined || columns.row === undefined || columns.column === undefined)
    return (cells: Cell[]): Place => ({
      layout: layoutNameIn(textAt(cells, columns.layout), spec),
      point: textAt(cells, columns.point)
    })
  const [down, across] = [countedIn(body, columns.row), countedIn(body, columns.column)]
  const [height, width] = [down.last + 1 - down.first, across.last + 1 - across.first]
  const layout = gridLayoutOf(spec, width, height)
  return (cells: Cell[]): Place => {
    if (!layout)
      throw new InputError(
        `${name} is a grid of ${width} columns by ${height} rows, and ${spec.model} has no such layout. Check that rows and columns are not swapped, or give each reading its layout and point.`
      )
    const numberAt = (column?: number) => parseFloat(textAt(cells, column).replace(',', '.'))
    const rowsAbove = numberAt(columns.row) - down.first
    return { layout, point: `${rowsAbove * width + numberAt(columns.column) - across.first + 1}` }
  }
}

/** A merged cell has its text in its first row only. */
function filledFrom(above: Entry | undefined, own: Entry): Entry {
  if (!above) return own
  const merged = !own.pattern && own.point !== ''
  const pattern = merged ? above.pattern : own.pattern
  const sameLayout = !own.layout && !namesCenter(own.point) && pattern === above.pattern
  return {
    ...own,
    serial: own.serial || above.serial,
    unit: own.unit || above.unit,
    // An empty mode is the usual one, unless the cells beside it are merged too.
    mode: own.mode || (merged ? above.mode : ''),
    pattern,
    layout: sameLayout ? above.layout : own.layout
  }
}

export function entriesOf({ name, rows }: Grid, header: Header, spec: Spec): Entry[] {
  const { columns } = header
  const body = rows.slice(header.row + 1)
  const patternOf = patternReader(body, columns, spec)
  const placeOf = placeReader(name, body, columns, spec)
  const entries: Entry[] = []
  body.forEach((cells, index) => {
    if (cells.every(isEmpty) || isAside(cells, rows[header.row] ?? [], columns)) return
    const own = {
      row: header.row + index + 2,
      cells,
      serial: textAt(cells, columns.serial),
      mode: textAt(cells, columns.mode),
      unit: textAt(cells, columns.unit),
      pattern: patternOf(cells),
      ...placeOf(cells)
    }
    entries.push(filledFrom(entries.at(-1), own))
  })
  return withCountedLayouts(entries, spec)
}

/** With no layout stated, a full set of points can belong to only one. */
function withCountedLayouts(entries: Entry[], spec: Spec): Entry[] {
  const isBare = ({ layout, point }: Entry) => !layout && /\d/.test(point)
  const setOf = ({ serial, mode, pattern }: Entry) => JSON.stringify([serial, mode, pattern])
  const counts = countBy(entries.filter(isBare), setOf)
  return entries.map((entry) => {
    const layout = `${counts[setOf(entry)]}`
    return isBare(entry) && hasLayout(spec, layout) ? { ...entry, layout } : entry
  })
}

/** The rows of one panel, where a table holds several. */
export function ofOnePanel(entries: Entry[], name: string, wanted?: string) {
  const serials = uniq(entries.map(({ serial }) => serial)).filter(Boolean)
  if (serials.length === 0) return { entries }
  // A1-23 and A12-3 are different panels, so a loose match counts only where it is the only one.
  const alike = serials.filter((each) => !wanted || plain(each) === plain(wanted))
  const serial = alike.length === 1 ? alike[0] : alike.find((each) => each === wanted)
  if (serial) return { serial, entries: entries.filter((each) => each.serial === serial) }
  throw new InputError(
    `${name} holds readings of ${serials.slice(0, 10).join(', ')}. Give one of those as the serial number.`
  )
}
