import { expect, it } from 'vitest'
import { describeTrial } from '@main/benches/meter-trial'

const lights = (...values) => values.map((luminanceCdM2) => ({ luminanceCdM2 }))

it('holds two standard deviations against the stated repeatability', () => {
  // 99, 100 and 101 have a sample standard deviation of 1.
  expect(describeTrial(lights(99, 100, 101), 2.1)).toMatch(/mean 100 cd.*±2 %.*within/)
  expect(describeTrial(lights(99, 100, 101), 1.9)).toMatch(/OUTSIDE the stated ±1.9 %/)
})

it('gives no spread for readings under the floor, which are all the same', () => {
  const dark = { luminanceCdM2: 0.01, belowFloor: true }
  expect(describeTrial([dark, dark], 1)).toBe('under 0.01 cd/m²; under 0.01 cd/m².')
})
