import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { captureText, sampled, steps } from '../support/light'
import { tempDir } from '../support/temp'
import {
  chooseFile,
  dropFiles,
  expectAccessible,
  hasBrowser,
  openApp,
  savedFile
} from './support/app'

function file(name, text) {
  const path = join(tempDir(), name)
  writeFileSync(path, text)
  return path
}

describe.skipIf(!hasBrowser())('import', () => {
  it('names a bad cell, takes the corrected file and a capture, and saves a run', async () => {
    const { page } = await openApp('/')
    await dropFiles(page, file('lot.csv', 'pattern;Lv\nwhite;208,0\nblack;0'))
    await page.getByText('lot.csv, row 3, column B (Lv)').waitFor()
    await page.getByLabel('Panel').selectOption('B116XW03 V0')
    const save = page.getByRole('button', { name: 'Save as a run' })
    expect(await save.isDisabled()).toBe(true)
    await expectAccessible(page)

    await dropFiles(page, file('lot.csv', 'pattern;Lv\nwhite;208,0\nblack;0,5'))
    await page.getByRole('row', { name: /Contrast.*416/ }).waitFor()
    await page.getByText('The verdict leaves out').waitFor()
    const light = sampled(steps(0, [50, 1, 14], [250, 0, 6]), { durationMs: 400, intervalMs: 0.1 })
    const choose = () => page.getByRole('button', { name: 'Choose files' }).click()
    await chooseFile(page, choose, file('diode.csv', captureText(['CH1'], light)))
    await page.getByText('2 transitions of light').waitFor()
    await page.getByLabel('In brighter light the sensor reads').selectOption('Higher')
    await page.getByLabel('Serial number').fill('A42')
    await page.getByLabel('Serial number').blur()
    await page.getByRole('row', { name: /Response.*20\.0.*fail/i }).waitFor()
    await expectAccessible(page)

    await save.click()
    await page.waitForURL(/runs\//)
    await page.getByText('A42').first().waitFor()
  })

  it('asks what it cannot tell, takes corrections, and keeps them for the next file', async () => {
    const { page } = await openApp('/import')
    await page.getByLabel('Panel').selectOption('B116XW03 V0')
    const log = (white) =>
      `Lot 7\nStrom;Bild;Lv;duv\n20;white;${white};0\n20;black;0,1;0\n10;white;30;0\n10;black;0,05;0`
    await dropFiles(page, file('first.csv', log(60)))
    await page.getByText('column A (Strom) is not understood').waitFor()
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Use only 20' }).click()
    await page.getByLabel('Column Bild holds').selectOption('pattern')
    await page.getByRole('row', { name: /Contrast.*600/ }).waitFor()
    await page.getByText('Strom is not 20').waitFor()

    await page.getByText('Correct how this file is read').click()
    await page.getByLabel('Luminance is in').selectOption('fL')
    await page.getByRole('row', { name: /205\.6/ }).waitFor()
    await page.getByLabel('Name for these corrections').fill('Bench 2')
    await page.getByRole('button', { name: 'Save the mapping' }).click()
    await page.getByRole('button', { name: 'Delete' }).waitFor()
    await expectAccessible(page)

    await page.getByRole('button', { name: 'Remove first.csv' }).click()
    await dropFiles(page, file('second.csv', log(50)))
    await page.getByText('Correct how this file is read').click()
    await page.getByLabel('Saved mapping').selectOption('Bench 2')
    await page.getByRole('row', { name: /171\.3/ }).waitFor()
  })

  it('gives a blank table, and takes pasted cells', async () => {
    const { page } = await openApp('/import')
    await page.getByLabel('Panel').selectOption('B116XW03 V0')
    await expectAccessible(page)
    const blank = await savedFile(page, () =>
      page.getByRole('button', { name: 'Blank table, CSV' }).click()
    )
    expect(blank.name).toBe('B116XW03-V0-readings.csv')
    expect(blank.bytes.toString()).toContain('white,13,1,,,,10,10')

    await page.getByRole('button', { name: 'Paste cells' }).click()
    await page.getByRole('textbox', { name: 'Cells' }).fill('pattern\tnits\nwhite\t200')
    await page.getByRole('button', { name: 'Add' }).click()
    await page.getByText('1 reading of light').waitFor()
    await page.evaluate(() => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', 'pattern\tnits\nblack\t0,4')
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
    })
    await page.getByRole('row', { name: /Contrast.*500/ }).waitFor()
  })
})
