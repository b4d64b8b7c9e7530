import { describe, expect, it } from 'vitest'
import { openBench } from '@main/benches/open'
import { PanelPower } from '@main/benches/power'
import { powerCautions } from '@main/benches/power-cautions'
import { KeysightSupplyEmulator } from '@main/simulator/supplies/keysight'
import { createVirtualBench } from '@main/simulator/virtual-bench'
import { emulatedWires } from '../../support/instruments'
import { resultOf, virtualRun } from '../../support/runs'
import { specOf } from '../../support/specs'

// The B116XW03's datasheet: VDD to video 0 to 50 ms, video to backlight and back at least 200 ms,
// video off to VDD off 0 to 50 ms, off for at least 500 ms.
const spec = specOf('B116XW03 V0')
const { timing } = spec.timings[0]

async function fedDirectly(supply) {
  const virtual = createVirtualBench(spec, { seed: 1, faults: [], direct: true, supply })
  const bench = await openBench(virtual.setup, virtual.wires, { operator: virtual.operator })
  /** When a pin of the panel crossed half way, to the millisecond. */
  const edgesOf = (signal) =>
    Array.from({ length: bench.clock.nowMs() + 10 }, (_, ms) => ms).filter((ms) => {
      const high = (at) => virtual.panel.carrier.level(signal, at) > 0.5
      return high(ms) !== high(ms - 1)
    })
  return { bench, power: new PanelPower(bench, spec), edgesOf }
}

describe.each(['rigol', 'siglent'])('a panel fed straight from a %s supply', (supply) => {
  it("sees the datasheet's order and times at its pins", async () => {
    const { power, edgesOf } = await fedDirectly(supply)
    await power.on(timing)
    await power.on(timing)
    const [[vddOn, vddOff, vddAgain], [videoOn, videoOff], [lampOn, lampOff]] = [
      'vdd',
      'video',
      'vled'
    ].map(edgesOf)
    for (const gapMs of [videoOn - vddOn, vddOff - videoOff]) {
      expect(gapMs).toBeGreaterThan(0)
      expect(gapMs).toBeLessThan(50)
    }
    expect(lampOn - videoOn).toBeGreaterThan(200)
    expect(videoOff - lampOff).toBeGreaterThan(200)
    expect(vddAgain - vddOff).toBeGreaterThan(500)
    expect([...power.overruns]).toEqual([])
  })
})

it('has its whole cycle captured, slow as a Siglent is', async () => {
  const simulation = { direct: true, supply: 'siglent' }
  const run = await virtualRun({ checks: ['sequence'], simulation })
  for (const id of ['t2', 't3', 't4', 't5', 't7', 't12'])
    expect(resultOf(run, `sequence.${id}`).verdict, id).toBe('pass')
  expect(run.score.deviations.join()).toMatch(/cannot be sure to keep T2/)
})

it('notes a gap that a slow output made too long', async () => {
  const { bench, power, edgesOf } = await fedDirectly('rigol')
  const setMode = bench.output.setMode.bind(bench.output)
  bench.output.setMode = (mode) => bench.clock.sleep(200).then(() => setMode(mode))
  await power.on(timing)
  expect(edgesOf('video')[0] - edgesOf('vdd')[0]).toBeGreaterThan(200)
  expect(power.overruns.get('sequence.t2')).toMatch(/210 ms over T2.*allows 50 ms/)
})

const benchWith = (output, supply = {}) => ({
  output: { driver: output },
  supply: { driver: 'rigol', link: { host: 'supply' }, rails: { vdd: 1, vled: 2 }, ...supply }
})

describe('what is told before the first power', () => {
  const told = (setup, panel = spec) => powerCautions(panel, setup).join('\n')

  it('names every maximum of the datasheet, and no minimum', () => {
    const named = told(benchWith('displaylink')).match(/\bT\d+/g)
    expect(named.sort()).toEqual(['T1', 'T10', 'T12', 'T2', 'T5', 'T6', 'T9'])
  })

  it('gives the cause', () => {
    expect(told(benchWith('manual'))).toMatch(/T2, VDD to video \(at most 50 ms\).*A person/)
    expect(told(benchWith('display'))).toMatch(/never stops its signal/)
    expect(told(benchWith('gud'))).toMatch(/T2.*can add about 100 ms/)
  })

  it('holds a maximum against the pauses of a slow supply', () => {
    const t3 = { ...spec.limits['sequence.t3'], max: 600 }
    const limited = { ...spec, limits: { ...spec.limits, 'sequence.t3': t3 } }
    expect(told(benchWith('gud'), limited)).not.toMatch(/T3/)
    expect(told(benchWith('gud', { driver: 'siglent' }), limited)).toMatch(/T3.*too slowly/)
  })

  it('is nothing where a board keeps the times, or the bench powers nothing', () => {
    expect(told(benchWith('manual', { throughBoard: true }))).toBe('')
    expect(told(benchWith('manual', { rails: {} }))).toBe('')
  })
})

describe("on an E36312A's 1 A channel", () => {
  async function powerOf(panel, rails) {
    const { lines, opener, clock } = emulatedWires()
    const emulator = new KeysightSupplyEmulator({ apply: () => undefined, amps: () => 0.1 })
    lines.plug('supply:5025', emulator)
    const setup = benchWith('gud', { driver: 'keysight', rails })
    const output = { setMode: async () => undefined, stopVideo: async () => undefined }
    const supply = await opener.supply(setup.supply)
    return { emulator, setup, power: new PanelPower({ clock, setup, supply, output }, panel) }
  }

  it('a backlight of up to 1.2 A is powered at the rating, with a caution', async () => {
    const large = specOf('B160HW02')
    const { power, emulator, setup } = await powerOf(large, { vdd: 1, vled: 2 })
    await power.on(large.timings[0].timing)
    expect(emulator.channel(2)).toMatchObject({ on: true, limitAmps: 1.03 })
    expect(powerCautions(large, setup, 'E36312A').at(-1)).toMatch(/at most 1.03 A.*draw 1.2 A/)
  })

  it('an inrush of up to 2 A is not measured, since the limit would hide it', async () => {
    const { power, emulator } = await powerOf(spec, { vdd: 2 })
    await expect(power.on(timing, { inrush: true })).rejects.toThrow(/clip the inrush/)
    expect(emulator.channel(2).on).toBe(false)
  })
})
