import { once } from 'node:events'
import { join, resolve } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { app, dialog, nativeTheme } from 'electron'
import { messageOf, stackOf } from '@shared/errors'
import { writeLog } from '../support/log'
import { defaultDataDir } from '../support/paths'
import type { Backend } from './backend'
import { createDisplayHost } from './display/host'
import { serveApi } from './ipc'
import { installMenu } from './menu'
import { QuitGuard } from './quit-guard'
import { lockDown, serveUi } from './security'
import { openWindow, rememberWindow } from './window'

const PAGE_START_MS = 2000

// Not strict, since Chromium's own switches stand on the same command line.
const { data } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' } },
  strict: false
}).values
const dataDir = resolve(typeof data === 'string' ? data : defaultDataDir())

const logError = (error: unknown): void => writeLog(dataDir, 'error', stackOf(error))

async function start(): Promise<void> {
  nativeTheme.themeSource = 'dark'
  // On Linux the menu bar and the dialogs follow GTK's theme instead.
  process.env.GTK_THEME ??= 'Adwaita:dark'
  lockDown()
  const displays = createDisplayHost()
  await app.whenReady()

  serveUi()
  const window = openWindow(dataDir)
  // The workbench loads while the page parses its script. Any sooner, it holds the page up.
  const pageStarted = Promise.race([once(window.webContents, 'did-navigate'), delay(PAGE_START_MS)])
  const backend: Promise<Backend> = pageStarted.then(async () => {
    const { openBackend } = await import('./backend')
    return openBackend(window, dataDir, {
      displays,
      onRunActive: (active) => guard.setRunActive(active),
      onUnsaved: (unsaved) => (guard.hasUnsavedEdits = unsaved)
    })
  })
  const guard = new QuitGuard(window, async () => {
    await (await backend).close().catch(logError)
    await rememberWindow(dataDir, window).catch(logError)
    writeLog(dataDir, 'info', 'The desktop app closed.')
  })
  serveApi(window, backend)
  installMenu(window, dataDir)
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  // A stray error must not end a run with the panel still powered.
  process.on('uncaughtException', logError)
  await backend
  writeLog(
    dataDir,
    'info',
    `Panelbench ${app.getVersion()} started on Electron ${process.versions.electron}.`
  )
}

// The lock lies in this folder, so there is one instance for each data folder.
app.setPath('userData', join(dataDir, 'desktop'))
if (app.requestSingleInstanceLock())
  start().catch((error: unknown) => {
    logError(error)
    dialog.showErrorBox('Panelbench cannot start', messageOf(error))
    app.exit(1)
  })
else {
  console.error(`Panelbench is open already on ${dataDir}, or that folder is read-only.`)
  app.quit()
}
