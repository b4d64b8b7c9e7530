import { minBy } from 'es-toolkit'
import { ACROSS_COLUMNS } from '../headers'
import type { Row } from '../sheet'
import { isChromaticity, isTolerance } from '../values'
import type { Column, Header, Span } from './header'
import type { WordLine } from './lines'
import { boxAround, isWithin, middleOf, textOf } from './page'
import type { Box, Rules, Word } from './page'
import { cellAt, isStruckOut } from './rules'

export type ValueRow = Pick<Row, 'values' | 'doubts'> & {
  y: number
  box: Box
  /** The ruled cell of its first value, which may be as tall as several names. */
  cell?: Box
}

/** The words of one line in one column. */
interface Piece {
  column: Column
  y: number
  words: Word[]
  cell?: Box
}

/** In ems. */
const SAME_ROW = 0.7
const TOLERANCE_DEPTH = 3.2

const isValue = ({ words }: Piece): boolean => /\d|t\.?b\.?d/i.test(textOf(words))
const covers = ({ cell }: Piece, y: number): boolean => !!cell && y > cell.top && y < cell.bottom

/** With no rules, a figure that is a little left of the first column still belongs to it. */
function reachOf(column: Column, columns: Column[], { text }: Word): Span {
  const stretches = !column.ruled && column === columns[0] && /^\(?\d+[.,]?\d+\)?$/.test(text)
  return stretches ? { ...column, left: column.left - (column.right - column.left) / 3 } : column
}

function piecesOf({ columns }: Header, body: WordLine[], rules: Rules): Piece[] {
  return body.flatMap(({ y, words: all }) =>
    columns.flatMap((column) => {
      const words = all.filter((word) => isWithin(reachOf(column, columns, word), middleOf(word)))
      if (words.length === 0) return []
      const cell = column.ruled ? cellAt(rules, middleOf(boxAround(words)), y) : undefined
      return [{ column, y, words, cell }]
    })
  )
}

/** Makes one piece of "Typ" and the "-0.03" on the lines below it. */
function joinTolerances(pieces: Piece[], size: number): Piece[] {
  const joined: Piece[] = []
  for (const piece of pieces) {
    const above = joined.filter(({ column }) => column === piece.column).at(-1)
    const isOpen = above && /^\(?(typ[a-z.]*)?[ (]*[-+±]?$/i.test(textOf(above.words))
    const continues = isOpen && piece.y - above.y < size * TOLERANCE_DEPTH
    if (continues && /typ/i.test(textOf(above.words))) above.words.push(...piece.words)
    else joined.push({ ...piece, words: [...piece.words] })
  }
  return joined
}

/** A cell that is merged downwards has its one value in the middle, and rules beside it. */
function isMergedDown(piece: Piece, pieces: Piece[], size: number): boolean {
  const { cell } = piece
  if (!cell || Math.abs(piece.y - (cell.top + cell.bottom) / 2) > size * 0.6) return false
  const level = pieces.filter((other) => other !== piece && covers(piece, other.y))
  if (level.some(({ column }) => column === piece.column)) return false
  const tops = level.filter(isValue).map((other) => other.cell?.top ?? cell.top)
  return Math.max(...tops) - Math.min(...tops) > size
}

function groupIntoRows(pieces: Piece[], size: number): Piece[][] {
  const rows: Piece[][] = []
  for (const piece of pieces) {
    const row = rows.at(-1)
    const isLevel = row?.[0] && piece.y - row[0].y < size * SAME_ROW
    if (row && isLevel && !row.some(({ column }) => column === piece.column)) row.push(piece)
    else rows.push([piece])
  }
  // A row of dashes has no limits, but the name beside it must not pass to its neighbour.
  return rows.filter((row) => row.some(isValue) || row.length > 2)
}

function sharedWith(row: Piece[], column: Column, shared: Piece[]): Piece | undefined {
  const y = row[0]?.y ?? 0
  const isColor = row.some(({ words }) => isChromaticity(textOf(words)))
  const candidates = shared.filter(
    (piece) =>
      piece.column === column && (covers(piece, y) || (isColor && isTolerance(textOf(piece.words))))
  )
  return minBy(candidates, (piece) => (covers(piece, y) ? 0 : Math.abs(piece.y - y)))
}

function doubtsAbout(piece: Piece, { columns }: Header, rules: Rules): string[] {
  const { cell, column, words } = piece
  if (!isValue(piece)) return []
  if (words.some((word) => isStruckOut(rules, word))) return ['A value is struck out.']
  const spanned = columns.filter((other) => cell && isWithin(cell, middleOf(other)))
  if (spanned.length > 1 && !/[±~]/.test(textOf(words))) return [ACROSS_COLUMNS]
  const offCenter = Math.abs(middleOf(boxAround(words)) - middleOf(column))
  const isAstray = !column.ruled && offCenter > (column.right - column.left) * 0.4
  return isAstray ? ['A value stands between two columns.'] : []
}

/** The values under a header, row by row. */
export function readValueRows(header: Header, body: WordLine[], rules: Rules): ValueRow[] {
  const pieces = joinTolerances(piecesOf(header, body, rules), header.size)
  const shared = pieces.filter(
    (piece) =>
      (piece.column.bound !== 'typ' && isTolerance(textOf(piece.words))) ||
      isMergedDown(piece, pieces, header.size)
  )
  const own = pieces.filter((piece) => !shared.includes(piece))
  const left = Math.min(...header.columns.map((column) => column.left))
  const right = Math.max(...header.columns.map((column) => column.right))
  return groupIntoRows(own, header.size).map((row) => {
    const y = (row.find(isValue) ?? row[0])?.y ?? 0
    const values: Row['values'] = {}
    const doubts = row.flatMap((piece) => doubtsAbout(piece, header, rules))
    for (const column of header.columns) {
      const mine = row.find((piece) => piece.column === column)
      const other = sharedWith(row, column, shared)
      const piece = mine && (isValue(mine) || !other || !covers(other, y)) ? mine : other
      if (piece) values[column.bound] = textOf(piece.words)
      if (piece?.cell && piece !== mine && !covers(piece, y))
        doubts.push('The tolerance was taken from a cell that does not reach this row.')
    }
    const box = { ...boxAround(row.flatMap(({ words }) => words)), left, right }
    return { y, box, cell: row.find(isValue)?.cell, values, doubts }
  })
}
