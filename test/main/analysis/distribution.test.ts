import fc from 'fast-check'
import { expect, it } from 'vitest'
import { distributionOf } from '@main/analysis/distribution'

// By hand: the mean is 50.81, the moving ranges sum to 16.9, and the squared deviations to 37.229.
const VALUES = [49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1]

it('gives the individuals chart, Cpk and Ppk of a worked example', () => {
  const { mean, sigma, control, cpk, ppk } = distributionOf(VALUES, { min: 40, max: 58 })
  expect(mean).toBeCloseTo(50.81, 10)
  expect(sigma).toBeCloseTo(2.03385, 4)
  expect(control.lower).toBeCloseTo(45.8159, 3)
  expect(control.upper).toBeCloseTo(55.8041, 3)
  expect(cpk).toBeCloseTo(7.19 / 4.9941, 4)
  expect(ppk).toBeCloseTo(7.19 / (3 * 2.03385), 4)
})

it('takes the one limit that there is, and goes negative outside it', () => {
  expect(distributionOf(VALUES, { min: 40 }).cpk).toBeCloseTo(10.81 / 4.9941, 4)
  expect(distributionOf(VALUES, { max: 50 }).cpk).toBeCloseTo(-0.81 / 4.9941, 4)
  expect(distributionOf(VALUES, {}).cpk).toBeUndefined()
})

it('gives no index where there is no spread', () => {
  expect(distributionOf([0.1], { min: 0 })).toMatchObject({ mean: 0.1, sigma: undefined })
  const flat = distributionOf([0.1, 0.1, 0.1], { min: 0 })
  expect([flat.mean, flat.sigma, flat.cpk, flat.control]).toEqual([0.1, 0, undefined, undefined])
})

it('counts a value beyond the control limits', () => {
  expect(distributionOf([...VALUES, ...VALUES, 70], {}).control.beyond).toBe(1)
})

it('puts each value in one bin', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.integer().map((value) => value / 7),
        { minLength: 1 }
      ),
      (values) => {
        const { counts, start, binWidth } = distributionOf(values, {}).histogram
        expect(counts.reduce((sum, count) => sum + count)).toBe(values.length)
        expect(start).toBeLessThanOrEqual(Math.min(...values))
        expect(start + counts.length * binWidth + 1e-6).toBeGreaterThanOrEqual(Math.max(...values))
      }
    )
  )
})
