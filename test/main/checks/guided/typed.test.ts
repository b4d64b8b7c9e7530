import { expect, test } from 'vitest'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const spec = specOf('B164RW01 V0')

test('a typed dimension is held against its limit, with the uncertainty typed beside it', () => {
  const typed = {
    kind: 'numbers',
    values: { 'dimension.length': 375.45 },
    uncertainties: { 'dimension.length': 0.1 }
  }
  const score = scoreOf(spec, ['typed'], [reading('typed/dimension.length', typed)])
  expect(resultOf(score, 'dimension.length')).toMatchObject({ verdict: 'pass', marginal: true })
  expect(score.verdict).toBe('incomplete')
})
