import { expect, it } from 'vitest'
import { formatIndex, formatStatistics, formatYield } from '@shared/records/lot-wording'

it('does not round a yield or a Cpk up to its target', () => {
  expect([99.96, 100, 91.667].map(formatYield)).toEqual(['99.9 %', '100 %', '91.7 %'])
  expect(formatIndex(1.329)).toBe('1.32')
})

it('does not round a mean up to its limit', () => {
  const distribution = { mean: 169.996, least: 169.996, most: 169.996 }
  expect(formatStatistics({ min: 170, unit: 'cd/m²', distribution }).mean).toBe('169.996 cd/m²')
})
