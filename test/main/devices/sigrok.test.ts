// A driver and its emulator could share a misreading. sigrok's drivers were written against hardware.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, it } from 'vitest'
import { InstrumentOpener } from '@main/benches/instruments'
import { systemWires } from '@main/benches/wires'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { SiglentScopeEmulator } from '@main/simulator/scopes/siglent'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { instantClock, serveTcp } from '../../support/instruments'
import { hasProgram } from '../../support/needs'

const PREFIXES = { '': 1, m: 1e-3 }
const READING = /^(\w+): (-?[\d.]+) (m?)[VAW]\b.*\n/gm
const PRINTED = ['-O', 'analog:digits=all']

/** A square wave to trigger on, and uneven stairs whose steps fall between any two samples. */
const PROBES = {
  volts(channel, ms) {
    if (channel === 1) return ms % 4 < 2 ? 3 : 0
    return ((Math.floor(((ms + 0.001) % 4) * 10) * 7) % 40) / 10 - 1
  }
}
const captureOf = (durationS) => ({
  channels: [
    { channel: 2, minV: -2, maxV: 5 },
    { channel: 1, minV: -1, maxV: 6 }
  ],
  durationS,
  samples: 5000,
  trigger: { channel: 1, slope: 'rising', levelV: 1.5, preTrigger: 0.5 }
})

/** An emulator on loopback, with both clients. Time passes with each message, since sigrok waits on its own clock. */
async function onLoopback(sigrokDriver, createEmulator) {
  const clock = instantClock()
  const emulator = createEmulator(clock)
  const { link } = await serveTcp({
    receive: (bytes, send) => clock.sleep(50).then(() => emulator.receive(bytes, send))
  })

  /** What sigrok writes. Its exit status is no guide: 0.7.2 fails its own assertions as it closes. */
  async function sigrok(args, enoughBytes = Infinity) {
    const device = `${sigrokDriver}:conn=tcp-raw/${link.host}/${link.port}`
    const child = spawn('sigrok-cli', ['-d', device, ...args], {
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: 25_000,
      killSignal: 'SIGKILL'
    })
    let output = Buffer.alloc(0)
    child.stdout.on('data', (bytes) => {
      output = Buffer.concat([output, bytes])
      if (output.length >= enoughBytes) child.kill('SIGKILL')
    })
    await once(child, 'close')
    return output
  }
  return { link, sigrok, opener: new InstrumentOpener({ ...systemWires(), clock }) }
}

function byChannel(printed) {
  const readings = {}
  for (const [, name, number, prefix] of String(printed).matchAll(READING))
    (readings[name] ??= []).push(number * PREFIXES[prefix])
  return readings
}

const millivolts = (volts) => Array.from(volts, (value) => Math.round(value * 1000) + 0)

describe.skipIf(!hasProgram('sigrok-cli'))('sigrok-cli', { timeout: 60_000 }, () => {
  it('reads the same samples from the DS1104Z', async () => {
    const { link, sigrok, opener } = await onLoopback(
      'rigol-ds',
      (clock) => new RigolScopeEmulator(PROBES, clock)
    )
    const scope = await opener.scope({ driver: 'rigol', link })
    const { channels } = await scope.capture(captureOf(0.012))
    await scope.close()

    const theirs = byChannel(await sigrok(['--frames', '1', ...PRINTED]))
    for (const { name, values } of channels) {
      // It reads the screen's 1200 points, and we the memory's 6000. The square's own edges are left out.
      const isCompared = (index) => name === 'CH2' || index % 200 !== 0
      const ours = values.filter((_, index) => index % 5 === 0)
      const compared = (volts) => millivolts(volts).filter((_, index) => isCompared(index))
      expect(theirs[name]).toHaveLength(1200)
      expect(compared(theirs[name])).toEqual(compared(ours))
    }
    expect(new Set(theirs.CH2).size).toBe(40)
  })

  it('reads the same samples from the SDS1104X-E', async () => {
    const { link, sigrok, opener } = await onLoopback(
      'siglent-sds',
      (clock) => new SiglentScopeEmulator(PROBES, clock, 'SDS1104X-E')
    )
    const scope = await opener.scope({ driver: 'siglent', link })
    const { channels } = await scope.capture(captureOf(0.014))
    await scope.close()

    // libsigrok 0.5.2 takes two samples for part of the header, and never ends this frame.
    // It prints too few digits for this scope, so the samples are taken from a WAV of floats.
    const wav = await sigrok(['--frames', '1', '-C', 'CH2', '-O', 'wav'], 24_100)
    const start = wav.indexOf('data') + 8
    const theirs = Array.from({ length: 6000 }, (_, index) => wav.readFloatLE(start + 4 * index))
    expect(millivolts(theirs)).toEqual(millivolts(channels[0].values.slice(2, 6002)))
    expect(new Set(theirs).size).toBe(40)
  })

  it('sets the DP832, and reads the same volts and amps from it', async () => {
    const load = { apply: () => undefined, amps: (channel) => [0.4321, 0.25, 0.9][channel - 1] }
    const { link, sigrok, opener } = await onLoopback(
      'scpi-pps',
      () => new RigolSupplyEmulator(load)
    )
    const supply = await opener.supply({ driver: 'rigol', link })
    await supply.configure(1, { volts: 12, limitAmps: 1, protectVolts: 13 })
    await supply.setOutput(1, true)
    // This one is in current limit, so its 3.3 V sag to half.
    await supply.configure(3, { volts: 3.3, limitAmps: 0.45, protectVolts: 3.6 })
    await supply.setOutput(3, true)
    for (const setting of ['current_limit=0.5', 'voltage_target=5.1', 'enabled=on'])
      await sigrok(['-g', '2', '--config', setting, '--set'])

    const theirs = byChannel(await sigrok(['--samples', '1', ...PRINTED]))
    const expected = [
      [12, 0.4321],
      [5.1, 0.25],
      [1.65, 0.45]
    ]
    for (const [index, [volts, amps]] of expected.entries()) {
      expect(await supply.measure(index + 1)).toMatchObject({ volts, amps })
      expect(theirs[`V${index + 1}`]).toEqual([expect.closeTo(volts, 4)])
      expect(theirs[`I${index + 1}`]).toEqual([expect.closeTo(amps, 4)])
    }
    await supply.close()
  })
})
