import { describe, expect, it } from 'vitest'
import { nearestMode, timingProblems } from '@shared/timing/ranges'
import { specOf } from '../../support/specs'

const usual = (spec) => spec.timings[0].timing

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

describe('nearestMode', () => {
  it('tells apart listed modes whose ranges overlap', () => {
    const spec = specOf('B116XW03')
    const slow = { id: 'slow', timing: { ...usual(spec), pixelClockKHz: 66_000 } }
    spec.timings.push(slow)
    expect(nearestMode(spec, slow.timing).id).toBe('slow')
    expect(nearestMode(spec, { ...usual(spec), pixelClockKHz: 70_000 }).id).toBe('typical')
  })
})
