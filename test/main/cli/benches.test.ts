import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { cli } from '../../support/cli'
import { Cable, serveTcp } from '../../support/instruments'
import { tempDir } from '../../support/temp'

function benchFile(parts) {
  const path = join(tempDir(), 'bench.json')
  writeFileSync(
    path,
    JSON.stringify({ formatVersion: 1, name: 'Line 1', output: { driver: 'manual' }, ...parts })
  )
  return path
}

it('lists devices and gives a diagnosis on any machine', async () => {
  expect(await cli('devices', '--json')).toMatchObject({
    code: 0,
    json: { devices: expect.any(Array), notes: expect.any(Array) }
  })
  const { json } = await cli('doctor', '--json')
  expect(json.diagnoses.map(({ id }) => id)).toEqual([
    'usb',
    'usb-drivers',
    'serial',
    'argyll',
    'benches',
    'data',
    'store'
  ])
})

it('saves a bench, and the doctor exits with 3 once its calibration is overdue', async () => {
  const data = ['--data', tempDir()]
  const file = benchFile({ meter: { driver: 'typed', calibrationDue: '2020-01-01' } })
  expect((await cli('bench', 'add', file, ...data)).code).toBe(0)
  expect((await cli('bench', 'add', file, ...data)).code).toBe(2)
  expect((await cli('bench', 'add', file, '--replace', ...data)).code).toBe(0)
  expect((await cli('bench', 'list', ...data)).stdout).toMatch(/Line 1 +manual +typed/)
  expect(await cli('doctor', ...data)).toMatchObject({
    code: 3,
    stdout: expect.stringMatching(/PROBLEM +Saved benches/)
  })
})

it('tests every device of a bench though one fails, and sends a supply only questions', async () => {
  const cable = new Cable(new RigolSupplyEmulator({}))
  const { link } = await serveTcp(cable)
  const file = benchFile({
    meter: { driver: 'k10', port: join(tempDir(), 'tty') },
    supply: { driver: 'rigol', link, rails: {} }
  })
  const { code, json } = await cli('bench', 'test', file, '--json')
  expect(code).toBe(3)
  expect(json.devices).toMatchObject([
    { role: 'output' },
    { role: 'meter', fault: 'absent' },
    { role: 'supply', instrument: { model: 'DP832' } }
  ])
  expect(cable.sent).toBe('*IDN?\nSYST:ERR?\n')
})
