import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { numberAdvice, parseTypedNumber } from '@shared/typed-number'

describe('a typed number', () => {
  it('reads the same with a point or a comma', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        fc.pre(!/^-?[1-9]\d{0,2}\.\d{3}$/.test(String(value)))
        expect(parseTypedNumber(String(value).replace('.', ','))).toBe(Number(String(value)))
      })
    )
  })

  it.each([
    [' 0,313 ', 0.313],
    ['1.250', 1.25],
    ['1,25', 1.25],
    ['1250,125', 1250.125],
    [',5', 0.5],
    ['−3', -3],
    ['２１５．５', 215.5],
    ['', undefined]
  ])('reads %j', (text, value) => expect(parseTypedNumber(text)).toBe(value))

  it.each(['1,200.5', '1.2.3', '1 200', '12 cd', '0x10', 'Infinity', '1e999', '-', '10²'])(
    'does not guess at %j',
    (text) => expect(parseTypedNumber(text)).toBeNaN()
  )

  it('does not take a contrast of 1,000 for 1, and offers both readings', () => {
    expect(parseTypedNumber('1,000')).toBeNaN()
    expect(numberAdvice('1,000')).toContain('Type 1000 or 1.000.')
  })
})
