import { describe, expect, it } from 'vitest'
import { compareSpecs } from '@shared/spec/compare'
import { specOf } from '../../support/specs'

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
