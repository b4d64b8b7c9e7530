import { describe, expect, it } from 'vitest'
import { hTotal, refreshHz, vTotal } from '@shared/timing'
import { timingProblems } from '@shared/timing-rules'
import { cornersOf } from '@shared/timing-rules/corners'
import { linkLoad } from '@shared/timing-rules/link-load'
import { modeProblems, quantityOf, rangesOf } from '@shared/timing-rules/ranges'
import { bundledSpecs, specOf } from '../../support/specs'

const usual = (spec) => spec.timings[0].timing
const totals = ({ timing }) => [timing.pixelClockKHz, hTotal(timing), vTotal(timing)]

describe('timingProblems', () => {
  it("holds half the clock and half the line against a dual-channel datasheet's limits", () => {
    const spec = specOf('B164RW01')
    const problems = (change) => timingProblems(spec, { ...usual(spec), ...change })
    expect(problems({ pixelClockKHz: 160_000 })).toEqual([])
    expect(problems({ pixelClockKHz: 53_000 })).toEqual([
      expect.stringMatching(/26.5 MHz for each channel, under the minimum of 50/)
    ])
    expect(problems({ hFront: 2, hSync: 2, hBack: 444 })).toEqual([])
    expect(problems({ hFront: 2, hSync: 2, hBack: 446 })).toEqual([
      expect.stringMatching(/1025.*maximum of 1024/)
    ])
    expect(problems({ width: 800 })).toEqual([expect.stringMatching(/800x900/)])
  })

  it('accepts any one of several modes, but not the gap between two', () => {
    const spec = specOf('B160HW02')
    for (const { timing } of spec.timings)
      expect(
        timingProblems(spec, { ...timing, pixelClockKHz: timing.pixelClockKHz + 1000 })
      ).toEqual([])
    expect(timingProblems(spec, { ...usual(spec), pixelClockKHz: 210_000 })).toHaveLength(1)
  })
})

describe('cornersOf', () => {
  it('stops at the tighter of two limits: 180 blank lines, not a frame of 1000', () => {
    const corners = cornersOf(specOf('B116XW03'), 'typical')
    expect(corners).toHaveLength(8)
    expect(corners.slice(0, 2).map(totals)).toEqual([
      [65_000, 1396, 776],
      [80_000, 2000, 948]
    ])
  })

  it('keeps to a minimum frame rate, and to the usual clock where there is no minimum', () => {
    const spec = specOf('B154PW04')
    const corners = cornersOf(spec, 'typical')
    expect(Math.min(...corners.map(({ timing }) => refreshHz(timing)))).toBeGreaterThanOrEqual(50)
    // 120.4 MHz / 2048 / 50 Hz = 1175.8 lines.
    expect(corners.slice(0, 2).map(totals)).toEqual([
      [usual(spec).pixelClockKHz, 1520, 904],
      [120_400, 2048, 1175]
    ])
  })

  it('reaches both ends of every clock range, inside all other ranges', () => {
    for (const spec of bundledSpecs())
      for (const { id } of spec.timings) {
        const corners = cornersOf(spec, id)
        expect(corners.flatMap(({ timing }) => modeProblems(spec, id, timing))).toEqual([])
        const { min, max } = rangesOf(spec, id).find(({ method }) => method.quantity === 'clock')
        const clocks = corners.slice(0, 2).map(({ timing }) => quantityOf(spec, timing, 'clock'))
        expect(clocks).toEqual([min ?? expect.any(Number), max])
      }
  })

  it('gives none where the spec has no ranges', () => {
    expect(cornersOf({ ...specOf('B116XW03'), limits: {} }, 'typical')).toEqual([])
  })
})

describe('linkLoad', () => {
  it.each([
    ['B164RW01', 106_000, 53 * 7, 595],
    ['B121EW09', 69_300, 69.3 * 18, 1296],
    ['B121EW09', 80_000, 1440, 2160],
    ['B160HW02', 288_000, 5184, 5184]
  ])('of %s at %d kHz', (model, pixelClockKHz, value, capacity) => {
    const spec = specOf(model)
    expect(linkLoad(spec, { ...usual(spec), pixelClockKHz })).toMatchObject({
      value: expect.closeTo(value),
      capacity
    })
  })
})
