import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { countDistinct, fitGamma, trackGrays } from '@main/analysis/gamma'

const curve = (levels, gamma) =>
  Array.from({ length: levels }, (_, level) => {
    const drive = level / (levels - 1)
    return { drive, luminanceCdM2: 0.3 + 250 * drive ** gamma }
  })

describe('grey scale', () => {
  it('recovers the exponent of a power law over a black level', () => {
    fc.assert(
      fc.property(fc.double({ min: 1, max: 3, noNaN: true }), (gamma) => {
        expect(fitGamma(curve(17, gamma), 0.3)).toBeCloseTo(gamma, 6)
      })
    )
    expect(fitGamma(curve(3, 2.2), 0.3)).toBeUndefined()
  })

  it("tracks in u'v'", () => {
    // D50 is u' 0.2092, v' 0.4881, and D65 is 0.1978, 0.4683.
    const [{ deltaUv }] = trackGrays([{ drive: 0.5, luminanceCdM2: 50, x: 0.3457, y: 0.3585 }], {
      x: 0.3127,
      y: 0.329
    })
    expect(deltaUv).toBeCloseTo(Math.hypot(0.0114, 0.0198), 3)
  })

  it('counts 64 levels, and 32 when the lowest bit is lost', () => {
    const light = curve(64, 2.2).map(({ luminanceCdM2 }) => luminanceCdM2)
    expect(countDistinct(light)).toBe(64)
    expect(
      countDistinct(light.map((_, level) => light[level & ~1] * (1 + 0.001 * (level & 1))))
    ).toBe(32)
  })
})
