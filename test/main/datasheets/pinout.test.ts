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
  it('has no rail on bare LEDs, and the right one on each power pin', async () => {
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
      'lamp lamp avdd vdd5 vdd vdd ground none ground ground ground'
    )
    expect([spec.backlight, reviewOf('backlight')]).toEqual(['led-strings', undefined])
    expect(reviewOf('connectors')).toBeUndefined()
  })

  it.each([
    ['lamp', ['LED-A', 'LED-K1']],
    ['iovdd', ['IOVDD', 'VDDI', 'IOVCC']],
    ['control', ['A0', 'ENA', 'VBLON', 'X+']],
    ['none', ['NC(vpp)', 'N. C', 'XR(NC)']],
    ['link', ['D0-IN-N', 'R0~R7', 'DEN', 'MIPI_CP', 'HS', 'VS']]
  ])('knows the usual names of a %s pin', async (role, signals) => {
    const { spec } = await withTables(tableOf(...signals, 'VDD', ...GROUNDS))
    expect(rolesOf(spec).slice(0, signals.length)).toEqual(signals.map(() => role))
  })

  it('is found under a header whose "Pin" and "No." have lines of their own', async () => {
    const [, ...rows] = tableOf('VDD', ...GROUNDS)
    const { spec } = await withTables([['Pin'], ['Symbol', 'Function'], ['No.'], ...rows])
    expect(rolesOf(spec).slice(0, 2)).toEqual(['vdd', 'ground'])
  })

  it('is the fuller table, where the drawing repeats a part of it', async () => {
    const whole = tableOf('GND', 'VDD', ...GROUNDS)
    const { spec } = await withTables(
      whole.filter(([pin]) => pin !== '2'),
      whole
    )
    expect(spec.connectors.map(({ pins }) => pins.length)).toEqual([12])
  })

  it('counts the rows whose numbers are in an unreadable font, and says so', async () => {
    const table = tableOf('GND', 'VDD', ...GROUNDS).map((row, index) =>
      index === 1 || index === 2 ? ['\u08ed', ...row.slice(1)] : row
    )
    const { spec, reviewOf } = await withTables(table)
    expect(spec.connectors[0].pins[1]).toMatchObject({ pin: 2, rail: 'vdd' })
    expect(reviewOf('connectors')).toMatch(/counted/)
  })

  it('takes a second connector, and asks about it', async () => {
    const { spec, reviewOf } = await withTables(tableOf(...GROUNDS), tableOf('HV', 'LV'))
    expect(spec.connectors.map(({ pins }) => pins.length)).toEqual([10, 2])
    expect(reviewOf('connectors.2')).toMatch(/2 pins is a further connector/)
  })

  it('keeps pins with a letter, and names each pin of a run', async () => {
    const { spec } = await withTables([
      ...tableOf(...GROUNDS),
      ['10A', 'VBAT', 'Power input'],
      ['11-14', 'DB3-DB0', 'Data bus']
    ])
    expect(spec.connectors[0].pins.slice(10)).toMatchObject([
      ...[3, 2, 1, 0].map((bit) => ({ pin: 14 - bit, signal: `DB${bit}`, role: 'link' })),
      { label: '10A', role: 'power', rail: 'vbat' }
    ])
  })

  it('asks about a pin whose role nothing tells', async () => {
    const { reviewOf } = await withTables(tableOf('VXQ', ...GROUNDS))
    expect(reviewOf('connectors')).toMatch(/control pins.*VXQ/)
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
