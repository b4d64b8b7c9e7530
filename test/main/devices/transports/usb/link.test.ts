import { expect, it } from 'vitest'
import { bindingProblem, openLink } from '@main/devices/transports/usb/link'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'
import { obedientDevice } from '../../../../support/usb-manners'

it('finds a wrong driver on Windows, and takes our own claim for no problem', async () => {
  const bus = new EmulatedUsbBus()
  bus.plug(obedientDevice())
  const [device] = await bus.list()
  const problemOn = (usb) => bindingProblem(usb, device, device.interfaces[0], 'win32')
  expect(await problemOn(bus)).toBeUndefined()
  await openLink(bus, device, device.interfaces[0])
  expect(await problemOn(bus)).toBeUndefined()

  const refusal = new Error(
    'claimInterface error: incompatible driver is installed for this device'
  )
  const open = async (id) =>
    Object.assign(await bus.open(id), { claimInterface: () => Promise.reject(refusal) })
  expect(await problemOn({ open })).toContain('pick 1209:0001 and replace its driver with WinUSB')
})

it('frees the interface when it is closed in the middle of a transfer', async () => {
  const bus = new EmulatedUsbBus()
  const port = bus.plug(obedientDevice(), { kernelDriver: true })
  const [device] = await bus.list()
  const link = await openLink(bus, device, device.interfaces[0])
  const unanswered = link.bulkIn(512, 20).catch((error) => error)
  await link.close()
  expect(port.holders.get(0)).toBe('kernel')
  expect(await unanswered).toMatchObject({ fault: 'timeout' })
  await expect(link.bulkIn(512)).rejects.toMatchObject({ fault: 'disconnected' })
})

it('takes a stall for an unplug when the device has gone, as Windows reports one', async () => {
  const bus = new EmulatedUsbBus()
  const emulated = obedientDevice()
  const port = bus.plug(emulated, { unplugStalls: true })
  const [device] = await bus.list()
  const link = await openLink(bus, device, device.interfaces[0])
  port.halted.add('in1')
  await expect(link.bulkIn(512)).rejects.toMatchObject({ fault: 'protocol' })
  await link.clearHalt('in')
  const reading = link.bulkIn(512)
  bus.unplug(emulated)
  await expect(reading).rejects.toMatchObject({ fault: 'disconnected' })
})
