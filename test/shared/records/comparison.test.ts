import { expect, it } from 'vitest'
import { formatChange, formatPercentChange } from '@shared/records/comparison'

it('shows arithmetic noise between two runs as no change', () => {
  expect(formatChange({ change: -6.87e-8, changePercent: -6e-6 })).toBe('0')
  expect(formatChange({ change: 0.0015, changePercent: 0.44 })).toBe('+0.0015')
  expect([-6e-6, 0.44].map(formatPercentChange)).toEqual(['0.0 %', '+0.4 %'])
})
