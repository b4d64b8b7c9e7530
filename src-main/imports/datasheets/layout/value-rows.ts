import type { Row } from '../sheet'
import { isChromaticity, isTolerance } from '../values'
import type { Column, Header, Span } from './header'
import type { WordLine } from './lines'
import { boxAround, isWithin, least, middleOf, textOf } from './page'
import type { Box, Rules, Word } from './page'
import { cellAt, isStruckOut } from './rules'

export type ValueRow = Pick<Row, 'values' | 'doubts'> & {
  y: number
  box: Box
  /** The ruled cell of its first value, which may be as tall as several names. */
  cell?: Box
}

/** The words of one line in one column. */
interface Entry {
  column: Column
  y: number
  words: Word[]
  cell?: Box
}

/** In ems. */
const SAME_ROW = 0.7
const TOLERANCE_DEPTH = 3.2

const isValue = ({ words }: Entry): boolean => /\d|t\.?b\.?d/i.test(textOf(words))
const covers = ({ cell }: Entry, y: number): boolean => !!cell && y > cell.top && y < cell.bottom

/** With no rules, a figure that is a little left of the first column still belongs to it. */
function reachOf(column: Column, columns: Column[], { text }: Word): Span {
  const stretches = !column.ruled && column === columns[0] && /^\(?\d+[.,]?\d+\)?$/.test(text)
  return stretches ? { ...column, left: column.left - (column.right - column.left) / 3 } : column
}

function entriesOf({ columns }: Header, body: WordLine[], rules: Rules): Entry[] {
  return body.flatMap(({ y, words: all }) =>
    columns.flatMap((column) => {
      const words = all.filter((word) => isWithin(reachOf(column, columns, word), middleOf(word)))
      if (words.length === 0) return []
      const cell = column.ruled ? cellAt(rules, middleOf(boxAround(words)), y) : undefined
      return [{ column, y, words, cell }]
    })
  )
}

/** Makes one entry of "Typ" and the "-0.03" on the lines below it. */
function joinTolerances(entries: Entry[], size: number): Entry[] {
  const joined: Entry[] = []
  for (const entry of entries) {
    const above = joined.filter(({ column }) => column === entry.column).at(-1)
    const isOpen = above && /^\(?(typ[a-z.]*)?[ (]*[-+±]?$/i.test(textOf(above.words))
    const continues = isOpen && entry.y - above.y < size * TOLERANCE_DEPTH
    if (continues && /typ/i.test(textOf(above.words))) above.words.push(...entry.words)
    else joined.push({ ...entry, words: [...entry.words] })
  }
  return joined
}

/** A cell that is merged downwards has its one value in the middle, and rules beside it. */
function isMergedDown(entry: Entry, entries: Entry[], size: number): boolean {
  const { cell } = entry
  if (!cell || Math.abs(entry.y - (cell.top + cell.bottom) / 2) > size * 0.6) return false
  const level = entries.filter((other) => other !== entry && covers(entry, other.y))
  if (level.some(({ column }) => column === entry.column)) return false
  const tops = level.filter(isValue).map((other) => other.cell?.top ?? cell.top)
  return Math.max(...tops) - Math.min(...tops) > size
}

function groupIntoRows(entries: Entry[], size: number): Entry[][] {
  const rows: Entry[][] = []
  for (const entry of entries) {
    const row = rows.at(-1)
    const isLevel = row?.[0] && entry.y - row[0].y < size * SAME_ROW
    if (row && isLevel && !row.some(({ column }) => column === entry.column)) row.push(entry)
    else rows.push([entry])
  }
  // A row of dashes has no limits, but the name beside it must not pass to its neighbour.
  return rows.filter((row) => row.some(isValue) || row.length > 2)
}

function sharedWith(row: Entry[], column: Column, shared: Entry[]): Entry | undefined {
  const y = row[0]?.y ?? 0
  const isColor = row.some(({ words }) => isChromaticity(textOf(words)))
  const candidates = shared.filter(
    (entry) =>
      entry.column === column && (covers(entry, y) || (isColor && isTolerance(textOf(entry.words))))
  )
  return least(candidates, (entry) => (covers(entry, y) ? 0 : Math.abs(entry.y - y)))
}

function doubtsAbout(entry: Entry, { columns }: Header, rules: Rules): string[] {
  const { cell, column, words } = entry
  if (!isValue(entry)) return []
  if (words.some((word) => isStruckOut(rules, word))) return ['A value is struck out.']
  const spanned = columns.filter((other) => cell && isWithin(cell, middleOf(other)))
  if (spanned.length > 1 && !/[±~]/.test(textOf(words)))
    return ['One value stands across several of the Min, Typ and Max columns.']
  const offCenter = Math.abs(middleOf(boxAround(words)) - middleOf(column))
  const isAstray = !column.ruled && offCenter > (column.right - column.left) * 0.4
  return isAstray ? ['A value stands between two columns.'] : []
}

/** The values under a header, row by row. */
export function readValueRows(header: Header, body: WordLine[], rules: Rules): ValueRow[] {
  const entries = joinTolerances(entriesOf(header, body, rules), header.size)
  const shared = entries.filter(
    (entry) =>
      (entry.column.bound !== 'typ' && isTolerance(textOf(entry.words))) ||
      isMergedDown(entry, entries, header.size)
  )
  const own = entries.filter((entry) => !shared.includes(entry))
  return groupIntoRows(own, header.size).map((row) => {
    const y = (row.find(isValue) ?? row[0])?.y ?? 0
    const values: Row['values'] = {}
    const doubts = row.flatMap((entry) => doubtsAbout(entry, header, rules))
    for (const column of header.columns) {
      const mine = row.find((entry) => entry.column === column)
      const other = sharedWith(row, column, shared)
      const entry = mine && (isValue(mine) || !other || !covers(other, y)) ? mine : other
      if (entry) values[column.bound] = textOf(entry.words)
      if (entry?.cell && entry !== mine && !covers(entry, y))
        doubts.push('The tolerance was taken from a cell that does not reach this row.')
    }
    const { left, right } = boxAround(
      header.columns.map((column) => ({ ...column, text: '', y, size: 0 }))
    )
    const box = { ...boxAround(row.flatMap(({ words }) => words)), left, right }
    return { y, box, cell: row.find(isValue)?.cell, values, doubts }
  })
}
