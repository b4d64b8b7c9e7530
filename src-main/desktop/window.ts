import { join } from 'node:path'
import { BrowserWindow, screen } from 'electron'
import type { Rectangle } from 'electron'
import { appRoot, resourcePath } from '../support/paths'
import { StateFile } from '../support/state-file'
import { APP_URL } from './security'
import { restorePlace } from './window-place'

/** The page's own background, so that a dark room sees no white flash as the window opens. */
const BACKGROUND = '#0b0e13'

const placeFile = (dataDir: string): StateFile => new StateFile(join(dataDir, 'window.json'))

export function openWindow(dataDir: string): BrowserWindow {
  const areas: Rectangle[] = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(
    ({ workArea }) => workArea
  )
  const { maximized, ...bounds } = restorePlace(placeFile(dataDir).read(), areas)
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 1024,
    minHeight: 600,
    title: 'Panelbench',
    backgroundColor: BACKGROUND,
    // Windows and macOS take the icon from the program itself.
    ...(process.platform === 'linux' && { icon: resourcePath('icons', '256x256.png') }),
    webPreferences: {
      preload: join(appRoot, 'out', 'preload', 'preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // The countdown and the sound must go on behind another window.
      backgroundThrottling: false
    }
  })
  if (maximized) window.maximize()
  // A run lives in this process, so a page that crashes can rejoin it.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload()
  })
  void window.loadURL(APP_URL)
  return window
}

export const rememberWindow = (dataDir: string, window: BrowserWindow): Promise<void> =>
  placeFile(dataDir).write({ ...window.getNormalBounds(), maximized: window.isMaximized() })
