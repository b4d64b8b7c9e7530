import { expect, test } from 'vitest'
import { CENTER } from '@shared/spec/positions'
import { light, lightsOver, reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const five = specOf('B116XW03 V0')

test('white that moved by more than 3 % leaves the run incomplete', () => {
  const whites = lightsOver(five, '5', 'white', Array(5).fill(200))
  const after = (luminanceCdM2) =>
    scoreOf(
      five,
      ['luminance', 'drift'],
      [...whites, reading('drift', { kind: 'light', luminanceCdM2 })]
    )
  expect(after(195).verdict).toBe('pass')
  expect(after(192).verdict).toBe('incomplete')
})

test('retaking the first white afterwards does not hide a drift', () => {
  const again = reading('drift', { kind: 'light', luminanceCdM2: 180 })
  const readings = [light('white', CENTER, 200), again, light('white', CENTER, 180)]
  expect(resultOf(scoreOf(five, ['drift'], readings), 'drift')).toMatchObject({
    verdict: 'error',
    reason: expect.stringMatching(/-10.0 %/)
  })
})
