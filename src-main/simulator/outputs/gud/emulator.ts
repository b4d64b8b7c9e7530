import { sumBy } from 'es-toolkit'
import type { Timing } from '@shared/timing/timing'
import type { ControlSetup, UsbDescription } from '../../../devices/transports/usb/bus'
import { UsbStall } from '../../usb/device'
import type { EmulatedUsbDevice } from '../../usb/device'
import type { VideoSink } from '../../world'
import { ADAPTER_INTERFACE } from '../adapter-interface'
import { decodeTiming, Framebuffer } from './framebuffer'
import type { Rectangle } from './framebuffer'
import { onHdmi } from './hdmi-range'
import {
  BACKLIGHT_PROPERTY,
  connectorPropertiesOf,
  DEFAULT_TRAITS,
  descriptorOf,
  MAX_SIDE
} from './traits'
import type { GudTraits } from './traits'
import { Unpacker } from './unpacker'

const STATUS = { ok: 0, notSupported: 2, protocolError: 3, invalidParameter: 4 }
const GET = { status: 0x00, descriptor: 0x01, formats: 0x40, properties: 0x41, connectors: 0x50 }
const GET_CONNECTOR = { properties: 0x51, status: 0x54, modes: 0x55, edid: 0x56 }
const SET = {
  detect: 0x53,
  buffer: 0x60,
  check: 0x61,
  commit: 0x62,
  controller: 0x63,
  display: 0x64
}
const NOTHING = new Uint8Array(0)
const ONE_HDMI_CONNECTOR = Uint8Array.of(7, 0, 0, 0, 0)
const CONNECTED = Uint8Array.of(1)

/** Bulk data that a header has announced. */
interface Awaited {
  rectangle: Rectangle
  rawBytes: number
  wireBytes: number
  received: Uint8Array[]
}

/** A Generic USB Display device with one connector, in the manner of the Linux gadget. */
export class GudEmulator implements EmulatedUsbDevice {
  readonly description: UsbDescription
  /** Faults in bulk data, of which a real device does not tell the host. */
  readonly violations = new Set<string>()
  private readonly traits: GudTraits
  private readonly unpacker = new Unpacker()
  private status = STATUS.ok
  private checked?: Buffer
  private video?: { timing: Timing; framebuffer: Framebuffer }
  private displayOn = false
  private awaited?: Awaited

  private readonly getters: Record<number, () => Uint8Array> = {
    [GET.descriptor]: () => descriptorOf(this.traits),
    [GET.formats]: () => Uint8Array.from(this.traits.formats),
    [GET.properties]: () => NOTHING,
    [GET.connectors]: () => ONE_HDMI_CONNECTOR,
    [GET_CONNECTOR.properties]: () => connectorPropertiesOf(this.traits),
    [GET_CONNECTOR.status]: () => CONNECTED,
    [GET_CONNECTOR.modes]: () => NOTHING,
    [GET_CONNECTOR.edid]: () => this.sink.edid() ?? NOTHING
  }

  /** Each returns a status. */
  private readonly setters: Record<number, (data: Buffer) => number> = {
    [SET.detect]: () => STATUS.ok,
    [SET.buffer]: (header) => this.announce(header),
    [SET.check]: (state) => this.check(state),
    [SET.commit]: () => this.commit(),
    [SET.controller]: ([on]) => (on ? STATUS.ok : this.disable()),
    [SET.display]: ([on]) => this.switchDisplay(Boolean(on))
  }

  constructor(
    private readonly sink: VideoSink,
    traits: Partial<GudTraits> = {}
  ) {
    this.traits = { ...DEFAULT_TRAITS, ...traits }
    this.description = {
      vendorId: 0x1d50,
      productId: 0x614d,
      manufacturer: 'Panelbench',
      product: 'Emulated GUD display',
      serial: this.traits.serial,
      interfaces: [ADAPTER_INTERFACE]
    }
  }

  controlIn(setup: ControlSetup): Uint8Array {
    if (setup.requestType !== 'vendor' || setup.recipient !== 'interface') throw new UsbStall()
    if (setup.request === GET.status) return Uint8Array.of(this.status)
    const reply = this.getters[setup.request]?.()
    this.status = reply ? STATUS.ok : STATUS.notSupported
    if (!reply) throw new UsbStall()
    return reply
  }

  controlOut(setup: ControlSetup, data: Uint8Array): void {
    if (setup.requestType !== 'vendor' || setup.recipient !== 'interface') throw new UsbStall()
    this.status = this.setters[setup.request]?.(Buffer.from(data)) ?? STATUS.notSupported
    if (this.status !== STATUS.ok && !this.traits.statusOnSet) throw new UsbStall()
  }

  async bulkOut(_endpoint: number, data: Uint8Array): Promise<void> {
    const framebuffer = this.video?.framebuffer
    const awaited = (this.awaited ??= framebuffer && this.wholeFrame(framebuffer))
    if (!framebuffer || !awaited) return void this.violations.add('bulk data with no header')
    awaited.received.push(data)
    if (sumBy(awaited.received, ({ length }) => length) < awaited.wireBytes) return
    this.awaited = undefined
    const wire = Buffer.concat(awaited.received)
    const compressed = awaited.wireBytes < awaited.rawBytes
    const pixels = compressed ? await this.unpacker.unpack(wire, awaited.rawBytes) : wire
    if (pixels.length !== awaited.rawBytes) this.violations.add('bulk data of the wrong length')
    else framebuffer.write(awaited.rectangle, pixels)
    this.publish()
  }

  powerOff(): void {
    this.checked = undefined
    this.disable()
  }

  private wholeFrame({ width, height, pixelBytes }: Framebuffer): Awaited | undefined {
    if (!this.traits.fullUpdate) return undefined
    const bytes = width * height * pixelBytes
    const rectangle = { x: 0, y: 0, width, height }
    return { rectangle, rawBytes: bytes, wireBytes: bytes, received: [] }
  }

  private announce(header: Buffer): number {
    const framebuffer = this.video?.framebuffer
    if (header.length !== 25 || !framebuffer) return STATUS.protocolError
    // gud-pico awaits a whole frame from the state check on, and refuses to await a second.
    if (this.traits.fullUpdate && this.traits.alwaysAwaitsFrame) return STATUS.protocolError
    const field = (index: number): number => header.readUInt32LE(4 * index)
    const [x, y, width, height, rawBytes] = [field(0), field(1), field(2), field(3), field(4)]
    const wireBytes = header[20] ? header.readUInt32LE(21) : rawBytes
    const valid =
      x + width <= framebuffer.width &&
      y + height <= framebuffer.height &&
      rawBytes === width * height * framebuffer.pixelBytes &&
      rawBytes <= (this.traits.maxBufferBytes || Infinity) &&
      (!header[20] || (this.traits.lz4 && wireBytes < rawBytes))
    if (!valid) return STATUS.invalidParameter
    this.awaited = { rectangle: { x, y, width, height }, rawBytes, wireBytes, received: [] }
    return STATUS.ok
  }

  private check(state: Buffer): number {
    this.checked = undefined
    if (state.length < 26 || (state.length - 26) % 10) return STATUS.protocolError
    const { width, height, pixelClockKHz } = decodeTiming(state)
    const valid =
      Math.max(width, height) <= MAX_SIDE &&
      pixelClockKHz <= this.traits.maxClockKHz &&
      this.traits.formats.includes(state.readUInt8(24)) &&
      state[25] === 0
    if (valid) this.checked = state
    return valid ? STATUS.ok : STATUS.invalidParameter
  }

  private commit(): number {
    const state = this.checked
    if (!state) return STATUS.protocolError
    const timing = decodeTiming(state)
    const format = state.readUInt8(24)
    const old = this.video?.framebuffer
    const kept =
      old?.width === timing.width && old.height === timing.height && old.format === format
    const framebuffer = kept ? old : new Framebuffer(timing.width, timing.height, format)
    this.video = { timing, framebuffer }
    for (let at = 26; at < state.length; at += 10)
      if (state.readUInt16LE(at) === BACKLIGHT_PROPERTY)
        this.sink.setBacklight(Number(state.readBigUInt64LE(at + 2)))
    return this.switchDisplay(this.displayOn)
  }

  private disable(): number {
    this.video = this.awaited = undefined
    return this.switchDisplay(false)
  }

  private switchDisplay(on: boolean): number {
    if (this.displayOn && !on) this.sink.receive(undefined)
    this.displayOn = on
    this.video?.framebuffer.scanout.written(0, Infinity)
    this.publish()
    return STATUS.ok
  }

  private publish(): void {
    const frame = this.displayOn ? this.video?.framebuffer.scanout.nextFrame() : undefined
    if (this.video && frame)
      this.sink.receive(onHdmi({ timing: this.video.timing, frame }, this.sink.edid()))
  }
}
