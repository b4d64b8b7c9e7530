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
    const { spec, reviewOf } = await withRows('Luminance, centre', rows)
    expect(spec.limits['luminance.white'].min).toBe(280)
    expect(reviewOf('luminance.white')).toMatch(/Not taken: .*250 \/ 320/)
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

  it('has the optical rows with a limit that were not imported', async () => {
    const { reviewOf } = await withRows('Cross talk', [
      ['Flicker', '', '-', '-', '30', '%'],
      ['Colour temperature', '', '-', '6500', '-', 'K'],
      ['Viewing angle, left', 'CR ≥ 10', '60', '-', '-', 'deg'],
      ['Viewing angle, left', 'CR ≥ 100', '30', '-', '-', 'deg']
    ])
    expect(reviewOf('limits').match(/"[^"]+"/g)).toEqual([
      '"Flicker"',
      '"Viewing angle, left CR ≥ 100"'
    ])
    expect((await withRows('', [])).reviewOf('limits')).toBeUndefined()
  })

  it('has one item for each table with limits that were left out, placed at that table', async () => {
    const header = ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit']
    const { spec, reviewOf } = await withRows(
      'Power supply current',
      [
        ['Analog supply voltage', 'AVDD', '9.4', '9.6', '9.8', 'V'],
        ['Gate off voltage', 'VGL', '-7', '-6', '-5', 'V'],
        ['Common voltage', 'VCOM', '-', '3.2', '-', 'V']
      ],
      '5. Interface Levels',
      [
        header,
        ['High level', 'VIH', '0.7VDD', '-', 'VDD', 'V'],
        ['Horizontal display area', 'THD', '1280', '1280', '1280', 'clock']
      ]
    )
    const namesIn = (id) => reviewOf(id).match(/(?<= )[A-Z]+(?=")/g)
    expect(namesIn('limits')).toEqual(['AVDD', 'VGL', 'VCOM'])
    expect(namesIn('limits.2')).toEqual(['VIH'])
    expect(reviewOf('limits.3')).toBeUndefined()
    const { places } = spec.imported
    expect(places.limits.line).toBe(places['supply.vdd.voltage'].line + 1)
    expect(places['limits.2'].line).toBeGreaterThan(places.contrast.line)
  })

  it('counts the rows of a long table that it does not name', async () => {
    const rows = Array.from({ length: 40 }, (_, index) => [
      `Setup time ${index} of a signal whose name goes on and on and on`,
      ...['', '8', '-', '-', 'ns']
    ])
    const { reviewOf } = await withRows('Power supply current', rows)
    expect(reviewOf('limits')).toMatch(/"Setup time 29 [^"]+…" and 10 more\. Add any/)
  })

  it('has a backlight supply whose driver nothing bears out', async () => {
    const { spec, reviewOf } = await withRows(
      'Power supply current',
      [
        ['LED voltage', 'VLED', '-', '2.9', '3.2', 'V'],
        ['LED current', 'ILED', '-', '11', '20', 'mA']
      ],
      'The controller has a PWM output.'
    )
    expect(spec.backlight).toBe('led-driver')
    expect(reviewOf('supply.vled.current')).toMatch(/may have no driver/)
  })

  it('has a second timing mode, beside the first or in a table of its own', async () => {
    const bounds = ['Min.', 'Typ.', 'Max.']
    const second = await withRows('', [], '5. Power Saving Timing', [
      ['Item', ...bounds, 'Unit'],
      ['Clock frequency', '45', '47.4', '50', 'MHz'],
      ['Vertical period', '815', '823', '840', 'line']
    ])
    const beside = await withRows('Clock frequency', [
      ['Item', 'Symbol', ...bounds, ...bounds, 'Unit'],
      ['Clock frequency', 'fCLK', '68', '71.1', '74', '45', '47.4', '50', 'MHz']
    ])
    for (const { spec, reviewOf } of [second, beside]) {
      expect(spec.limits['timing.clock'].typ).toBe(71.1)
      expect(reviewOf('timings')).toMatch(/several modes, and only one was imported/)
    }
    expect((await withRows('', [])).reviewOf('timings')).not.toMatch(/modes/)
  })

  it('has a backlight that nothing bears out, and a supply that may be bare LEDs', async () => {
    const { spec, reviewOf } = await withRows('Power supply current', [
      ['Voltage for LED backlight', 'VBL', '9', '9.6', '10.2', 'V']
    ])
    expect(spec.backlight).toBe('led-strings')
    expect(reviewOf('backlight')).toMatch(/a guess/)
    expect(reviewOf('supply.vled.voltage')).toMatch(/bare LEDs/)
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
