import { utilityProcess } from 'electron'
import type { SpawnUsbProcess } from '../devices/transports/usb/messages'

/** Unlike Node's `fork`, a utility process also starts with the RunAsNode fuse off. */
export const spawnUsbUtility: SpawnUsbProcess = (scriptPath, { onReply, onExit }) => {
  const child = utilityProcess.fork(scriptPath, [], { serviceName: 'Panelbench USB' })
  child.on('message', onReply).on('exit', onExit)
  return { send: (request) => child.postMessage(request), kill: () => void child.kill() }
}
