import { ipcMain } from 'electron'
import type { BrowserWindow, IpcMainInvokeEvent } from 'electron'
import { CHANNELS } from '@shared/api/bridge'
import type { Backend } from './backend'
import { APP_URL } from './security'

/** Answers the app's own page in its own window, and nothing else. */
export function serveApi(window: BrowserWindow, backend: Promise<Backend>): void {
  function backendFor({ senderFrame }: IpcMainInvokeEvent): Promise<Backend> {
    if (senderFrame !== window.webContents.mainFrame || !senderFrame.url.startsWith(APP_URL))
      throw new Error('Only the main window may use the API.')
    return backend
  }
  ipcMain.handle(CHANNELS.call, async (event, name: unknown, inputJson: unknown) =>
    (await backendFor(event)).call(String(name), String(inputJson))
  )
  ipcMain.handle(CHANNELS.saveFile, async (event, file: unknown) =>
    (await backendFor(event)).saveFile(file)
  )
}
