import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { blankSpec } from '@shared/spec/blank'
import { STANDARD_IDS } from '@shared/spec/catalog'
import { compareSpecs } from '@shared/spec/compare'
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

describe('comparing', () => {
  function changesAfter(change) {
    const after = specOf('B116XW03')
    change(after)
    return compareSpecs(specOf('B116XW03'), after)
  }

  it('says which way each bound moved', () => {
    const changes = changesAfter(({ limits }) => {
      limits['luminance.white'].min = 180
      limits['uniformity.5'].max = 1.3
      delete limits.contrast.min
      delete limits.crosstalk
      limits['response.rise'].max = 5
      limits['gamut.ntsc'].typ = 50
    })
    expect(changes.map(({ field, effect }) => [field, effect])).toEqual([
      ['limits > luminance.white > min', 'tighter'],
      ['limits > uniformity.5 > max', 'looser'],
      ['limits > contrast > min', 'looser'],
      ['limits > crosstalk', 'looser'],
      ['limits > response.rise > max', 'tighter'],
      ['limits > gamut.ntsc > typ', undefined]
    ])
    expect(changes[0]).toMatchObject({ before: '170', after: '180' })
  })

  it('sees a changed method and a moved point, and one removed pin as one change', () => {
    const changes = changesAfter((spec) => {
      spec.layouts['5'].points[0] = [0.2, 0.25]
      spec.limits.crosstalk.method.divideBy = 'b'
      spec.connectors[0].pins.shift()
    })
    expect(changes.map(({ field }) => field)).toEqual([
      'layouts > 5 > points > #1',
      'limits > crosstalk > method > divideBy',
      'connectors > Signal > pins > 1'
    ])
  })

  it('sees a change in the order of the rails, which is the power-up order', () => {
    expect(changesAfter((spec) => spec.rails.reverse())).toEqual([
      { field: 'rails > order', before: 'vdd, vled', after: 'vled, vdd' }
    ])
  })
})
