import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseClocks } from '@shared/timing/clocks'
import { timingProblems } from '@shared/timing/ranges'
import { reviewTiming } from '@shared/timing/review'
import { hTotal } from '@shared/timing/timing'
import { bundledSpecs, specOf } from '../../support/specs'

// Its ranges: 26 to 36 MHz, 55 to 65 Hz, 900 to 1100 clocks a line, 490 to 540 lines.
const rgb = specOf('EXAMPLE-RGB')
const usual = rgb.timings[0].timing
const codesOf = ({ findings }) => findings.map(({ code }) => code)

describe("a board's clocks", () => {
  it.each([
    ['25, 33.3; 50 MHz', [25000, 33300, 50000]],
    ['25,40,50', [25000, 40000, 50000]],
    ['9200 kHz 148500000', [9200, 148500]],
    ['1.2 GHz / 2..4', [600000, 400000, 300000]],
    ['120/1-2/3', [40000, 20000]]
  ])('reads %s', (text, kHz) => expect(parseClocks(text)).toEqual(kHz))

  it.each(['33,3', '25; 33,3', 'fast', '3GHz/0', '3GHz/n/n', '33300', ''])('refuses "%s"', (text) =>
    expect(() => parseClocks(text)).toThrow(/Give a list/)
  )
})

describe('a timing against a datasheet', () => {
  it('changes only the clock where that is enough', () => {
    const review = reviewTiming({ ...usual, pixelClockKHz: 33000 }, rgb)
    // 33 MHz over 1000 x 500 is 66 Hz, and 65 Hz needs 32.5 MHz.
    expect([review.fits, review.findings[0].ids]).toEqual([false, ['timing.refresh']])
    expect(review.nearest.changes).toEqual(['Pixel clock from 33 MHz to 32.5 MHz'])
  })

  it('lengthens the front porch of a line that is too short', () => {
    const { nearest } = reviewTiming({ ...usual, pixelClockKHz: 27000, hFront: 10, hBack: 40 }, rgb)
    expect(nearest.changes).toEqual(['H front porch from 10 to 40'])
  })

  it("keeps the frame rate at the board's clock", () => {
    // 32.4 MHz at 60 Hz is 1080 x 500. The other two clocks are outside the range.
    expect(reviewTiming(usual, rgb, { clocks: '25, 32.4, 40' }).nearest.timing).toEqual({
      ...usual,
      pixelClockKHz: 32400,
      hFront: 180
    })
    expect(codesOf(reviewTiming(usual, rgb, { clocks: '25, 40' }))).toContain('clock-none')
  })

  it('leaves the porches alone where a frame rate that was outside comes inside', () => {
    // 31 MHz over 1000 x 500 is 62 Hz.
    const { nearest } = reviewTiming({ ...usual, pixelClockKHz: 40000 }, rgb, { clocks: '31' })
    expect(nearest.changes).toEqual(['Pixel clock from 40 MHz to 31 MHz'])
  })

  it('names a wrong clock edge, and tells unstated from wrong', () => {
    const wrong = reviewTiming({ ...usual, stated: { sampleEdge: 'rising' } }, rgb)
    expect([wrong.fits, wrong.findings[0].ids]).toEqual([false, ['link.sampleEdge']])
    expect(reviewTiming(usual, rgb)).toMatchObject({
      fits: true,
      findings: [{ code: 'link-unstated' }]
    })
  })

  it("holds the lanes against the panel's number and top rate", () => {
    const dsi = specOf('EXAMPLE-DSI')
    const review = reviewTiming(
      { ...dsi.timings[0].timing, stated: { lanes: 1, laneMbps: 400 } },
      dsi
    )
    expect(review.load.value).toBeCloseTo(28.05 * 24)
    expect([review.fits, codesOf(review)]).toEqual([
      false,
      ['link-load', 'link-load', 'link-setting']
    ])
  })

  it('never says that a timing fits a spec with no ranges, or a panel of another size', () => {
    expect(reviewTiming({ ...usual, hFront: 7 }, { ...rgb, limits: {} }).fits).toBeNull()
    const turned = reviewTiming({ ...usual, width: 480, height: 800 }, rgb)
    expect([turned.fits, turned.nearest.timing]).toEqual([false, usual])
  })

  it('proposes only modes that are inside the ranges', () => {
    const specs = bundledSpecs()
    const scale = fc.integer({ min: 30, max: 250 }).map((percent) => percent / 100)
    const holds = (index, clock, h, v, hasDividers) => {
      const spec = specs[index]
      const own = spec.timings[0].timing
      const timing = {
        ...own,
        pixelClockKHz: Math.round(own.pixelClockKHz * clock),
        hBack: Math.round(own.hBack * h),
        vFront: Math.round(own.vFront * v)
      }
      const { nearest, fits } = reviewTiming(timing, spec, hasDividers ? { clocks: '3GHz/n' } : {})
      if (!nearest) return hasDividers || fits === true
      expect(timingProblems(spec, nearest.timing)).toEqual([])
      if (spec.link.type === 'lvds') expect(hTotal(nearest.timing) % spec.link.channels).toBe(0)
      const divider = 3e6 / nearest.timing.pixelClockKHz
      if (hasDividers) expect(divider).toBeCloseTo(Math.round(divider), 2)
    }
    fc.assert(fc.property(fc.nat(specs.length - 1), scale, scale, scale, fc.boolean(), holds), {
      seed: 1,
      numRuns: 40,
      endOnFailure: true
    })
  })
})
