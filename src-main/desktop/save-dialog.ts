import { dirname, extname, join, parse } from 'node:path'
import { app, dialog } from 'electron'
import type { BrowserWindow } from 'electron'
import type { FilePayload } from '@shared/api/file-payload'
import { safeFileName, writeFileAtomic } from '../support/files'
import { bytesOf } from '../support/payload'

let lastFolder: string | undefined

/** The user chooses the path. The page only suggests a name. */
export async function saveAs(window: BrowserWindow, file: FilePayload): Promise<string | null> {
  const ending = safeFileName(extname(file.name))
  const name = `${safeFileName(parse(file.name).name)}.${ending}`
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('documents'), name),
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['createDirectory', 'showOverwriteConfirmation']
  })
  if (canceled || !filePath) return null
  await writeFileAtomic(filePath, bytesOf(file))
  lastFolder = dirname(filePath)
  return filePath
}
