import { describe, expect, it } from 'vitest'
import { importDatasheet } from '@main/imports/datasheets/import-datasheet'
import { SAMPLE_SHEET, asTabs } from '../../../support/datasheets'

/** Imports the sample with one row, named by its first cell, replaced by others. */
async function withRows(name, rows, ...more) {
  const sheet = SAMPLE_SHEET.map((part) =>
    Array.isArray(part) ? part.flatMap((row) => (row[0] === name ? rows : [row])) : part
  )
  const { spec } = await importDatasheet(Buffer.from(asTabs([...sheet, ...more])), 'sheet')
  return { spec, reviewOf: (id) => spec.imported.review.find((item) => item.id === id)?.message }
}

describe('the review', () => {
  it.each([
    ['values out of order', ['900', '800', '-'], /out of order/],
    ['an implausible value', ['600', '80000', '-'], /unusual/],
    ['a lone value on the wrong side', ['', '', '600'], /one side only/],
    ['a TBD', ['TBD', '800', '-'], /min as TBD/],
    ['a cell that is no number', ['6OO', '800', '-'], /"6OO", is not a number/],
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

describe('methods', () => {
  it.each([
    [['-', '-', '1.25'], 'max/min', { max: 1.25 }, false],
    [['75', '80', '-'], 'min/max', { min: 75 }, false],
    [['0.75', '-', '-'], 'min/max', { min: 75 }, true],
    [['-', '-', '25'], 'spread', { max: 25 }, true]
  ])('reads a uniformity of %j as %s', async (values, formula, range, asks) => {
    const { spec, reviewOf } = await withRows('Uniformity, 9 points', [
      ['Uniformity, 9 points', '', ...values, '%']
    ])
    expect(spec.limits['uniformity.9']).toMatchObject({
      ...range,
      method: { formula, layout: '9' }
    })
    expect(reviewOf('uniformity.9') !== undefined).toBe(asks)
  })

  it('sums rise and fall where there is no total', async () => {
    const { spec } = await withRows('Response time', [
      ['Response time', 'Tr', '-', '3', '8', 'ms'],
      ['', 'Tf', '-', '7', '12', '']
    ])
    expect(spec.limits['response.total']).toMatchObject({ typ: 10, max: 20 })
  })

  it('takes which edge is the rise from the notes, or asks', async () => {
    const rows = [
      ['Response time', 'Tr', '-', '3', '8', 'ms'],
      ['', 'Tf', '-', '7', '12', '']
    ]
    const told = await withRows(
      'Response time',
      rows,
      'It is timed from black to white (rise time).'
    )
    expect(told.spec.limits['response.rise'].method.edge).toBe('black-to-white')
    expect(told.spec.limits['response.fall'].method.edge).toBe('white-to-black')
    expect(told.reviewOf('methods')).not.toMatch(/white to black/)
    expect((await withRows('Response time', rows)).reviewOf('methods')).toMatch(/white to black/)
  })

  it('makes a mode to drive from the typical totals', async () => {
    const { spec, reviewOf } = await withRows('', [])
    const { hFront, hSync, hBack, vFront, vSync, vBack, pixelClockKHz } = spec.timings[0].timing
    expect([hFront + hSync + hBack, vFront + vSync + vBack, pixelClockKHz]).toEqual([
      160, 23, 71_100
    ])
    expect(reviewOf('timings')).toMatch(/typical totals/)
  })

  it('reads a power sequence from inequalities and their legend', async () => {
    const lines = ['5. Power Sequence', '0.5 ms ≤ T1 ≤ 10 ms', '1 s ≤ T2', 'T2 : Vdd off time']
    const { spec } = await withRows('', [], ...lines)
    expect(spec.limits['sequence.t1']).toMatchObject({
      min: 0.5,
      max: 10,
      method: { kind: 'typed' }
    })
    expect(spec.limits['sequence.t2']).toMatchObject({
      min: 1000,
      method: { to: { nextCycle: true } }
    })
  })
})
