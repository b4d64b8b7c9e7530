/** The class of an interface whose protocol is its maker's own. */
export const VENDOR_CLASS = 0xff

export interface UsbEndpoint {
  /** Without the direction bit. */
  number: number
  direction: 'in' | 'out'
  type: 'bulk' | 'interrupt' | 'isochronous'
  packetSize: number
}

export interface UsbInterface {
  /** The value of the configuration that holds it. */
  configuration: number
  number: number
  classCode: number
  subclass: number
  protocol: number
  endpoints: UsbEndpoint[]
}

export interface UsbDescription {
  vendorId: number
  productId: number
  manufacturer?: string
  product?: string
  serial?: string
  /** Those of every configuration. */
  interfaces: UsbInterface[]
}

export interface UsbDevice extends UsbDescription {
  /** Valid until the device is unplugged. */
  id: string
  /** Why its interfaces could not be read, as the `usb` package words it. They are then empty. */
  unreadable?: string
}

export interface ControlSetup {
  requestType: 'standard' | 'class' | 'vendor'
  recipient: 'device' | 'interface' | 'endpoint' | 'other'
  request: number
  value: number
  index: number
}

/**
 * An open device with the manners of the `usb` package: one transfer at a time on an endpoint, and
 * failures that only their message tells apart. Drivers use it through `openLink`.
 */
export interface UsbHandle {
  /** Zero when the device is not configured. */
  activeConfiguration(): Promise<number>
  selectConfiguration(value: number): Promise<void>
  detachKernelDriver(interfaceNumber: number): Promise<void>
  attachKernelDriver(interfaceNumber: number): Promise<void>
  claimInterface(interfaceNumber: number): Promise<void>
  releaseInterface(interfaceNumber: number): Promise<void>
  controlIn(setup: ControlSetup, length: number, timeoutMs: number): Promise<Uint8Array>
  controlOut(setup: ControlSetup, data: Uint8Array, timeoutMs: number): Promise<void>
  transferIn(endpoint: number, length: number, timeoutMs: number): Promise<Uint8Array>
  transferOut(endpoint: number, data: Uint8Array, timeoutMs: number): Promise<void>
  clearHalt(direction: 'in' | 'out', endpoint: number): Promise<void>
  close(): Promise<void>
}

export interface UsbBus {
  /**
   * Reading a device's interfaces opens it, so name the vendors where they are known. On a machine
   * without USB this rejects with an `absent` BenchError.
   */
  list(vendorIds?: readonly number[]): Promise<UsbDevice[]>
  open(id: string): Promise<UsbHandle>
}

export const findBulkEndpoint = (
  { endpoints }: UsbInterface,
  direction: UsbEndpoint['direction']
): UsbEndpoint | undefined =>
  endpoints.find((endpoint) => endpoint.type === 'bulk' && endpoint.direction === direction)

const hex4 = (value: number): string => value.toString(16).padStart(4, '0')

export const usbIds = (device: UsbDescription): string =>
  `${hex4(device.vendorId)}:${hex4(device.productId)}`

export const usbName = (device: UsbDescription): string =>
  device.product?.trim() || `USB device ${usbIds(device)}`
