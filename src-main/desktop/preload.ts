import { contextBridge, ipcRenderer } from 'electron'
import { CHANNELS } from '@shared/api/bridge'
import type { DesktopBridge, MenuCommand } from '@shared/api/bridge'

const bridge: DesktopBridge = {
  call: (name, inputJson) => ipcRenderer.invoke(CHANNELS.call, name, inputJson),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  onMenu(listener) {
    ipcRenderer.on(CHANNELS.menu, (_event, command: MenuCommand) => listener(command))
  }
}
contextBridge.exposeInMainWorld('panelbench', bridge)
