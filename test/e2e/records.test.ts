import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { encodeRunFile } from '@main/runs/store/run-file'
import { storeWith } from '../support/records'
import { openWorkbench, virtualRun } from '../support/runs'
import { sampleRecord, sampleResult } from '../support/sample-runs'
import { tempDir } from '../support/temp'
import { chooseFile, expectAccessible, hasBrowser, openApp, savedFile } from './support/app'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const link = (page, name) => page.getByRole('link', { name, exact: true })
const tab = (page, name) => page.getByRole('tab', { name }).click()

function lotOf(count) {
  const panels = Array.from({ length: count }, (_, index) => ({
    serial: `P-${100 + index}`,
    lot: 'L/7',
    results: [sampleResult({ value: index === 3 ? 150 : 195 + (index % 7) })]
  }))
  return storeWith(...panels)
}

describe.skipIf(!hasBrowser())('records', () => {
  it("shows a run's results and figures, revises it, and saves its report", async () => {
    const workbench = openWorkbench()
    await virtualRun({ workbench, faults: ['dim'] })
    const { page, call } = await openApp('/runs/latest', { dataDir: workbench.context.dataDir })
    const firstRow = page.getByRole('table', { name: 'Results' }).getByRole('row').nth(1)
    expect(await firstRow.textContent()).toMatch(/White luminance.*≥ 170.*FAIL/)
    await page.getByRole('img', { name: /CIE 1931/ }).waitFor()
    await button(page, 'White luminance').press('Enter')
    await page.getByText('Datasheet section').waitFor()
    await expectAccessible(page)
    for (const name of ['Figures', 'Readings', 'Conditions', 'Compare', 'Revisions']) {
      await tab(page, name)
      await expectAccessible(page)
    }

    await button(page, 'Add a note').click()
    await page.getByLabel('Note', { exact: true }).fill('<b>Dim</b> on arrival')
    await expectAccessible(page)
    await button(page, 'Add the revision').click()
    await page.getByText('<b>Dim</b> on arrival').waitFor()
    await button(page, 'Re-score').click()
    await page.getByLabel('Decision rule').selectOption('guarded')
    await button(page, 'Add the revision').click()
    await page.getByText('Revision 2: the same readings, scored again').waitFor()

    // An import must not start on a spec that was only picked to re-score with.
    expect((await call('app.info')).preferences.remembered.panel).toBeUndefined()

    const { name, bytes } = await savedFile(page, () => page.keyboard.press('p'))
    expect(name).toMatch(/^SIMULATED_.*T001.*revision-2\.pdf$/)
    expect(bytes.subarray(0, 5).toString()).toBe('%PDF-')
  })

  it('pages, searches, compares and imports runs', async () => {
    const { page } = await openApp('/runs', { dataDir: lotOf(55).dataDir })
    await link(page, 'P-154').waitFor()
    await expectAccessible(page)
    await button(page, 'Older').click()
    await page.getByLabel('Compare P-103').check()
    await page.getByLabel('Search').fill('p-12')
    await page.getByLabel('Compare P-120').check()
    await expect.poll(() => page.getByRole('row').count(), { timeout: 30_000 }).toBe(11)
    await button(page, 'Compare two ticked runs').click()
    expect(await page.getByRole('table', { name: 'Comparison' }).textContent()).toMatch(
      /201 cd\/m².*150 cd\/m².*-51/
    )
    await expectAccessible(page)

    await page.goBack()
    expect(await page.getByLabel('Search').inputValue()).toBe('p-12')
    const path = join(tempDir(), 'other.pbrun')
    writeFileSync(path, encodeRunFile([sampleRecord({ serial: 'FROM-AFAR' })]))
    await chooseFile(page, () => button(page, 'Import runs').click(), path)
    await page.getByText('FROM-AFAR: imported').waitFor()
  })

  it('judges a lot', async () => {
    const { page } = await openApp('/lots', { dataDir: lotOf(10).dataDir })
    await link(page, 'L/7').waitFor()
    await expectAccessible(page)
    await link(page, 'L/7').click()
    await page.getByText('10 panels: 9 passed, 1 failed').waitFor()
    await page.getByRole('img', { name: 'White luminance: control chart' }).waitFor()
    for (const name of ['Statistics', 'Failures by cause', 'Panels']) {
      await tab(page, name)
      await expectAccessible(page)
    }
    const { bytes } = await savedFile(page, () => button(page, 'JSON').click())
    expect(JSON.parse(bytes).yieldPercent).toBe(90)
  })

  it('saves settings, backs up and restores', async () => {
    const { page, call, go } = await openApp('/settings')
    await page.getByLabel("Lab's name").fill('Display Lab')
    await page.keyboard.press('Enter')
    await page.getByText('Settings saved').waitFor()
    expect((await call('records.settings')).lab.name).toBe('Display Lab')

    await page.getByLabel('Connection string').fill('not a connection')
    await page.keyboard.press('Enter')
    await page.getByText('must have the form').waitFor()
    await button(page, 'Back up now').click()
    await page.getByRole('button', { name: /^Restore / }).click()
    await button(page, 'Restore').click()
    await page.getByText('0 runs restored').waitFor()
    await expectAccessible(page)

    await go('/runs/none')
    await page.getByText('There is no run "none"').waitFor()
  })
})
