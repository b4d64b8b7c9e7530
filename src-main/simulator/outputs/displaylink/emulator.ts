import type { Timing } from '@shared/timing/timing'
import type { ControlSetup, UsbDescription } from '../../../devices/transports/usb/bus'
import { UsbStall } from '../../usb/device'
import type { EmulatedUsbDevice } from '../../usb/device'
import type { VideoSink } from '../../world'
import { ADAPTER_INTERFACE, JUNK } from '../adapter-interface'
import { Scanout } from '../scanout'
import { CommandStream } from './stream'
import { decodeTiming, pictureOf } from './video'

const MEMORY_BYTES = 2 ** 24
const PLAIN_KEY = '57cddca71c885e1560fec697163d47f2'
const REQUEST = { edid: 0x02, descriptor: 0x06, channel: 0x12 }
const LATCH_REGISTER = 0xff
/** A header, then the record 0x0200 with a DL-195's limit of 2,360,000 pixels. */
const VENDOR_DESCRIPTOR = Buffer.from('0c5f01000a' + '000204c0022400', 'hex')

/** A DisplayLink DL-195 adapter, from its USB port to its video output. */
export class DisplayLinkEmulator implements EmulatedUsbDevice {
  readonly description: UsbDescription
  /** What the host did that the protocol forbids or leaves open. A real chip would not say. */
  readonly violations = new Set<string>()
  /** Exists once the host has turned scrambling off. */
  private stream?: CommandStream
  private held = Buffer.alloc(256)
  private holding = false
  private video?: { timing: Timing; scanout: Scanout }

  constructor(
    private readonly sink: VideoSink,
    serial = 'SIM-DL-0001'
  ) {
    this.description = {
      vendorId: 0x17e9,
      productId: 0x0360,
      manufacturer: 'Panelbench',
      product: 'Emulated DisplayLink DL-195',
      serial,
      interfaces: [ADAPTER_INTERFACE]
    }
  }

  controlIn({ requestType, request, value }: ControlSetup): Uint8Array {
    if (requestType === 'standard' && request === REQUEST.descriptor && value === 0x5f00)
      return VENDOR_DESCRIPTOR
    if (requestType === 'vendor' && request === REQUEST.edid)
      return Uint8Array.of(0, this.sink.edid()?.[value >> 8] ?? 0)
    throw new UsbStall()
  }

  controlOut({ requestType, request }: ControlSetup, data: Uint8Array): void {
    if (requestType !== 'vendor' || request !== REQUEST.channel) throw new UsbStall()
    if (Buffer.from(data).toString('hex') !== PLAIN_KEY) this.violations.add('a scrambling key')
    else this.stream ??= this.startChip()
  }

  bulkOut(_endpoint: number, data: Uint8Array): void {
    if (!this.stream) this.violations.add('bulk data before the channel was selected')
    this.stream?.receive(data)
    const frame = this.video?.scanout.nextFrame()
    if (this.video && frame) this.sink.receive({ timing: this.video.timing, frame })
  }

  powerOff(): void {
    this.stream = undefined
    this.held = Buffer.alloc(256)
    this.holding = false
    this.stopVideo()
  }

  private startChip(): CommandStream {
    const memory = Buffer.alloc(MEMORY_BYTES, JUNK)
    return new CommandStream({
      memory,
      writeRegister: (register, value) => {
        if (register === LATCH_REGISTER) this.holding = value === 0
        else this.held[register] = value
        if (!this.holding) this.applyRegisters(memory)
      },
      written: (address, length) => this.video?.scanout.written(address, length),
      violation: (text) => this.violations.add(text)
    })
  }

  private applyRegisters(memory: Buffer): void {
    const timing = decodeTiming(this.held)
    if (timing) this.video = { timing, scanout: new Scanout(pictureOf(this.held, memory, timing)) }
    else this.stopVideo()
  }

  private stopVideo(): void {
    if (this.video) this.sink.receive(undefined)
    this.video = undefined
  }
}
