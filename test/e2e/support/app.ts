import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { afterAll, expect, onTestFinished } from 'vitest'
import { tempDir } from '../../support/temp'
import { PATIENCE_MS, WINDOW, launchBrowser } from './browser'
import { callerOf, startHost } from './host'

export { PATIENCE_MS, hasBrowser } from './browser'

let browser
afterAll(async () => (await browser)?.close())

/** Collects uncaught errors and console errors, among which Chromium reports CSP violations. */
export function collectErrors(page) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  return errors
}

/** Opens a screen of the built app. The test fails if the page logs any error. */
export async function openApp(route = '/', { dataDir = tempDir(), start = startHost } = {}) {
  const host = await start(dataDir)
  onTestFinished(() => host.stop())
  const page = await (await (browser ??= launchBrowser())).newPage({ viewport: WINDOW })
  page.setDefaultTimeout(PATIENCE_MS)
  const errors = collectErrors(page)
  onTestFinished(async () => {
    const logged = [...errors]
    await page.close()
    expect(logged).toEqual([])
  })

  async function go(path) {
    await page.goto(`${host.url}#${path}`)
    await page.locator('h1').waitFor()
  }
  await go(route)
  return { page, go, call: callerOf(host.url), dataDir, host }
}

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8'
)

/** Fails on any serious or critical violation that axe finds in the page as it stands. */
export async function expectAccessible(page) {
  await page.evaluate(`if (!window.axe) { ${axeSource} }`)
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })')
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
  expect(serious).toEqual([])
}

/** The file that an action saves. */
export async function savedFile(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
}

/** Answers the file dialog that an action opens. */
export async function chooseFile(page, action, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
  await chooser.setFiles(files)
}

export function dropFiles(page, ...paths) {
  const files = paths.map((path) => [basename(path), readFileSync(path, 'base64')])
  return page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer()
    for (const [name, base64] of dropped)
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name)
      )
    window.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }))
  }, files)
}
