import { describe, expect, it } from 'vitest'
import { withRows } from './altered-sheet'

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
    expect(told.methods).not.toMatch(/white to black/)
    expect((await withRows('Response time', rows)).methods).toMatch(/white to black/)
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

  it('tells the rise of the backlight rail from that of VDD', async () => {
    const { spec } = await withRows('', [], '5. Power Sequence', [
      ['Symbol', 'Description', 'Min.', 'Max.', 'Unit'],
      ['t1', 'Power rail rise time', '0.5', '10', 'ms'],
      ['tA', 'LED power rail rise time', '0.5', '10', 'ms']
    ])
    const signalOf = (id) => spec.limits[id].method.from.signal
    expect([signalOf('sequence.t1'), signalOf('sequence.ta')]).toEqual(['vdd', 'vled'])
    expect(spec.rails.map(({ id }) => id)).toEqual(['vdd', 'vled'])
  })

  it('takes contrast over the points that its row names, and asks if only the notes do', async () => {
    const named = await withRows('Contrast ratio', [
      ['Contrast ratio (5 points)', 'CR', '600', '800', '-', '-']
    ])
    expect(named.spec.limits.contrast.method.at).toEqual({ layout: '5' })
    const noted = await withRows('', [], 'Note 1: CR = (CR(1) + CR(2) + CR(3)) / 3')
    expect(noted.methods).toMatch(/Contrast ratio: Taken at the centre/)
  })

  it.each([
    ['Typical: mosaic pattern; maximum: black pattern', 'black'],
    ['IDD(typ) is on a mosaic pattern; IDD(max) is on an R/G/B pattern', undefined],
    ['a) White pattern b) Mosaic pattern', undefined]
  ])('takes the pattern of a current from "%s", or asks', async (note, pattern) => {
    const current = ['Power supply current', 'IDD', '-', '0.21', '0.3', 'A']
    const { spec, methods } = await withRows(current[0], [current, [`Note 1: ${note}`]])
    expect(spec.limits['supply.vdd.current'].method.pattern).toBe(pattern)
    expect(/pattern was not found/.test(methods)).toBe(pattern === undefined)
  })

  it('takes the contrast of a viewing angle from the notes, or asks', async () => {
    const rows = [['Viewing angle, left', 'θL', '60', '70', '-', 'deg']]
    const told = await withRows('Cross talk', rows, 'Note 1: the angle at which CR > 5.')
    expect(told.spec.limits['viewing.left'].method.contrast).toBe(5)
    expect((await withRows('Cross talk', rows)).methods).toMatch(/taken as 10/)
  })
})
