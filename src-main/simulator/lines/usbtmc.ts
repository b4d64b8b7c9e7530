// The device's side of the USB Test and Measurement Class, revision 1.0.
import type { ControlSetup, UsbDescription } from '../../devices/transports/usb/bus'
import { UsbStall } from '../usb/device'
import type { EmulatedUsbDevice } from '../usb/device'
import type { Emulator } from './emulator'

const DS1000Z_PRODUCT = 0x04ce
const TRANSFER_BYTES = 65_536
const DS1000Z_TRANSFER_BYTES = 500
const HEADER_BYTES = 12
const REQUEST_IN = 2
const CONTROL = { abortIn: 3, checkAbortIn: 4, clear: 5, checkClear: 6 }
const STATUS = { success: 1, failed: 0x80 }

/**
 * The USB port of a SCPI instrument. With the ids of a Rigol DS1000Z it has that scope's habits:
 * small packets and transfers, no empty packet to end a transfer, and a hang after INITIATE_CLEAR.
 */
export class UsbtmcEmulator implements EmulatedUsbDevice {
  readonly description: UsbDescription
  /** A DS1000Z of 2015 sends a whole reply behind one header, which states only its first 500 bytes. */
  earlyFirmware = false
  private readonly isDs1000z: boolean
  private readonly packetSize: number
  private hung = false
  private output: Buffer = Buffer.alloc(0)
  private request?: { tag: number; mostBytes: number }
  /** What is left of the transfer under way. Empty, it is the closing packet. */
  private unsent?: Buffer

  constructor(
    private readonly instrument: Emulator,
    ids: Omit<UsbDescription, 'interfaces'>
  ) {
    this.isDs1000z = ids.productId === DS1000Z_PRODUCT
    const packetSize = (this.packetSize = this.isDs1000z ? 64 : 512)
    const endpoints = [
      { number: 3, direction: 'out', type: 'bulk', packetSize } as const,
      { number: 2, direction: 'in', type: 'bulk', packetSize } as const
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

  /** A read ends when it is full, or on a packet that is short. */
  bulkIn(_endpoint: number, length: number): Uint8Array | undefined {
    if (length % this.packetSize) throw new UsbStall()
    if (this.request && this.output.length) this.unsent ??= this.answer(this.request)
    const { unsent } = this
    if (!unsent || this.hung) return undefined
    const lacksShortPacket =
      this.isDs1000z && unsent.length > 0 && unsent.length % this.packetSize === 0
    if (lacksShortPacket && unsent.length < length) return undefined
    const goesOn = this.isDs1000z ? unsent.length > length : unsent.length >= length
    this.unsent = goesOn ? unsent.subarray(length) : undefined
    return unsent.subarray(0, length)
  }

  controlIn({ request, value }: ControlSetup): Uint8Array {
    if (!Object.values(CONTROL).includes(request)) throw new UsbStall()
    const aborts = request === CONTROL.abortIn
    if (aborts && value !== this.request?.tag) return Uint8Array.of(STATUS.failed, 0)
    if (aborts || request === CONTROL.clear) {
      // An aborted transfer ends with a short packet.
      this.unsent = aborts ? Buffer.alloc(0) : undefined
      this.hung ||= this.isDs1000z && !aborts
      this.request = undefined
    }
    return Uint8Array.of(STATUS.success, 0, 0, 0, 0, 0, 0, 0)
  }

  controlOut(): void {
    throw new UsbStall()
  }

  private answer({ tag, mostBytes }: { tag: number; mostBytes: number }): Buffer {
    const statedBytes = Math.min(
      mostBytes,
      this.isDs1000z ? DS1000Z_TRANSFER_BYTES : TRANSFER_BYTES
    )
    const payload = this.earlyFirmware ? this.output : this.output.subarray(0, statedBytes)
    this.output = this.output.subarray(payload.length)
    this.request = undefined
    const header = Buffer.alloc(HEADER_BYTES)
    header.set([REQUEST_IN, tag, 255 - tag])
    header.writeUInt32LE(Math.min(payload.length, statedBytes), 4)
    header[8] = this.output.length ? 0 : 1
    return Buffer.concat([header, payload, Buffer.alloc(-payload.length & 3)])
  }
}
