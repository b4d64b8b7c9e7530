import { describe, expect, it } from 'vitest'
import { importDatasheet } from '@main/datasheets/import-datasheet'
import { SAMPLE_SHEET, asTabs } from '../../support/datasheets'
import { withRows } from './altered-sheet'

describe('words beside the values', () => {
  it("make no OLED of an LCD when they are a reseller's banner", async () => {
    const banner = 'Your source of LCD / OLED screens'
    const { spec } = await withRows('', [], banner, banner, '5. Backlight', [
      ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit'],
      ['LED current', 'IF', '-', '60', '-', 'mA']
    ])
    expect([spec.backlight, spec.limits['backlight.led.current']?.typ]).toEqual(['led-strings', 60])
  })

  it('overrule the unit of a voltage that is misprinted as amperes', async () => {
    const { spec, reviewOf } = await withRows('', [], '5. Backlight', [
      ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit'],
      ['LED forward voltage', 'VF', '17', '18', '19', 'A'],
      ['LED forward current', 'IF', '-', '60', '-', 'mA']
    ])
    const typs = ['voltage', 'current'].map((name) => spec.limits[`backlight.led.${name}`]?.typ)
    expect(typs).toEqual([18, 60])
    expect(reviewOf('backlight.led.voltage')).toMatch(/taken as volts/)
  })

  it('are not needed to ask for crosstalk where the optical table is unread', async () => {
    const text = asTabs(SAMPLE_SHEET.slice(0, -1))
    const { spec } = await importDatasheet(Buffer.from(text), 'sheet')
    expect(spec.imported.review.map(({ id }) => id)).toContain('crosstalk')
  })

  it('make no response time of nanoseconds that follow the optical table', async () => {
    const { spec } = await withRows('Response time', [['Setup', 'Tsu', '10', '-', '-', 'ns']])
    expect(spec.limits['response.total']).toBeUndefined()
  })

  it('give no model when they name the driver chip', async () => {
    const sheet = ['ABC-3.5-320480XY-QRS', 'Driver IC: QX1234VB', ...SAMPLE_SHEET.slice(1)]
    const { spec } = await importDatasheet(Buffer.from(asTabs(sheet)), 'sheet')
    expect(spec.model).toBe('ABC-3.5-320480XY-QRS')
  })

  it('give the pixels of a "320x480 TFT"', async () => {
    const sheet = ['A 3.5" 320x480 TFT with a backlight', ...SAMPLE_SHEET.slice(4)]
    const { spec } = await importDatasheet(Buffer.from(asTabs(sheet)), 'sheet')
    expect([spec.width, spec.height]).toEqual([320, 480])
  })

  it("tell a gamut in (u', v')", async () => {
    const { spec } = await withRows('Cross talk', [["NTSC (u', v')", '-', '80', '85', '-', '%']])
    expect(spec.limits['gamut.ntsc'].method.space).toBe('uv')
  })

  it('put a uniformity in doubt whose formula has the average under a fraction bar', async () => {
    const formula = ['Uniformity is Lmin', 'over Lave', 'where Lave = Average luminance']
    const { reviewOf } = await withRows('', [], ...formula)
    expect(reviewOf('uniformity.9')).toMatch(/a formula that Panelbench does not have/)
  })
})
