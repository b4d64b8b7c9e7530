import { describe, expect, test } from 'vitest'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import { light, lightsOver, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const five = specOf('B116XW03 V0')
const grid = specOf('B154PW04 V6')
const nine = specOf('B160HW02 V0')

describe('luminance', () => {
  test('is the mean of the five points, with the uncertainty of one reading', () => {
    const whites = lightsOver(five, '5', 'white', [160, 170, 200, 170, 160], {
      uncertaintyPercent: 2
    })
    expect(resultOf(scoreOf(five, ['luminance'], whites), 'luminance.white')).toMatchObject({
      value: 172,
      uncertainty: expect.closeTo(3.44),
      verdict: 'pass',
      marginal: true
    })
  })

  test('from the centre alone is a stand-in that cannot pass', () => {
    const score = scoreOf(five, ['luminance'], [light('white', CENTER, 300)])
    expect(resultOf(score, 'luminance.white')).toMatchObject({
      value: 300,
      standIn: true,
      verdict: 'not-measured'
    })
    expect(score.verdict).toBe('incomplete')
  })

  test('counts the last attempt, and says that there were more', () => {
    const whites = lightsOver(five, '5', 'white', [100, 200, 200, 200, 200])
    const score = scoreOf(
      five,
      ['luminance'],
      [...whites, light('white', { x: 0.25, y: 0.25 }, 200)]
    )
    expect(resultOf(score, 'luminance.white').value).toBe(200)
    expect(score.deviations.join()).toMatch(/Taken more than once/)
  })

  test('with a capped meter is an error, not a failed panel', () => {
    const dark = lightsOver(five, '5', 'white', Array(5).fill(0.01), { belowFloor: true })
    expect(resultOf(scoreOf(five, ['luminance'], dark), 'luminance.white').verdict).toBe('error')
  })
})

describe('uniformity', () => {
  test('needs every point', () => {
    const whites = lightsOver(five, '13', 'white', Array(13).fill(200)).slice(1)
    const score = scoreOf(five, ['uniformity'], whites)
    expect(resultOf(score, 'uniformity.5').verdict).toBe('pass')
    expect(resultOf(score, 'uniformity.13')).toMatchObject({
      verdict: 'not-measured',
      reason: 'No reading of white at point 1.'
    })
  })

  test('is a percentage with a minimum where the datasheet says so', () => {
    const whites = lightsOver(nine, '9', 'white', [162, 300, 300, 300, 300, 300, 300, 300, 300])
    expect(resultOf(scoreOf(nine, ['uniformity'], whites), 'uniformity.9')).toMatchObject({
      value: expect.closeTo(54),
      verdict: 'fail'
    })
  })

  test('over 160 points has a worst neighbour, and lists its assumption', () => {
    const luminances = Array.from({ length: 160 }, (_, index) => 200 + 10 * (index % 16))
    const score = scoreOf(grid, ['uniformity'], lightsOver(grid, '160', 'white', luminances))
    expect(resultOf(score, 'uniformity.160').value).toBe(350 / 200)
    expect(resultOf(score, 'uniformity.neighbor').value).toBe(210 / 200)
    expect(score.assumptions.join()).toMatch(/16 columns by 10 rows/)
  })
})

describe('contrast', () => {
  const contrastOf = (spec, point, black, more) =>
    resultOf(
      scoreOf(spec, ['contrast'], [light('white', point, 200), light('black', point, black, more)]),
      'contrast'
    )

  test('is taken at point 72 where the datasheet says so', () => {
    expect(contrastOf(grid, layoutPoints(grid, '160')[71], 0.4)).toMatchObject({
      value: 500,
      verdict: 'pass'
    })
    expect(contrastOf(grid, CENTER, 0.4)).toMatchObject({ standIn: true, verdict: 'not-measured' })
  })

  test('with black under the floor is "at least", and passes only if that is enough', () => {
    expect(contrastOf(five, CENTER, 0.1, { belowFloor: true })).toMatchObject({
      value: 2000,
      bound: 'at-least',
      verdict: 'pass'
    })
    expect(contrastOf(five, CENTER, 1, { belowFloor: true }).verdict).toBe('not-measured')
  })

  test('with a black of zero is an error, never infinite', () => {
    expect(contrastOf(five, CENTER, 0)).toMatchObject({ value: null, verdict: 'error' })
  })
})

test('colour is the mean of the four middle points of 160', () => {
  const points = layoutPoints(grid, '160')
  const xs = { 72: 0.31, 73: 0.32, 88: 0.33, 89: 0.38 }
  const whites = Object.entries(xs).map(([number, x]) =>
    light('white', points[number - 1], 300, { x, y: 0.33 })
  )
  expect(resultOf(scoreOf(grid, ['chromaticity'], whites), 'color.white.x')).toMatchObject({
    value: expect.closeTo(0.335, 6),
    verdict: 'fail'
  })
})

test("the NTSC ratio is in xy or u'v', as the spec says", () => {
  const srgb = { red: [0.64, 0.33], green: [0.3, 0.6], blue: [0.15, 0.06] }
  const primaries = Object.entries(srgb).map(([name, [x, y]]) => light(name, CENTER, 50, { x, y }))
  expect(resultOf(scoreOf(five, ['ntsc'], primaries), 'gamut.ntsc').value).toBeCloseTo(70.8, 1)
  expect(resultOf(scoreOf(nine, ['ntsc'], primaries), 'gamut.ntsc').value).toBeCloseTo(87.2, 1)
})

test('crosstalk is the worst change, in either direction', () => {
  const readings = [
    ...lightsOver(five, 'crosstalk', 'crosstalk-a', [40, 40, 40, 40]),
    ...lightsOver(five, 'crosstalk', 'crosstalk-b', [41, 40, 38, 40])
  ]
  expect(resultOf(scoreOf(five, ['crosstalk'], readings), 'crosstalk')).toMatchObject({
    value: 5,
    verdict: 'fail',
    reason: 'The worst point is at the left.'
  })
})

test('black as bright as white is a picture that did not change, not a failed panel', () => {
  const readings = [light('white', CENTER, 200), light('black', CENTER, 199)]
  expect(resultOf(scoreOf(five, ['contrast'], readings), 'contrast').verdict).toBe('error')
})

test("a check's own result never answers for the spec's limit of the same id and another method", () => {
  const method = { kind: 'typed', instruction: "In u'v'." }
  const spec = { ...five, limits: { 'gamut.srgb': { title: 'sRGB', unit: '%', min: 95, method } } }
  const srgb = { red: [0.64, 0.33], green: [0.3, 0.6], blue: [0.15, 0.06] }
  const primaries = Object.entries(srgb).map(([name, [x, y]]) => light(name, CENTER, 50, { x, y }))
  const score = scoreOf(spec, ['coverage'], primaries)
  expect(resultOf(score, 'gamut.srgb')).toBeUndefined()
  expect(resultOf(score, 'gamut.srgb.own')).toMatchObject({
    value: expect.closeTo(100),
    verdict: 'info'
  })
})
