import { BOUNDS, withoutDust } from '@shared/spec/limits'
import type { Bound, Range } from '@shared/spec/limits'
import type { Row } from './sheet'

export type Value =
  | { kind: 'empty' | 'undecided' | 'unreadable' }
  | { kind: 'number'; number: number; unit: string }
  /** A distance from the typical value, as in "Typ -0.03". */
  | { kind: 'tolerance'; number: number }
  | { kind: 'range'; range: Range }

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`
const UNIT = String.raw`(?:[mμunk]?(?:s|sec|v|a|w|hz)|mhz|%|°|deg\.?|cd/m2|nits?)`
const pattern = (source: string) => new RegExp(`^${source}$`, 'i')
const PLAIN = pattern(String.raw`([-+±≥≤<>]?)(${NUMBER})(k(?!hz))?(${UNIT})?[-.]?`)
const RELATIVE = pattern(String.raw`typ(?:ical)?\.?[^\d×x*%]?(${NUMBER})`)
const SPREAD = pattern(`(${NUMBER})±(${NUMBER})${UNIT}?`)
const TWO_NUMBERS = pattern(`(${NUMBER})([|+/])(${NUMBER})`)
const INTERVAL = pattern(`(${NUMBER})(?:~|to)(${NUMBER})${UNIT}?`)

function compact(text: string): string {
  return text
    .replace(/^\(?(vss|gnd) ?(?=-)/i, '')
    .replace(/\(?note ?\d+\)?|\*\d\)?|\*/gi, '')
    .replace(/(?<=\d) ?\((?!tbd)[a-z][^()]*\)$/i, '')
    .replace(/(\d),?[ ()[\]]+(?=\d)/g, '$1|')
    .replace(/[\s()[\]]/g, '')
    .replace(/(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?!\d)/g, (grouped) => grouped.replaceAll(',', ''))
    .replace(/(?<![\d,.])(\d+),(\d+)(?![\d,.])/g, '$1.$2')
    .replace(/:1$|^1:(?=\d\d)/, '')
}

/** Reads one cell: "(0.622)", "1,200:1", "20K", "Typ -0.03", "0.313±0.03", "TBD" or "-". */
export function readValue(cell: string): Value {
  const text = compact(cell)
  if (/^(t\.?b\.?d\.?|tba)$/i.test(text)) return { kind: 'undecided' }
  if (/^(n\/?a|[^\p{L}\d]*)$/iu.test(text)) return { kind: 'empty' }
  const [, sign, digits, thousands, unit = ''] = PLAIN.exec(text) ?? []
  if (digits) {
    const number = Number(digits) * (sign === '-' ? -1 : 1) * (thousands ? 1000 : 1)
    const isOffset = /[-+±]/.test(sign ?? '') && /^0?\.0\d/.test(digits)
    if (isOffset) return { kind: 'tolerance', number: Math.abs(number) }
    return { kind: 'number', number: withoutDust(number), unit }
  }
  const relative = RELATIVE.exec(text)
  if (relative) return { kind: 'tolerance', number: Number(relative[1]) }
  const [, typ, spread] = SPREAD.exec(text)?.map(Number) ?? []
  if (typ !== undefined && spread !== undefined)
    return {
      kind: 'range',
      range: { min: withoutDust(typ - spread), typ, max: withoutDust(typ + spread) }
    }
  const [, min, max] = INTERVAL.exec(text)?.map(Number) ?? []
  return max === undefined ? { kind: 'unreadable' } : { kind: 'range', range: { min, max } }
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

/** A row's numbers, with its tolerances turned into bounds. */
export function readValues({ values }: Pick<Row, 'values'>): RowValues {
  const result: RowValues = { range: {}, unit: '', doubts: [] }
  const { range, doubts } = result
  for (const bound of ['typ', 'min', 'max'] as const) {
    const text = values[bound] ?? ''
    const value = readValue(text)
    if (value.kind === 'number') {
      range[bound] = value.number
      if (value.unit && result.unit && value.unit !== result.unit)
        doubts.push('The values are in different units.')
      result.unit ||= value.unit
    } else if (value.kind === 'range') Object.assign(range, value.range)
    else if (value.kind === 'tolerance' && bound !== 'typ') {
      const offset = bound === 'min' ? -value.number : value.number
      if (range.typ !== undefined) range[bound] = Math.max(0, withoutDust(range.typ + offset))
    } else if (value.kind === 'undecided') doubts.push(`The datasheet leaves ${bound} as TBD.`)
    else if (value.kind !== 'empty') {
      const guess = guessAt(text)
      if (guess !== undefined) range[bound] = guess
      doubts.push(
        `The ${bound} cell, "${text}", ${guess === undefined ? 'is not a number' : `was read as ${guess}`}.`
      )
    }
  }
  return result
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
