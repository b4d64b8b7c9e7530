import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { specOf } from '../support/specs'
import { tempDir } from '../support/temp'
import {
  chooseFile,
  dropFiles,
  expectAccessible,
  hasBrowser,
  openApp,
  savedFile
} from './support/app'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const tab = (page, name) => page.getByRole('tab', { name }).click()

describe.skipIf(!hasBrowser())('specs and plans', () => {
  it('shows all of a spec with its findings', async () => {
    const { page } = await openApp('/panels')
    await page.getByRole('link', { name: /B164RW01/ }).click()
    await page.getByRole('row', { name: /Lamp current backlight/ }).waitFor()
    await expectAccessible(page)
    for (const [name, text] of [
      ['Findings (3)', "The EDID's red x is 0.650"],
      ['Points', 'Layout 13'],
      ['Timing', '1930 × 912'],
      ['Pinout', 'Lamp high voltage'],
      ['Reliability', 'Thermal shock']
    ]) {
      await tab(page, name)
      await page.getByText(text).waitFor()
      await expectAccessible(page)
    }
  })

  it("edits a copy onto another link, with that link's settings alone", async () => {
    const { page, call } = await openApp('/panels/EXAMPLE-DSI')
    await page.getByText('Video mode: burst').waitFor()
    await page.getByRole('link', { name: 'Edit a copy' }).click()
    await page.getByLabel('Model').fill('Mine')
    await page.getByRole('combobox', { name: /^Link/ }).selectOption('Parallel RGB')
    await page.getByLabel('H sync').selectOption('active high')
    await expectAccessible(page)
    await page.getByRole('button', { name: /^Save/ }).click()
    await page.getByText('Sampling edge: not stated').waitFor()
    const { link, timings } = await call('specs.get', { model: 'Mine' })
    expect(link).toEqual({ type: 'rgb', channels: 1, hSyncActive: 'high', perChannel: [] })
    expect(timings[0].timing.hSyncPositive).toBe(true)
  })

  it('tightens a copy for a customer, saves it, and compares it with the original', async () => {
    const { page, call } = await openApp('/panels/B116XW03 V0')
    await page.getByRole('link', { name: 'Edit a copy' }).click()
    await page.getByLabel('Model').fill('B116XW03 V0 Acme')
    await tab(page, 'Limits')

    // A number that cannot be read must not be saved as "no limit".
    await page.getByLabel('Contrast ratio, min').fill('45o')
    await button(page, 'Save').click()
    await tab(page, 'Points')
    expect(await page.getByLabel('Contrast ratio, min').inputValue()).toBe('45o')
    expect(await call('specs.list')).toHaveLength(7)

    await page.getByLabel('Contrast ratio, min').fill('1,000')
    await page.getByTitle('Type 1000 or 1.000').waitFor()
    await page.getByLabel('Contrast ratio, min').fill('450,5')
    await button(page, 'Tighten…').click()
    await page.getByLabel('Leave Contrast ratio').check()
    await button(page, 'Tighten').click()
    await button(page, 'White luminance').click()
    await page.getByLabel('Measured at').selectOption('Layout 13')
    await page.getByLabel('Mean of points').fill('4, 5, 7')
    const drawing = page.getByRole('img', { name: 'Where White luminance is measured' })
    expect((await drawing.innerText()).match(/\d+/g)).toEqual(['4', '5', '7'])
    await expectAccessible(page)
    for (const name of ['Points', 'Timing', 'Wiring', 'Notes', 'EDID']) {
      await tab(page, name)
      await expectAccessible(page)
    }

    await page.keyboard.press('Control+s')
    await tab(page, 'Compare')
    await page.getByRole('row', { name: 'Contrast ratio, min 400 450.5 tighter' }).waitFor()
    const { limits } = await call('specs.get', { model: 'B116XW03 V0 Acme' })
    expect(limits['luminance.white']).toMatchObject({
      min: 177.5,
      method: { at: { layout: '13', points: [4, 5, 7] } }
    })
    expect(limits['sequence.t7']).toEqual(specOf('B116XW03').limits['sequence.t7'])
  })

  it('builds a spec from blank, exports it, and names the line of a bad import', async () => {
    const { page } = await openApp('/specs/edit')
    await page.getByLabel('Model').fill('XY1')
    await tab(page, 'Limits')
    await page.getByLabel('Name of a new limit').fill('uniformity.9')
    await page.keyboard.press('Enter')
    await page.getByLabel('Uniformity, 9 points, min').fill('70')
    await page.getByText('so its limit is a max').first().waitFor()
    await button(page, 'Uniformity, 9 points').click()
    await page.getByLabel('Formula').selectOption('Lmin / Lmax, %')
    const { name, bytes } = await savedFile(page, () => button(page, 'Export YAML').click())
    expect(name).toBe('XY1.yaml')
    expect(String(bytes)).toMatch(/min: 70\n +unit: "%"/)

    const path = join(tempDir(), 'edited.yaml')
    writeFileSync(path, String(bytes).replace('width: 1920', 'width: wide'))
    await dropFiles(page, path)
    await button(page, 'Discard').click()
    await page.getByText('edited.yaml, line 3: width').waitFor()
    expect(await page.getByLabel('Uniformity, 9 points, min').inputValue()).toBe('70')
  })

  it('starts from an EDID, and will not replace a bundled spec', async () => {
    const { page, call } = await openApp('/specs/edit')
    const path = join(tempDir(), 'panel.bin')
    writeFileSync(path, Buffer.from(specOf('B164RW01').edid, 'hex'))
    await chooseFile(page, () => button(page, 'Start from an EDID').click(), path)
    await page.getByText('The EDID does not give the backlight').waitFor()
    await button(page, 'Save').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
    await page.getByText('nobody has confirmed it').waitFor()
    expect(await call('specs.get', { model: 'B164RW01 V0 custom' })).toMatchObject({ width: 1600 })
  })

  it('chooses and orders checks, saves the plan by name, and deletes it', async () => {
    const { page, call } = await openApp('/plans')
    await page.getByText(/It covers \d+ of the/).waitFor()
    await expectAccessible(page)
    await button(page, 'New plan').click()
    await page.getByLabel('Name').fill('Incoming')
    await page
      .getByRole('button', { name: /^Add .*luminance/i })
      .first()
      .click()
    await page.getByRole('button', { name: /^Add contrast/i }).click()
    await page.getByRole('button', { name: /^Move contrast.* up/i }).click()
    await button(page, 'Save').click()
    await page.getByText('Saved the plan Incoming').waitFor()
    expect((await call('specs.plans')).at(-1)).toEqual({
      name: 'Incoming',
      checks: ['contrast', 'luminance'],
      builtIn: false
    })

    await button(page, 'Delete').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await page.getByRole('button', { name: /^Incoming/ }).waitFor({ state: 'detached' })
    expect((await call('specs.plans')).map(({ name }) => name)).not.toContain('Incoming')
  })
})
