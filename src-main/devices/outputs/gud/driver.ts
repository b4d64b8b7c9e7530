// Generic USB Display, with requests in the order of Linux's gud driver.
import { BenchError } from '@shared/errors'
import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing/timing'
import { findBulkEndpoint, usbName, VENDOR_CLASS } from '../../transports/usb/bus'
import { sendOverlapped } from '../adapter'
import type { Adapter, AdapterDriver } from '../adapter'
import type { OutputCapabilities } from '../output'
import { encodeState, GudEncoder, loadLz4, packFrame } from './encoder'
import type { Piece } from './encoder'
import { RGB888 } from './formats'
import { BACKLIGHT_PROPERTY, probe } from './probe'
import type { GudDevice } from './probe'
import { GudRequests } from './requests'

const IDS = [
  { vendorId: 0x1d50, productId: 0x614d },
  { vendorId: 0x16d0, productId: 0x10a9 }
]
const MAX_EDID_BYTES = 2048
const ON = Uint8Array.of(1)
const OFF = Uint8Array.of(0)
const BULK_TIMEOUT_MS = 3000
/** A full-speed device takes about a millisecond for this many bytes. */
const SLOWEST_BYTES_PER_MS = 500

class GudAdapter implements Adapter {
  readonly capabilities: OutputCapabilities
  private timing?: Timing
  private shown?: Frame
  /** GUD has no second buffer, so the best that preloading can do is to encode ahead. */
  private prepared = new Map<Frame, Piece[]>()

  constructor(
    private readonly requests: GudRequests,
    private readonly device: GudDevice,
    private readonly encoder: GudEncoder,
    private mayBeInMidFrame: boolean
  ) {
    const { size, format, properties } = device
    this.capabilities = {
      ...size,
      format: format.name,
      depthBits: format.depthBits,
      // A device with one size is a fixed panel, which ignores clock and porches.
      customTiming: size.minWidth < size.maxWidth,
      backlight: properties.has(BACKLIGHT_PROPERTY),
      anyPicture: true,
      limitsTelevisionRange: device.hdmi
    }
  }

  async start(timing: Timing, frame: Frame): Promise<void> {
    await this.requests.set('checkState', encodeState(this.device, timing))
    await this.requests.set('enableController', ON)
    await this.requests.set('commitState')
    await this.requests.set('enableDisplay', ON)
    this.timing = timing
    this.shown = undefined
    this.prepared.clear()
    await this.draw(frame)
  }

  async draw(frame: Frame): Promise<void> {
    let sent = false
    const prepared = frame === this.shown ? undefined : this.prepared.get(frame)
    await sendOverlapped(prepared ?? this.encoder.pieces(frame, this.shown), (piece) => {
      sent = true
      return this.send(piece)
    })
    this.shown = frame
    if (!sent) await this.requests.get('connectorStatus', 1, this.device.connector)
  }

  async prepare(other: Frame): Promise<void> {
    const frames = this.shown ? [this.shown, other] : [other]
    this.prepared = new Map(frames.map((frame) => [frame, this.encoder.keptPieces(frame)]))
  }

  async stop(): Promise<void> {
    this.timing = undefined
    await this.requests.set('enableDisplay', OFF)
    await this.requests.set('enableController', OFF)
  }

  async readEdid(): Promise<Uint8Array | undefined> {
    const { connector } = this.device
    await this.requests.set('forceDetect', undefined, connector)
    await this.requests.get('connectorStatus', 1, connector)
    const edid = await this.requests.get('edid', MAX_EDID_BYTES, connector)
    return edid.length > 0 ? Uint8Array.from(edid) : undefined
  }

  async setBacklight(percent: number): Promise<void> {
    this.device.properties.set(BACKLIGHT_PROPERTY, BigInt(Math.round(percent)))
    if (!this.timing) return
    await this.requests.set('checkState', encodeState(this.device, this.timing))
    await this.requests.set('commitState')
  }

  private async send({ header, data }: Piece): Promise<void> {
    // A whole-frame device may be sent a header only after a failure, to start the frame afresh.
    if (!this.device.fullUpdate || this.mayBeInMidFrame) await this.requests.set('buffer', header)
    this.mayBeInMidFrame = false
    await this.requests.link.bulkOut(
      data,
      BULK_TIMEOUT_MS + Math.ceil(data.length / SLOWEST_BYTES_PER_MS)
    )
  }
}

/** Generic USB Display devices, such as a Raspberry Pi running the GUD gadget. */
export const gud: AdapterDriver = {
  title: 'GUD',
  vendorIds: IDS.map(({ vendorId }) => vendorId),
  recognizes: (device) =>
    IDS.some((ids) => ids.vendorId === device.vendorId && ids.productId === device.productId),
  interfaceOf(device) {
    const display = device.interfaces.find(
      (each) => each.classCode === VENDOR_CLASS && findBulkEndpoint(each, 'out')
    )
    if (display) return display
    throw new BenchError(
      'unsupported',
      `${usbName(device)} has no display interface. Check that its GUD firmware has started.`
    )
  },
  async connect(link, afterFailure) {
    const requests = new GudRequests(link)
    const device = await probe(requests)
    const compress = device.lz4 ? await loadLz4() : undefined
    return new GudAdapter(requests, device, new GudEncoder(device, compress), afterFailure)
  },
  // The mode and the header travel as control requests, so the bulk bytes are the pixels alone.
  wireBytes: (_timing, frame) => packFrame(frame, RGB888)
}
