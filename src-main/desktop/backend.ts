import type { BrowserWindow } from 'electron'
import { fileSchema } from '@shared/api/procedure'
import { spawnUsbProcessWith } from '../devices/transports/usb/native'
import { dispatch, replyTo } from '../server/dispatch'
import type { Host } from '../workbench/context'
import { createWorkbench } from '../workbench/workbench'
import { saveAs } from './save-dialog'
import { spawnUsbUtility } from './usb-process'

/** The workbench, as the window uses it. */
export function openBackend(window: BrowserWindow, dataDir: string, host: Host) {
  spawnUsbProcessWith(spawnUsbUtility)
  const workbench = createWorkbench(dataDir, host)
  workbench.records.startBackground()
  return {
    call: (name: string, inputJson: string) => dispatch(workbench, name, inputJson),
    saveFile: (file: unknown) =>
      replyTo(dataDir, 'save', () => saveAs(window, fileSchema.parse(file))),
    close: workbench.close
  }
}
export type Backend = ReturnType<typeof openBackend>
