import { expect, test } from 'vitest'
import { angleOfFall } from '@main/analysis/angles'

const sweep = (...values) => values.map((value, index) => ({ angleDeg: 10 * index, value }))

test('interpolates on the logarithm: 10 lies half way from 20 to 5', () => {
  expect(angleOfFall(sweep(500, 20, 5), 10)).toEqual({ angleDeg: 15, reached: true, gapDeg: 10 })
})

test('takes the first fall, though the contrast recovers later', () => {
  expect(angleOfFall(sweep(100, 1, 50, 2), 10).angleDeg).toBeCloseTo(5)
})

test('says so when the threshold is never reached', () => {
  expect(angleOfFall(sweep(500, 300, 11), 10)).toMatchObject({ angleDeg: 20, reached: false })
})
