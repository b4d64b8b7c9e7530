// The device's side of the USB Test and Measurement Class, revision 1.0.
import type { ControlSetup, UsbDescription } from '../../devices/transports/usb/bus'
import { UsbStall } from '../usb/device'
import type { EmulatedUsbDevice } from '../usb/device'
import type { Emulator } from './emulator'

const DS1000Z_PRODUCT = 0x04ce
const TRANSFER_BYTES = 65_536
const HEADER_BYTES = 12
const REQUEST_IN = 2
const CONTROL = { abortIn: 3, checkAbortIn: 4, clear: 5, checkClear: 6 }
const STATUS = { success: 1, failed: 0x80 }

/** The USB port of a SCPI instrument. With the ids of a Rigol DS1000Z, it has that scope's quirks. */
export class UsbtmcEmulator implements EmulatedUsbDevice {
  readonly description: UsbDescription
  private output: Buffer = Buffer.alloc(0)
  private request?: { tag: number; mostBytes: number }
  private packets: Uint8Array[] = []

  constructor(
    private readonly instrument: Emulator,
    ids: Omit<UsbDescription, 'interfaces'>
  ) {
    const endpoints = [
      { number: 3, direction: 'out', type: 'bulk', packetSize: 512 } as const,
      { number: 2, direction: 'in', type: 'bulk', packetSize: 512 } as const
    ]
    const tmc = { configuration: 1, number: 0, classCode: 0xfe, subclass: 3, protocol: 1 }
    this.description = { ...ids, interfaces: [{ ...tmc, endpoints }] }
  }

  async bulkOut(_endpoint: number, data: Uint8Array): Promise<void> {
    const bytes = Buffer.from(data)
    const [message, tag = 0, inverse = 0] = bytes
    if (bytes.length < HEADER_BYTES || bytes.length % 4 || tag === 0 || tag + inverse !== 255)
      throw new UsbStall()
    const length = bytes.readUInt32LE(4)
    if (message === REQUEST_IN) {
      this.request = { tag, mostBytes: length }
      return
    }
    // A new message interrupts the answer to the one before.
    this.output = Buffer.alloc(0)
    await this.instrument.receive(bytes.subarray(HEADER_BYTES, HEADER_BYTES + length), (reply) => {
      this.output = Buffer.concat([this.output, reply])
    })
  }

  bulkIn(): Uint8Array | undefined {
    if (this.request && this.output.length) this.packets.push(...this.answer(this.request))
    return this.packets.shift()
  }

  controlIn({ request, value }: ControlSetup): Uint8Array {
    if (!Object.values(CONTROL).includes(request)) throw new UsbStall()
    const aborts = request === CONTROL.abortIn
    if (aborts && value !== this.request?.tag) return Uint8Array.of(STATUS.failed, 0)
    if (aborts || request === CONTROL.clear) {
      // An aborted transfer ends with a short packet.
      this.packets = aborts ? [new Uint8Array()] : []
      this.request = undefined
    }
    return Uint8Array.of(STATUS.success, 0, 0, 0, 0, 0, 0, 0)
  }

  controlOut(): void {
    throw new UsbStall()
  }

  private answer({ tag, mostBytes }: { tag: number; mostBytes: number }): Uint8Array[] {
    const quirky = this.description.productId === DS1000Z_PRODUCT
    const payload = this.output.subarray(
      0,
      quirky ? mostBytes : Math.min(mostBytes, TRANSFER_BYTES)
    )
    this.output = this.output.subarray(payload.length)
    this.request = undefined
    const header = Buffer.alloc(HEADER_BYTES)
    header.set([REQUEST_IN, tag, 255 - tag])
    header.writeUInt32LE(quirky ? Math.min(payload.length, 500) : payload.length, 4)
    header[8] = this.output.length ? 0 : 1
    const transfer = Buffer.concat([header, payload, Buffer.alloc(-payload.length & 3)])
    if (!quirky || transfer.length <= 512) return [transfer]
    return [new Uint8Array(), transfer.subarray(0, 512), transfer.subarray(512)]
  }
}
