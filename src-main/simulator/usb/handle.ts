// The wording is that of `usb` 3.1. test/usb/ holds this class and the package to the same cases.
import { setTimeout as delay } from 'node:timers/promises'
import { findBulkEndpoint } from '../../devices/transports/usb/bus'
import type { ControlSetup, UsbHandle } from '../../devices/transports/usb/bus'
import { UsbStall } from './device'
import type { TransferFailure, UsbPort } from './port'

const BULK_FAILURES = { stall: 'Stall', timeout: 'Cancelled', unplug: 'Disconnected' }
const CONTROL_FAILURES = {
  stall: 'endpoint stalled',
  timeout: 'transfer was cancelled',
  unplug: 'device disconnected'
}
/** Linux's default budget for transfers from programs. */
const USBFS_BYTES = 16 * 1024 * 1024

const failure = (method: string, text: string): Error => new Error(`${method} error: ${text}`)

export class EmulatedHandle implements UsbHandle {
  private readonly busyEndpoints = new Set<string>()

  constructor(private readonly port: UsbPort) {}

  async activeConfiguration(): Promise<number> {
    return this.port.configuration
  }

  async selectConfiguration(value: number): Promise<void> {
    if (this.port.holders.size > 0)
      throw failure('selectConfiguration', 'device is busy (errno 16)')
    this.port.configure(value)
  }

  async detachKernelDriver(number: number): Promise<void> {
    if (this.port.holders.get(number) !== 'kernel')
      throw failure('detachKernelDriver', 'no kernel driver attached (errno 61)')
    this.port.holders.delete(number)
  }

  async attachKernelDriver(number: number): Promise<void> {
    if (this.port.holders.has(number))
      throw failure('attachKernelDriver', 'kernel driver already attached (errno 16)')
    if (this.port.options.kernelDriver) this.port.holders.set(number, 'kernel')
  }

  async claimInterface(number: number): Promise<void> {
    if (!this.port.connected) throw failure('claimInterface', 'device disconnected (errno 19)')
    if (this.port.holders.has(number))
      throw failure('claimInterface', 'interface is busy (errno 16)')
    this.port.holders.set(number, this)
  }

  async releaseInterface(number: number): Promise<void> {
    this.requireIdle()
    if (!this.holds(number)) throw failure('releaseInterface', 'not claimed')
    this.port.holders.delete(number)
  }

  async controlIn(setup: ControlSetup, length: number, timeoutMs: number): Promise<Uint8Array> {
    const reply = await this.control('controlTransferIn', setup, timeoutMs, () =>
      this.port.device.controlIn(setup, length)
    )
    return reply.subarray(0, length)
  }

  controlOut(setup: ControlSetup, data: Uint8Array, timeoutMs: number): Promise<void> {
    return this.control('controlTransferOut', setup, timeoutMs, () =>
      this.port.device.controlOut(setup, data)
    )
  }

  transferIn(endpoint: number, length: number, timeoutMs: number): Promise<Uint8Array> {
    return this.bulk('in', endpoint, timeoutMs, async (over) => {
      while (!over()) {
        const data = await this.port.device.bulkIn?.(endpoint, length)
        if (data) return data.subarray(0, length)
        await delay(1)
      }
      return new Uint8Array(0)
    })
  }

  async transferOut(endpoint: number, data: Uint8Array, timeoutMs: number): Promise<void> {
    if (data.length >= USBFS_BYTES) throw failure('transferOut', 'Unknown(12)')
    await this.bulk('out', endpoint, timeoutMs, async () =>
      this.port.device.bulkOut(endpoint, data)
    )
  }

  async clearHalt(direction: 'in' | 'out', endpoint: number): Promise<void> {
    this.port.halted.delete(direction + endpoint)
  }

  /** As in the package, this releases nothing. */
  async close(): Promise<void> {
    this.requireIdle()
  }

  private holds(interfaceNumber: number): boolean {
    return this.port.holders.get(interfaceNumber) === this
  }

  private requireIdle(): void {
    if (this.busyEndpoints.size > 0) throw new Error('The value cannot be borrowed mutably')
  }

  private async control<T>(
    method: string,
    setup: ControlSetup,
    timeoutMs: number,
    work: () => T | Promise<T>
  ): Promise<T> {
    if (setup.recipient === 'interface' && !this.holds(setup.index & 0xff))
      throw failure(method, 'invalid state')
    return this.port.transfer(timeoutMs, (kind) => failure(method, CONTROL_FAILURES[kind]), work)
  }

  private async bulk<T>(
    direction: 'in' | 'out',
    endpoint: number,
    timeoutMs: number,
    work: (over: () => boolean) => Promise<T>
  ): Promise<T> {
    const method = direction === 'in' ? 'transferIn' : 'transferOut'
    const key = direction + endpoint
    const claimed = this.port.interfaces.some(
      (each) => this.holds(each.number) && findBulkEndpoint(each, direction)?.number === endpoint
    )
    if (!claimed || this.busyEndpoints.has(key)) throw failure(method, 'endpoint not found')
    const errorOf = (kind: TransferFailure): Error => {
      if (kind === 'stall') this.port.halted.add(key)
      return failure(method, BULK_FAILURES[kind])
    }
    this.busyEndpoints.add(key)
    try {
      return await this.port.transfer(timeoutMs, errorOf, (over) => {
        if (this.port.halted.has(key)) throw new UsbStall()
        return work(over)
      })
    } finally {
      this.busyEndpoints.delete(key)
    }
  }
}
