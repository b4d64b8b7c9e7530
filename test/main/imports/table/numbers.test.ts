import { describe, expect, it } from 'vitest'
import { parseNumber } from '@main/imports/table/numbers'

describe('numbers', () => {
  it.each([
    ['1,5', '.', 1.5],
    ['0,311', undefined, 0.311],
    ['1.234,5', '.', 1234.5],
    ["1'234.5", ',', 1234.5],
    ['1 234', '.', 1234],
    ['−２.５e1', '.', -25],
    ['1,234', ',', 1.234],
    ['1,234', '.', undefined],
    ['1.234', undefined, undefined],
    ['1.2.3', '.', undefined],
    ['0x10', '.', undefined]
  ])('reads %s under the mark %s as %s', (text, mark, value) => {
    expect(parseNumber(text, mark)).toBe(value)
  })
})
