import { describe, expect, it } from 'vitest'
import { testConnection } from '@main/benches/connection'
import { instrumentTable } from '@main/reports/run/tables'
import { KeysightScopeEmulator } from '@main/simulator/scopes/keysight'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { SiglentSupplyEmulator } from '@main/simulator/supplies/siglent'
import { scoreOf } from '../../support/evidence'
import { Cable, emulatedWires } from '../../support/instruments'
import { specOf } from '../../support/specs'
import { d65, EMULATORS } from '../devices/meters/support'

const WORLD = { xyz: () => d65(250), volts: () => 0, amps: () => 0, apply: () => undefined }

/** An emulator that gives `to` for `from` in its identity. */
function renamed(role, driver, Emulator, from, to) {
  const { lines, wires, clock } = emulatedWires()
  const cable = new Cable(new Emulator(WORLD, clock))
  cable.alter = (reply) => reply.replace(from, to)
  lines.plug('lab:1', cable)
  const place = role === 'meter' ? { port: 'lab:1' } : { link: { host: 'lab', port: 1 } }
  const connect = (tryUnlistedModel) =>
    testConnection({ [role]: { driver, ...place, tryUnlistedModel } }, role, wires, { read: true })
  return { cable, connect }
}

describe.each([
  ['scope', 'rigol', 'MSO5074', 'DS1104Z', RigolScopeEmulator, '*IDN?\n'],
  ['scope', 'keysight', 'DSO7054B', 'DSO-X 3034T', KeysightScopeEmulator, '*IDN?\n'],
  ['supply', 'rigol', 'DP932E', 'DP832', RigolSupplyEmulator, '*IDN?\n'],
  ['meter', 'ca410', 'CA-527', 'CA-410', EMULATORS.ca410.Emulator, 'IDO,0,1\r'],
  ['meter', 'bm7', 'BM-5AC', 'BM-7AC', EMULATORS.bm7.Emulator, 'WHO\r\n'],
  ['meter', 'k10', 'K-80-A', 'K-10-A', EMULATORS.k10.Emulator, 'P0\r'],
  ['meter', 'pr655', 'PR-740', 'PR-655', EMULATORS.pr655.Emulator, 'QPHOTOD111\r']
])('the %s driver %s with a %s', (role, driver, model, listed, Emulator, asked) => {
  it('refuses it before any setting, and says how to try it', async () => {
    const { cable, connect } = renamed(role, driver, Emulator, listed, model)
    await expect(connect()).rejects.toThrow(
      new RegExp(
        `is model ${model},.*Try an unlisted model.*"tryUnlistedModel: true" under "${role}"`
      )
    )
    expect(cable.sent.replace(/Q$/, '')).toBe(asked)
  })

  it('marks it untested when tried, but never a listed model', async () => {
    const tried = await renamed(role, driver, Emulator, listed, model).connect(true)
    expect(tried.instrument.untested).toBe(true)
    expect(tried.remarks[0]).toMatch(new RegExp(`${model}.* is an untested model`))
    const usual = await renamed(role, driver, Emulator, listed, listed).connect(true)
    expect(usual.instrument).not.toHaveProperty('untested')
  })
})

it.each([
  ['pr655', 'PR-680', 'PR-655'],
  ['cr100', 'CR-280', 'CR-100']
])('opens the %s driver on a %s unasked, and marks it', async (driver, model, listed) => {
  const { connect } = renamed('meter', driver, EMULATORS[driver].Emulator, listed, model)
  expect((await connect()).instrument).toMatchObject({ model, untested: true })
})

it('never tries an instrument of another kind', async () => {
  const { connect } = renamed('scope', 'rigol', RigolSupplyEmulator, '', '')
  await expect(connect(true)).rejects.toThrow(/DP832, and the bench expects a Rigol/)
})

it("takes an identity with spaces after its commas, as Siglent's manual prints it", async () => {
  const spaced = (identity) => identity.replaceAll(',', ', ')
  const { connect } = renamed('supply', 'siglent', SiglentSupplyEmulator, /^Siglent.*/, spaced)
  expect((await connect()).instrument).toMatchObject({ model: 'SPD3303X', serial: 'SIMULATED' })
})

it("is marked in a report's instruments and deviations", () => {
  const instruments = [{ role: 'scope', model: 'MSO5074', untested: true }]
  const { deviations } = scoreOf(specOf('B116XW03 V0'), [], [], {
    bench: { name: 'b', instruments }
  })
  expect(deviations).toEqual([expect.stringMatching(/MSO5074, is an untested model/)])
  expect(JSON.stringify(instrumentTable(instruments))).toContain('MSO5074, untested model')
})
