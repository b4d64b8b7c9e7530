import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { expect, it } from 'vitest'
import { runCli } from '@main/cli/program'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { cli } from '../../support/cli'
import { Cable, serveTcp } from '../../support/instruments'
import { tempDir } from '../../support/temp'

/** A saved bench of a hand-set generator and an emulated supply, which has eight steps. */
async function savedBench() {
  const applied = []
  const load = { apply: (_, volts) => volts > 0 && applied.push(volts), amps: () => 0.1 }
  const cable = new Cable(new RigolSupplyEmulator(load))
  const { link } = await serveTcp(cable)
  const data = ['--data', tempDir()]
  async function save(supply) {
    const path = join(tempDir(), 'bench.json')
    const parts = {
      output: { driver: 'manual' },
      supply: { driver: 'rigol', link, rails: { vdd: 1 }, ...supply }
    }
    writeFileSync(path, JSON.stringify({ formatVersion: 1, name: 'Line 1', ...parts }))
    expect((await cli('bench', 'add', path, '--replace', ...data)).code).toBe(0)
  }
  async function typed(lines, args, isTTY = false) {
    const heard = { stdout: '', stderr: '' }
    const code = await runCli([...args, '--json', ...data], {
      stdin: Object.assign(Readable.from(lines.map((line) => `${line}\n`)), { isTTY }),
      stdout: (text) => (heard.stdout += text),
      stderr: (text) => (heard.stderr += text)
    })
    return { code, json: JSON.parse(heard.stdout), stderr: heard.stderr }
  }
  await save()
  const validate = (lines, ...flags) => typed(lines, ['bench', 'validate', 'line 1', ...flags])
  return { applied, cable, data, save, typed, validate }
}

const passes = (count) => Array(count).fill('pass')
const RUN = ['run', '--panel', 'B116XW03', '--serial', 'A1', '--bench', 'Line 1', '--lot', 'L1']

it('guides the steps, saves each answer, and goes on where it stopped', async () => {
  const { validate, applied } = await savedBench()
  expect(await validate([], '--status')).toMatchObject({ code: 3, json: { state: 'never' } })
  const first = await validate(['pass', 'skip no time', 'stop'], '--by', '007')
  expect(first.stderr).toMatch(
    /supply: DP832, serial number SIMULATED[^]*Step 2 of 8.*\n.*NO PANEL/
  )
  expect(first).toMatchObject({ code: 3, json: { state: 'partial' } })
  expect(first.json.steps[2]).toMatchObject({ outcome: 'skipped', note: 'no time', by: '007' })

  expect((await validate(['fail'])).code).toBe(2)
  expect((await validate([`pass ${'x'.repeat(2001)}`])).code).toBe(2)
  const failed = await validate(['fail it came on', ...passes(5)])
  expect(failed.json.text).toMatch(/failed at: An unsafe mode is refused/)
  expect(await validate(['pass'])).toMatchObject({ code: 0, json: { state: 'valid' } })
  expect(applied).toEqual([])
})

it('keeps the record through an edit, and asks again only for what changed', async () => {
  const { validate, save } = await savedBench()
  await validate(passes(7))
  await save({ calibrationDue: '2099-01-01' })
  expect((await validate([], '--status')).json.state).toBe('valid')
  await save({ rails: { vdd: 2 } })
  expect((await validate([], '--status')).json.text).toMatch(
    /vdd on channel 1.*now.*vdd on channel 2/
  )
  const { steps } = (await validate([])).json
  const passed = steps.filter(({ outcome }) => outcome === 'pass').map(({ id }) => id)
  expect(passed).toEqual(['connect', 'output-geometry', 'output-levels'])
})

it('says in each report when the bench was validated, and sees another supply in its place', async () => {
  const { validate, typed, cable, data } = await savedBench()
  async function reported(format) {
    const path = join(tempDir(), `report.${format}`)
    await cli('report', 'latest', '-o', path, ...data)
    return readFileSync(path, 'utf8')
  }
  await typed(['cancel'], RUN)
  expect(await reported('html')).toMatch(/Bench validated<[^]{0,60}>Never</)

  await validate(passes(7), '--by', 'Ann')
  await typed(['cancel'], RUN)
  const today = new Date().toLocaleDateString('sv')
  for (const format of ['html', 'csv']) expect(await reported(format)).toContain(`${today}, by Ann`)

  cable.alter = (reply) => reply.replace('SIMULATED', 'OTHER')
  await typed(['cancel'], RUN)
  const { benchValidation, deviations } = JSON.parse(await reported('json'))
  expect(benchValidation.text).toMatch(/supply was DP832, no. SIMULATED.*now DP832, no. OTHER/)
  expect(deviations).toContain('The bench has changed since it was last validated.')
})

it('tells of a maximum that the bench cannot keep, and powers nothing if the person declines', async () => {
  const { typed, cable, data } = await savedBench()
  const { code, stderr } = await typed(['cancel'], RUN, true)
  expect(code).toBe(2)
  expect(stderr).toMatch(/CAUTION: .*T2, VDD to video \(at most 50 ms\)[^]*Power the panel anyway/)
  expect(cable.sent).not.toContain('OUTP')
  expect((await cli('runs', '--json', ...data)).json).toEqual([])
})

it('takes a channel that is turned round for a change of the bench', async () => {
  const { validate, save } = await savedBench()
  await validate(passes(7))
  await save({ negativeChannels: [1] })
  expect((await validate([], '--status')).json.text).toMatch(/is now.*vdd on channel 1, negative/)
})

it('tells of a failed validation before the power, also behind a board', async () => {
  const { validate, typed, save } = await savedBench()
  await save({ throughBoard: true })
  await validate(['fail 12 V on pin 3', 'stop'])
  const { stderr } = await typed(['cancel'], RUN, true)
  expect(stderr).toMatch(/CAUTION: .*failed at: The right voltage[^]*Power the panel anyway/)
  expect(stderr).not.toContain('throughBoard')
})

it("tells before the video that the supply does not feed the panel's main rail", async () => {
  const { typed, save } = await savedBench()
  await save({ rails: { vcc: 1 } })
  const { stderr } = await typed(['cancel'], RUN, true)
  expect(stderr).toMatch(/CAUTION: .*does not feed VDD.*wired for VCC[^]*Power the panel anyway/)
})

it('does not resume with the channels that the bench had before it was wired anew', async () => {
  const { typed, save, applied } = await savedBench()
  await save({ rails: { vdd: 1, vled: 2 } })
  await typed([], RUN)
  await save({ rails: { vdd: 2, vled: 1 } })
  applied.length = 0
  const { code, stderr } = await typed([''], ['resume', 'latest'])
  expect(applied).toEqual([])
  expect(code).toBe(2)
  expect(stderr).toMatch(/began with vdd on channel 1, vled on channel 2.*now has vdd on channel 2/)

  await save({ rails: { VLED: 2, VDD: 1 }, calibrationDue: '2099-01-01' })
  const resumed = await typed([''], ['resume', 'latest'])
  expect(resumed.stderr).toMatch(/CAUTION: .*panel A1.*vdd on channel 1, vled on channel 2/)
  expect(applied[0]).toBe(3.3)
})

it('says that a pattern goes out without the supply', async () => {
  const { typed, applied } = await savedBench()
  const { json } = await typed([], ['show', 'white', '--panel', 'B116XW03', '--bench', 'Line 1'])
  expect(json.notice).toMatch(/supply is not switched here/)
  expect(applied).toEqual([])
})
