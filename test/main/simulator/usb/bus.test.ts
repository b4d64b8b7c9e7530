import { expect, it } from 'vitest'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'
import { MANNERS, obedientDevice, observeManners } from '../../../support/usb-manners'

it('behaves as the usb package does', async () => {
  const bus = new EmulatedUsbBus()
  const device = obedientDevice(() => bus.unplug(device))
  bus.plug(device)
  expect((await observeManners(bus)).seen).toEqual(MANNERS)
})

it('keeps an interface from others while the kernel or a closed handle holds it', async () => {
  const bus = new EmulatedUsbBus()
  bus.plug(obedientDevice(), { kernelDriver: true })
  const [{ id }] = await bus.list()
  const handle = await bus.open(id)
  await expect(handle.claimInterface(0)).rejects.toThrow('interface is busy')
  await handle.detachKernelDriver(0)
  await handle.claimInterface(0)
  await handle.close()
  await expect((await bus.open(id)).claimInterface(0)).rejects.toThrow('interface is busy')
})
