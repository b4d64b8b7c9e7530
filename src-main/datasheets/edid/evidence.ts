import type { Cell, Line } from '../sheet'

type Base = 'hex' | 'decimal' | 'binary'

/** Where a table's columns of values stand, learnt from the FF bytes of the EDID's header. */
export type Columns = Partial<Record<Base, number>>

/** A value that a row's cells speak for, and how strongly. Two columns that agree give over 2. */
export type Votes = Map<number, number>

/** The weight of votes from which a value is beyond doubt. */
export const CERTAIN = 2.5
/** Eight bits are never anything else. A figure outside its column may be part of a name. */
const WEIGHTS = { binary: 2, inColumn: 1.5, loneHexDigit: 1, strayHexPair: 0.6, stray: 0.4 }
const SAME_COLUMN = 0.95

function readAs(base: Base, cell: string): number | undefined {
  const text = cell.replace(/[Oo]/g, '0')
  if (base === 'binary') {
    const bits = text.replace(/[ _]|b$/g, '')
    return /^[01]{8}$/.test(bits) ? parseInt(bits, 2) : undefined
  }
  if (base === 'decimal')
    return /^(0|[1-9]\d{0,2})$/.test(text) && Number(text) < 256 ? Number(text) : undefined
  const digits = /^(?:0x)?([\da-f]{1,2})h?$/i.exec(text)?.[1]
  return digits === undefined ? undefined : parseInt(digits, 16)
}

export const readAddress = (cell: string, base: 'hex' | 'decimal'): number | undefined =>
  base === 'hex' ? readAs('hex', cell) : /^\d{1,3}$/.test(cell) ? Number(cell) : undefined

export const decimalIn = ({ cells }: Line): number[] =>
  (cells.at(-1)?.text ?? '').split(' ').flatMap((word) => readAs('decimal', word) ?? [])

export function columnsOf(cells: Cell[]): Columns {
  const find = (base: Base) => cells.find(({ text }) => readAs(base, text) === 0xff)?.at
  return { hex: find('hex'), decimal: find('decimal'), binary: find('binary') }
}

/** Text that has lost its columns: its last words may still be the values. */
function loosened({ text, at }: Cell): Cell[] {
  if (readAs('binary', text) !== undefined) return [{ text, at }]
  const words = text.split(' ')
  return words.length === 1
    ? [{ text, at }]
    : words.slice(-3).map((word) => ({ text: word, at: NaN }))
}

export function votesOf(cells: Cell[], columns: Columns): Votes {
  const votes: Votes = new Map()
  const words = cells.flatMap(loosened)
  const baseAt = (at: number) =>
    (['hex', 'decimal', 'binary'] as const).find(
      (base) => Math.abs(at - (columns[base] ?? NaN)) < SAME_COLUMN
    )
  const weigh = (base: Base, { text, at }: Cell): number => {
    if (base === 'binary') return WEIGHTS.binary
    const column = baseAt(at)
    if (column === base)
      return base === 'hex' && text.length === 1 ? WEIGHTS.loneHexDigit : WEIGHTS.inColumn
    if (column || columns[base] === undefined) return 0
    return base === 'hex' && text.length === 2 ? WEIGHTS.strayHexPair : WEIGHTS.stray
  }
  for (const base of ['hex', 'decimal', 'binary'] as const) {
    const best: Votes = new Map()
    for (const word of words) {
      const value = readAs(base, word.text)
      if (value !== undefined) best.set(value, Math.max(best.get(value) ?? 0, weigh(base, word)))
    }
    for (const [value, weight] of best)
      if (weight > 0) votes.set(value, (votes.get(value) ?? 0) + weight)
  }
  return votes
}
