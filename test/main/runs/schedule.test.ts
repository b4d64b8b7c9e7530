import { expect, test } from 'vitest'
import { builtInPlans, checks } from '@main/checks'
import { countMoves, schedule } from '@main/runs/schedule'
import { limitsAnsweredBy } from '@main/runs/score'
import { bundledSpecs, specOf } from '../../support/specs'

const [optical, full] = builtInPlans

// Distinct points counted from the datasheets, plus the return for drift and the photodiode.
test.each([
  ['B116XW03 V0', 13 + 4],
  ['B154PW04 V6', 160 + 4],
  ['B160HW02 V0', 5 + 9 - 1]
])('%s has the meter placed once at each of its %d points', (model, points) => {
  expect(countMoves(schedule(specOf(model), optical))).toBe(points + 2)
})

test('the range is proved, then the panel warms up, before any reading of light', () => {
  const ids = schedule(specOf('B116XW03 V0'), optical).map(({ id }) => id)
  expect(ids.slice(0, 3)).toEqual(['range', 'warm-up', 'light/white/0.5000,0.5000'])
})

test('a reading that several checks need is taken once', () => {
  const steps = schedule(specOf('B116XW03 V0'), optical)
  const [centre, again] = steps.filter(({ id }) => id === 'light/white/0.5000,0.5000')
  expect(again).toBeUndefined()
  expect(centre.checks.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['luminance', 'uniformity', 'contrast', 'chromaticity'])
  )
})

test.each(bundledSpecs())('exactly one check answers for each limit of $model', (spec) => {
  const answered = checks.flatMap((check) => limitsAnsweredBy(check, spec).map(([id]) => id))
  expect(answered.sort()).toEqual(Object.keys(spec.limits).sort())
  expect(full.checks).toEqual(checks.map(({ id }) => id))
})

test('an unknown check is named, with the known ones', () => {
  expect(() => schedule(specOf('B116XW03 V0'), { name: 'mine', checks: ['lumens'] })).toThrow(
    /unknown check, "lumens". Use: luminance/
  )
})
