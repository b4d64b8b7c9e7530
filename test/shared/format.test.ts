import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  formatLimits,
  formatSigned,
  formatTime,
  formatUncertainty,
  formatValue
} from '@shared/format'

describe('formatValue', () => {
  it.each([
    [{ value: 203.456, min: 170 }, '203.5'],
    [{ value: 169.996, min: 170 }, '169.996'],
    [{ value: 1.25004, max: 1.25 }, '1.25004'],
    [{ value: 0.31, min: 0.283, max: 0.343 }, '0.3100'],
    [{ value: 12_345.6 }, '12346'],
    [{ value: 9999.6, min: 10_000 }, '9999.6'],
    [{ value: 0.1 + 0.2, max: 0.3 }, '0.3000'],
    [{ value: 3, max: 3 }, '3'],
    [{ value: 2000, bound: 'at-least' }, '≥ 2000'],
    [{ value: null }, '–']
  ])('prints %j as %s', (result, text) => expect(formatValue(result)).toBe(text))

  it('never puts a value on the other side of its limit', () => {
    const limits = fc.integer({ min: 1, max: 2_000_000 }).map((thousandths) => thousandths / 1000)
    fc.assert(
      fc.property(
        limits,
        fc.integer({ min: 1, max: 11 }),
        fc.constantFrom(-1, 1),
        (limit, digits, side) => {
          const value = limit * (1 + side * 10 ** -digits)
          expect(Number(formatValue({ value, min: limit })) >= limit).toBe(side > 0)
          expect(Number(formatValue({ value, max: limit })) <= limit).toBe(side < 0)
        }
      )
    )
  })
})

it('keeps every digit of a limit, and the sign of a tiny margin', () => {
  expect(formatLimits({ min: 69.3125, max: 1366.25 })).toBe('69.3125 to 1366.25')
  expect(formatLimits({ max: 0.313 + 0.03 })).toBe('≤ 0.343')
  expect(formatSigned(-0.00004)).toBe('-0.00004')
})

it('tells an unknown uncertainty from none', () => {
  expect(
    [undefined, 0, 4.06].map((uncertainty) => formatUncertainty({ value: 1, uncertainty }))
  ).toEqual(['unknown', 'exact', '± 4.1'])
})

it('gives local time with its offset', () => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('TZ', 'Asia/Kolkata')
  expect(formatTime('2026-03-09T20:00:00Z', { zone: true })).toBe('2026-03-10 01:30 UTC+05:30')
})
