import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, it, onTestFinished } from 'vitest'
import { BenchLibrary } from '@main/benches/library'
import { K10Emulator } from '@main/simulator/meters/k10'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { cli } from '../support/cli'
import { Cable, instantClock, serveTcp } from '../support/instruments'
import { hasProgram } from '../support/needs'
import { servePty } from '../support/pty'
import { tempDir } from '../support/temp'
import { chooseFile, expectAccessible, hasBrowser, openApp, savedFile } from './support/app'

const SAMPLE = join(import.meta.dirname, '../main/benches/samples/bench-v1.yaml')
const COLORS = { red: [64, 33, 3], green: [30, 60, 10], blue: [15, 6, 79], white: [190, 200, 210] }

async function openBenches() {
  const app = await openApp('/benches')
  const card = (name) => app.page.getByRole('region', { name, exact: true })
  const button = (name, within = app.page) => within.getByRole('button', { name, exact: true })
  return { ...app, card, button }
}

describe.skipIf(!hasBrowser() || !hasProgram('socat'))('benches', () => {
  it('tries an unlisted scope once its box is ticked', async () => {
    const cable = new Cable(new RigolScopeEmulator({ volts: () => 0 }, instantClock()))
    cable.alter = (reply) => reply.replace('DS1104Z', 'MSO5074')
    const { link } = await serveTcp(cable)
    const { card, button } = await openBenches()
    const scope = card('Oscilloscope')
    await scope.getByLabel('Kind').selectOption('rigol')
    await scope.getByLabel('Address').fill(link.host)
    await scope.getByLabel('TCP port').fill(String(link.port))
    await button('Test connection', scope).click()
    await scope.getByText(/is model MSO5074.*tick "Try an unlisted model"/).waitFor()
    await scope.getByLabel('Try an unlisted model').check()
    await button('Test connection', scope).click()
    await scope.getByText(/MSO5074, is an untested model/).waitFor()
  })

  it('sets up a bench, tests its instruments, enters a correction and saves a traffic log', async () => {
    let xyz = COLORS.white
    const port = join(tempDir(), 'tty')
    onTestFinished(await servePty(new K10Emulator({ xyz: () => xyz }, instantClock()), port))
    const { link } = await serveTcp(new RigolScopeEmulator({ volts: () => 0 }, instantClock()))
    const { page, call, card, button } = await openBenches()
    await page.getByLabel('Keep every byte').check()

    const scope = card('Oscilloscope')
    await scope.getByLabel('Kind').selectOption('keysight')
    await scope.getByLabel('Address').fill(link.host)
    await scope.getByLabel('TCP port').fill(String(link.port))
    await button('Test connection', scope).click()
    await scope
      .getByText(/is a RIGOL TECHNOLOGIES DS1104Z, and the bench expects a Keysight/)
      .waitFor()
    await scope.getByLabel('Kind').selectOption('rigol')
    await button('Test connection', scope).click()
    await scope.getByText('Connected to DS1104Z').waitFor()

    const meter = card('Meter')
    await meter.getByLabel('Kind').selectOption('k10')
    await meter.getByLabel('Serial port').fill(port)
    await meter.getByLabel('Luminance accuracy').fill('2,5')
    await button('Take a reading', meter).click()
    await meter.getByText('It reads 200 cd/m², x 0.3167, y 0.3333').waitFor()
    await meter.getByLabel('Four-colour correction to').check()
    for (const [color, [X, Y, Z]] of Object.entries(COLORS)) {
      xyz = [X, Y, Z]
      await button(`Read ${color} with this meter`).click()
      await expect
        .poll(() => page.getByLabel(`This meter: ${color} x`).inputValue(), { timeout: 60_000 })
        .not.toBe('')
      await page
        .getByLabel(`Reference meter: ${color} x`)
        .fill((X / (X + Y + Z) + 0.002).toFixed(4))
      await page.getByLabel(`Reference meter: ${color} y`).fill((Y / (X + Y + Z)).toFixed(4))
    }
    await page.getByLabel('Reference meter: white luminance').fill('60')
    await page.getByLabel('Name', { exact: true }).fill('Darkroom')
    await page.keyboard.press('Enter')
    await page.getByText('Check that both are in cd/m²').waitFor()
    await expectAccessible(page)
    await page.getByLabel('Reference meter: white luminance').fill('204')
    await page.keyboard.press('Enter')
    await page.getByText('Saved the bench Darkroom').waitFor()

    const [saved] = await call('benches.list')
    expect(saved.meter).toMatchObject({
      driver: 'k10',
      port,
      serial: 'SIMULATED',
      accuracyPercent: 2.5
    })
    expect(saved.meter.correction.measured.red).toEqual({ x: 0.64, y: 0.33 })
    expect(saved.scope.link).toEqual(link)

    await button('Show new logs').click()
    const log = await savedFile(page, () =>
      page
        .getByRole('button', { name: /^Save a copy/ })
        .first()
        .click()
    )
    expect(log.bytes.toString()).toContain('"text":"N5\\r"')
  })

  it('opens a file, asks before losing edits, exports and deletes', async () => {
    const { page, call, card, button } = await openBenches()
    await chooseFile(page, () => button('Open a file').click(), SAMPLE)
    await card('Supply').getByLabel('Rail vled').selectOption('Channel 3')
    await button('New bench').click()
    await button('Keep editing').click()
    await button('Save').click()
    await page.getByText('Saved the bench Darkroom').waitFor()
    await expectAccessible(page)

    const exported = await savedFile(page, () => button('Export').click())
    expect(exported.bytes.toString()).toMatch(/serial: "00123"[^]*belowCdM2: 0.01[^]*vled: 3/)
    await card('Output').getByLabel('Kind').selectOption('manual')
    await button('Save').click()
    await expect.poll(() => button('Export').isEnabled(), { timeout: 60_000 }).toBe(true)
    await page.getByLabel('Four-colour correction to').check()
    await expect
      .poll(() => page.getByLabel('Panel to show').inputValue(), { timeout: 60_000 })
      .not.toBe('')
    await button('Show green on the panel').click()
    await card('Meter').getByRole('status').getByText(/green/i).waitFor()
    await button('Delete').click()
    await button('Delete', page.getByRole('dialog')).click()
    await page.getByText('None yet').waitFor()
    expect(await call('benches.list')).toEqual([])
  })

  it('validates a bench, and warns before it powers a panel', async () => {
    const port = join(tempDir(), 'tty')
    const meter = new K10Emulator({ xyz: () => COLORS.white }, instantClock())
    onTestFinished(await servePty(meter, port))
    const { link } = await serveTcp(new RigolSupplyEmulator({}))
    const { page, go, call, button } = await openBenches()
    const parts = {
      output: { driver: 'manual' },
      meter: { driver: 'k10', port, repeatabilityPercent: 0.2 },
      supply: { driver: 'rigol', link, rails: { vdd: 1, vled: 2 } }
    }
    await call('benches.save', { setup: { formatVersion: 2, name: 'Line 1', ...parts } })
    await page.reload()
    await page.getByText('Bench validated: Never').waitFor()
    await page.getByRole('link', { name: 'Validate' }).click()
    await button('Connect').click()
    await page.getByText('DP832, serial number SIMULATED').waitFor()
    await button('Go on').click()
    await button('Skip').click()
    await page.getByText('why it is skipped').waitFor()
    await page.getByRole('button', { name: 'The meter repeats' }).click()
    await button('Show white').click()
    await page.getByText('Set the generator to').waitFor()
    await button('Take 10 readings').click()
    await expect
      .poll(() => page.getByLabel('Note').inputValue(), { timeout: 60_000 })
      .toMatch(/10 readings: mean 200 cd/)
    await expectAccessible(page)
    await button('As expected').click()
    await page.getByText('Only in part (2 of 13 steps)').waitFor()

    await page.getByRole('link', { name: 'Back to Benches' }).click()
    await page.getByLabel('Rail vled').selectOption('Channel 3')
    await button('Save').click()
    await page.getByText(/Not as it is now.*vled on channel 3/).waitFor()

    await go('/run?panel=B116XW03 V0')
    await page.getByRole('combobox', { name: 'Bench' }).selectOption('Line 1')
    await page.getByText(/cannot be sure to keep T2, VDD to video/).waitFor()
  })

  it('warns again before it resumes a run, and before the next panel', async () => {
    const cable = new Cable(new RigolSupplyEmulator({ apply: () => undefined, amps: () => 0.1 }))
    const supply = { driver: 'rigol', link: (await serveTcp(cable)).link, rails: { vdd: 1 } }
    const setup = { formatVersion: 1, name: 'Line 1', output: { driver: 'manual' }, supply }
    const dataDir = tempDir()
    await new BenchLibrary(dataDir).save(setup)
    const run = ['run', '--panel', 'B116XW03', '--serial', 'A1', '--bench', 'Line 1']
    await cli(...run, '--data', dataDir)
    cable.sent = ''

    const { page, go, call } = await openApp('/', { dataDir })
    const caution = page.getByText(/cannot be sure to keep T2/)
    await page.getByRole('link', { name: 'Resume' }).click()
    await page.getByRole('heading', { name: 'Is panel A1 still on the bench Line 1?' }).waitFor()
    await caution.waitFor()
    expect(cable.sent).toBe('')
    await expectAccessible(page)
    await page.keyboard.press('Enter')
    await page.getByText('switch its output on').waitFor()
    expect(cable.sent).toContain('OUTP CH1,ON')
    await call('wizard.cancel')
    await page.getByText('hold for this panel too').waitFor()

    await go(`/run?next=${(await call('wizard.watch', {})).runId}`)
    await page.getByRole('listitem').filter({ has: caution }).waitFor()
  })

  it('has a doctor, who finds an overdue calibration', async () => {
    const { page, call } = await openApp('/doctor')
    await page.getByRole('heading', { name: 'Saved benches OK' }).waitFor()
    const meter = { driver: 'typed', calibrationDue: '2020-01-01' }
    await call('benches.save', {
      setup: { formatVersion: 1, name: 'Old', output: { driver: 'manual' }, meter }
    })
    await page.getByRole('button', { name: 'Check again' }).click()
    await page.getByText("Old: The meter's calibration was due on 2020-01-01").waitFor()
    const save = () => page.getByRole('button', { name: 'Save a support file' }).click()
    const { bytes } = await savedFile(page, save)
    expect(strFromU8(unzipSync(bytes)['doctor.json'])).toContain('was due on 2020-01-01')
    await expectAccessible(page)
  })
})
