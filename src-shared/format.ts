import type { Result } from './runs/result'

type Limits = Pick<Result, 'min' | 'max'>
type Shown = Pick<Result, 'value' | 'min' | 'max' | 'bound'>

/** Stands where there is no value. */
export const NONE = '–'
/** The verdict forgives a value this much of itself, as the last bit of a binary fraction. */
export const ARITHMETIC_NOISE = 1e-12

/** A number to four significant digits, or whole if it is larger, without padding zeros. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return NONE
  const whole = Math.abs(value) >= 10 ** (digits - 1)
  return String(whole ? Math.round(value) : Number(value.toPrecision(digits)))
}

/** A limit as the datasheet prints it, without the dust of binary fractions. */
export const formatLimit = (limit: number): string => formatNumber(limit, 12)

/**
 * A value with as many digits as it takes to stand on the same side of each limit as it really
 * does: 169.996 against a minimum of 170 is never printed as 170.
 */
export function formatValue({ value, min, max, bound }: Shown): string {
  if (value === null || !Number.isFinite(value)) return NONE
  const isOn = (limit = NaN) => Math.abs(value - limit) <= Math.abs(value) * ARITHMETIC_NOISE
  const exact = [min, max].find(isOn) ?? value
  const isTrueTo = (shown: number) =>
    (min === undefined || shown < min === exact < min) &&
    (max === undefined || shown > max === exact > max)
  let digits = 4
  while (digits < 17 && !isTrueTo(Number(formatNumber(value, digits)))) digits++
  const short = formatNumber(value, digits)
  // Zeros that are significant stay, so that 0.3100 lines up with 0.3127.
  const padded = value.toPrecision(digits)
  const keepsZeros = !Number.isInteger(value) && !padded.includes('e') && +padded === +short
  const prefix = bound ? { 'at-least': '≥ ', 'at-most': '≤ ' }[bound] : ''
  return prefix + (keepsZeros ? padded : short)
}

export const withUnit = (text: string, unit: string): string =>
  unit && text !== NONE ? `${text} ${unit}` : text

/** As "≥ 170", "≤ 1.25" or "0.283 to 0.343"; empty where there is no limit. */
export function formatLimits({ min, max }: Limits): string {
  if (min === undefined) return max === undefined ? '' : `≤ ${formatLimit(max)}`
  if (max === undefined) return `≥ ${formatLimit(min)}`
  return min === max ? `= ${formatLimit(min)}` : `${formatLimit(min)} to ${formatLimit(max)}`
}

/** A margin or a change with its sign. However small, it is never rounded to zero. */
export function formatSigned(value: number | undefined): string {
  return value === undefined ? NONE : `${value > 0 ? '+' : ''}${formatNumber(value, 3)}`
}

/** An unknown uncertainty is not zero, so it is spelled out. */
export function formatUncertainty(result: Pick<Result, 'value' | 'uncertainty'>): string {
  if (result.value === null) return NONE
  if (result.uncertainty === 0) return 'exact'
  return result.uncertainty === undefined ? 'unknown' : `± ${formatNumber(result.uncertainty, 2)}`
}

/** As "PASS", "FAIL (marginal)" or "NOT MEASURED". */
export function formatVerdict(result: { verdict: string; marginal?: boolean }): string {
  return result.verdict.replace('-', ' ').toUpperCase() + (result.marginal ? ' (marginal)' : '')
}

/** Local time, as "2026-03-09 14:05"; with `zone`, followed by its offset, as "UTC+08:00". */
export function formatTime(iso: string, { zone = false } = {}): string {
  const time = new Date(iso)
  const offsetMinutes = -time.getTimezoneOffset()
  const clock = (ms: number) => new Date(ms).toISOString().slice(0, 16).replace('T', ' ')
  const local = clock(time.getTime() + offsetMinutes * 60_000)
  if (!zone) return local
  const offset = (offsetMinutes < 0 ? '-' : '+') + clock(Math.abs(offsetMinutes) * 60_000).slice(11)
  return `${local} UTC${offsetMinutes ? offset : ''}`
}

/** As "1 run" or "3 runs". */
export const countOf = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`
