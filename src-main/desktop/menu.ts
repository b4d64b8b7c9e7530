import { Menu, shell } from 'electron'
import type { BrowserWindow, MenuItemConstructorOptions } from 'electron'
import { CHANNELS } from '@shared/api/bridge'
import type { MenuCommand } from '@shared/api/bridge'
import { SECTIONS } from '@shared/sections'
import { logPath } from '../support/log'

const SEPARATOR = { type: 'separator' } as const

export function installMenu(window: BrowserWindow, dataDir: string): void {
  async function send(command: MenuCommand): Promise<void> {
    // Passes the click on as a user's gesture, without which a page may not open a file dialog.
    await window.webContents.executeJavaScript('', true)
    window.webContents.send(CHANNELS.menu, command)
  }
  /** The page handles the keys, as it does in a browser. The menu only shows them. */
  const item = (
    label: string,
    accelerator: string,
    command: MenuCommand
  ): MenuItemConstructorOptions => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => void send(command)
  })

  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('Open a file…', 'CmdOrCtrl+O', { type: 'open-file' }),
        { label: 'Show the data folder', click: () => void shell.openPath(dataDir) },
        SEPARATOR,
        { role: 'quit' }
      ]
    },
    { role: 'editMenu' },
    {
      label: '&Go',
      submenu: SECTIONS.map(({ title, key, path }) =>
        item(title, `Alt+${key.toUpperCase()}`, { type: 'go', path })
      )
    },
    {
      label: '&View',
      submenu: [
        item('Dim the screen', 'F7', { type: 'dimmer' }),
        item('Brighten the screen', 'F8', { type: 'brighter' }),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' }
      ]
    },
    {
      label: 'Help',
      role: 'help',
      submenu: [
        item('Keyboard shortcuts', 'F1', { type: 'shortcuts' }),
        { label: 'Show the log file', click: () => shell.showItemInFolder(logPath(dataDir)) },
        { role: 'about' }
      ]
    }
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
