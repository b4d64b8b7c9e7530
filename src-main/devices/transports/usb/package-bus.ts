import { messageOf } from '@shared/errors'
import type { UsbDevice as PackageDevice, UsbConfiguration } from 'usb/index'
import type { UsbBus, UsbDevice, UsbHandle, UsbInterface } from './bus'
import { isNameUnread } from './failures'

const HUB_CLASS = 9

/** The package's getters open the device, and can throw. */
function attempt<T>(read: () => T | null): T | undefined {
  try {
    return read() ?? undefined
  } catch {
    return undefined
  }
}

/** Windows suspends an idle device, and wakes it for a claim. */
async function readAwake<T>(device: PackageDevice, read: () => T): Promise<T> {
  try {
    return read()
  } catch (error) {
    if (!isNameUnread(error)) throw error
  }
  const wasOpen = device.opened
  if (!wasOpen) await device.open()
  try {
    await device.claimInterface(0)
    return read()
  } finally {
    await device.releaseInterface(0).catch(() => undefined)
    if (!wasOpen) await device.close()
  }
}

const interfacesOf = (configuration: UsbConfiguration): UsbInterface[] =>
  configuration.interfaces.map(({ interfaceNumber, alternate }) => ({
    configuration: configuration.configurationValue,
    number: interfaceNumber,
    classCode: alternate.interfaceClass,
    subclass: alternate.interfaceSubclass,
    protocol: alternate.interfaceProtocol,
    endpoints: alternate.endpoints.map(({ endpointNumber, direction, type, packetSize }) => ({
      number: endpointNumber,
      direction,
      type,
      packetSize
    }))
  }))

const idOf = (device: PackageDevice): string => `${device.handle} ${device.address}`

async function describe(device: PackageDevice): Promise<UsbDevice> {
  const names = () => ({
    id: idOf(device),
    vendorId: device.vendorId,
    productId: device.productId,
    manufacturer: attempt(() => device.manufacturerName),
    product: attempt(() => device.productName),
    serial: attempt(() => device.serialNumber)
  })
  try {
    return await readAwake(device, () => ({
      interfaces: device.configurations.flatMap(interfacesOf),
      ...names()
    }))
  } catch (error) {
    return { ...names(), interfaces: [], unreadable: messageOf(error) }
  }
}

async function activeConfiguration(device: PackageDevice): Promise<number> {
  try {
    return await readAwake(device, () => device.configuration.configurationValue)
  } catch (error) {
    // The package's way of saying that the device is not configured.
    if (messageOf(error).startsWith('configuration error')) return 0
    throw error
  }
}

const handleOf = (device: PackageDevice): UsbHandle => ({
  activeConfiguration: () => activeConfiguration(device),
  selectConfiguration: (value) => device.selectConfiguration(value),
  detachKernelDriver: (number) => device.detachKernelDriver(number),
  attachKernelDriver: (number) => device.attachKernelDriver(number),
  claimInterface: (number) => device.claimInterface(number),
  releaseInterface: (number) => device.releaseInterface(number),
  controlIn: async (setup, length, timeoutMs) =>
    (await device.nativeControlTransferIn(setup, timeoutMs, length)) ?? new Uint8Array(0),
  async controlOut(setup, data, timeoutMs) {
    await device.nativeControlTransferOut(setup, timeoutMs, data)
  },
  transferIn: async (endpoint, length, timeoutMs) =>
    (await device.nativeTransferIn(endpoint, timeoutMs, length)) ?? new Uint8Array(0),
  async transferOut(endpoint, data, timeoutMs) {
    const written = await device.nativeTransferOut(endpoint, timeoutMs, data)
    if (written !== data.length) throw new Error(`${written} of ${data.length} bytes were sent`)
  },
  clearHalt: (direction, endpoint) => device.clearHalt(direction, endpoint),
  close: () => device.close()
})

/** The `usb` package as a bus. Only the USB process loads it. */
export class PackageUsbBus implements UsbBus {
  /** Read once a plug-in, since reading sends requests to a device that may be in use. */
  private readonly known = new Map<string, UsbDevice>()

  async list(vendorIds?: readonly number[]): Promise<UsbDevice[]> {
    const attached = await this.attached()
    const ids = new Set(attached.map(idOf))
    for (const id of this.known.keys()) if (!ids.has(id)) this.known.delete(id)
    const devices = attached
      .filter((device) => vendorIds?.includes(device.vendorId) ?? device.deviceClass !== HUB_CLASS)
      .map(async (device) => {
        const described = this.known.get(idOf(device)) ?? (await describe(device))
        // Permission arrives a moment after the device does, so a failure is not remembered.
        if (!described.unreadable) this.known.set(described.id, described)
        return described
      })
    return Promise.all(devices)
  }

  async open(id: string): Promise<UsbHandle> {
    const device = (await this.attached()).find((each) => idOf(each) === id)
    if (!device) throw new Error('open error: device not found')
    await device.open()
    return handleOf(device)
  }

  private async attached(): Promise<PackageDevice[]> {
    const { usb } = await import('usb')
    return usb.getDevices()
  }
}
