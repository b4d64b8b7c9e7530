import { describe, expect, it } from 'vitest'
import { withRows } from './altered-sheet'

const HEADER = ['Pin', 'Symbol', 'Function']
const tableOf = (...signals) => [
  HEADER,
  ...signals.map((signal, index) => [`${index + 1}`, signal, '-'])
]
const GROUNDS = Array(10).fill('GND')
const withTables = (...tables) => withRows('', [], '5. Interface', ...tables)
const rolesOf = ({ connectors }) => connectors[0].pins.map(({ role, rail }) => rail ?? role)

describe('the pinout', () => {
  it('has no rail on bare LEDs or an analogue supply, and the right one on each other pin', async () => {
    const { spec, reviewOf } = await withTables([
      HEADER,
      ['1', 'VLED+', 'Backlight anode'],
      ['2', 'LED-', 'Backlight return'],
      ['3', 'AVDD', 'Analogue supply'],
      ['4', 'VDD5', 'Logic supply'],
      ['5--6', 'VDD', 'Logic supply'],
      ['7, 9', 'GND', 'Ground'],
      ['8', 'NC', 'Not connected'],
      ['10-11', 'GND', 'Ground']
    ])
    expect(rolesOf(spec).join(' ')).toBe(
      'lamp lamp power vdd5 vdd vdd ground none ground ground ground'
    )
    expect([spec.backlight, reviewOf('backlight')]).toEqual(['led-strings', undefined])
    expect(reviewOf('connectors')).toBeUndefined()
  })

  it.each([
    ['lamp', ['LED-A', 'LED-K1']],
    ['power', ['VGH', 'VGL', 'VCOM', 'IOVDD']],
    ['link', ['D0-IN-N', 'R0~R7', 'DEN', 'MIPI_CP']]
  ])('knows the usual names of a %s pin', async (role, signals) => {
    const { spec } = await withTables(tableOf(...signals, ...GROUNDS))
    expect(rolesOf(spec).slice(0, signals.length)).toEqual(signals.map(() => role))
  })

  it('names a second connector that it leaves out', async () => {
    const { spec, reviewOf } = await withTables(tableOf(...GROUNDS), tableOf('HV', 'LV'))
    expect(spec.connectors.map(({ pins }) => pins.length)).toEqual([10])
    expect(reviewOf('connectors')).toMatch(/not imported: 2 pins on line \d+\.$/)
  })

  it('overrules a depth of 6 bits where it has eight lines of red', async () => {
    const { spec, reviewOf } = await withRows(
      'Display colors',
      [['Display colors', '262,000', '-']],
      tableOf('R6', 'R7', ...GROUNDS)
    )
    expect(spec.depthBits).toBe(8)
    expect(reviewOf('depthBits')).toMatch(/text says 6 bits/)
  })
})
