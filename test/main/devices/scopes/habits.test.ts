// Each case is a habit that a maker's document or a driver run on hardware describes.
import { describe, expect, it } from 'vitest'
import { KeysightScopeEmulator } from '@main/simulator/scopes/keysight'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { SiglentScopeEmulator } from '@main/simulator/scopes/siglent'
import {
  afterDeadlines,
  Cable,
  emulatedWires,
  useFakeDeadlines
} from '../../../support/instruments'

const EMULATORS = {
  rigol: RigolScopeEmulator,
  keysight: KeysightScopeEmulator,
  siglent: SiglentScopeEmulator
}
const spans = (...channels) => channels.map((channel) => ({ channel, minV: 0, maxV: 4 }))
const LEVELS = { channels: spans(2, 1), durationS: 0.1, samples: 20_000 }

/** Each channel is at half its number in volts, and 2 V higher from the stimulus on. */
function bench(driver, ...model) {
  const { lines, clock, opener } = emulatedWires()
  let stimulusMs = Infinity
  const probes = { volts: (channel, ms) => channel / 2 + (ms >= stimulusMs ? 2 : 0) }
  const emulator = new EMULATORS[driver](probes, clock, ...model)
  const cable = new Cable(emulator)
  const lost = new Set()
  lines.plug('scope:1', {
    receive: async (bytes, send) => lost.delete(String(bytes).trim()) || cable.receive(bytes, send)
  })
  const open = () => opener.scope({ driver, link: { host: 'scope', port: 1 } })
  return {
    cable,
    emulator,
    open,
    loseOnce: (command) => lost.add(command),
    capture: async (setup, stimulus) => (await open()).capture(setup, stimulus),
    stepAfter: (delayMs) => async () => void (stimulusMs = clock.nowMs() + delayMs)
  }
}

const lastVolts = ({ channels }) => channels.map(({ values }) => Number(values.at(-1).toFixed(1)))

describe.each([
  ['rigol', 'DS1104Z'],
  ['rigol', 'DHO804'],
  ['rigol', 'DHO4204'],
  ['rigol', 'MHO98'],
  ['keysight', 'DSO-X 3034T'],
  ['siglent', 'SDS1104X-E'],
  ['siglent', 'SDS1104X-U'],
  ['siglent', 'SDS2202X-E'],
  ['siglent', 'SDS2104X Plus'],
  ['siglent', 'SDS804X HD'],
  ['siglent', 'SDS1104X HD'],
  ['siglent', 'SDS2104X HD']
])('%s %s', (driver, model) => {
  it('starts an untriggered capture of two channels just before its stimulus', async () => {
    const { capture, stepAfter } = bench(driver, model)
    useFakeDeadlines()
    const waveform = await afterDeadlines(capture({ ...LEVELS, durationS: 0.4 }, stepAfter(100)))
    expect(waveform).not.toBeInstanceOf(Error)
    expect(waveform.channels[0].values[0]).toBeCloseTo(1, 1)
    expect(lastVolts(waveform)).toEqual([3, 2.5])
  })

  it('takes 20 000 samples of one channel in 0.1 s', async () => {
    const waveform = await bench(driver, model).capture({ ...LEVELS, channels: spans(1) })
    expect(waveform.intervalS).toBeLessThanOrEqual(5.001e-6)
  })
})

describe('Rigol', () => {
  it('runs at the rate of a real DHO824 at 200 µs a division and 10k points', async () => {
    const setup = { channels: spans(1), durationS: 0.002, samples: 2000 }
    const { capture, cable } = bench('rigol', 'DHO804')
    expect((await capture(setup)).intervalS).toBe(4e-7)
    expect(cable.sent).toContain(':ACQ:MDEP 10000\n')
  })

  it.each([0.05, 0.02, 0.002])('takes 10 000 samples in %f s on a DHO804', async (durationS) => {
    const setup = { channels: spans(1), durationS, samples: 10_000 }
    const { channels } = await bench('rigol', 'DHO804').capture(setup)
    expect(channels[0].values.length).toBeGreaterThanOrEqual(10_000)
  })

  it.each([
    ':TFOR',
    ':SING',
    ':WAV:SOUR CHAN2',
    ':WAV:SOUR CHAN1',
    ':WAV:MODE RAW',
    ':WAV:FORM WORD'
  ])('repeats a %s that vanished', async (command) => {
    const { capture, loseOnce } = bench('rigol', 'DHO4204')
    loseOnce(command)
    expect(lastVolts(await capture(LEVELS))).toEqual([1, 0.5])
  })

  it('stops at a setting that never takes', async () => {
    const { capture, cable } = bench('rigol', 'DHO4204')
    cable.alter = (reply) => reply.replace(/^DC\n/, 'AC\n')
    await expect(capture(LEVELS)).rejects.toThrow(/did not take ":CHAN2:COUP DC"/)
  })

  it.each(['DHO4204', 'MHO98'])('sets the inputs of a %s to 1 MΩ', async (model) => {
    const { capture, emulator } = bench('rigol', model)
    emulator.atFiftyOhms.add(1).add(2)
    await capture(LEVELS)
    expect(emulator.atFiftyOhms.size).toBe(0)
  })

  it('names a firmware that gives no true count of samples', async () => {
    const { capture } = bench('rigol', 'DS1104Z', '00.04.02.SP4')
    await expect(capture({ ...LEVELS, samples: 500 })).rejects.toThrow(
      /firmware 00\.04\.02\.SP4.*Update/
    )
  })
})

it('advises a restart for a scope that takes the connection and stays silent', async () => {
  const { open, cable } = bench('siglent', 'SDS1104X-E')
  useFakeDeadlines()
  cable.silent = true
  expect((await afterDeadlines(open())).message).toMatch(/did not answer.*off and on/)
})
