import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { openOutput } from '@main/devices/outputs'
import { forkUsbProcess } from '@main/devices/transports/usb/native'
import { ProcessUsbBus } from '@main/devices/transports/usb/process-bus'
import { UsbServer } from '@main/devices/transports/usb/server'
import { DisplayLinkEmulator } from '@main/simulator/outputs/displaylink/emulator'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'
import { difference, noiseFrame, recordingSink, timingOf } from '../../../../support/outputs'
import { tempDir } from '../../../../support/temp'

/** A real child process, with `onTransfer` as the body of its answer to a bulk transfer. */
function busWithChild(onTransfer) {
  const script = join(tempDir(), 'child.cjs')
  writeFileSync(
    script,
    `process.on('message', ({ id, method }) => {
      if (method === 'transferOut') { ${onTransfer} } else process.send({ id, value: [process.pid] })
    })`
  )
  const spawn = (...args) => {
    const child = forkUsbProcess(...args)
    onTestFinished(() => void child.kill())
    return child
  }
  return new ProcessUsbBus(spawn, script)
}

it('outlives a crash of its process, and starts another', async () => {
  const bus = busWithChild('process.kill(process.pid, "SIGKILL")')
  const before = await bus.list()
  const handle = await bus.open('any')
  const lost = { fault: 'disconnected', message: expect.stringContaining('USB process stopped') }
  await expect(handle.transferOut(1, new Uint8Array(1), 1000)).rejects.toMatchObject(lost)
  expect(await bus.list()).not.toEqual(before)
  await expect(handle.close()).rejects.toMatchObject(lost)
})

it('ends a process that hangs', async () => {
  let killed = false
  const bus = new ProcessUsbBus(() => ({ send() {}, kill: () => (killed = true) }), '', 10)
  await expect(bus.list()).rejects.toThrow('the USB process stopped')
  expect(killed).toBe(true)
})

/** The USB process's own code, on an emulated bus, with messages copied as between processes. */
function servedBus(usb) {
  const lives = []
  const bus = new ProcessUsbBus((_, { onReply, onExit }) => {
    const server = new UsbServer(usb)
    lives.push({ server, onExit })
    return { send: (request) => server.answer(structuredClone(request)).then(onReply) }
  }, '')
  return { bus, lives }
}

it('restores the picture through a new process', async () => {
  const sink = recordingSink()
  const usb = new EmulatedUsbBus()
  const port = usb.plug(new DisplayLinkEmulator(sink), { kernelDriver: true })
  const { bus, lives } = servedBus(usb)
  const output = await openOutput({ driver: 'displaylink' }, { usb: bus })
  await output.setMode(timingOf(64, 8))

  await lives[0].server.handBackAll()
  expect(port.holders.get(0)).toBe('kernel')
  lives[0].onExit()
  await expect(output.show(noiseFrame(64, 8), 'x')).rejects.toMatchObject({ fault: 'disconnected' })
  await output.reconnect(new AbortController().signal)
  expect(lives).toHaveLength(2)
  expect(difference(sink.video.frame, noiseFrame(64, 8))).toBeUndefined()
})

it('says when the machine has no USB', async () => {
  const cause = 'getDevices error: /sys/bus/usb/devices/ not found (errno 2)'
  const { bus } = servedBus({ list: () => Promise.reject(new Error(cause)) })
  await expect(bus.list()).rejects.toMatchObject({
    fault: 'absent',
    message: expect.stringContaining('USB is not available on this machine')
  })
})
