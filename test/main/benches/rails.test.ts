import { expect, test } from 'vitest'
import { railSetting } from '@main/benches/rails'
import { specOf } from '../../support/specs'

const spec = specOf('B116XW03 V0')

test('a setting protects below the absolute rating, and leaves room to see too much current', () => {
  const { volts, limitAmps, protectVolts } = railSetting(spec, 'vdd')
  expect(volts).toBe(3.3)
  expect(limitAmps).toBeCloseTo(1.5 * 0.242, 2)
  expect(protectVolts).toBeGreaterThan(3.6)
  expect(protectVolts).toBeLessThanOrEqual(4)
})

test('a setting for inrush does not clip the peak that is judged', () => {
  expect(railSetting(spec, 'vdd', { inrush: true }).limitAmps).toBeGreaterThan(2)
})

test('a setting is refused for a rail with no operating range', () => {
  expect(() => railSetting({ ...spec, limits: {} }, 'vdd')).toThrow(/no operating range/)
})
