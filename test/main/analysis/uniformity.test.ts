import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromRatio, spreadRatio, toRatio, worstNeighborRatio } from '@main/analysis/uniformity'

test('1.25, 80 % and 20 % are one uniformity', () => {
  const ratio = spreadRatio([200, 160, 180])
  expect(['max/min', 'min/max', 'spread'].map((formula) => fromRatio(ratio, formula))).toEqual([
    1.25, 80, 20
  ])
})

test('each formula can be undone', () => {
  const formula = fc.constantFrom('max/min', 'min/max', 'spread')
  fc.assert(
    fc.property(fc.double({ min: 1, max: 20, noNaN: true }), formula, (ratio, name) => {
      expect(toRatio(fromRatio(ratio, name), name)).toBeCloseTo(ratio, 8)
    })
  )
})

test('neighbours do not wrap from the end of a row, and are never diagonal', () => {
  // 100 150 200
  // 100 120 180   The worst pair is 150 over 100, or 180 over 120.
  expect(worstNeighborRatio([100, 150, 200, 100, 120, 180], 3)).toBe(1.5)
})

test('the worst neighbour never exceeds the whole spread', () => {
  const grid = fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 12, maxLength: 12 })
  fc.assert(fc.property(grid, (values) => worstNeighborRatio(values, 4) <= spreadRatio(values)))
})
