import { fork } from 'node:child_process'
import { entryPath } from '../../../support/paths'
import type { UsbBus } from './bus'
import type { SpawnUsbProcess, UsbReply } from './messages'
import { ProcessUsbBus } from './process-bus'

export const forkUsbProcess: SpawnUsbProcess = (scriptPath, { onReply, onExit }) => {
  const child = fork(scriptPath, {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc']
  })
  child.on('message', (reply) => onReply(reply as UsbReply))
  child.on('error', onExit).on('exit', onExit)
  child.unref()
  child.channel?.unref()
  return { send: (request) => child.send(request), kill: () => child.kill('SIGKILL') }
}

let spawn = forkUsbProcess
const bus = new ProcessUsbBus((...args) => spawn(...args), entryPath('usb'))

/** For a host that cannot fork Node: a packaged Electron app has its RunAsNode fuse off. */
export function spawnUsbProcessWith(spawner: SpawnUsbProcess): void {
  spawn = spawner
}

/** This PC's USB. Native code runs in a process of its own, so its crash takes nothing with it. */
export const nativeUsbBus = (): UsbBus => bus
