import { dirname, extname, join, parse } from 'node:path'
import { app, dialog, ipcMain } from 'electron'
import type { BrowserWindow, IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import { CHANNELS } from '@shared/api/bridge'
import { fileSchema } from '@shared/api/procedure'
import type { FilePayload } from '@shared/api/procedure'
import { dispatch, replyTo } from '../server/dispatch'
import { safeFileName, writeFileAtomic } from '../support/files'
import type { Workbench } from '../workbench/workbench'
import { APP_URL } from './security'

let lastFolder: string | undefined

/** The user chooses the path. The page only suggests a name. */
async function saveAs(window: BrowserWindow, file: FilePayload): Promise<string | null> {
  const ending = safeFileName(extname(file.name))
  const name = `${safeFileName(parse(file.name).name)}.${ending}`
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('documents'), name),
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['createDirectory', 'showOverwriteConfirmation']
  })
  if (canceled || !filePath) return null
  await writeFileAtomic(filePath, Buffer.from(file.base64, 'base64'))
  lastFolder = dirname(filePath)
  return filePath
}

/** Answers the app's own page in its own window, and nothing else. */
export function serveApi(window: BrowserWindow, workbench: Workbench): void {
  function checkSender({ senderFrame }: IpcMainInvokeEvent): void {
    if (senderFrame !== window.webContents.mainFrame || !senderFrame.url.startsWith(APP_URL))
      throw new Error('Only the main window may use the API.')
  }
  ipcMain.handle(CHANNELS.call, (event, name: unknown, inputJson: unknown) => {
    checkSender(event)
    return dispatch(workbench, z.string().parse(name), z.string().parse(inputJson))
  })
  ipcMain.handle(CHANNELS.saveFile, (event, file: unknown) => {
    checkSender(event)
    return replyTo(workbench.context.dataDir, 'save', () => saveAs(window, fileSchema.parse(file)))
  })
}
