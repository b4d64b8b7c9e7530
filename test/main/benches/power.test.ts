import { describe, expect, test } from 'vitest'
import { PanelPower } from '@main/benches/power'
import { railSetting } from '@main/benches/rails'
import { VirtualClock } from '@main/simulator/virtual-clock'
import { specOf } from '../../support/specs'

const spec = specOf('B116XW03 V0')
const { timing } = spec.timings[0]

/** A bench that notes when each thing was done to it. */
function recordingBench({ limiting = false, stopVideo } = {}) {
  const clock = new VirtualClock()
  const events = []
  const note = async (name) => void events.push({ name, atMs: clock.nowMs() })
  const bench = {
    clock,
    setup: { supply: { rails: { vdd: 1, vled: 2 } } },
    output: { setMode: () => note('video on'), stopVideo: stopVideo ?? (() => note('video off')) },
    supply: {
      configure: (channel) => note(`set ${channel}`),
      setOutput: (channel, on) => note(`${channel === 1 ? 'vdd' : 'vled'} ${on ? 'on' : 'off'}`),
      measure: async () => ({ volts: 0.4, amps: 0.36, limiting })
    }
  }
  const at = (name) => events.findLast((event) => event.name === name).atMs
  return { power: new PanelPower(bench, spec), names: () => events.map(({ name }) => name), at }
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

describe('a rail setting', () => {
  test('protects below the absolute rating, and leaves room to see too much current', () => {
    const { volts, limitAmps, protectVolts } = railSetting(spec, 'vdd')
    expect(volts).toBe(3.3)
    expect(limitAmps).toBeCloseTo(1.5 * 0.242, 2)
    expect(protectVolts).toBeGreaterThan(3.6)
    expect(protectVolts).toBeLessThanOrEqual(4)
  })

  test('for inrush does not clip the peak that is judged', () => {
    expect(railSetting(spec, 'vdd', { inrush: true }).limitAmps).toBeGreaterThan(2)
  })

  test('is refused for a rail with no operating range', () => {
    expect(() => railSetting({ ...spec, limits: {} }, 'vdd')).toThrow(/no operating range/)
  })
})
