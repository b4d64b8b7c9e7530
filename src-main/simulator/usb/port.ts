import { UsbStall } from './device'
import type { EmulatedUsbDevice } from './device'

export interface PlugOptions {
  /** The kernel has a driver for it, which binds to each interface at once. */
  kernelDriver?: boolean
  /** No udev rule lets this user open it. */
  denied?: boolean
  /** As on Windows, where an unplug in mid-transfer can read as a stall. */
  unplugStalls?: boolean
}

export type TransferFailure = 'stall' | 'timeout' | 'unplug'

/** The kernel's view of one plugged-in device. */
export class UsbPort {
  connected = true
  configuration = 0
  /** Who holds each interface: the kernel's driver, or a handle. */
  readonly holders = new Map<number, 'kernel' | object>()
  readonly halted = new Set<string>()
  private readonly pending = new Set<(failure: TransferFailure) => void>()

  constructor(
    readonly device: EmulatedUsbDevice,
    readonly options: PlugOptions
  ) {
    this.configure(device.description.interfaces[0]?.configuration ?? 0)
  }

  get interfaces() {
    const { interfaces } = this.device.description
    return interfaces.filter(({ configuration }) => configuration === this.configuration)
  }

  configure(value: number): void {
    this.configuration = value
    if (this.options.kernelDriver)
      for (const { number } of this.interfaces) this.holders.set(number, 'kernel')
  }

  disconnect(): void {
    this.connected = false
    for (const fail of this.pending) fail(this.options.unplugStalls ? 'stall' : 'unplug')
    this.device.powerOff?.()
  }

  /** Runs the device's side of a transfer. `over` tells it when the host has stopped waiting. */
  transfer<T>(
    timeoutMs: number,
    errorOf: (failure: TransferFailure) => Error,
    work: (over: () => boolean) => T | Promise<T>
  ): Promise<T> {
    if (!this.connected) return Promise.reject(errorOf('unplug'))
    if (timeoutMs === 0) return Promise.reject(errorOf('timeout'))
    return new Promise((resolve, reject) => {
      const end = (): void => {
        clearTimeout(deadline)
        this.pending.delete(fail)
      }
      const fail = (failure: TransferFailure): void => {
        end()
        reject(errorOf(failure))
      }
      const deadline = setTimeout(fail, timeoutMs, 'timeout')
      this.pending.add(fail)
      new Promise<T>((settle) => settle(work(() => !this.pending.has(fail))))
        .finally(end)
        .then(resolve, (error) => (error instanceof UsbStall ? fail('stall') : reject(error)))
    })
  }
}
