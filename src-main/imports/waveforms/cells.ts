import { looksNumeric, parseNumber } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'

const CLOCK =
  /^(?:(\d{4}-\d\d-\d\d)[T ])?(\d\d?):(\d\d):(\d\d)(?:[.,](\d+))?\s*(Z|[+-]\d\d:?\d\d)?$/i
const OVER_RANGE = /^[+-]?(∞|inf|infinity)$/i
/** SCPI's way of writing an overload. */
export const OVERLOAD = 9e37

/** Matching a long run of digits would take the square of its length. */
const LONGEST_NUMBER = 80

export const isClock = (cell: string): boolean => CLOCK.test(cell)
export const isSample = (cell: string): boolean =>
  cell.length <= LONGEST_NUMBER && (looksNumeric(cell) || OVER_RANGE.test(cell) || isClock(cell))
export const isWhole = (cell: string): boolean => /^[+-]?\d+$/.test(cell)
/** A logic analyser writes X where a channel has no data. */
export const isBlank = (cell: string | undefined): boolean => /^(nan|x)?$/i.test(cell?.trim() ?? '')

/** Gives NaN for what is no number, and an infinity for a sample that was out of range. */
export function sampleReader(mark: DecimalMark): (cell: string | undefined) => number {
  const quick = (cell: string) => {
    if (mark === '.') return Number(cell)
    return mark === ',' && !cell.includes('.') ? Number(cell.replace(',', '.')) : Number.NaN
  }
  return (cell = '') => {
    const value = quick(cell)
    if (value === 0) return cell.includes('0') ? 0 : Number.NaN
    if (Math.abs(value) < OVERLOAD) return value
    if (value) return value * Infinity
    if (OVER_RANGE.test(cell.trim())) return cell.includes('-') ? -Infinity : Infinity
    return (cell.length <= LONGEST_NUMBER ? parseNumber(cell, mark) : undefined) ?? Number.NaN
  }
}

/** Seconds since the first time read. Whole seconds are kept apart, so that nanoseconds survive. */
export function clockReader(): (cell: string | undefined) => number {
  let origin: { whole: number; fraction: number } | undefined
  return (cell = '') => {
    const [, date = '1970-01-01', hours, minutes, seconds, digits = '0', zone = 'Z'] =
      CLOCK.exec(cell.trim()) ?? []
    if (!hours) return Number.NaN
    const whole =
      Date.parse(`${date}T${hours.padStart(2, '0')}:${minutes}:${seconds}${zone}`) / 1000
    const fraction = Number(`0.${digits}`)
    origin ??= { whole, fraction }
    return whole - origin.whole + (fraction - origin.fraction)
  }
}
