import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { cli } from '../support/cli'
import { hasProgram } from '../support/needs'
import { tempDir } from '../support/temp'
import { PATIENCE_MS, chooseFile, collectErrors } from './support/app'
import { ELECTRON, ELECTRON_FLAGS, endProcess, hasElectron, startScreen } from './support/desktop'
import { ROOT } from './support/host'
import {
  answerWith,
  continueButton,
  pdfText,
  pressOnUntil,
  scan,
  verdictCard
} from './support/wizard'

describe.skipIf(!hasElectron() || !hasProgram('pdftotext'))('the desktop app', () => {
  let screen
  beforeAll(async () => {
    screen = await startScreen()
  })
  afterAll(() => screen.stop())

  const argsFor = (dataDir) => [ROOT, ...ELECTRON_FLAGS, '--data', dataDir]

  async function launch(dataDir = tempDir()) {
    const launched = await _electron.launch({
      executablePath: ELECTRON,
      args: argsFor(dataDir),
      env: screen.env
    })
    const child = launched.process()
    onTestFinished(() => endProcess(child))
    const page = await launched.firstWindow()
    // Playwright's own way to this module needs a newer Node than Electron 25 has.
    const app = await launched.evaluateHandle(() => process.mainModule.require('electron'))
    page.setDefaultTimeout(PATIENCE_MS)
    const errors = collectErrors(page)
    await page.locator('h1').waitFor()
    return { app, page, dataDir, errors, exited: once(child, 'exit') }
  }

  const clickMenu = (app, label) =>
    app.evaluate(({ Menu }, wanted) => {
      const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items)
      items.find((item) => item.label === wanted).click()
    }, label)

  /** Closes the window, and gives the question that is asked, which stays open. */
  const closeWindow = (app) =>
    app.evaluate(
      ({ BrowserWindow, dialog }) =>
        new Promise((asked) => {
          dialog.showMessageBox = (_window, { message, buttons }) =>
            new Promise((answered) => {
              globalThis.press = (label) => answered({ response: buttons.indexOf(label) })
              asked(message)
            })
          BrowserWindow.getAllWindows()[0].close()
        })
    )
  const press = (app, button) => app.evaluate((_electron, label) => globalThis.press(label), button)
  // The app may be gone before it can answer.
  const pressQuit = (app) => void press(app, 'Quit').catch(() => undefined)

  const keepsAwake = (app) =>
    app.evaluate(({ powerSaveBlocker }) =>
      [0, 1, 2, 3].some((id) => powerSaveBlocker.isStarted(id))
    )

  it('walks the wizard from the keyboard to a saved PDF, awake all the while', async () => {
    const { app, page, errors } = await launch()
    const folder = tempDir()
    await clickMenu(app, 'Run a panel')
    await scan(page, 'DESK-001')
    await continueButton(page).waitFor()
    expect(await keepsAwake(app)).toBe(true)
    await pressOnUntil(page, verdictCard(page))
    expect(await verdictCard(page).innerText()).toMatch(/^PASS/)
    expect(await keepsAwake(app)).toBe(false)

    await app.evaluate(
      ({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath })
      },
      join(folder, 'report.pdf')
    )
    await page.keyboard.press('Control+s')
    await page.getByText(`Saved ${folder}`).waitFor()
    expect(readdirSync(folder)).toEqual(['report.pdf'])
    const text = pdfText(readFileSync(join(folder, 'report.pdf')))
    for (const word of ['DESK-001', 'PASS', 'SIMULATED']) expect(text).toContain(word)
    expect(errors).toEqual([])
  })

  it('opens a file from the menu, and asks before quitting would lose edits', async () => {
    const { app, page, exited } = await launch()
    await chooseFile(
      page,
      () => clickMenu(app, 'Open a file…'),
      join(ROOT, 'resources/icons/48x48.png')
    )
    await page.waitForURL(/#\/generator$/)
    expect(await page.getByText('48x48.png').first().innerText()).toContain('48x48.png')

    await clickMenu(app, 'Plans')
    await page.getByLabel('Save a copy of optical as').fill('Incoming')
    // Calls are answered in order, so the app has heard of the edit after this one.
    await page.evaluate('panelbench.call("app.info", "")')
    expect(await closeWindow(app)).toContain('not saved')
    pressQuit(app)
    expect((await exited)[0]).toBe(0)
  })

  it('gives the page no Node, no other address, and other windows no API', async () => {
    const { app, page } = await launch()
    expect(
      await page.evaluate('[typeof require, typeof process, Object.keys(panelbench)]')
    ).toEqual(['undefined', 'undefined', ['call', 'saveFile', 'onMenu']])
    const inMain = await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const { webContents } = BrowserWindow.getAllWindows()[0]
        const opened = await webContents.executeJavaScript('open("about:blank")', true)
        const prevented = new Promise((resolve) =>
          webContents.once('will-navigate', (event) => resolve(event.defaultPrevented))
        )
        await webContents.executeJavaScript('location.href = "panelbench://other/"')
        const stranger = new BrowserWindow({ show: false, webPreferences: { preload } })
        await stranger.loadURL('data:text/html,')
        const call = 'panelbench.call("app.info", "").catch((error) => error.message)'
        const { sandbox, contextIsolation } = webContents.getLastWebPreferences()
        return {
          sandbox,
          contextIsolation,
          opened,
          prevented: await prevented,
          reply: await stranger.webContents.executeJavaScript(call)
        }
      },
      join(ROOT, 'out/preload/preload.js')
    )
    expect(inMain).toEqual({
      sandbox: true,
      contextIsolation: true,
      opened: null,
      prevented: true,
      reply: expect.stringContaining('Only the main window')
    })
  })

  it('runs once, asks before quitting in mid-run, and comes back as it was', async () => {
    const { app, page, dataDir, exited } = await launch()
    const second = spawn(ELECTRON, argsFor(dataDir), { env: screen.env, stdio: 'ignore' })
    onTestFinished(() => endProcess(second))
    expect((await once(second, 'exit'))[0]).toBe(0)

    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1200, 700))
    await page.getByRole('button', { name: 'Start the virtual run' }).click()
    await answerWith(page, 'Enter')
    expect(await closeWindow(app)).toContain('A run is under way')
    await press(app, 'Keep running')
    await answerWith(page, 'Enter')
    await closeWindow(app)
    pressQuit(app)
    expect((await exited)[0]).toBe(0)
    expect((await cli('runs', '--json', '--data', dataDir)).json).toMatchObject([{ state: 'open' }])
    expect(readFileSync(join(dataDir, 'logs', 'panelbench.log'), 'utf8')).toMatch(
      /started[^]*closed/
    )

    const again = await launch(dataDir)
    expect(
      await again.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())
    ).toEqual([1200, 700])
    await again.page.getByRole('link', { name: 'Resume' }).click()
    await continueButton(again.page).waitFor()
    await again.page.keyboard.press('F10')
    expect(await verdictCard(again.page).innerText()).toMatch(/^PASS/)
  })
})
