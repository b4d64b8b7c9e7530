import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatDuration, parseTypedNumber } from '@renderer/numbers'

describe('a typed number', () => {
  it('reads the same with a point or a comma', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        expect(parseTypedNumber(String(value).replace('.', ','))).toBe(Number(String(value)))
      })
    )
  })

  it.each([
    [' 0,313 ', 0.313],
    [',5', 0.5],
    ['−3', -3],
    ['２１５．５', 215.5],
    ['', undefined]
  ])('reads %j', (text, value) => expect(parseTypedNumber(text)).toBe(value))

  it.each(['1,200.5', '1.2.3', '1 200', '12 cd', '0x10', 'Infinity', '1e999', '-', '10²'])(
    'does not guess at %j',
    (text) => expect(parseTypedNumber(text)).toBeNaN()
  )
})

it.each([
  [0, '0:00'],
  [-5, '0:00'],
  [59_001, '1:00'],
  [1_800_000, '30:00'],
  [3_723_000, '1:02:03']
])('shows %d ms as %s', (durationMs, text) => expect(formatDuration(durationMs)).toBe(text))
