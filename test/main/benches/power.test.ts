import { expect, test } from 'vitest'
import { PanelPower } from '@main/benches/power'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { VirtualClock } from '@main/simulator/virtual-clock'
import { importedSpec } from '../../support/imported-spec'
import { Cable, emulatedWires, instantClock } from '../../support/instruments'
import { specOf } from '../../support/specs'

const spec = specOf('B116XW03 V0')
const { timing } = spec.timings[0]

/** A bench that notes when each thing was done to it. */
function recordingBench({
  limiting = false,
  stopVideo,
  rails = { vdd: 1, vled: 2 },
  panel = spec
} = {}) {
  const clock = new VirtualClock()
  const events = []
  const note = async (name) => void events.push({ name, atMs: clock.nowMs() })
  const setOutput = (channel, on) => note(`${channel === 1 ? 'vdd' : 'vled'} ${on ? 'on' : 'off'}`)
  const bench = {
    clock,
    setup: { supply: { rails } },
    output: { setMode: () => note('video on'), stopVideo: stopVideo ?? (() => note('video off')) },
    supply: {
      configure: (channel) => note(`set ${channel}`),
      setOutput,
      switchOutput: setOutput,
      verify: async () => undefined,
      confirm: async () => undefined,
      identity: { model: 'DP832' },
      measure: async () => ({ volts: 0.4, amps: 0.36, limiting })
    }
  }
  const at = (name) => events.findLast((event) => event.name === name).atMs
  return { power: new PanelPower(bench, panel), names: () => events.map(({ name }) => name), at }
}

test("limits come first, then the rails and video in the datasheet's order and times", async () => {
  const { power, names, at } = recordingBench()
  await power.on(timing)
  expect(names().slice(-5)).toEqual(['set 1', 'set 2', 'vdd on', 'video on', 'vled on'])
  expect(at('vdd on') - at('vdd off')).toBeGreaterThanOrEqual(500)
  expect(at('video on') - at('vdd on')).toBeLessThanOrEqual(50)
  expect(at('vled on') - at('video on')).toBeGreaterThanOrEqual(200)

  await power.off()
  expect(names().slice(-3)).toEqual(['vled off', 'video off', 'vdd off'])
  expect(at('video off') - at('vled off')).toBeGreaterThanOrEqual(200)
  expect(at('vdd off') - at('video off')).toBeLessThanOrEqual(50)
})

test("a bench's rail ids match the spec's in any letter case", async () => {
  const { power, names } = recordingBench({ rails: { VDD: 1, Vled: 2 } })
  await power.on(timing)
  expect(names().slice(-3)).toEqual(['vdd on', 'video on', 'vled on'])
})

test('a voltage outside the operating range is refused before anything is switched', async () => {
  const { power, names } = recordingBench()
  await expect(power.on(timing, { volts: { vdd: 3.7 } })).rejects.toThrow(/Choose 3 to 3.6 V/)
  expect(names()).toEqual([])
})

test('a short switches the panel off again, and the backlight never comes on', async () => {
  const { power, names } = recordingBench({ limiting: true })
  await expect(power.on(timing)).rejects.toThrow(/current limit/)
  expect(names()).not.toContain('vled on')
  expect(names().at(-1)).toBe('vdd off')
})

test('the rails go off even if the video cannot be stopped', async () => {
  let unplugged = false
  const stopVideo = async () => {
    if (unplugged) throw new Error('unplugged')
  }
  const { power, names } = recordingBench({ stopVideo })
  await power.on(timing)
  unplugged = true
  await expect(power.off()).rejects.toThrow('unplugged')
  expect(names().slice(-2)).toEqual(['vled off', 'vdd off'])
})

test.each([1, 2])(
  'a power-down as channel %i is being switched on leaves it off',
  async (channel) => {
    const { lines, opener } = emulatedWires()
    const applied = {}
    const cable = new Cable(
      new RigolSupplyEmulator({ apply: (n, volts) => (applied[n] = volts), amps: () => 0.1 })
    )
    lines.plug('supply:5555', cable)
    const setup = {
      supply: { driver: 'rigol', link: { host: 'supply' }, rails: { vdd: 1, vled: 2 } }
    }
    const supply = await opener.supply(setup.supply)
    const output = { setMode: async () => undefined, stopVideo: async () => undefined }
    const power = new PanelPower({ clock: instantClock(), setup, supply, output }, spec)

    // The driver reads the limit back once when it is set, and again just before the output goes on.
    let poweringDown
    cable.alter = (reply) => {
      if (cable.sent.split(`:SOUR${channel}:CURR?`).length === 3) poweringDown ??= power.off()
      return reply
    }
    await expect(power.on(timing)).rejects.toThrow(/switched off during its power-up/)
    await poweringDown
    expect(applied).toEqual({ 1: 0, 2: 0 })
  }
)

test('an imported spec gets no power while an item that can damage the panel lacks its own tick', async () => {
  const panel = importedSpec()
  panel.imported.confirmed = true
  panel.imported.review.shift()
  const { power, names } = recordingBench({ panel })
  await expect(power.on(timing)).rejects.toThrow(/supply stays off.*1 unchecked item.*pins.vdd/)
  expect(names()).toEqual([])

  panel.imported.review.shift()
  await power.on(timing)
  expect(names()).toContain('vdd on')
})
