import { describe, expect, test } from 'vitest'
import { lightsOver, reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const five = specOf('B116XW03 V0')

describe('the range check', () => {
  /** A gamma 2.2 panel behind a link that changes each byte. */
  const rangeOf = (change) => {
    const rows = [32, 33, 34, 35, 36, 37, 38, 39, 40, 59, 63].map((level) => ({
      level,
      luminanceCdM2: 0.4 + 200 * ((Math.round(change(level * 4.0476)) >> 2) / 63) ** 2.2
    }))
    return reading('range', { kind: 'table', rows })
  }
  const whites = () => lightsOver(five, '5', 'white', Array(5).fill(200))
  const scored = (...readings) => scoreOf(five, ['luminance', 'range'], readings)
  const through = (change) => scored(rangeOf(change), ...whites())

  test('mended afterwards does not vouch for readings taken before', () => {
    const before = [
      rangeOf((byte) => 16 + (byte * 219) / 255),
      ...whites(),
      rangeOf((byte) => byte)
    ]
    expect(resultOf(scored(...before), 'luminance.white')).toMatchObject({
      verdict: 'error',
      reason: expect.stringMatching(/while the level range was wrong/)
    })
    expect(scored(...before, ...whites()).verdict).toBe('pass')
  })

  test('mended afterwards does not vouch for a viewing sweep either', () => {
    const rows = [0, 85].map((angleDeg) => ({ angleDeg, white: 200 - angleDeg, black: 1 }))
    const sweep = reading('viewing/left', { kind: 'table', rows })
    const verdictAfter = (first) =>
      resultOf(
        scoreOf(five, ['viewing', 'range'], [rangeOf(first), sweep, rangeOf((byte) => byte)]),
        'viewing.left'
      ).verdict
    expect(verdictAfter((byte) => byte)).toBe('pass')
    expect(verdictAfter((byte) => 16 + (byte * 219) / 255)).toBe('error')
  })

  test('accepts full range', () => {
    expect(through((byte) => byte).verdict).toBe('pass')
  })

  test.each([
    ['squeezed into 16 to 235', (byte) => 16 + (byte * 219) / 255, /sent as 16 to 235/],
    [
      'stretched from 16 to 235',
      (byte) => Math.min(255, ((byte - 16) * 255) / 219),
      /taken for 16 to 235/
    ],
    ['rotated by two bits', (byte) => (Math.round(byte) << 2) & 255, /link diagnosis/],
    ['lost', () => 255, /does not follow the pattern/]
  ])('makes optical results errors when codes are %s', (_name, change, cause) => {
    const score = through(change)
    expect(resultOf(score, 'luminance.white')).toMatchObject({
      verdict: 'error',
      reason: expect.stringMatching(cause)
    })
    expect(score.verdict).toBe('incomplete')
  })
})
