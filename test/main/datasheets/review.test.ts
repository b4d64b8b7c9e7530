import { describe, expect, it } from 'vitest'
import { withRows } from './altered-sheet'

describe('the review', () => {
  it.each([
    ['values out of order', ['900', '800', '-'], /not in rising order/],
    ['an implausible value', ['600', '80000', '-'], /unusual/],
    ['a lone value on the wrong side', ['', '', '600'], /a maximum but no minimum/],
    ['a TBD', ['TBD', '800', '-'], /min as TBD/],
    ['a cell that is no number', ['6OO', '800', '-'], /"6OO", is not a number/],
    ['a min in the typical column', ['', '≥ 600', ''], /sign of a min/],
    ['a spread in percent', ['', '800 ± 10%', ''], /read as 720 to 880/],
    ['two numbers in a cell', ['600 (500)', '800', '-'], /was read as 600\./]
  ])('has %s', async (_, values, message) => {
    const { reviewOf } = await withRows('Contrast ratio', [
      ['Contrast ratio', 'CR', ...values, '-']
    ])
    expect(reviewOf('contrast')).toMatch(message)
  })

  it('has a limit that is missing, placed at its section', async () => {
    const { spec, reviewOf } = await withRows('Contrast ratio', [])
    expect(reviewOf('contrast')).toMatch(/Not found/)
    expect(spec.imported.places.contrast.line).toBeLessThan(
      spec.imported.places['luminance.white'].line
    )
  })

  it('has rows that compete for one result', async () => {
    const rows = [
      ['Luminance, 5 points', 'L', '250', '320', '-', 'cd/m2'],
      ['Luminance, centre', 'L', '280', '350', '-', 'cd/m2']
    ]
    const { spec, reviewOf, itemOf } = await withRows('Luminance, centre', rows)
    expect(spec.limits['luminance.white'].min).toBe(280)
    expect(reviewOf('luminance.white')).toMatch(/Not taken: .*250 \/ 320/)
    const [taken, other] = itemOf('luminance.white').candidates
    const path = ['limits', 'luminance.white', 'min']
    expect(taken.changes).toContainEqual({ path, value: 280 })
    expect(other.changes).toContainEqual({ path, value: 250 })
  })

  it('has a row from another section where it alone has a bound', async () => {
    const { reviewOf } = await withRows(
      'Uniformity, 9 points',
      [['Uniformity, 9 points', 'U', '-', '60', '-', '%']],
      '5. Backlight Characteristics',
      [
        ['Item', 'Min.', 'Typ.', 'Max.', 'Unit'],
        ['Uniformity, 9 points', '80', '-', '-', '%']
      ]
    )
    expect(reviewOf('uniformity.9')).toMatch(/Not taken: .*\(80 \/ - \/ -\)/)
  })

  it('has a clock that does not fit the totals', async () => {
    // 79 MHz / (1440 x 823) = 66.7 Hz
    const { reviewOf } = await withRows('Clock frequency', [
      ['Clock frequency', '', '68', '79', '80', 'MHz']
    ])
    expect(reviewOf('timing.h.total')).toMatch(/66\.7 frames a second/)
  })

  it('has a size that the active area speaks against', async () => {
    const { reviewOf } = await withRows('Number of pixels', [
      ['Number of pixels', '1280 x 1024', '']
    ])
    expect(reviewOf('width')).toMatch(/active area/)
  })

  it('has an interval with no unit, unless it is zero', async () => {
    const { reviewOf } = await withRows('', [], '5. Power Sequence', '0 ≤ T2', '1 ≤ T3')
    expect(reviewOf('sequence.t3')).toMatch(/unit could not be read/)
    expect(reviewOf('sequence.t2')).not.toMatch(/unit/)
  })

  it('never takes an absolute rating for the operating range', async () => {
    const ratings = [
      ['Item', 'Symbol', 'Min.', 'Max.', 'Unit'],
      ['Power supply voltage', 'VDD', '-0.3', '4.0', 'V']
    ]
    const { spec, reviewOf } = await withRows(
      'Power supply voltage',
      [],
      '5. Absolute Maximum Ratings',
      ratings
    )
    expect(spec.limits['rating.vdd']).toMatchObject({ min: -0.3, max: 4 })
    expect(reviewOf('supply.vdd.voltage')).toMatch(/Not found/)
  })
})
