import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { SECTIONS } from '@shared/sections'
import { cli } from '../support/cli'
import { tempDir } from '../support/temp'
import { PATIENCE_MS, dropFiles, expectAccessible, hasBrowser, openApp } from './support/app'
import { ROOT } from './support/host'

const PATHS = [...SECTIONS.map(({ path }) => path), '/specs/edit', '/specs/import']

/** Opens each screen, lets its calls finish, and checks it with axe and for sideways scrolling. */
async function inspect({ page, go }, paths) {
  const calls = new Set()
  page.on('request', (request) => calls.add(request))
  for (const ended of ['requestfinished', 'requestfailed'])
    page.on(ended, (request) => calls.delete(request))
  for (const path of paths) {
    await page.goto('about:blank')
    calls.clear()
    await go(path)
    // Some screens poll, so the network is never idle for long.
    for (let quiet = 0; quiet < 3; quiet = calls.size ? 0 : quiet + 1) await page.waitForTimeout(50)
    await expectAccessible(page)
    const overflow = await page
      .locator('.page-body')
      .evaluate((body) => body.scrollWidth - body.clientWidth)
    expect(overflow, path).toBe(0)
    expect(await page.locator('.notice.error').allInnerTexts(), path).toEqual([])
  }
}

describe.skipIf(!hasBrowser())('the frame', () => {
  it('shows every screen without a serious violation, empty and with runs', async () => {
    const app = await openApp('/')
    await inspect(app, PATHS)
    const run = 'run --panel B116XW03 --bench sim --lot L1'.split(' ')
    await cli(...run, '--data', app.dataDir, '--serial', 'A1')
    await cli(...run, '--data', app.dataDir, '--serial', 'A2', '--fault', 'tint')
    await inspect(app, ['/', '/runs', '/runs/latest', '/lots', '/lots/L1', '/panels/B116XW03%20V0'])
  }, 400_000)

  it('reaches screens and help by keys, and stays dim at the next start', async () => {
    const { page, call, dataDir } = await openApp('/nowhere')
    await page.keyboard.press('Alt+4')
    await page.locator('[aria-current=page]', { hasText: 'Lots' }).waitFor()
    await page.keyboard.press('F1')
    await page
      .getByRole('dialog')
      .getByText(join(dataDir, 'logs', 'panelbench.log'))
      .waitFor()
    await expectAccessible(page)
    await page.keyboard.press('Escape')
    await page.keyboard.press('F7')
    await expect
      .poll(async () => (await call('app.info')).preferences.brightnessPercent, {
        timeout: PATIENCE_MS
      })
      .toBe(90)
    const again = await openApp('/', { dataDir })
    expect(
      await again.page.locator('.dimmer').evaluate((cover) => getComputedStyle(cover).opacity)
    ).toBe('0.1')
  })

  it('takes a dropped file to its screen, and asks where its name does not tell', async () => {
    const { page } = await openApp('/')
    const note = join(tempDir(), 'NOTE.TXT')
    writeFileSync(note, 'nothing')
    await dropFiles(page, note)
    expect(await page.getByRole('dialog').getByRole('button').allInnerTexts()).toEqual([
      'Datasheet',
      'Readings or a capture',
      'EDID',
      'Cancel'
    ])
    await page.keyboard.press('Escape')
    await dropFiles(page, join(ROOT, 'resources/panels/B164RW01-V0.yaml'))
    await page.waitForURL(/specs\/edit/)
    await page.waitForFunction(() =>
      [...document.querySelectorAll('input')].some(({ value }) => value.includes('B164RW01'))
    )
  })
})
