import { expect, it, vi } from 'vitest'
import { Line } from '@main/devices/transports/line'
import { openUsbtmc } from '@main/devices/transports/usbtmc'
import { UsbtmcEmulator } from '@main/simulator/lines/usbtmc'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'

async function open() {
  const echo = { receive: async (bytes, send) => void (bytes.includes(0x3f) && send(bytes)) }
  const device = new UsbtmcEmulator(echo, { vendorId: 0x2a8d, productId: 1, serial: 'MY1' })
  const bus = new EmulatedUsbBus()
  bus.plug(device)
  return { bus, device, line: new Line(await openUsbtmc(bus, 'MY1'), 'instrument') }
}

it('frames a command as the class specification lays out', async () => {
  const { device, line } = await open()
  const bulkOut = vi.spyOn(device, 'bulkOut')
  await line.send('*IDN?\n')
  expect(Buffer.from(bulkOut.mock.calls[0][1]).toString('hex')).toBe(
    '0101fe0006000000010000002a49444e3f0a0000'
  )
})

it('never uses the tag 0, however many messages it sends', async () => {
  const { line } = await open()
  for (let count = 0; count < 300; count++) {
    await line.send(`${count}?\n`)
    expect(await line.readLine(60_000)).toBe(`${count}?`)
  }
})

it('aborts a read that timed out, and carries on', async () => {
  const { device, line } = await open()
  const controlIn = vi.spyOn(device, 'controlIn')
  await line.send('NO ANSWER\n')
  await expect(line.readLine(20)).rejects.toMatchObject({ fault: 'timeout' })
  expect(controlIn.mock.calls[0][0]).toMatchObject({
    recipient: 'endpoint',
    request: 3,
    value: 2,
    index: 0x82
  })
  await line.send('AGAIN?\n')
  expect(await line.readLine(60_000)).toBe('AGAIN?')
})

it('names a serial number that is not attached, and reports an unplug', async () => {
  const { bus, device, line } = await open()
  await expect(openUsbtmc(bus, 'OTHER')).rejects.toThrow(
    /No USB instrument has the serial number OTHER/
  )
  bus.unplug(device)
  await expect(line.send('*IDN?\n')).rejects.toMatchObject({ fault: 'disconnected' })
})
