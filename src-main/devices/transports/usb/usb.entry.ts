import { STOP_SIGNALS } from '../../../support/signals'
import type { UsbReply, UsbRequest } from './messages'
import { PackageUsbBus } from './package-bus'
import { UsbServer } from './server'

/** What Electron gives a utility process in place of Node's channel to the parent. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: UsbRequest }) => void): void
  postMessage(reply: UsbReply): void
}

const server = new UsbServer(new PackageUsbBus())
const { parentPort } = process as { parentPort?: ParentPort }

if (parentPort) {
  parentPort.on('message', ({ data }) => {
    void server.answer(data).then((reply) => parentPort.postMessage(reply))
  })
} else {
  process.on('message', (request: UsbRequest) => {
    void server.answer(request).then((reply) => process.connected && process.send?.(reply))
  })
  process.on('disconnect', () => void server.handBackAll().then(() => process.exit()))
  // A terminal signals the whole group, and the parent still needs USB for its teardown.
  for (const signal of STOP_SIGNALS) process.on(signal, () => undefined)
}
