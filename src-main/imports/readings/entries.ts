import { InputError } from '@shared/errors'
import { topLevel } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import type { Cell, Grid } from '../table/grid'
import { plain } from './columns'
import type { Columns, Header } from './columns'
import { isEmpty } from './light-cells'
import { hasLayout, layoutNameIn, namesCenter } from './places'

const SUMMARY = /^(total|sum|mean|average|avg|min(imum)?|max(imum)?|uniformity|contrast)$/
const SIGN_OFF =
  /^((measured|tested|checked|approved)(by|on)?|operator|date|notes?|remarks?|signature)$/

/** A row's cells that say what was measured, with those of merged cells filled in. */
export interface Entry {
  row: number
  cells: Cell[]
  pattern: string
  layout: string
  point: string
}

export const textAt = (cells: Cell[], column: number | undefined): string =>
  isEmpty(cells[column ?? -1]) ? '' : `${cells[column ?? -1]}`.trim()

/** Repeated headings, comments, signatures and a spreadsheet's own sums. */
function isAside(cells: Cell[], headings: Cell[], { luminance, pattern, point }: Columns): boolean {
  if (plain(cells[luminance ?? -1]) === plain(headings[luminance ?? -1])) return true
  if (textAt(cells, 0).startsWith('#')) return true
  if (SIGN_OFF.test(plain(cells[pattern ?? 0]))) return true
  return [0, pattern, point].some((column) => SUMMARY.test(plain(cells[column ?? -1])))
}

export function entriesOf(
  { rows }: Grid,
  { row: headerRow, columns }: Header,
  spec: Spec
): Entry[] {
  const body = rows.map((cells, index) => ({ cells, row: index + 1 })).slice(headerRow + 1)
  const most = (column?: number) =>
    body.reduce((top, { cells }) => Math.max(top, Number(cells[column ?? -1]) || 0), 0)
  const least = (column?: number) =>
    body.some(({ cells }) => /^0([.,]0+)?$/.test(textAt(cells, column))) ? 0 : 1
  const grayName = most(columns.gray) > topLevel(spec) ? 'code' : 'gray'
  const [top, left] = [least(columns.row), least(columns.column)]
  const [height, width] = [most(columns.row) + 1 - top, most(columns.column) + 1 - left]
  const byCell =
    columns.point === undefined && columns.row !== undefined && columns.column !== undefined

  let above: Entry | undefined
  const entries = body.flatMap(({ cells, row }) => {
    if (cells.every(isEmpty) || isAside(cells, rows[headerRow] ?? [], columns)) return []
    const gray = textAt(cells, columns.gray).replace(/[.,]0+$/, '')
    const named = textAt(cells, columns.pattern)
    const stated = gray && /^(gr[ae]y)?$/i.test(named) ? `${grayName}:${gray}` : named
    const unstated = columns.pattern === undefined && columns.gray === undefined
    const cell =
      (Number(cells[columns.row ?? -1]) - top) * width +
      Number(cells[columns.column ?? -1]) -
      left +
      1
    const point = byCell ? `${cell}` : textAt(cells, columns.point)
    const pattern = stated || (unstated ? 'white' : point && above ? above.pattern : '')
    const layout = byCell ? `${height * width}` : layoutNameIn(textAt(cells, columns.layout), spec)
    const continues = !layout && !namesCenter(point) && pattern === above?.pattern
    above = { row, cells, pattern, point, layout: continues ? (above?.layout ?? '') : layout }
    return [above]
  })
  return withCountedLayouts(entries, spec)
}

/** With no layout stated, a full set of points can belong to only one. */
function withCountedLayouts(entries: Entry[], spec: Spec): Entry[] {
  const bare = ({ layout, point }: Entry) => !layout && /\d/.test(point)
  const counts = new Map<string, number>()
  for (const { pattern } of entries.filter(bare))
    counts.set(pattern, (counts.get(pattern) ?? 0) + 1)
  return entries.map((entry) => {
    const layout = `${counts.get(entry.pattern)}`
    return bare(entry) && hasLayout(spec, layout) ? { ...entry, layout } : entry
  })
}

/** The rows of one panel, where a table holds several. */
export function ofOnePanel(
  entries: Entry[],
  name: string,
  column: number | undefined,
  wanted?: string
) {
  let serial = ''
  const owners = entries.map(({ cells }) => (serial = textAt(cells, column) || serial))
  const serials = [...new Set(owners.filter(Boolean))]
  if (serials.length === 0) return { entries }
  const chosen = wanted
    ? serials.find((each) => plain(each) === plain(wanted))
    : serials.length === 1
      ? serials[0]
      : undefined
  if (chosen)
    return { serial: chosen, entries: entries.filter((_, index) => owners[index] === chosen) }
  throw new InputError(
    `${name} holds readings of ${serials.slice(0, 10).join(', ')}. Give one of those as the serial number.`
  )
}
