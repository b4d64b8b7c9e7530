import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli'
import { SAMPLE_VALUES, asMarkdown, drawSheet, pdfOf } from '../support/datasheets'
import { hasSharedData, sharedPath } from '../support/needs'
import { tempDir } from '../support/temp'
import { chooseFile, dropFiles, expectAccessible, hasBrowser, openApp } from './support/app'

function fileWith(name, content) {
  const path = join(tempDir(), name)
  writeFileSync(path, content)
  return path
}
const samplePdf = async () => fileWith('sheet.pdf', await pdfOf((pdf) => drawSheet(pdf.addPage())))

describe('spec import', () => {
  it('writes a spec that runs on the virtual bench, and is reported as unconfirmed', async () => {
    const data = ['--data', tempDir()]
    const [spec, report] = [join(tempDir(), 'panel.yaml'), join(tempDir(), 'report.html')]
    const imported = await cli('spec', 'import', await samplePdf(), '-o', spec, '--json')
    expect(imported.json).toMatchObject({ ...SAMPLE_VALUES, confirmed: false, valid: true })
    expect(imported.json).toMatchObject((await cli('spec', 'show', spec, '--json')).json)
    expect(imported.json.review).toContainEqual(
      expect.objectContaining({ id: 'color.red.x', message: expect.any(String) })
    )

    const run = await cli(
      'run',
      '--panel',
      spec,
      '--serial',
      'A1',
      '--bench',
      'sim',
      '--json',
      ...data
    )
    expect(run.json.verdict).toBe('pass')
    await cli('report', run.json.id, '-o', report, ...data)
    expect(readFileSync(report, 'utf8')).toMatch(/unconfirmed/i)
  })

  it('gives its JSON for a scan, of which nothing can be read', async () => {
    const scan = fileWith('scan.pdf', await pdfOf((pdf) => pdf.rect(50, 50, 400, 600).fill()))
    const { code, json } = await cli('spec', 'import', scan, '--json')
    expect({ code, ...json }).toMatchObject({ code: 0, valid: false, picturePages: [1] })
    expect(json).not.toHaveProperty('width')
    expect(json.review.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['pages', 'model', 'width', 'contrast'])
    )
  })

  it('refuses a file over 100 MB, a file that is no datasheet, and writing over the datasheet', async () => {
    const [large, notes] = [fileWith('large.pdf', '%PDF-'), fileWith('notes.txt', 'Buy milk')]
    truncateSync(large, 101e6)
    for (const [args, message] of [
      [[large], /101 MB, over the limit of 100 MB/],
      [[notes], /notes.txt is not a panel datasheet/],
      [[notes, '-o', notes], /is the datasheet itself/]
    ])
      expect(await cli('spec', 'import', ...args)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(message)
      })
  })
})

describe.skipIf(!hasBrowser())('the review screen', () => {
  it('shows where a value came from, and saves a confirmed spec once all is ticked', async () => {
    const { page, call } = await openApp('/')
    await dropFiles(page, await samplePdf())
    await page.getByRole('link', { name: 'Measuring points' }).click({ timeout: 60_000 })
    await page.getByRole('img', { name: 'Page 2 of sheet.pdf' }).waitFor()
    await page.getByRole('img', { name: 'Source of the value' }).waitFor()
    await page.getByText('only pictures: 1.').waitFor()
    await page.getByRole('button', { name: 'Save unconfirmed' }).waitFor()
    await expectAccessible(page)

    await page.getByRole('img', { name: 'Cut-out of page 2' }).waitFor()
    const items = await page.getByRole('checkbox', { name: /^Checked: / }).count()
    for (let item = 0; item < items; item++) await page.keyboard.press('Enter')
    await page.getByRole('button', { name: 'Confirm and save' }).press('Enter')
    await page.waitForURL(/panels\/XT101AB01-C2/)
    const saved = await call('specs.get', { model: 'XT101AB01-C2' })
    expect(saved).toMatchObject({ ...SAMPLE_VALUES, imported: { confirmed: true, review: [] } })
  })

  it.skipIf(!hasSharedData())('draws a scanned page, which is in JPEG 2000', async () => {
    const { page } = await openApp('/specs/import')
    await dropFiles(page, sharedPath('data', 'datasheets', 'lg-LP133WF1-SPA1.pdf'))
    await page.getByRole('button', { name: 'Skip pictures' }).click({ timeout: 60_000 })
    const drawing = page.getByRole('img', { name: /^Page 1 of/ })
    await drawing.waitFor({ timeout: 60_000 })
    await page.getByText('This page is only a picture.').waitFor()
    const hasInk = await drawing.evaluate((canvas) =>
      canvas
        .getContext('2d')
        .getImageData(0, canvas.height / 4, canvas.width, canvas.height / 2)
        .data.some((level) => level < 100)
    )
    expect(hasInk).toBe(true)
  })

  it('draws Chinese whose font is not in the PDF, on a PC that may have none', async () => {
    const { page } = await openApp('/specs/import')
    const chinesePage = (pdf) => {
      const CIDSystemInfo = { Registry: new String('Adobe'), Ordering: new String('GB1') }
      const font = { Type: 'Font', BaseFont: 'STSong-Light' }
      const FontDescriptor = { Type: 'FontDescriptor', FontName: font.BaseFont, Flags: 6 }
      const DescendantFonts = [{ ...font, Subtype: 'CIDFontType0', CIDSystemInfo, FontDescriptor }]
      pdf.page.fonts.Song = { ...font, Subtype: 'Type0', Encoding: 'UniGB-UCS2-H', DescendantFonts }
      // The character for "one", which is a single level stroke.
      pdf.addContent('BT /Song 300 Tf 1 0 0 -1 100 400 Tm <4E00> Tj ET')
      drawSheet(pdf.addPage())
    }
    await dropFiles(page, fileWith('sheet.pdf', await pdfOf(chinesePage)))
    await page.getByRole('img', { name: /^Page \d of/ }).waitFor({ timeout: 60_000 })
    await page.getByLabel('Page', { exact: true }).fill('1')
    await page.keyboard.press('Tab')
    const inkedShare = await page.getByRole('img', { name: /^Page 1 of/ }).evaluate((canvas) => {
      const { width, height } = canvas
      const { data } = canvas.getContext('2d').getImageData(0, 0, width, height)
      const rows = new Set()
      for (let at = 0; at < data.length; at += 4)
        if (data[at] < 100) rows.add(Math.floor(at / 4 / width))
      return rows.size / height
    })
    // The box that stands for a missing character would ink a quarter of the rows.
    expect(inkedShare).toBeGreaterThan(0.01)
    expect(inkedShare).toBeLessThan(0.08)
  })

  it('says why a file is refused, marks the line of a text, and guards an unsaved draft', async () => {
    const { page } = await openApp('/specs/import')
    const choose = () => page.getByRole('button', { name: 'Choose a datasheet' }).click()
    await chooseFile(page, choose, fileWith('notes.txt', 'Buy milk'))
    await page.getByText('notes.txt is not a panel datasheet').waitFor({ timeout: 60_000 })
    await expectAccessible(page)

    await chooseFile(page, choose, fileWith('sheet.md', asMarkdown()))
    await page.getByRole('link', { name: 'Measuring points' }).click({ timeout: 60_000 })
    await page.locator('mark', { hasText: 'Uniformity, 9 points' }).waitFor()
    await expectAccessible(page)
    await page
      .getByRole('listitem')
      .filter({ hasText: /^Methods: VDD current/ })
      .getByRole('link')
      .click()
    await page.locator('mark', { hasText: 'Power supply current' }).waitFor()
    await page.getByRole('link', { name: 'Runs', exact: true }).click()
    await page.getByRole('dialog', { name: /^Discard/ }).waitFor()
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Save unconfirmed' }).waitFor()
  })
})
