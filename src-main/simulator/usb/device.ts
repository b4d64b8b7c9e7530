import type { ControlSetup, UsbDescription } from '../../devices/transports/usb/bus'

/** Thrown by an emulated device to refuse a transfer. */
export class UsbStall extends Error {
  override name = 'UsbStall'
}

type Soon<T> = T | Promise<T>

/** A device as its USB port sees it. A promise that never settles is a device that stays silent. */
export interface EmulatedUsbDevice {
  readonly description: UsbDescription
  /** A reply longer than `length` is cut short by the bus. */
  controlIn(setup: ControlSetup, length: number): Soon<Uint8Array>
  controlOut(setup: ControlSetup, data: Uint8Array): Soon<void>
  bulkOut(endpoint: number, data: Uint8Array): Soon<void>
  /** Undefined while it has nothing to send: the bus asks again until the transfer times out. */
  bulkIn?(endpoint: number, length: number): Soon<Uint8Array | undefined>
  /** Called on an unplug, when a bus-powered device forgets everything. */
  powerOff?(): void
}
