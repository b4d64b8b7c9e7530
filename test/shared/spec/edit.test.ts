import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { blankSpec } from '@shared/spec/blank'
import { STANDARD_IDS } from '@shared/spec/catalog'
import { addLimit, tightened } from '@shared/spec/edit'
import { validateSpec } from '@shared/spec/validate'
import { specOf } from '../../support/specs'

describe('adding limits', () => {
  it('brings in the layout or rail that each standard limit needs', () => {
    const spec = { ...blankSpec(), model: 'Mine' }
    for (const id of [...STANDARD_IDS, 'sequence.t1']) addLimit(spec, id)
    expect(validateSpec(spec).problems).toEqual([])
    expect(spec.rails.at(-1)).toMatchObject({ id: 'vled', role: 'backlight' })
    expect(spec.layouts['17'].points).toHaveLength(17)
  })
})

describe('tightening', () => {
  it('moves each bound towards typical, and leaves a limit without one alone', () => {
    const { limits } = specOf('B116XW03')
    expect(tightened(limits['color.red.x'], 50)).toMatchObject({ min: 0.565, max: 0.595 })
    expect(tightened(limits['luminance.white'], 25)).toMatchObject({ min: 177.5, typ: 200 })
    expect(tightened(limits['uniformity.5'], 50).max).toBe(1.25)
  })

  it('never loosens, even where typical lies outside the limits', () => {
    const value = fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 1000)
    fc.assert(
      fc.property(fc.record({ min: value, typ: value, max: value }), fc.nat(100), (limit, by) => {
        const { min, max } = tightened(limit, by)
        return min >= limit.min && max <= limit.max
      })
    )
  })
})
