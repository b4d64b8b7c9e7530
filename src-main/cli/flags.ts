import { InvalidArgumentError } from 'commander'
import { numberAdvice, parseTypedNumber } from '@shared/typed-number'

// Parsers for the values of flags. Commander puts the flag's name before their messages.

export function toNumber(text: string): number {
  const value = parseTypedNumber(text) ?? NaN
  if (Number.isNaN(value)) throw new InvalidArgumentError(numberAdvice(text))
  return value
}

export function toWholeNumber(text: string): number {
  const value = parseTypedNumber(text) ?? NaN
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError('Give a whole number.')
  return value
}

export const toWholeNumberIn =
  (least: number, most: number) =>
  (text: string): number => {
    const value = parseTypedNumber(text) ?? NaN
    if (Number.isInteger(value) && value >= least && value <= most) return value
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`)
  }
