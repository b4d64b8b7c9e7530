import type { BrowserWindow } from 'electron'
import { fileSchema } from '@shared/api/procedure'
import { spawnUsbProcessWith } from '../devices/transports/usb/native'
import { createDispatch, replyTo } from '../server/dispatch'
import { createContext } from '../workbench/context'
import type { Host } from '../workbench/context'
import { saveAs } from './save-dialog'
import { spawnUsbUtility } from './usb-process'

/** The workbench, as the window uses it. */
export function openBackend(window: BrowserWindow, dataDir: string, host: Host) {
  spawnUsbProcessWith(spawnUsbUtility)
  const context = createContext(dataDir, host)
  return {
    call: createDispatch(context),
    saveFile: (file: unknown) =>
      replyTo(dataDir, 'save', () => saveAs(window, fileSchema.parse(file))),
    close: context.close
  }
}
export type Backend = ReturnType<typeof openBackend>
