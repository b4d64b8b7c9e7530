import { describe, expect, it } from 'vitest'
import { linkOf } from '@shared/link/links'
import { specOf } from '../../support/specs'

const usual = (spec) => spec.timings[0].timing

describe('the load', () => {
  it.each([
    ['B164RW01', 106_000, 53 * 7, 595],
    ['B121EW09', 69_300, 69.3 * 18, 1296],
    ['B121EW09', 80_000, 1440, 2160],
    ['B160HW02', 288_000, 5184, 5184]
  ])('of %s at %d kHz', (model, pixelClockKHz, value, capacity) => {
    const spec = specOf(model)
    expect(linkOf(spec).load(spec, { ...usual(spec), pixelClockKHz })).toMatchObject({
      value: expect.closeTo(value),
      capacity
    })
  })
})
