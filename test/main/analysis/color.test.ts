import fc from 'fast-check'
import { expect, test } from 'vitest'
import { GAMUTS, coveragePercent, ntscRatioPercent, toUv, toXyz } from '@main/analysis/color'

const coordinate = fc.double({ min: 0.02, max: 0.8, noNaN: true })
const triangle = fc.array(fc.record({ x: coordinate, y: coordinate }), {
  minLength: 3,
  maxLength: 3
})

test('D65 has its published tristimulus values and u′v′', () => {
  const d65 = { x: 0.3127, y: 0.329 }
  const [x, , z] = toXyz(d65, 100)
  expect([x, z]).toEqual([expect.closeTo(95.046, 2), expect.closeTo(108.906, 2)])
  expect(toUv(d65)).toEqual({ x: expect.closeTo(0.1978, 4), y: expect.closeTo(0.4683, 4) })
})

test('sRGB is 70.8 % of NTSC in xy and 87.2 % in u′v′', () => {
  // Areas by hand: 0.11205 / 0.1582 and 0.06489 / 0.07443.
  expect(ntscRatioPercent(GAMUTS.srgb, 'xy')).toBeCloseTo(70.83, 1)
  expect(ntscRatioPercent(GAMUTS.srgb, 'uv')).toBeCloseTo(87.2, 1)
})

test('sRGB lies inside DCI-P3 and covers 73.7 % of it', () => {
  expect(coveragePercent(GAMUTS['dci-p3'], GAMUTS.srgb)).toBeCloseTo(100, 6)
  // 0.11205 / 0.1520
  expect(coveragePercent(GAMUTS.srgb, GAMUTS['dci-p3'])).toBeCloseTo(73.72, 1)
})

test('coverage never exceeds the area ratio or 100 %, in either winding', () => {
  fc.assert(
    fc.property(triangle, (primaries) => {
      const coverage = coveragePercent(primaries, GAMUTS.ntsc)
      expect(coverage).toBeLessThanOrEqual(Math.min(100, ntscRatioPercent(primaries, 'xy')) + 1e-6)
      expect(coveragePercent([...primaries].reverse(), GAMUTS.ntsc)).toBeCloseTo(coverage, 6)
    })
  )
})
