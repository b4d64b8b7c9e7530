import { describe, expect, it } from 'vitest'
import { edidOfSpec } from '@main/edid/of-spec'
import { sideBySide } from '@main/edid/side-by-side'
import { specOf } from '../../support/specs'

const disagreeing = (model, edidModel = model) =>
  sideBySide(specOf(model), edidOfSpec(specOf(edidModel)), [])
    .filter(({ disagrees }) => disagrees)
    .map(({ edid }) => edid)

describe('sideBySide', () => {
  it('marks nothing where a datasheet agrees with its own EDID', () => {
    expect(disagreeing('B116XW03')).toEqual([])
  })

  it("marks the primaries that lie outside the datasheet's limits", () => {
    expect(disagreeing('B164RW01')).toEqual(expect.arrayContaining(['0.650', '0.611', '0.052']))
  })

  it("marks another panel's pixels and size", () => {
    expect(disagreeing('B164RW01', 'B116XW03').slice(0, 2)).toEqual(['1366 × 768', '256 × 144'])
  })
})
