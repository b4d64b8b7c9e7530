import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openBench } from '@main/benches/open'
import { listTrafficLogs, readTrafficLog } from '@main/benches/traffic-files'
import { parseTraffic } from '@main/benches/traffic-log'
import { ReplayEmulator } from '@main/simulator/lines/replay'
import { emulatedWires } from '../../support/instruments'
import { tempDir } from '../../support/temp'
import { bench } from './support'

const CAPTURE = { channels: [{ channel: 1, minV: 0, maxV: 2 }], durationS: 0.01, samples: 100 }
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
  const { meter, scope, opening } = replay(parseTraffic(`${readFileSync(trafficLog, 'utf8')}{"atM`))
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
