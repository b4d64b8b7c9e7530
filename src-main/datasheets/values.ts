import { BOUNDS, withoutDust } from '@shared/spec/limits'
import type { Bound, Range } from '@shared/spec/limits'
import type { Row } from './sheet'

export type Value =
  | { kind: 'empty' | 'undecided' | 'unreadable' }
  /** `bound` is set by a sign, as in "≥ 500". */
  | { kind: 'number'; number: number; unit: string; bound?: Bound }
  /** A distance from the typical value, as in "Typ -0.03". */
  | { kind: 'tolerance'; number: number }
  | { kind: 'range'; range: Range; doubt?: string }

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`
const UNIT = String.raw`(?:[mμunk]?(?:s|sec|v|a|w|hz)|mhz|%|°|deg\.?|cd/m2|nits?)`
const pattern = (source: string) => new RegExp(`^${source}$`, 'i')
const PLAIN = pattern(String.raw`([-+±≥≤<>]?)(${NUMBER})(k(?!hz))?(${UNIT})?[-.]?`)
const RELATIVE = pattern(String.raw`typ(?:ical)?\.?[^\d×x*%]?(${NUMBER})`)
const SPREAD = pattern(`(${NUMBER})${UNIT}?±(${NUMBER})${UNIT}?`)
const TWO_NUMBERS = pattern(`(${NUMBER})([|+/])(${NUMBER})`)
const INTERVAL = pattern(`([-+]?${NUMBER})${UNIT}?(?:~|to)([-+]?${NUMBER})${UNIT}?`)

const SIGNED_BOUNDS: Record<string, Bound> = { '≥': 'min', '>': 'min', '≤': 'max', '<': 'max' }

function compact(text: string): string {
  return text
    .replace(/^\(?(vss|gnd) ?(?=-)/i, '')
    .replace(/^(vss|gnd)$/i, '0')
    .replace(/^\d\)$/, '')
    .replace(/\(?note ?\d+\)?|\*\d\)?|\*/gi, '')
    .replace(/(?<=\d) ?\((?!tbd)[a-z][^()]*\)$/i, '')
    .replace(/(\d),?[ ()[\]]+(?=\d)/g, '$1|')
    .replace(/[\s()[\]]/g, '')
    .replace(/(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?!\d)/g, (grouped) => grouped.replaceAll(',', ''))
    .replace(/(?<![\d,.])(\d+),(\d+)(?![\d,.])/g, '$1.$2')
    .replace(/:1$|^1:(?=\d\d)/, '')
}

/** "3.3 ± 10 %" is a share of the typical value, but "72 % ± 5 %" may be five points. */
function spreadAround(typ: number, spread: number, text: string): Value {
  const isShare = /^[^%]*%$/.test(text)
  const distance = isShare ? (typ * spread) / 100 : spread
  const range = { min: withoutDust(typ - distance), typ, max: withoutDust(typ + distance) }
  const doubt = text.endsWith('%')
    ? `"${text}" was read as ${range.min} to ${range.max}.`
    : undefined
  return { kind: 'range', range, doubt }
}

/** Reads one cell: "(0.622)", "1,200:1", "20K", "Typ -0.03", "0.313±0.03", "TBD" or "-". */
export function readValue(cell: string): Value {
  const text = compact(cell)
  if (/^(t\.?b\.?d\.?|tba)$/i.test(text)) return { kind: 'undecided' }
  if (/^(n\/?a|[^\p{L}\d]*)$/iu.test(text)) return { kind: 'empty' }
  const [, sign = '', digits, thousands, unit = ''] = PLAIN.exec(text) ?? []
  if (digits) {
    const number = Number(digits) * (sign === '-' ? -1 : 1) * (thousands ? 1000 : 1)
    const isOffset = /[-+±]/.test(sign) && /^0?\.0\d/.test(digits)
    if (isOffset) return { kind: 'tolerance', number: Math.abs(number) }
    return { kind: 'number', number: withoutDust(number), unit, bound: SIGNED_BOUNDS[sign] }
  }
  const relative = RELATIVE.exec(text)
  if (relative) return { kind: 'tolerance', number: Number(relative[1]) }
  const [, typ, spread] = SPREAD.exec(text)?.map(Number) ?? []
  if (typ !== undefined && spread !== undefined) return spreadAround(typ, spread, text)
  const ends = INTERVAL.exec(text)?.slice(1).map(Number)
  // The rating of a negative rail is often written downwards: "+0.3 to -6.5".
  return ends
    ? { kind: 'range', range: { min: Math.min(...ends), max: Math.max(...ends) } }
    : { kind: 'unreadable' }
}

export const isTolerance = (cell: string): boolean => readValue(cell).kind === 'tolerance'

export const isChromaticity = (cell: string): boolean => /^\(?0?[.,]\d{2,4}\)?$|^\(?tbd/i.test(cell)

/** The likely value of a cell such as "3+5" or "80 (45)". */
function guessAt(cell: string): number | undefined {
  const [, first, joint, second] = TWO_NUMBERS.exec(compact(cell)) ?? []
  return first === undefined
    ? undefined
    : withoutDust(Number(first) + (joint === '+' ? Number(second) : 0))
}

interface RowValues {
  range: Range
  /** A unit written beside the numbers themselves. */
  unit: string
  doubts: string[]
}

function addNumber(row: RowValues, column: Bound, value: Value & { kind: 'number' }): void {
  const { number, unit, bound = column } = value
  if (bound === column) row.range[bound] = number
  else {
    row.range[bound] ??= number
    row.doubts.push(`The ${column} cell has the sign of a ${bound}, and was read as one.`)
  }
  if (unit && row.unit && unit !== row.unit) row.doubts.push('The values are in different units.')
  row.unit ||= unit
}

function addGuess({ range, doubts }: RowValues, column: Bound, text: string): void {
  const guess = guessAt(text)
  if (guess !== undefined) range[column] = guess
  const reading = guess === undefined ? 'is not a number' : `was read as ${guess}`
  doubts.push(`The ${column} cell, "${text}", ${reading}.`)
}

function addCell(row: RowValues, column: Bound, text: string): void {
  const { range, doubts } = row
  const value = readValue(text)
  switch (value.kind) {
    case 'empty':
      return
    case 'undecided':
      doubts.push(`The datasheet leaves ${column} as TBD.`)
      return
    case 'number':
      return addNumber(row, column, value)
    case 'range':
      Object.assign(range, value.range)
      if (value.doubt) doubts.push(value.doubt)
      return
    case 'tolerance': {
      if (column === 'typ') return addGuess(row, column, text)
      const offset = column === 'min' ? -value.number : value.number
      if (range.typ !== undefined) range[column] = Math.max(0, withoutDust(range.typ + offset))
      return
    }
    case 'unreadable':
      return addGuess(row, column, text)
  }
}

/** A row's numbers, with its tolerances turned into bounds. */
export function readValues({ values }: Pick<Row, 'values'>): RowValues {
  const row: RowValues = { range: {}, unit: '', doubts: [] }
  // Typical first, since a tolerance is counted from it.
  for (const column of ['typ', 'min', 'max'] as const) addCell(row, column, values[column] ?? '')
  return row
}

export const numbersOf = (range: Range): number[] => BOUNDS.flatMap((bound) => range[bound] ?? [])

export const mapRange = (range: Range, change: (value: number) => number): Range =>
  Object.fromEntries(
    BOUNDS.flatMap((bound) =>
      range[bound] === undefined ? [] : [[bound, withoutDust(change(range[bound]))]]
    )
  )

/** As "170 / 200 / -". */
export const describeRange = (range: Range): string =>
  BOUNDS.map((bound) => range[bound] ?? '-').join(' / ')
