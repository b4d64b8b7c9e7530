import { expect, it, vi } from 'vitest'
import { PackageUsbBus } from '@main/devices/transports/usb/package-bus'

const attached = vi.hoisted(() => [])
vi.mock('usb', () => ({ usb: { getDevices: async () => attached } }))

/** As the package shows a device that Windows has suspended: a claim wakes it, and a release ends that. */
function plugSuspended(refusal) {
  const alternate = { interfaceClass: 0xff, endpoints: [] }
  const device = {
    vendorId: 0x1d50,
    claimed: false,
    open: async () => undefined,
    close: async () => undefined,
    async claimInterface() {
      if (refusal) throw new Error(refusal)
      device.claimed = true
    },
    releaseInterface: async () => void (device.claimed = false),
    get configuration() {
      if (!device.claimed) throw new Error('getString error: unknown (error 31)')
      return { configurationValue: 1, interfaces: [{ interfaceNumber: 0, alternate }] }
    },
    get configurations() {
      return [device.configuration]
    }
  }
  attached[0] = device
  return device
}

it('wakes a suspended device to read its interfaces and its configuration', async () => {
  const device = plugSuspended()
  const bus = new PackageUsbBus()
  const [listed] = await bus.list()
  expect(listed.interfaces).toMatchObject([{ configuration: 1, classCode: 0xff }])
  expect(await (await bus.open(listed.id)).activeConfiguration()).toBe(1)
  expect(device.claimed).toBe(false)
})

it('gives the reason why it cannot be woken', async () => {
  plugSuspended('claimInterface error: incompatible driver is installed for this device')
  const bus = new PackageUsbBus()
  const [listed] = await bus.list()
  expect(listed.unreadable).toContain('incompatible driver')
  await expect((await bus.open(listed.id)).activeConfiguration()).rejects.toThrow('incompatible')
})
