import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { judge, runVerdict } from '@main/runs/verdict'

const verdictOf = (measured, limit, rule = 'simple') => judge(measured, limit, rule).verdict

describe('a result', () => {
  test('is judged inclusively, before any rounding', () => {
    expect(verdictOf({ value: 170 }, { min: 170 })).toBe('pass')
    expect(verdictOf({ value: 169.9999 }, { min: 170 })).toBe('fail')
    expect(verdictOf({ value: 1.25001 }, { max: 1.25 })).toBe('fail')
  })

  test('exactly on its limit passes despite binary fractions', () => {
    expect(verdictOf({ value: (100 * (41.6 - 40)) / 40 }, { max: 4 })).toBe('pass')
  })

  test('with only a typical value is info', () => {
    expect(verdictOf({ value: 1 }, { typ: 500 })).toBe('info')
  })

  test('is marginal within its uncertainty, on either side of the limit', () => {
    const limit = { min: 350 }
    expect(judge({ value: 360, uncertainty: 10.8 }, limit, 'simple')).toMatchObject({
      verdict: 'pass',
      marginal: true,
      margin: 10
    })
    expect(judge({ value: 345, uncertainty: 10.8 }, limit, 'simple')).toMatchObject({
      verdict: 'fail',
      marginal: true
    })
    expect(judge({ value: 361, uncertainty: 10.8 }, limit, 'simple').marginal).toBe(false)
    expect(judge({ value: 351 }, limit, 'simple').marginal).toBeUndefined()
  })

  test('under guarded acceptance must clear the guard band, and needs a known uncertainty', () => {
    expect(verdictOf({ value: 360, uncertainty: 10.8 }, { min: 350 }, 'guarded')).toBe('fail')
    expect(verdictOf({ value: 361, uncertainty: 10.8 }, { min: 350 }, 'guarded')).toBe('pass')
    expect(verdictOf({ value: 900 }, { min: 350 }, 'guarded')).toBe('not-measured')
    expect(verdictOf({ value: 300 }, { min: 350 }, 'guarded')).toBe('fail')
  })

  test.each([
    ['at-least', 500, { min: 400 }, 'pass'],
    ['at-least', 300, { min: 400 }, 'not-measured'],
    ['at-least', 3, { max: 4 }, 'not-measured'],
    ['at-least', 5, { max: 4 }, 'fail'],
    ['at-least', 5, { min: 1, max: 9 }, 'not-measured'],
    ['at-most', 3, { max: 4 }, 'pass'],
    ['at-most', 5, { max: 4 }, 'not-measured'],
    ['at-most', 300, { min: 400 }, 'fail']
  ])('that is %s %d against %o is %s', (bound, value, limit, verdict) => {
    expect(verdictOf({ value, bound }, limit)).toBe(verdict)
  })

  test('never passes outside its limits, as a stand-in, or without a finite value', () => {
    const number = fc.oneof(
      fc.integer({ min: -9, max: 9 }),
      fc.constantFrom(NaN, Infinity, -Infinity)
    )
    const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined })
    const measured = fc.record({
      value: number,
      uncertainty: optional(fc.nat(3)),
      standIn: fc.boolean(),
      bound: optional(fc.constantFrom('at-least', 'at-most'))
    })
    const limit = fc.record({
      min: optional(fc.integer({ min: -9, max: 0 })),
      max: optional(fc.nat(9))
    })
    fc.assert(
      fc.property(measured, limit, fc.constantFrom('simple', 'guarded'), (given, bounds, rule) => {
        const { min = -Infinity, max = Infinity } = bounds
        const sound = Number.isFinite(given.value) && given.value >= min && given.value <= max
        return verdictOf(given, bounds, rule) !== 'pass' || (sound && !given.standIn)
      }),
      { numRuns: 2000 }
    )
  })
})

describe('a run', () => {
  const pass = { id: 'contrast', verdict: 'pass', min: 1 }
  test.each([
    ['fail', [pass, { verdict: 'fail' }, { verdict: 'error' }]],
    ['incomplete', [pass, { verdict: 'not-measured', max: 4 }]],
    ['incomplete', [pass, { verdict: 'error' }]],
    ['incomplete', [{ verdict: 'info' }]],
    ['incomplete', []],
    ['incomplete', [{ ...pass, id: 'starts.good' }]],
    ['pass', [pass, { verdict: 'info' }, { verdict: 'not-measured', typ: 3 }]]
  ])('is %s with %j', (verdict, results) => {
    expect(runVerdict(results, { contrast: {} })).toBe(verdict)
  })
})
