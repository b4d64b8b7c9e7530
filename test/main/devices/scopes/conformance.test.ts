import { describe, expect, it } from 'vitest'
import { UsbtmcEmulator } from '@main/simulator/lines/usbtmc'
import { KeysightScopeEmulator } from '@main/simulator/scopes/keysight'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { SiglentScopeEmulator } from '@main/simulator/scopes/siglent'
import {
  afterDeadlines,
  Cable,
  emulatedWires,
  useFakeDeadlines
} from '../../../support/instruments'

const RIGOL = { driver: 'rigol', port: 5555, vendorId: 0x1ab1 }
const KEYSIGHT = { driver: 'keysight', port: 5025, vendorId: 0x2a8d }
const SIGLENT = { driver: 'siglent', port: 5025, vendorId: 0xf4ec }
const SCOPES = [
  { model: 'DS1104Z', ...RIGOL, productId: 0x04ce, Emulator: RigolScopeEmulator },
  { model: 'DHO804', ...RIGOL, productId: 0x044d, Emulator: RigolScopeEmulator },
  { model: 'DSO-X 3034T', ...KEYSIGHT, productId: 0x1764, Emulator: KeysightScopeEmulator },
  { model: 'SDS1104X-E', ...SIGLENT, productId: 0xee38, Emulator: SiglentScopeEmulator },
  { model: 'SDS2104X Plus', ...SIGLENT, productId: 0x1011, Emulator: SiglentScopeEmulator }
]

const RISE = {
  channels: [{ channel: 1, minV: 0, maxV: 3.5 }],
  durationS: 0.1,
  samples: 2000,
  trigger: { channel: 1, slope: 'rising', levelV: 1.5, preTrigger: 0.25 }
}

const voltsAt = (waveform, timeS, channel = 0) =>
  waveform.channels[channel].values[Math.round((timeS - waveform.startS) / waveform.intervalS)]

describe.each(SCOPES)('$model', ({ model, driver, port, vendorId, productId, Emulator }) => {
  /** `signal` is given the milliseconds since the stimulus, which are negative before it. */
  async function open(signal, overUsb = false) {
    const { lines, wires, clock, opener } = emulatedWires()
    let stimulusMs = Infinity
    const probes = { volts: (channel, timeMs) => signal(timeMs - stimulusMs, channel, timeMs) }
    const cable = new Cable(new Emulator(probes, clock, model))
    lines.plug(`scope:${port}`, cable)
    wires.usb.plug(new UsbtmcEmulator(cable, { vendorId, productId, serial: 'S1' }))
    const scope = await opener.scope({ driver, link: overUsb ? { usb: 's1' } : { host: 'scope' } })
    const capture = (setup) => {
      stimulusMs = Infinity
      return scope.capture(setup, async () => void (stimulusMs = clock.nowMs()))
    }
    return { scope, capture, cable, lines }
  }
  /** From 0.5 V to 2.5 V in 10 ms, so it passes 1.5 V half way. */
  const ramp = (ms) => 0.5 + 2 * Math.min(1, Math.max(0, ms / 10))

  it.each(['TCP', 'USBTMC'])('captures an edge around its trigger over %s', async (link) => {
    const { scope, capture } = await open(ramp, link === 'USBTMC')
    const waveform = await capture({ ...RISE, samples: 70_000 })
    const { values, clipped } = waveform.channels[0]
    expect(scope.identity).toMatchObject({ model, serial: 'SIMULATED' })
    expect(values.length).toBeGreaterThanOrEqual(70_000)
    expect(waveform.startS).toBeCloseTo(-0.025, 4)
    expect(values.length * waveform.intervalS).toBeCloseTo(0.1, 4)
    for (const [timeS, volts] of [
      [-0.02, 0.5],
      [-0.0025, 1],
      [0, 1.5],
      [0.0025, 2],
      [0.07, 2.5]
    ])
      expect(Math.abs(voltsAt(waveform, timeS) - volts)).toBeLessThan(0.011)
    expect(clipped).toBe(false)
  })

  it('reads four channels in the order asked, and a spike of 0.2 ms in seconds', async () => {
    const { capture } = await open((ms, channel) =>
      channel === 2 ? (ms >= 700 && ms < 700.2 ? 3 : 0) : channel / 2
    )
    const waveform = await capture({
      channels: [4, 2, 1, 3].map((channel) => ({ channel, minV: 0, maxV: 3.5 })),
      durationS: 3,
      samples: 120_000,
      trigger: { channel: 2, slope: 'rising', levelV: 1, preTrigger: 0.5 }
    })
    expect(waveform.channels.map(({ name }) => name)).toEqual(['CH4', 'CH2', 'CH1', 'CH3'])
    ;[2, 3, 0.5, 1.5].forEach((volts, index) =>
      expect(voltsAt(waveform, 0.0001, index)).toBeCloseTo(volts, 1)
    )
    expect(voltsAt(waveform, 0.0003, 1)).toBeCloseTo(0, 1)
  })

  it('triggers on a falling edge', async () => {
    const { capture } = await open((ms) => 3 - ramp(ms))
    const waveform = await capture({ ...RISE, trigger: { ...RISE.trigger, slope: 'falling' } })
    expect(voltsAt(waveform, -0.0025)).toBeCloseTo(2, 1)
  })

  it('starts at once without a trigger, and drops the DC when AC-coupled', async () => {
    const { scope } = await open((_, __, ms) => 3.3 + 0.04 * Math.sin((2 * Math.PI * ms) / 2))
    const { startS, channels } = await scope.capture({
      channels: [{ channel: 3, minV: -0.1, maxV: 0.1, coupling: 'ac' }],
      durationS: 0.02,
      samples: 1000
    })
    expect(startS).toBeCloseTo(0, 4)
    expect(Math.max(...channels[0].values)).toBeCloseTo(0.04, 2)
    expect(Math.min(...channels[0].values)).toBeCloseTo(-0.04, 2)
  })

  it('coarsens the scale where the offset cannot reach the signal', async () => {
    const { scope } = await open(() => 24)
    const setup = {
      channels: [{ channel: 1, minV: 23.5, maxV: 24.5 }],
      durationS: 0.01,
      samples: 100
    }
    const [channel] = (await scope.capture(setup)).channels
    expect(channel.values[50]).toBeCloseTo(24, 1)
    expect(channel.clipped).toBe(false)
  })

  it.each([1, -1])('flags a signal that leaves the screen (%i)', async (sign) => {
    const { capture } = await open((ms) => (ms > 20 ? sign * 9 : ramp(ms)))
    expect((await capture(RISE)).channels[0].clipped).toBe(true)
  })

  it('never gives the capture before when no edge comes', async () => {
    let dead = false
    const { capture } = await open((ms) => (dead ? 0.5 : ramp(ms)))
    await capture(RISE)
    dead = true
    await expect(capture(RISE)).rejects.toThrow(/no rising edge through 1.5 V on channel 1/)
  })

  it('refuses a trigger that comes before the stimulus', async () => {
    const { capture } = await open((_, __, ms) => (ms % 0.5 < 0.25 ? 3 : 0))
    await expect(capture(RISE)).rejects.toThrow(/keeps triggering before/)
  })

  it('refuses a block that is short of samples, and recovers', async () => {
    const { capture, cable } = await open(ramp)
    cable.alter = (reply) =>
      reply.length > 2000 ? `#9000001000${reply.slice(500, 1500)}\n` : reply
    await expect(capture(RISE)).rejects.toThrow(/sent 1000 bytes of a waveform where \d+ were due/)
    cable.alter = (reply) => reply
    expect(voltsAt(await capture(RISE), 0.05)).toBeCloseTo(2.5, 1)
  })

  it('refuses a capture that needs more memory or channels than it has', async () => {
    const { capture } = await open(ramp)
    const channels = [{ channel: 5, minV: 0, maxV: 1 }]
    await expect(capture({ ...RISE, channels })).rejects.toMatchObject({ fault: 'unsupported' })
    await expect(capture({ ...RISE, samples: 1e9 })).rejects.toThrow(/memory/)
  })

  it.each(['TCP', 'USBTMC'])('times out on silence over %s, and recovers', async (link) => {
    const { capture, cable } = await open(ramp, link === 'USBTMC')
    useFakeDeadlines()
    cable.silent = true
    expect(await afterDeadlines(capture(RISE))).toMatchObject({ fault: 'timeout' })
    cable.silent = false
    expect(voltsAt(await afterDeadlines(capture(RISE)), 0.05)).toBeCloseTo(2.5, 1)
  })

  it('reports an unplug', async () => {
    const { scope, capture, lines } = await open(ramp)
    lines.unplug(`scope:${port}`)
    await expect(capture(RISE)).rejects.toMatchObject({ fault: 'disconnected' })
    await scope.close()
  })
})

it('sets each Keysight input to 1 MΩ before it arms, as 50 Ω would burn out on a rail', async () => {
  const { lines, clock, opener } = emulatedWires()
  const cable = new Cable(new KeysightScopeEmulator({ volts: () => 1 }, clock))
  lines.plug('scope:5025', cable)
  const scope = await opener.scope({ driver: 'keysight', link: { host: 'scope' } })
  const channels = [1, 3].map((channel) => ({ channel, minV: 0, maxV: 12 }))
  await scope.capture({ channels, durationS: 0.1, samples: 2000 })
  expect(cable.sent).toMatch(/:CHAN1:IMP ONEM\n.*:CHAN3:IMP ONEM\n.*:SING\n/s)
})
