import { describe, expect, it } from 'vitest'
import { lintSpec } from '@main/specs/lint'
import { specOf } from '../../support/specs'

const found = (spec) => lintSpec(spec).map(({ code, ids }) => `${code} ${ids[0]}`)

describe('the contradictions in the bundled datasheets', () => {
  it.each(
    Object.entries({
      B116XW03: ['blanking timing.v.blank'],
      B121EW09: [
        'restated contrast',
        'restated backlight.pwm.frequency',
        'restated backlight.pwm.duty',
        'link link',
        'edid-timing timing.clock'
      ],
      B154PW04: [
        'restated response.total',
        'restated backlight.led.current',
        'restated rating.temperature.storage',
        'edid-maker maker',
        'edid-model model',
        'edid-color color.blue.y'
      ],
      B160HW02: [
        'restated backlight.pwm.frequency',
        'one-sided color.white.x',
        'edid-timing timing.v.front@3d-120',
        'edid-timing timing.v.front@3d-100',
        'edid-timing timing.v.sync@3d-96'
      ],
      B164RW01: ['edid-color color.red.x', 'edid-color color.green.y', 'edid-color color.blue.y']
    })
  )('finds those of %s and no others', (model, expected) => {
    expect(found(specOf(model))).toEqual(expected)
  })

  it('gives the figures on both sides', () => {
    expect(lintSpec(specOf('B116XW03'))[0].message).toMatch(/180.*232/)
    expect(lintSpec(specOf('B121EW09')).at(-1).message).toMatch(/40 Hz.*46.2 MHz.*50/)
    expect(lintSpec(specOf('B160HW02')).at(-1).message).toMatch(/fits "Animation 96 Hz"/)
  })
})

function altered(change) {
  const spec = specOf('B116XW03')
  spec.limits['timing.v.blank'].max = 232
  change(spec, spec.limits)
  return found(spec)
}

describe('the rules on an altered spec', () => {
  it.each([
    ['order contrast', (_, limits) => (limits.contrast.min = 600)],
    ['restated contrast', (_, { contrast }) => (contrast.elsewhere = [{ max: 450, section: '1' }])],
    ['response-sum response.total', (_, limits) => (limits['response.rise'].typ = 6)],
    ['rating supply.vdd.voltage', (_, limits) => (limits['supply.vdd.voltage'].max = 4.2)],
    ['power supply.vdd.power', (_, limits) => (limits['supply.vdd.power'].max = 1.6)],
    ['blanking timing.h.blank', (_, limits) => (limits['timing.h.blank'].typ = 94)],
    ['frame-rate timing.clock', (_, limits) => (limits['timing.clock'].typ = 76)],
    ['timing-range timing.clock', (spec) => (spec.timings[0].timing.pixelClockKHz = 81_000)],
    ['one-sided crosstalk', (_, l) => Object.assign(l.crosstalk, { min: 4, max: undefined })],
    ['impossible color.red.x', (_, limits) => (limits['color.red.x'].max = 610)],
    ['link link', (spec) => (spec.link.type = 'edp')],
    ['no-limits limits', (spec) => (spec.limits = {})],
    ['edid-checksum edid', (spec) => (spec.edid = spec.edid.slice(0, -2) + '00')],
    ['edid-unreadable edid', (spec) => (spec.edid = 'ff'.repeat(128))],
    ['edid-maker maker', (spec) => (spec.maker = 'LG Display')],
    ['edid-model model', (spec) => (spec.model = 'B116XW05 V0')],
    ['edid-size activeAreaMm', (spec) => (spec.activeAreaMm.width = 293.4)],
    ['edid-color color.red.x', (_, l) => Object.assign(l['color.red.x'], { min: 0.6, typ: 0.6 })]
  ])('finds %s alone', (finding, change) => {
    expect(altered(change)).toEqual([finding])
  })

  it('finds an EDID of another size, and porches that do not add up', () => {
    expect(altered((spec) => (spec.height = 800))).toContain('edid-pixels width')
    const spec = specOf('B160HW02')
    spec.limits['timing.h.sync'].typ = 82
    expect(found(spec)).toContain('porches timing.h.blank')
  })

  it('finds a per-channel table that is taken for the whole line', () => {
    const spec = specOf('B164RW01')
    spec.link.perChannel = []
    expect(found(spec)).toEqual(
      expect.arrayContaining(['blanking timing.h.blank', 'edid-timing timing.clock'])
    )
  })

  it.each([
    ['nothing', () => undefined],
    ['a copy’s name', (spec) => (spec.model = 'B116XW03 V0 for Acme')],
    ['a model without its version', (spec) => (spec.model = 'b116xw03')],
    ['the maker’s full name', (spec) => (spec.maker = 'AU Optronics Corp.')],
    ['a summary that agrees', (_, l) => (l.contrast.elsewhere = [{ typ: 500, section: '2.1' }])],
    ['no EDID and no timings', (spec) => Object.assign(spec, { edid: undefined, timings: [] })]
  ])('raises no alarm over %s', (_, change) => {
    expect(altered(change)).toEqual([])
  })
})
