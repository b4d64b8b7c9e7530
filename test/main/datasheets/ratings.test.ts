import { describe, expect, it } from 'vitest'
import { importDatasheet } from '@main/datasheets/import-datasheet'
import { SAMPLE_SHEET, drawSheet, pdfOf } from '../../support/datasheets'
import { withRows } from './altered-sheet'

const TITLE = '5. Absolute Maximum Ratings'
const HEADER = ['Item', 'Symbol', 'Min.', 'Max.', 'Unit']
const climateOf = ({ limits }) =>
  ['operating', 'storage'].map((kind) => {
    const { min, max } = limits[`rating.temperature.${kind}`] ?? {}
    return [min, max]
  })

describe('absolute ratings', () => {
  it('are asked for where their chapter gives none that can be read', async () => {
    const { itemOf } = await withRows('', [], TITLE, 'See the figure.')
    for (const id of ['vdd', 'temperature.operating', 'temperature.storage'])
      expect(itemOf(`rating.${id}`)).toMatchObject({ message: /Not found/, harm: 'damage' })
  })

  it.each([
    ['Operating', 'Storage', [-5, 55], [-25, 65]],
    ['Storage', 'Operating', [-25, 65], [-5, 55]]
  ])('may stand under %s and %s side by side', async (first, second, left, right) => {
    const { spec } = await withRows('', [], TITLE, [
      ['', first, '', second, '', ''],
      ['Item', 'Min.', 'Max.', 'Min.', 'Max.', 'Unit'],
      ['Ambient temperature', ...left, ...right, '°C']
    ])
    expect(climateOf(spec)).toEqual([
      [-5, 55],
      [-25, 65]
    ])
  })

  it('go on past a row that starts with a voltage, as a title does with its number', async () => {
    const table = [
      HEADER,
      ['3.3 V Power supply', 'VDD', '0', '4.1', 'V'],
      ['Operating temperature', 'Top', '-5', '55', 'deg C']
    ]
    const pdf = await pdfOf((page) => drawSheet(page, { sheet: [...SAMPLE_SHEET, TITLE, table] }))
    const { spec } = await importDatasheet(pdf, 'sheet')
    expect(spec.limits['rating.vdd']).toMatchObject({ min: 0, max: 4.1 })
    expect(climateOf(spec)[0]).toEqual([-5, 55])
  })

  it('take no number of a note for a value', async () => {
    const row = ['Operating humidity', 'H', '10', '3)', '%RH']
    const { spec } = await withRows('', [], TITLE, [HEADER, row])
    const { min, max } = spec.limits['rating.humidity.operating']
    expect([min, max]).toEqual([10, undefined])
  })

  it('may be rows of another table that say so', async () => {
    const { spec } = await withRows('Power supply current', [
      ['Operating temperature', 'Absolute Max', '-15', '-', '+75', '°C'],
      ['Storage temperature', 'Absolute Max', '-35', '-', '+85', '°C'],
      ['Supply voltage, absolute maximum', 'VDD', '-', '-', '4.2', 'V']
    ])
    expect(climateOf(spec).flat()).toEqual([-15, 75, -35, 85])
    expect(spec.limits['rating.vdd'].max).toBe(4.2)
    expect(spec.limits['supply.vdd.voltage'].max).toBe(3.6)
  })

  it("take the surface's operating temperature only where the air's is not given", async () => {
    const surface = ['Operating temperature (glass surface)', 'Ts', '0', '65', '°C']
    const air = ['Operating temperature', 'Ta', '0', '45', '°C']
    const maxOf = async (...rows) =>
      climateOf((await withRows('', [], TITLE, [HEADER, ...rows])).spec)[0][1]
    expect([await maxOf(surface), await maxOf(surface, air)]).toEqual([65, 45])
  })
})
