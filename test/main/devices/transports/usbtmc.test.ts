import { describe, expect, it, vi } from 'vitest'
import { Line } from '@main/devices/transports/line'
import { openUsbtmc } from '@main/devices/transports/usbtmc'
import { UsbtmcEmulator } from '@main/simulator/lines/usbtmc'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'
import { UsbStall } from '@main/simulator/usb/device'

const KEYSIGHT = { vendorId: 0x2a8d, productId: 1 }
const DS1000Z = { vendorId: 0x1ab1, productId: 0x04ce }

async function open(ids = KEYSIGHT) {
  const echo = { receive: async (bytes, send) => void (bytes.includes(0x3f) && send(bytes)) }
  const device = new UsbtmcEmulator(echo, { ...ids, serial: 'MY1' })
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

describe.each([
  ['an instrument that keeps to the standard', KEYSIGHT, false],
  ['a DS1000Z', DS1000Z, false],
  ['a DS1000Z of 2015', DS1000Z, true]
])('%s', (_, ids, earlyFirmware) => {
  async function opened() {
    const { device, line } = await open(ids)
    device.earlyFirmware = earlyFirmware
    async function expectEcho(text) {
      await line.send(text)
      expect((await line.readBytes(text.length, 2000)).toString('latin1')).toBe(text)
    }
    return { device, line, expectEcho }
  }
  const block = (body) => `#9${String(body.length).padStart(9, '0')}${body}\n`

  it('gives replies and blocks that fill their last packet, or nearly', async () => {
    const { expectEcho } = await opened()
    for (const length of [51, 52, 53, 116, 499, 500]) await expectEcho('?'.repeat(length))
    for (const length of [40, 488, 489, 1000, 1001]) await expectEcho(block('?'.repeat(length)))
  })

  it('gives a block whose samples look like the start of another', async () => {
    const { expectEcho } = await opened()
    await expectEcho(block(`${'?'.repeat(489)}#3900???`))
  })

  it('is read in pieces that WinUSB takes at any speed', async () => {
    const { device, expectEcho } = await opened()
    const bulkIn = vi.spyOn(device, 'bulkIn')
    await expectEcho(block('?'.repeat(150_000)))
    expect(Math.max(...bulkIn.mock.calls.map(([, length]) => length))).toBeLessThanOrEqual(65_536)
  })

  it('carries on after a write that failed', async () => {
    const { device, line, expectEcho } = await opened()
    vi.spyOn(device, 'bulkOut').mockRejectedValueOnce(new UsbStall())
    await expect(line.send('LOST?\n')).rejects.toThrow()
    await expectEcho('AGAIN?\n')
  })
})

it('names a serial number that is not attached, and reports an unplug', async () => {
  const { bus, device, line } = await open()
  await expect(openUsbtmc(bus, 'OTHER')).rejects.toThrow(
    /No USB instrument has the serial number OTHER/
  )
  bus.unplug(device)
  await expect(line.send('*IDN?\n')).rejects.toMatchObject({ fault: 'disconnected' })
})
