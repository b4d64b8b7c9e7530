// Generic USB Display, protocol version 1, as in Linux's include/drm/gud.h.
import { BenchError } from '@shared/errors'
import { usbName } from '../../transports/usb/bus'
import type { ControlSetup } from '../../transports/usb/bus'
import { isStall } from '../../transports/usb/failures'
import type { UsbLink } from '../../transports/usb/link'

const REQUEST = {
  status: 0x00,
  descriptor: 0x01,
  formats: 0x40,
  properties: 0x41,
  connectors: 0x50,
  connectorProperties: 0x51,
  forceDetect: 0x53,
  connectorStatus: 0x54,
  edid: 0x56,
  buffer: 0x60,
  checkState: 0x61,
  commitState: 0x62,
  enableController: 0x63,
  enableDisplay: 0x64
}
type RequestName = keyof typeof REQUEST

const OK = 0
const STATUS_TEXT: Record<number, string> = {
  1: 'busy',
  2: 'not supported',
  3: 'protocol error',
  4: 'invalid parameter'
}

/** A device refuses a request by stalling it, and then gives the reason as its status. */
export class GudRequests {
  /** Set for a device that reports on each request that it is sent, and not only on refusals. */
  statusOnSet = false

  constructor(readonly link: UsbLink) {}

  async get(name: RequestName, length: number, connector = 0): Promise<Buffer> {
    const reply = this.link.controlIn(this.setup(name, connector), length)
    return Buffer.from(await this.unlessRefused(name, reply))
  }

  async set(name: RequestName, data?: Uint8Array, connector = 0): Promise<void> {
    await this.unlessRefused(name, this.link.controlOut(this.setup(name, connector), data))
    const status = this.statusOnSet ? await this.status() : OK
    if (status !== OK) throw this.refusal(name, status)
  }

  malformed(what: string): BenchError {
    return new BenchError(
      'protocol',
      `${usbName(this.link.device)} sent ${what}. Update its GUD firmware.`
    )
  }

  private async unlessRefused<T>(name: RequestName, transfer: Promise<T>): Promise<T> {
    try {
      return await transfer
    } catch (error) {
      throw isStall(error) ? this.refusal(name, await this.status()) : error
    }
  }

  private async status(): Promise<number | undefined> {
    return (await this.link.controlIn(this.setup('status', 0), 1))[0]
  }

  private refusal(name: RequestName, status = OK): BenchError {
    const device = usbName(this.link.device)
    const reason = STATUS_TEXT[status] ?? 'error'
    return name === 'checkState'
      ? new BenchError(
          'unsupported',
          `${device} cannot drive this mode (${reason}). Choose another timing, or another output.`
        )
      : new BenchError(
          'protocol',
          `${device} refused the request "${name}" (${reason}). Unplug it and plug it in again.`
        )
  }

  private setup(name: RequestName, value: number): ControlSetup {
    const index = this.link.claimed.number
    return { requestType: 'vendor', recipient: 'interface', request: REQUEST[name], value, index }
  }
}
