import { setTimeout as delay } from 'node:timers/promises'
import { BenchError } from '@shared/errors'
import { findBulkEndpoint, usbName } from './bus'
import type { ControlSetup, UsbBus, UsbDevice, UsbHandle, UsbInterface } from './bus'
import { isStall, usbFailure } from './failures'

const DEFAULT_TIMEOUT_MS = 5000
/** Windows ends the transfers of an unplugged device before it takes the device off its list. */
const UNLISTING_MS = process.platform === 'win32' ? 500 : 0
const NO_DATA = new Uint8Array(0)

const ignore = (): void => undefined

/**
 * A claimed interface. Failures are BenchErrors that name their fix. Let each bulk transfer settle
 * before starting the next in the same direction, and leave its data alone until then.
 */
export class UsbLink {
  private closed = false
  private readonly inFlight = new Set<Promise<unknown>>()

  constructor(
    readonly device: UsbDevice,
    readonly claimed: UsbInterface,
    private readonly handle: UsbHandle,
    private readonly bus: UsbBus
  ) {}

  controlIn(setup: ControlSetup, length: number, timeoutMs = DEFAULT_TIMEOUT_MS) {
    return this.transfer(() => this.handle.controlIn(setup, length, timeoutMs))
  }

  controlOut(setup: ControlSetup, data: Uint8Array = NO_DATA, timeoutMs = DEFAULT_TIMEOUT_MS) {
    return this.transfer(() => this.handle.controlOut(setup, data, timeoutMs))
  }

  bulkIn(length: number, timeoutMs = DEFAULT_TIMEOUT_MS) {
    return this.transfer(() => this.handle.transferIn(this.endpoint('in'), length, timeoutMs))
  }

  bulkOut(data: Uint8Array, timeoutMs = DEFAULT_TIMEOUT_MS) {
    return this.transfer(() => this.handle.transferOut(this.endpoint('out'), data, timeoutMs))
  }

  clearHalt(direction: 'in' | 'out') {
    return this.transfer(() => this.handle.clearHalt(direction, this.endpoint(direction)))
  }

  /** Hands the device back to the system's driver, if there is one. It never rejects. */
  async close({ handBack = true } = {}): Promise<void> {
    if (this.closed) return
    this.closed = true
    // The package refuses a release during a transfer. Each ends by its own time-out at the latest.
    await Promise.allSettled(this.inFlight)
    // Closing alone would leave the interface claimed.
    await this.handle.releaseInterface(this.claimed.number).catch(ignore)
    if (handBack) await this.handle.attachKernelDriver(this.claimed.number).catch(ignore)
    await this.handle.close().catch(ignore)
  }

  private endpoint(direction: 'in' | 'out'): number {
    const endpoint = findBulkEndpoint(this.claimed, direction)
    if (endpoint) return endpoint.number
    throw new BenchError(
      'unsupported',
      `${usbName(this.device)} has no bulk ${direction} endpoint. Check the driver chosen for it.`
    )
  }

  private async transfer<T>(start: () => Promise<T>): Promise<T> {
    if (this.closed) throw new BenchError('disconnected', `${usbName(this.device)} was closed.`)
    // Called inside a promise, so that a failure to start is explained like any other.
    const transfer = new Promise<T>((resolve) => resolve(start()))
    this.inFlight.add(transfer)
    try {
      return await transfer
    } catch (error) {
      const failure = usbFailure(this.device, error)
      // On Windows an unplug in mid-transfer can read as a stall.
      const unplugged = isStall(failure) && !(await this.isListed())
      throw unplugged ? usbFailure(this.device, 'device disconnected') : failure
    } finally {
      this.inFlight.delete(transfer)
    }
  }

  private async isListed(): Promise<boolean> {
    if (UNLISTING_MS) await delay(UNLISTING_MS)
    const listed = await this.bus.list([this.device.vendorId]).catch(() => [])
    return listed.some(({ id }) => id === this.device.id)
  }
}

async function configure(handle: UsbHandle, device: UsbDevice, value: number): Promise<void> {
  const active = await handle.activeConfiguration()
  if (active === value) return
  // Some adapters start as a disk, and a bound driver blocks the change.
  for (const bound of device.interfaces.filter(({ configuration }) => configuration === active))
    await handle.detachKernelDriver(bound.number).catch(ignore)
  await handle.selectConfiguration(value)
  if ((await handle.activeConfiguration()) !== value)
    throw new BenchError(
      'unsupported',
      `${usbName(device)} starts in another USB configuration, and this system cannot change that. Use it on Linux, or use another model.`
    )
}

/** Takes an interface from the system's driver and claims it. */
export async function openLink(
  bus: UsbBus,
  device: UsbDevice,
  wanted: UsbInterface
): Promise<UsbLink> {
  let handle: UsbHandle | undefined
  try {
    handle = await bus.open(device.id)
    await configure(handle, device, wanted.configuration)
    // This fails when no driver is bound. If one stays bound, the claim says so.
    await handle.detachKernelDriver(wanted.number).catch(ignore)
    await handle.claimInterface(wanted.number)
    return new UsbLink(device, wanted, handle, bus)
  } catch (error) {
    await handle?.close().catch(ignore)
    throw usbFailure(device, error)
  }
}

/**
 * Windows shows which driver a device is bound to only when a claim fails. Elsewhere the system's
 * driver is detached on opening, so there is nothing to find.
 */
export async function bindingProblem(
  bus: UsbBus,
  device: UsbDevice,
  wanted: UsbInterface,
  platform = process.platform
): Promise<string | undefined> {
  if (platform !== 'win32') return undefined
  try {
    await (await openLink(bus, device, wanted)).close()
    return undefined
  } catch (error) {
    // Any other failure may only mean that Panelbench itself has the device open.
    return error instanceof BenchError && error.fault === 'unsupported' ? error.message : undefined
  }
}
