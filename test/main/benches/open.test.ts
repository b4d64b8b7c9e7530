import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { benchSchema } from '@shared/benches/schema'
import { openBench } from '@main/benches/open'
import { listTrafficLogs, readTrafficLog } from '@main/benches/traffic-files'
import { parseTraffic } from '@main/benches/traffic-log'
import { ReplayEmulator } from '@main/simulator/lines/replay'
import { Ca410Emulator } from '@main/simulator/meters/ca410'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { Cable, emulatedWires, instantClock } from '../../support/instruments'
import { tempDir } from '../../support/temp'
import { d65 } from '../devices/meters/support'

const CAPTURE = { channels: [{ channel: 1, minV: 0, maxV: 2 }], durationS: 0.01, samples: 100 }

function bench(meter = {}, rest = {}) {
  const { lines, wires, clock } = emulatedWires()
  const world = { luminanceCdM2: 200 }
  lines.plug('COM3', new Ca410Emulator({ xyz: () => d65(world.luminanceCdM2) }, clock))
  lines.plug('scope:5555', new RigolScopeEmulator({ volts: (_, ms) => 1 + Math.sin(ms) }, clock))
  const setup = benchSchema.parse({
    formatVersion: 1,
    name: 'Darkroom',
    output: { driver: 'manual' },
    meter: { driver: 'ca410', port: 'COM3', ...meter },
    scope: { driver: 'rigol', link: { host: 'scope' } },
    ...rest
  })
  return { lines, world, open: (options) => openBench(setup, wires, { ...options }) }
}

it("records each instrument's identity, due date and stated accuracy", async () => {
  const stated = {
    calibrationDue: '2027-03-31',
    accuracyPercent: 2,
    accuracyXy: 0.002,
    floorCdM2: 0.01
  }
  const [, meter, scope] = (await bench(stated).open()).instruments
  expect(meter).toEqual({
    role: 'meter',
    model: 'CA-410 CA-P427',
    serial: 'SIMULATED',
    firmware: 'Ver.1.80.0002',
    calibrationDue: '2027-03-31',
    accuracy: '±2 %, x, y ±0.002; floor 0.01 cd/m²'
  })
  expect(scope).toMatchObject({ role: 'scope', model: 'DS1104Z', accuracy: undefined })
})

it('gives each reading the uncertainty of its band, and none where none is stated', async () => {
  const lowLight = [
    { belowCdM2: 0.1, accuracyPercent: 2, accuracyXy: 0.003 },
    { belowCdM2: 0.01, accuracyPercent: 9 }
  ]
  const { open, world } = bench({ accuracyPercent: 1.5, accuracyXy: 0.002, lowLight })
  const { meter } = await open()
  for (const [luminanceCdM2, ...expected] of [
    [200, 1.5, 0.002],
    [0.05, 2, 0.003],
    [0.005, 9, undefined]
  ]) {
    world.luminanceCdM2 = luminanceCdM2
    const { uncertaintyPercent, uncertaintyXy } = await meter.read()
    expect([uncertaintyPercent, uncertaintyXy]).toEqual(expected)
  }
  expect((await (await bench().open()).meter.read()).uncertaintyPercent).toBeUndefined()
})

it('corrects readings, and says so in the record', async () => {
  const primaries = {
    red: { x: 0.64, y: 0.33 },
    green: { x: 0.3, y: 0.6 },
    blue: { x: 0.15, y: 0.06 }
  }
  const correction = {
    measured: { ...primaries, white: { x: 0.3127, y: 0.329, luminanceCdM2: 100 } },
    reference: { ...primaries, white: { x: 0.31, y: 0.325, luminanceCdM2: 105 } }
  }
  const { meter, instruments } = await bench({ correction }).open()
  const near = (value) => expect.closeTo(value, 3)
  expect(await meter.read()).toMatchObject({
    luminanceCdM2: near(210),
    x: near(0.31),
    y: near(0.325)
  })
  expect(instruments[1].accuracy).toMatch(/four-colour correction/)
})

it('refuses another instrument than the one that was calibrated', async () => {
  await expect(bench({ serial: '80005086' }).open()).rejects.toThrow(
    /80005086.*is number SIMULATED/
  )
})

it('closes the meter when the scope will not open, and opens neither for an output alone', async () => {
  const { open, lines } = bench()
  lines.unplug('scope:5555')
  await expect(open()).rejects.toMatchObject({ fault: 'absent' })
  expect((await open({ outputOnly: true })).meter).toBeUndefined()
  await expect(lines.openSerial('COM3')).resolves.toBeDefined()
})

describe('after an unplug', () => {
  it('zeroes and reads the same meter once it is back, and refuses another', async () => {
    const { open, lines } = bench()
    const { meter } = await open()
    await meter.read()
    lines.unplug('COM3')
    for (const cause of [/Check its cable/, /Nothing is on COM3/])
      await expect(meter.read()).rejects.toMatchObject({
        fault: 'disconnected',
        message: expect.stringMatching(cause)
      })

    const cable = new Cable(new Ca410Emulator({ xyz: () => d65(90) }, instantClock()))
    cable.alter = (reply) => reply.replace('SIMULATED', '80005086')
    lines.plug('COM3', cable)
    await expect(meter.read()).rejects.toThrow(/Another instrument is in its place/)
    cable.alter = (reply) => reply
    expect((await meter.read()).luminanceCdM2).toBe(90)
  })

  it('still switches the panel off when the connection to the supply has dropped', async () => {
    const { open, lines } = bench(
      {},
      { supply: { driver: 'rigol', link: { host: 'supply' }, rails: { vdd: 1 } } }
    )
    const applied = []
    const emulator = new RigolSupplyEmulator({ apply: (_, volts) => applied.push(volts) })
    lines.plug('supply:5555', emulator)
    const { supply } = await open()
    await supply.configure(1, { volts: 3.3, limitAmps: 1, protectVolts: 4 })
    await supply.setOutput(1, true)
    lines.unplug('supply:5555')
    lines.plug('supply:5555', emulator)
    await supply.setOutput(1, false)
    expect(applied).toEqual([3.3, 0])
  })
})

describe('the traffic log', () => {
  const use = async ({ meter, scope }) => [await meter.read(), await scope.capture(CAPTURE)]

  function replay(traffic) {
    const { lines, wires } = emulatedWires()
    const [meter, scope] = ['meter', 'scope'].map((role) => new ReplayEmulator(traffic, role))
    lines.plug('COM3', meter).plug('scope:5555', scope)
    return { meter, scope, opening: openBench(traffic.bench, wires, {}) }
  }

  it('replays to the same readings, binary blocks and a final unplug included', async () => {
    const trafficLog = join(tempDir(), 'bug.jsonl')
    const { open, lines } = bench()
    const live = await open({ trafficLog })
    const readings = await use(live)
    lines.unplug('COM3')
    await live.close()

    // The last line is cut off, as by a crash.
    const { meter, scope, opening } = replay(
      parseTraffic(`${readFileSync(trafficLog, 'utf8')}{"atM`)
    )
    const replayed = await opening
    expect(await use(replayed)).toEqual(readings)
    await expect(replayed.meter.read()).rejects.toMatchObject({ fault: 'disconnected' })
    expect([meter.finished, scope.finished]).toEqual([true, true])
  })

  it('replays a log of version 1, made with the emulator, and notices a driver that departs from it', async () => {
    const text = readFileSync(join(import.meta.dirname, 'samples/traffic-v1.jsonl'), 'utf8')
    const { meter, opening } = replay(parseTraffic(text))
    const replayed = await opening
    expect((await replayed.meter.read()).luminanceCdM2).toBe(200)
    await expect(replayed.meter.zero()).rejects.toThrow()
    expect(meter.mismatch).toMatch(/sent "ZRC\\r" where the log has "ended"/)
    expect(() => parseTraffic(text.replace('"formatVersion":1', '"formatVersion":2'))).toThrow(
      /Update/
    )
  })

  it('goes to the data folder only for a bench that asks for it', async () => {
    const dataDir = tempDir()
    await (await bench().open({ dataDir })).close()
    expect(existsSync(join(dataDir, 'traffic'))).toBe(false)
    await (await bench({}, { logTraffic: true }).open({ dataDir })).close()
    const [{ name }] = await listTrafficLogs(dataDir)
    expect(String(await readTrafficLog(dataDir, name))).toContain('IDO,0,1')
    await expect(readTrafficLog(dataDir, `../traffic/${name}`)).rejects.toThrow(/no traffic log/)
  })
})
