import { expect, it } from 'vitest'
import { byTightness } from '@shared/records/margins'
import { sampleResult } from '../../support/sample-runs'

it('orders passes by their share of the limit, with the marginal first and the exact last', () => {
  const results = [
    sampleResult({ id: 'exact', value: 10, min: 10, uncertainty: 0 }),
    sampleResult({ id: 'half of the limit', value: 1.5, min: 1 }),
    sampleResult({ id: 'failed', value: 100 }),
    sampleResult({ id: 'a fifth of half the span', value: 110, min: 100, max: 200 }),
    sampleResult({ id: 'marginal', value: 400, min: 100, marginal: true })
  ]
  expect(byTightness(results).map(({ id }) => id)).toEqual([
    'marginal',
    'a fifth of half the span',
    'half of the limit',
    'exact'
  ])
})
