import { describe, expect, it } from 'vitest'
import { withRows } from './altered-sheet'

const HEADER = ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit']
/** The sample's own: two of supply, three of timing and seven optical. */
const SAMPLE_ROWS = 12
const titled = ({ limits }, word) => Object.values(limits).find(({ title }) => title.includes(word))

describe('the rows of a datasheet', () => {
  it('are all taken from a sheet that has only usual ones', async () => {
    const { spec, reviewOf } = await withRows('', [])
    expect(spec.imported.rows).toEqual({ found: SAMPLE_ROWS, taken: SAMPLE_ROWS, leftOut: 0 })
    expect(reviewOf('limits')).toBeUndefined()
  })

  it('become limits of their own, or are listed with their place and the reason', async () => {
    const { spec, reviewOf } = await withRows('', [], '5. Interface Levels', [
      HEADER,
      ['High level', 'VIH', '0.7VDD', '-', 'VDD+0.3', 'V'],
      ['Setup time', 'Tsu', '8', '-', '-', 'ns'],
      ['Terminator', 'Rt', '-', '100', '-', 'ohm'],
      ['Skew', 'Tsk', '-', '-', 'Tc/7', 'ns']
    ])
    // 0.7 x 3.3 V, and 3.3 V + 0.3 V
    expect(titled(spec, 'VIH')).toMatchObject({ min: 2.31, max: 3.6, method: { kind: 'typed' } })
    expect(titled(spec, 'Tsu')).toMatchObject({
      min: 8,
      unit: 'ns',
      method: { kind: 'untestable' }
    })
    expect(titled(spec, 'Rt').method.reason).toMatch(/only a typical/)
    expect(spec.imported.rows).toEqual({
      found: SAMPLE_ROWS + 4,
      taken: SAMPLE_ROWS + 3,
      leftOut: 1
    })
    const [skew] = spec.imported.leftOut
    expect(skew).toMatchObject({ name: 'Skew Tsk', values: '- / - / Tc/7 ns' })
    expect(skew.reason).toMatch(/not a number/)
    expect(skew.place.line).toBeGreaterThan(spec.imported.places.contrast.line)
    expect(reviewOf('limits')).toMatch(/1 of the datasheet's 16 rows/)
  })

  it('include reliability tests and dot counts', async () => {
    const { spec, reviewOf } = await withRows(
      '',
      [],
      '5. Reliability',
      [
        ['No.', 'Test', 'Condition'],
        ['1', 'High temperature storage', '80 °C, 240 h']
      ],
      '6. Inspection Standard',
      [
        ['Defect', 'Allowed'],
        ['Bright dots', 'N ≤ 2']
      ]
    )
    expect(spec.reliability).toMatchObject([
      { title: 'High temperature storage', conditions: '80 °C, 240 h' }
    ])
    expect(spec.limits['defects.bright'].max).toBe(2)
    expect(reviewOf('defects.bright')).toMatch(/allowing 2/)
  })

  it('may be named in Chinese alone', async () => {
    const { spec } = await withRows('Power supply voltage', [], '5. 电气特性', [
      ['项目', '符号', '最小值', '典型值', '最大值', '单位'],
      ['电源电压', 'VCC', '2.7', '2.8', '3.3', 'V'],
      ['背光电流', 'IF', '-', '40', '-', 'mA']
    ])
    expect(spec.limits['supply.vdd.voltage']).toMatchObject({ min: 2.7, typ: 2.8, max: 3.3 })
    expect(spec.limits['backlight.led.current'].typ).toBe(40)
  })
})

describe('what can harm a panel', () => {
  const RAILS = [
    ['Analog supply voltage', 'AVDD', '9.4', '9.6', '9.8', 'V'],
    ['Gate off voltage', 'VGL', '-7', '-6', '-5', 'V']
  ]
  const pinsOf = (...rows) => [
    ['Pin', 'Symbol', 'Function'],
    ...[...rows, ...Array(10).fill(['GND', 'Ground'])].map((row, index) => [`${index + 1}`, ...row])
  ]

  it('needs its own tick, and comes first in the review', async () => {
    const { spec } = await withRows(
      'Power supply current',
      RAILS,
      '5. Absolute Maximum Ratings',
      [
        ['Item', 'Symbol', 'Rated value', 'Unit'],
        ['Gate off voltage', 'VGL', '+0.3 to -15', 'V'],
        ['Power supply voltage', 'VDD', '4.0', 'V']
      ],
      pinsOf(['VGL', 'Gate off'])
    )
    expect(spec.rails.map(({ id }) => id)).toEqual(['vdd', 'avdd', 'vgl'])
    expect(spec.limits['rating.vgl']).toMatchObject({ min: -15, max: 0.3, method: { rail: 'vgl' } })
    expect(spec.limits['rating.vdd'].max).toBe(4)
    const { review } = spec.imported
    expect(
      review
        .filter(({ needsOwnTick }) => needsOwnTick)
        .map(({ id }) => id)
        .sort()
    ).toEqual([
      'backlight.led.current',
      'pins.vgl',
      'rails',
      'rating.vdd',
      'rating.vgl',
      'supply.avdd.voltage',
      'supply.vdd.voltage',
      'supply.vgl.voltage'
    ])
    const harms = review.map(({ harm }) => harm)
    expect(harms.lastIndexOf('damage')).toBeLessThan(harms.indexOf('verdict'))
  })

  it('is held against its rating and its pins', async () => {
    const { reviewOf } = await withRows(
      '',
      [],
      '5. Absolute Maximum Ratings',
      [
        ['Item', 'Symbol', 'Max.', 'Unit'],
        ['Power supply voltage', 'VDD', '3.4', 'V']
      ],
      pinsOf(['VDD', 'Power supply, 3.3 V'], ['VCC', 'Power supply, 12 V'])
    )
    expect(reviewOf('supply.vdd.voltage')).toMatch(/beyond its absolute rating.*pins say 12 V/)
  })

  it("puts a pin on the backlight's rail where only the backlight's table has its symbol", async () => {
    const { spec } = await withRows(
      '',
      [],
      '5. Backlight Characteristics',
      [HEADER, ['Supply voltage', 'VIN', '10.8', '12', '13.2', 'V']],
      pinsOf(['VDD', 'Power supply'], ['VIN', 'Power supply'], ['BLEN', 'Enable'])
    )
    expect(spec.connectors[0].pins.slice(0, 2)).toMatchObject([{ rail: 'vdd' }, { rail: 'vled' }])
    expect(spec.limits['supply.vled.voltage'].typ).toBe(12)
  })

  it('is never a rail where the LEDs may be bare', async () => {
    const { spec, reviewOf } = await withRows('Power supply current', [
      ['Voltage for LED backlight', 'VBL', '9', '9.6', '10.2', 'V']
    ])
    expect([spec.backlight, spec.rails.length]).toEqual(['led-strings', 1])
    expect(reviewOf('backlight')).toMatch(/a guess/)
  })

  it('has its unit held against its size', async () => {
    const { spec, itemOf } = await withRows('Power supply current', [
      ['Power supply current', 'IDD', '-', '0.21', '0.3', 'mA']
    ])
    expect(spec.limits['supply.vdd.current']).toMatchObject({ typ: 210, max: 300 })
    const [, printed] = itemOf('supply.vdd.current').candidates
    expect(printed.changes.map(({ value }) => value)).toEqual([undefined, 0.21, 0.3])
  })
})
