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
