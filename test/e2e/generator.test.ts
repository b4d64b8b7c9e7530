import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { tempDir } from '../support/temp'
import { dropFiles, expectAccessible, hasBrowser, openApp, savedFile } from './support/app'

async function openGenerator() {
  const app = await openApp('/generator')
  const { page } = app
  await page.getByRole('button', { name: 'Border' }).waitFor()
  const onPanel = (name) => page.getByTestId('on-panel').getByText(name, { exact: true }).waitFor()
  await page.keyboard.press('Space')
  await onPanel('border')
  return { ...app, onPanel }
}

describe.skipIf(!hasBrowser())('the pattern generator', () => {
  it('steps patterns and levels from the keyboard, and moves a window', async () => {
    const { page, onPanel } = await openGenerator()
    await page.getByText('SIMULATED', { exact: true }).waitFor()
    for (const key of ['y', 'ArrowUp', 'ArrowUp', 'PageDown']) await page.keyboard.press(key)
    await onPanel('gray:26')
    await page.getByRole('button', { name: 'Window' }).click()
    for (const key of ['6', '6', '8']) await page.keyboard.press(key)
    await onPanel('window:10,60,45')
    await expectAccessible(page)
    await page.keyboard.press('Escape')
    await onPanel('Nothing from the generator')
  })

  it('warns before flashing, and blanks the panel at the time limit', async () => {
    const { page, onPanel, call } = await openGenerator()
    await page.getByRole('button', { name: 'Inversion' }).click()
    await page.getByText('photosensitive').waitFor()
    await expectAccessible(page)
    expect((await call('generator.status')).picture).toBe('border')
    await page.getByLabel('Time limit').fill('1')
    await page.keyboard.press('Enter')
    await onPanel('black')
    await page.getByText('The time limit on flashing has passed').waitFor()
  })

  it('streams a moving box with its frame counts, and shows a dropped PNG', async () => {
    const { page, onPanel } = await openGenerator()
    const { bytes } = await savedFile(page, () =>
      page.getByRole('button', { name: 'Save as PNG' }).click()
    )
    await page.getByRole('tab', { name: 'Moving box' }).click()
    await page.getByText(/\d+ shown, \d+ dropped as late/).waitFor()
    await page.getByRole('tab', { name: 'Sequence' }).click()
    await onPanel('green')
    await expectAccessible(page)
    const path = join(tempDir(), 'mine.png')
    writeFileSync(path, bytes)
    await dropFiles(page, path)
    await onPanel('mine.png')
  })
})
