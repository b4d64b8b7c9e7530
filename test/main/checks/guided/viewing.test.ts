import { expect, test } from 'vitest'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const spec = specOf('B160HW02 V0')
const sweep = (direction, ...rows) =>
  reading(`viewing/${direction}`, {
    kind: 'table',
    rows: rows.map(([angleDeg, white, black]) => ({ angleDeg, white, black, floored: 0 }))
  })

test('viewing and half-luminance angles are interpolated, the latter on the narrower side', () => {
  const score = scoreOf(
    spec,
    ['viewing'],
    [
      sweep('left', [0, 300, 0.6], [40, 300, 3], [60, 75, 3.75], [80, 20, 4]),
      sweep('right', [0, 300, 0.6], [30, 300, 3], [50, 75, 3], [85, 20, 1])
    ]
  )
  expect(resultOf(score, 'viewing.left')).toMatchObject({ value: 70, verdict: 'fail' })
  expect(resultOf(score, 'viewing.right')).toMatchObject({
    value: 85,
    bound: 'at-least',
    verdict: 'pass'
  })
  expect(resultOf(score, 'half-luminance.horizontal')).toMatchObject({ value: 40, verdict: 'fail' })
  expect(resultOf(score, 'half-luminance.vertical').verdict).toBe('not-measured')
})
