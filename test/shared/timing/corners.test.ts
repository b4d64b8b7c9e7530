import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { hTotal, refreshHz, timingSchema, vTotal } from '@shared/timing/timing'
import { cornersOf, sweepGapOf } from '@shared/timing/corners'
import { modeProblems, quantityOf, rangesOf } from '@shared/timing/ranges'
import { bundledSpecs, specOf } from '../../support/specs'

const usual = (spec) => spec.timings[0].timing
const totals = ({ timing }) => [timing.pixelClockKHz, hTotal(timing), vTotal(timing)]

/** A panel whose usual mode is 1456 x 793 at 69.3 MHz, with only these ranges. */
function withRanges(ranges, channels = 1) {
  const spec = specOf('B116XW03')
  const limits = Object.entries(ranges).map(([quantity, [min, max]]) => [
    `timing.${quantity}`,
    { title: quantity, unit: '', min, max, method: { kind: 'timing', timing: 'typical', quantity } }
  ])
  return { ...spec, link: { ...spec.link, channels }, limits: Object.fromEntries(limits) }
}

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

  it('goes as near to the ends of the clock as a narrow frame rate allows', () => {
    const spec = withRanges({
      clock: [50, 90],
      refresh: [58, 62],
      'h.total': [1400, 1500],
      'v.total': [780, 800]
    })
    // 1400 x 780 x 58 Hz is 63.336 MHz, and 1500 x 800 x 62 Hz is 74.4 MHz.
    expect(cornersOf(spec, 'typical').map(totals)).toEqual([
      [63_340, 1400, 780],
      [74_400, 1500, 800]
    ])
  })

  it('rounds inwards, to a clock that an adapter can set and a line that two channels can share', () => {
    const spec = withRanges({ clock: [65.0004, 72.3456], 'h.total': [1401, 1999] }, 2)
    expect(cornersOf(spec, 'typical').slice(0, 2).map(totals)).toEqual([
      [65_010, 1402, 793],
      [72_340, 1998, 793]
    ])
  })

  it('has whole counts, and a slower and a faster corner, for any ranges around the mode', () => {
    const around = (value, reach) => {
      const offset = fc.integer({ min: 1000, max: reach * 1000 })
      return fc
        .tuple(offset, offset)
        .map(([under, over]) => [-under, over].map((by) => (value * 1000 + by) / 1000))
    }
    const ranges = fc.record(
      {
        clock: around(69.3, 30),
        refresh: around(60, 20),
        'h.total': around(1456, 80),
        'h.sync': around(32, 20),
        'v.blank': around(25, 20)
      },
      { requiredKeys: ['clock'] }
    )
    fc.assert(
      fc.property(ranges, (stated) => {
        const corners = cornersOf(withRanges(stated), 'typical')
        const clocks = corners.map(({ timing }) => timingSchema.parse(timing).pixelClockKHz)
        expect(clocks[0]).toBeLessThan(69_300)
        expect(clocks[1]).toBeGreaterThan(69_300)
      })
    )
  })

  it('finds corners at exactly a fixed frame rate', () => {
    const spec = withRanges({
      clock: [50, 90],
      refresh: [60, 60],
      'h.total': [1401, 1699],
      'v.total': [777, 853]
    })
    const corners = cornersOf(spec, 'typical')
    for (const { timing } of corners) expect(refreshHz(timing)).toBe(60)
    // Within 25 steps of the ends: 1426 x 802 x 60 Hz is 68.62 MHz, and 1674 x 828 x 60 Hz is 83.16.
    const clocksMHz = corners.map(({ timing }) => timing.pixelClockKHz / 1000)
    expect(clocksMHz[0]).toBeLessThan(68.62)
    expect(clocksMHz[1]).toBeGreaterThan(83.16)
    expect(sweepGapOf(spec, 'typical')).toBeUndefined()
  })

  it('says so when the ranges leave no timing at a corner, or none but the usual one', () => {
    const odd = withRanges({ clock: [50, 90], refresh: [59.94, 59.94], 'h.total': [1401, 1699] })
    expect(sweepGapOf(odd, 'typical')).toMatch(/not swept.*frame rate/)
    const oneSided = withRanges({ clock: [undefined, 90], refresh: [59.94, 59.94] })
    expect(sweepGapOf(oneSided, 'typical')).toMatch(/not swept/)
    const pinned = withRanges({ clock: [50, 90], refresh: [60.02, 60.021] })
    expect(cornersOf(pinned, 'typical')).toEqual([])
    expect(sweepGapOf(pinned, 'typical')).toMatch(/not swept/)
  })

  it('has no gap in any bundled spec, nor where there is no range to sweep', () => {
    for (const spec of bundledSpecs())
      for (const { id } of spec.timings) expect(sweepGapOf(spec, id)).toBeUndefined()
    expect(sweepGapOf(withRanges({ refresh: [50, 65] }), 'typical')).toBeUndefined()
  })

  it('calls a line or a frame shortest or longest only where it is', () => {
    const spec = withRanges({
      clock: [65, 80],
      refresh: [58, 62],
      'h.total': [1400, 2000],
      'v.total': [780, 800]
    })
    // At 80 MHz, 62 Hz and 800 lines, a line cannot be under 1613.
    const fast = cornersOf(spec, 'typical').find(({ id }) => id === 'max-min-min')
    expect(totals(fast)).toEqual([80_000, 1613, 800])
    expect(fast.title).toBe('Fastest clock, line set by the frame rate, longest frame')
    expect(cornersOf(withRanges({ 'h.total': [1400, 2000] }), 'typical')[0].title).toBe(
      'Usual clock, shortest line, usual frame'
    )
  })

  it('gives none where the spec has no ranges', () => {
    expect(cornersOf({ ...specOf('B116XW03'), limits: {} }, 'typical')).toEqual([])
  })
})
