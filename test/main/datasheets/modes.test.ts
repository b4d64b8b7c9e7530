import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { draftSpec } from '@main/datasheets/draft/draft'
import { readText } from '@main/datasheets/text/read-text'
import { validateSpec } from '@shared/spec/validate'
import { modeProblems } from '@shared/timing/ranges'
import { SAMPLE_SHEET, asTabs } from '../../support/datasheets'

const BOUNDS = ['Min.', 'Typ.', 'Max.']
const HEADER = ['Item', ...BOUNDS, 'Unit']
const UNTIMED = SAMPLE_SHEET.filter((part) => part[1]?.[0] !== 'Clock frequency')
const draftOf = (...parts) => draftSpec(readText(asTabs([...UNTIMED, ...parts])), 'sheet')
const timed = (...tables) => draftOf('5. Input Timing', ...tables)
const typical = (name, value, unit) => [name, '-', `${value}`, '-', unit]
const FRAME = typical('Vertical period', 823, 'line')

describe('the mode to drive, of a panel of 1280 by 800', () => {
  it.each([
    ['blanking', 'Horizontal blanking'],
    ['back porch', 'Horizontal back porch'],
    ['one row', 'Horizontal sync + back porch']
  ])('keeps its own limits where the sync is counted in the %s', (_, name) => {
    const count = fc.integer({ min: 20, max: 200 })
    const property = fc.property(count, count, (front, both) => {
      const spec = timed([
        HEADER,
        typical('Horizontal period', 1280 + front + both, 'clock'),
        ['Horizontal pulse width', '1', '-', '15', 'clock'],
        [name, `${both}`, `${both}`, `${both}`, 'clock'],
        typical('Horizontal front porch', front, 'clock'),
        FRAME
      ])
      const { timing } = spec.timings[0]
      expect([timing.hFront, timing.hSync + timing.hBack]).toEqual([front, both])
      expect(modeProblems(spec, 'typical', timing)).toEqual([])
    })
    fc.assert(property, { seed: 1, numRuns: 8 })
  })

  it('comes from the porches and the frame rate alone', () => {
    const rows = Object.entries({ HFP: 40, HBP: 60, HSW: 20, VFP: 8, VBP: 10, VSW: 2 })
    const spec = timed([
      HEADER,
      ...rows.map(([name, value]) => typical(name, value, '')),
      typical('Frame rate', 50, 'Hz')
    ])
    // 1400 x 820 x 50 Hz
    expect(spec.timings[0].timing).toMatchObject({ pixelClockKHz: 57_400, hSync: 20, vBack: 10 })
  })

  it('takes a missing total from the clock and the frame rate', () => {
    // 74.07 MHz / 60 Hz / 823 = 1500
    const rows = [typical('Clock frequency', 74.07, 'MHz'), typical('Frame rate', 60, 'Hz'), FRAME]
    const { hFront, hSync, hBack } = timed([HEADER, ...rows]).timings[0].timing
    expect(hFront + hSync + hBack).toBe(220)
  })

  const LINE = typical('Horizontal period', 1440, 'clock')
  const modeAt = (clockMHz) => [typical('Clock frequency', clockMHz, 'MHz'), LINE, FRAME]
  const beside = modeAt(71.1).map((row, index) => [
    ...row.slice(0, 4),
    ...modeAt(47.4)[index].slice(1)
  ])
  it.each([
    ['a table of its own', [[HEADER, ...modeAt(71.1)], 'At 40 Hz:', [HEADER, ...modeAt(47.4)]]],
    ['further rows', [[HEADER, ...modeAt(71.1), ...modeAt(47.4)]]],
    ['further columns', [[['Item', ...BOUNDS, ...BOUNDS, 'Unit'], ...beside]]]
  ])('has a second beside it from %s', (_, tables) => {
    const spec = timed(...tables)
    expect(spec.timings.map(({ timing }) => timing.pixelClockKHz)).toEqual([71_100, 47_400])
    expect(spec.limits['timing.clock@mode-2']).toMatchObject({
      typ: 47.4,
      method: { timing: 'mode-2' }
    })
    expect(validateSpec(spec).problems).toEqual([])
  })
})

describe('the link', () => {
  const pairs = (...names) => names.flatMap((name) => [`${name}N`, `${name}P`])
  const bits = (count) =>
    [...'RGB'].flatMap((color) => [...Array(count).keys()].map((bit) => color + bit))
  const wired = (signals, ...prose) =>
    draftOf(
      '5. Pin Assignment',
      [
        ['Pin', 'Symbol', 'Function'],
        ...['GND', 'VDD', ...signals].map((signal, index) => [`${index + 1}`, signal, '-'])
      ],
      ...prose
    )
  const LVDS = [...pairs('RX0', 'RX1', 'RX2', 'RX3', 'RXCLK'), 'SELLVDS']

  it.each([
    [pairs('MIPI_D0', 'MIPI_D1', 'MIPI_CLK'), { type: 'dsi', channels: 2 }, 8],
    [[...bits(6), 'DCLK', 'DE'], { type: 'rgb', busBits: 18, syncMode: 'de' }, 6],
    [[...Array(8).keys()].map((bit) => `DB${bit}`).concat('WR'), { type: 'dbi', bus: '8080-8' }, 8],
    [pairs('RX0', 'RX1', 'RX2', 'RX3', 'RX4', 'RXCLK'), { type: 'lvds', channels: 1 }, 10],
    [[...pairs('RX0', 'RX1', 'RX2', 'RX3'), 'LOCKN'], { type: 'vbyone', channels: 4 }, 8]
  ])('is told by the pins %j', (signals, link, depthBits) => {
    expect(wired(signals)).toMatchObject({ link, depthBits })
  })

  it.each([
    ['High: JEIDA format / Low or open: VESA format', 'vesa'],
    ['High: VESA format / Low or NC: JEIDA format', 'jeida'],
    ['See the figure.', undefined]
  ])('has the mapping of an open strap pin from "%s", and asks', (note, mapping) => {
    const spec = wired(LVDS, note)
    expect(spec.link.mapping).toBe(mapping)
    const { message, candidates } = spec.imported.review.find(({ id }) => id === 'link.mapping')
    expect(message).toMatch(/Pin 13 \(SELLVDS\)/)
    expect(candidates[0].changes[0].value).toBe(mapping ?? 'vesa')
  })

  it('has the clock edge that the text states, or asks for it', () => {
    const signals = [...bits(8), 'DCLK', 'DE']
    expect(wired(signals, 'Data are latched at the falling edge of DCLK.').link.sampleEdge).toBe(
      'falling'
    )
    expect(wired(signals).imported.review.map(({ id }) => id)).toContain('link.sampleEdge')
  })
})
