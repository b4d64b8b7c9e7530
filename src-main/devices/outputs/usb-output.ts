import { clamp } from 'es-toolkit'
import { BenchError } from '@shared/errors'
import { BLACK, solidFrame } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing/timing'
import { oneAtATime } from '../../support/turns'
import type { Identity } from '../device'
import { usbName } from '../transports/usb/bus'
import type { UsbBus, UsbDevice } from '../transports/usb/bus'
import { usbFailure } from '../transports/usb/failures'
import { openLink } from '../transports/usb/link'
import type { UsbLink } from '../transports/usb/link'
import type { Adapter, AdapterDriver } from './adapter'
import { modeObstacle } from './output'
import type { Output, OutputCapabilities } from './output'
import { noBacklight, preloadedFrame, requireSize, untilBack } from './rules'

interface Connection {
  link: UsbLink
  adapter: Adapter
}

async function connect(
  bus: UsbBus,
  driver: AdapterDriver,
  device: UsbDevice,
  afterFailure = false
): Promise<Connection> {
  if (device.unreadable) throw usbFailure(device, device.unreadable)
  const link = await openLink(bus, device, driver.interfaceOf(device))
  try {
    return { link, adapter: await driver.connect(link, afterFailure) }
  } catch (error) {
    await link.close()
    throw error
  }
}

/**
 * A USB adapter across unplugs. It remembers what should be on the panel. A failure ends the
 * connection and reaches the caller; the next call connects again and restores everything.
 */
export class UsbOutput implements Output {
  readonly identity: Identity
  readonly capabilities: OutputCapabilities
  private connection?: Connection
  /** Undefined while the video is stopped. */
  private timing?: Timing
  private frame?: Frame
  private preloaded?: readonly [Frame, Frame]
  private backlightPercent?: number
  private keepPicture = false
  private closed = false
  /** The id of the plug-in on which the last connection failed. */
  private failedId?: string
  private readonly inTurn = oneAtATime()

  static async open(bus: UsbBus, driver: AdapterDriver, device: UsbDevice): Promise<UsbOutput> {
    return new UsbOutput(bus, driver, device, await connect(bus, driver, device))
  }

  private constructor(
    private readonly bus: UsbBus,
    private readonly driver: AdapterDriver,
    private readonly device: UsbDevice,
    connection: Connection
  ) {
    this.connection = connection
    this.identity = { model: usbName(device), serial: device.serial }
    this.capabilities = connection.adapter.capabilities
  }

  async setMode(timing: Timing): Promise<void> {
    const obstacle = modeObstacle(this, timing)
    if (obstacle) throw new BenchError('unsupported', obstacle)
    await this.use(async (adapter) => {
      const fits = this.frame?.width === timing.width && this.frame.height === timing.height
      const frame = this.frame && fits ? this.frame : solidFrame(timing, BLACK)
      await adapter.start(timing, frame)
      this.timing = timing
      this.frame = frame
      if (!fits) this.preloaded = undefined
    })
  }

  show(frame: Frame): Promise<void> {
    return this.use((adapter) => this.draw(adapter, frame))
  }

  preload(first: Frame, second: Frame): Promise<void> {
    return this.use(async (adapter) => {
      requireSize(second, this.frame)
      await this.draw(adapter, first)
      this.preloaded = [first, second]
      if (this.timing) await adapter.prepare(second)
    })
  }

  flip(index: 0 | 1): Promise<void> {
    return this.use((adapter) => this.draw(adapter, preloadedFrame(this.preloaded, index)))
  }

  assertPresent(): Promise<void> {
    return this.use(async (adapter) => {
      if (this.frame) await this.draw(adapter, this.frame)
    })
  }

  async stopVideo(): Promise<void> {
    // Forgotten first, so that a later replug never sends video to a panel whose power is off.
    await this.inTurn(async () => (this.timing = undefined))
    const stop = (): Promise<void> => this.use((adapter) => adapter.stop())
    // The video outlives a broken connection, so it is worth a new one.
    await stop().catch(stop)
  }

  readEdid(): Promise<Uint8Array | undefined> {
    return this.use((adapter) => adapter.readEdid())
  }

  async setBacklight(percent: number): Promise<void> {
    if (!this.capabilities.backlight) throw noBacklight(this.identity)
    await this.use(async (adapter) => {
      this.backlightPercent = clamp(percent, 0, 100)
      await adapter.setBacklight?.(this.backlightPercent)
    })
  }

  reconnect(signal: AbortSignal): Promise<void> {
    return untilBack(() => this.assertPresent(), signal)
  }

  leavePicture(): void {
    this.keepPicture = true
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      this.closed = true
      const { link, adapter } = this.connection ?? {}
      this.connection = undefined
      if (this.timing && !this.keepPicture) await adapter?.stop().catch(() => undefined)
      // The system's driver would draw its own picture over ours.
      await link?.close({ handBack: !this.keepPicture })
    })
  }

  private async draw(adapter: Adapter, frame: Frame): Promise<void> {
    requireSize(frame, this.frame)
    this.frame = frame
    if (this.timing) await adapter.draw(frame)
  }

  private use<T>(work: (adapter: Adapter) => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      if (this.closed) throw new Error(`${this.identity.model} is closed.`)
      try {
        return await work(this.connection?.adapter ?? (await this.restore()))
      } catch (error) {
        // After a failed transfer, nobody knows how much of it the adapter took.
        if (error instanceof BenchError && error.fault !== 'unsupported') {
          // Windows may give a replugged device its old id.
          if (error.fault === 'disconnected') this.failedId = undefined
          else this.failedId = this.connection?.link.device.id ?? this.failedId
          await this.connection?.link.close()
          this.connection = undefined
        }
        throw error
      }
    })
  }

  private async restore(): Promise<Adapter> {
    const { vendorId, productId, serial } = this.device
    const device = (await this.bus.list([vendorId])).find(
      (each) => each.productId === productId && each.serial === serial
    )
    if (!device) throw usbFailure(this.device, 'device not found')
    this.connection = await connect(this.bus, this.driver, device, device.id === this.failedId)
    const { adapter } = this.connection
    if (this.backlightPercent !== undefined) await adapter.setBacklight?.(this.backlightPercent)
    if (!this.timing || !this.frame) return adapter
    await adapter.start(this.timing, this.frame)
    const other = this.preloaded?.find((frame) => frame !== this.frame)
    if (other) await adapter.prepare(other)
    return adapter
  }
}
