import { describe, expect, test } from 'vitest'
import { railSetting, requirePolarity } from '@main/benches/rails'
import { formatSpec, parseSpec } from '@main/specs/format'
import { lintSpec } from '@main/specs/lint'
import { throughLink } from '@shared/link/diagnosis/of-panel'
import { pixelAt, solidFrame } from '@shared/patterns/frame'
import { resultOf, virtualRun } from '../../support/runs'
import { specOf } from '../../support/specs'

const [rgb, dsi] = [specOf('EXAMPLE-RGB'), specOf('EXAMPLE-DSI')]
const changed = (spec, change) => {
  const copy = structuredClone(spec)
  change(copy)
  return parseSpec(formatSpec(copy), 'test.yaml')
}
const unmet = ({ score }) =>
  score.results
    .filter(({ verdict }) => verdict !== 'pass' && verdict !== 'info')
    .map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`)
const edge = (signal, direction, percent = 50) => ({ signal, direction, percent })

const tenBit = changed(rgb, (spec) => {
  spec.depthBits = 10
  spec.link = { type: 'vbyone', channels: 2, perChannel: [] }
})

/** Five rails on a supply of three channels, a current printed with its sign, and a reset that is active high. */
const emissive = changed(dsi, (spec) => {
  const { limits } = spec
  spec.backlight = 'none'
  for (const [id, min, max] of [
    ['elvdd', 4.5, 4.7],
    ['elvss', -3.1, -2.9]
  ]) {
    spec.rails.push({ id, title: id, role: 'logic' })
    const method = { kind: 'supply', rail: id, quantity: 'voltage' }
    limits[`supply.${id}.voltage`] = { title: id, min, max, unit: 'V', method, section: '1' }
  }
  Object.assign(limits['supply.avee.current'], { min: -30, typ: -12, max: undefined })
  for (const [quantity, max, unit] of [
    ['inrush', 300, 'mA'],
    ['ripple', 80, 'mV']
  ]) {
    const method = { kind: 'supply', rail: 'avee', quantity }
    limits[`supply.avee.${quantity}`] = { title: quantity, max, unit, method, section: '1' }
  }
  Object.assign(limits.contrast, { min: 100_000, typ: undefined })
  Object.assign(limits['response.total'], { typ: 1, max: 2 })
  spec.controlLines[0].active = 'high'
  delete limits['sequence.t5']
  delete limits['sequence.t6']
  delete limits['sequence.t7']
  limits['sequence.t3'].method.to = edge('resx', 'falling')
  limits['sequence.t4'].method.from = edge('resx', 'falling')
})

describe('the full plan passes on a healthy', () => {
  const passed = async (spec, expected = []) => {
    const run = await virtualRun({ spec, plan: 'full' })
    expect(unmet(run)).toEqual(expected)
    expect(run.score.verdict).toBe('pass')
    return run
  }

  test('RGB panel with an enable line, which is asked for no EDID', async () => {
    expect(lintSpec(rgb)).toEqual([])
    expect(JSON.stringify((await passed(rgb)).score)).not.toMatch(/EDID|LVDS/)
  })

  test('DSI panel with a negative rail and a reset line', async () => {
    expect(lintSpec(dsi)).toEqual([])
    const run = await passed(dsi)
    expect(resultOf(run, 'supply.avee.voltage').value).toBeCloseTo(-5.5, 1)
    expect(run.bench.setup.supply.negativeChannels).toEqual([run.bench.setup.supply.rails.avee])
  })

  test('10-bit panel, and says what 8 bits cannot show', async () => {
    const run = await passed(tenBit, [
      expect.stringMatching(/^gamma.levels not-measured: .*cannot carry the panel's 10-bit levels/)
    ])
    expect(resultOf(run, 'gamma').value).toBeCloseTo(2.2, 1)
    expect(run.score.deviations).toContainEqual(
      expect.stringMatching(/top 8 of the panel's 10 bits/)
    )
  })

  test('emissive panel, which is asked for no backlight', async () => {
    const run = await passed(emissive)
    expect(resultOf(run, 'supply.elvss.voltage').value).toBeCloseTo(-3, 1)
    expect(resultOf(run, 'supply.avee.current').value).toBeLessThan(-5)
    expect(run.readings.map(({ title }) => title).join()).not.toMatch(/backlight/i)
  })
})

describe('a link that is narrower than the panel', () => {
  const over = (busBits, depthBits = 8) => ({ ...rgb, depthBits, link: { ...rgb.link, busBits } })

  test('drops its low bits on the virtual panel', () => {
    const received = (spec, color) =>
      pixelAt(throughLink(solidFrame({ width: 1, height: 1 }, color), [], spec), 0, 0)
    // 0x84 is 100001 in six bits and 10000 in five. The top bits fill the rest of the byte.
    expect(received(over(16, 6), [0x86, 0x86, 0x0c])).toEqual([0x84, 0x86, 0x08])
    expect(received(over(18), [0x85, 0x03, 0xff])).toEqual([0x86, 0x00, 0xff])
    expect(received(over(24), [0x85, 0x03, 0xff])).toEqual([0x85, 0x03, 0xff])
  })

  test.each([
    [16, 8, /RGB565/],
    [18, 8, /top 6 of the panel's 8 bits/],
    [16, 6, /RGB565/]
  ])('passes with %d lines at %d bits, and says what was not tested', async (bus, depth, said) => {
    const checks = ['link', 'range', 'luminance', 'gamma']
    const run = await virtualRun({ spec: over(bus, depth), checks })
    expect(unmet(run)).toEqual(
      depth === 6
        ? []
        : [expect.stringMatching(/^gamma.levels not-measured: .*link carries 6 bits/)]
    )
    expect(run.score.deviations).toContainEqual(expect.stringMatching(said))
    // Red and blue step half as often as green, which tints the greys.
    expect(resultOf(run, 'gamma.tracking').value > 0.002).toBe(bus === 16)
  })

  test('still shows a limited range', async () => {
    const run = await virtualRun({ spec: over(16), checks: ['range'], faults: ['limited-range'] })
    expect(resultOf(run, 'link.range').verdict).toBe('error')
  })
})

test('a limit on a level that needs 10 bits is not judged, and white still is', async () => {
  const spec = { ...tenBit, crosstalkLevel: 511 }
  const run = await virtualRun({ spec, checks: ['luminance', 'crosstalk'] })
  expect(unmet(run)).toEqual([expect.stringMatching(/^crosstalk not-measured: .*10-bit levels/)])
  expect(run.score.verdict).toBe('incomplete')
})

test('with no board between, the reset comes too early and fails', async () => {
  const run = await virtualRun({ spec: dsi, checks: ['sequence'], simulation: { direct: true } })
  expect(resultOf(run, 'sequence.t3').verdict).toBe('fail')
})

test("another link's fault is refused", async () => {
  await expect(virtualRun({ spec: dsi, faults: ['jeida'] })).rejects.toThrow(
    /no fault "jeida" on.*DSI/
  )
})

describe('a negative rail', () => {
  const codesOf = (spec) => lintSpec(spec).map(({ code }) => code)

  test('is not judged against a signed max, which any overload would meet', async () => {
    const withCurrent = (bounds) =>
      changed(dsi, ({ limits }) => Object.assign(limits['supply.avee.current'], bounds))
    const spec = withCurrent({ typ: undefined, max: -5 })
    const run = await virtualRun({ spec, checks: ['supply'] })
    expect(resultOf(run, 'supply.avee.current')).toMatchObject({
      verdict: 'not-measured',
      reason: expect.stringContaining('as the min')
    })
    expect(codesOf(spec)).toEqual(['sign'])
    expect(codesOf(withCurrent({ min: -25, typ: -10, max: undefined }))).toEqual([])
  })

  test('is not timed from power-up to power-down because its edge was named as a scope shows it', async () => {
    const spec = changed(dsi, ({ limits }) => {
      limits['sequence.t2'].method.to.direction = 'falling'
    })
    expect(codesOf(spec)).toEqual(['sign'])
    const run = await virtualRun({ spec, checks: ['sequence'] })
    expect(resultOf(run, 'sequence.t2')).toMatchObject({
      verdict: 'not-measured',
      reason: expect.stringContaining('"rising" when it comes on')
    })
  })

  test('is set by its size, and protected beyond its far end', () => {
    expect(railSetting(dsi, 'avee')).toMatchObject({
      volts: 5.5,
      protectVolts: expect.closeTo(6.09)
    })
    expect(() => railSetting(dsi, 'avee', { volts: 5.5 })).toThrow(/Choose -5.8 to -5.2 V/)
  })

  test('is powered only from a channel that is marked as negative, which feeds no other', () => {
    const on = (negativeChannels, rail) => () =>
      requirePolarity(dsi, { supply: { negativeChannels } }, rail, 2)
    expect(on(undefined, 'avee')).toThrow(/is negative, so it is not powered/)
    expect(on([2], 'avdd')).toThrow(/is positive/)
    expect(on([2], 'avee')).not.toThrow()
  })
})

describe('a fault of the link', () => {
  test.each([
    ['EXAMPLE-RGB', 'clock-edge'],
    ['EXAMPLE-DSI', 'lane-count']
  ])('fails the link check of %s with %s', async (panel, fault) => {
    const run = await virtualRun({ panel, faults: [fault], checks: ['link'] })
    expect(resultOf(run, 'link.order').verdict).toBe('fail')
  })
})
