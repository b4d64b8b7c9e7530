import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeEdid } from '@main/edid/decode'
import { encodeEdid } from '@main/edid/encode'
import { hasProgram } from '../../support/needs'
import { bundledSpecs, specOf } from '../../support/specs'
import { edidDecode, runEdidDecode } from './corpus'

describe.skipIf(!hasProgram('edid-decode'))('edid-decode reads back', () => {
  it('every mode of every bundled spec, with no failure', () => {
    for (const spec of bundledSpecs())
      for (const { timing } of spec.timings) {
        const bytes = encodeEdid(spec, timing)
        const read = edidDecode(bytes)
        expect(read).toMatchObject({ name: spec.model, timings: [timing] })
        expect(read.colors.red.x).toBeCloseTo(spec.limits['color.red.x'].typ, 2)
        expect(runEdidDecode(bytes, '--check')).toContain('EDID conformity: PASS')
      }
  })

  it('a spec that gives no colours, as sRGB and with no failure', () => {
    const spec = { ...specOf('B116XW03'), edid: undefined, limits: {} }
    expect(runEdidDecode(encodeEdid(spec, spec.timings[0].timing), '--check')).toMatch(
      /sRGB.*EDID conformity: PASS/s
    )
  })

  it('a mode too large for the base block, from a DisplayID block', () => {
    const spec = { ...specOf('B160HW02'), edid: undefined, maker: '友达', model: '面板' }
    const timing = {
      ...spec.timings[0].timing,
      vFront: 408,
      pixelClockKHz: 700_000,
      hSyncPositive: true
    }
    expect(edidDecode(encodeEdid(spec, timing))).toMatchObject({
      manufacturer: 'UNK',
      timings: [timing]
    })
  })
})

it('decodes to the timing that was encoded', () => {
  const spec = specOf('B116XW03')
  const between = (min, max) => fc.integer({ min, max })
  const timings = fc.record({
    width: between(16, 5000),
    height: between(16, 5000),
    pixelClockKHz: between(1000, 80_000).map((steps) => steps * 10),
    hFront: between(1, 1200),
    hSync: between(1, 1200),
    hBack: between(0, 2500),
    vFront: between(1, 80),
    vSync: between(1, 70),
    vBack: between(0, 4200),
    hSyncPositive: fc.boolean(),
    vSyncPositive: fc.boolean()
  })
  fc.assert(
    fc.property(timings, (timing) => {
      expect(decodeEdid(encodeEdid(spec, { ...timing })).timings).toMatchObject([{ ...timing }])
    })
  )
})

it("does without a spec's EDID that is blank", () => {
  const spec = { ...specOf('B116XW03'), edid: 'ff'.repeat(128) }
  expect(decodeEdid(encodeEdid(spec, spec.timings[0].timing))).toMatchObject({
    manufacturer: 'AUO',
    productCode: 0,
    findings: []
  })
})

it.each([{ hFront: 0, vFront: 100 }, { hFront: 32_769 }, { vSync: 40_000, vBack: 40_000 }])(
  'refuses %j, which no field can hold',
  (change) => {
    const spec = specOf('B116XW03')
    expect(() => encodeEdid(spec, { ...spec.timings[0].timing, ...change })).toThrow(/cannot hold/)
  }
)
