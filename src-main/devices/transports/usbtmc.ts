// USB Test and Measurement Class, revision 1.0: messages over one pair of bulk endpoints.
import { BenchError } from '@shared/errors'
import { findBulkEndpoint, usbIds, usbName } from './usb/bus'
import type { UsbBus, UsbDevice, UsbInterface } from './usb/bus'
import { usbFailure } from './usb/failures'
import { openLink } from './usb/link'
import type { UsbLink } from './usb/link'
import type { Wire, WireListener } from './wire'

const RIGOL = 0x1ab1
/** Rigol, Agilent, Keysight and Siglent. Listing opens a device, so no others are looked at. */
const VENDORS = [RIGOL, 0x0957, 0x2a8d, 0xf4ec, 0xf4ed]
/** Siglent's supplies use the id of their chip's maker, as many other things do. */
const ST_MICROELECTRONICS = 0x0483
const TMC = { classCode: 0xfe, subclass: 3 }
/** An early DS1000Z sends a whole block behind one header, with a wrong length and end of message. */
const WRONG_BLOCK_LENGTH = '1ab1:04ce'

const HEADER_BYTES = 12
/** WinUSB refuses a read over a limit that depends on the port. This is under all of them. */
const READ_BYTES = 1 << 16
const REQUEST_BYTES = 1 << 20
const MESSAGE_OUT = 1
const REQUEST_IN = 2
const END_OF_MESSAGE = 1
const INITIATE_ABORT_IN = 3
const CHECK_ABORT_IN = 4
const INITIATE_CLEAR = 5
const CHECK_CLEAR = 6
const SUCCESS = 1
const PENDING = 2
const STATUS_POLLS = 20
const RECOVERY_TIMEOUT_MS = 500

const tmcInterface = ({ interfaces }: UsbDevice): UsbInterface | undefined =>
  interfaces.find(
    ({ classCode, subclass }) => classCode === TMC.classCode && subclass === TMC.subclass
  )

/** A device that may not be opened shows no interfaces, and is kept so that it can be explained. */
export async function listUsbtmc(bus: UsbBus): Promise<UsbDevice[]> {
  const devices = await bus.list([...VENDORS, ST_MICROELECTRONICS])
  return devices.filter((device) =>
    device.unreadable ? VENDORS.includes(device.vendorId) : tmcInterface(device)
  )
}

/** The whole length of a reply that is a definite-length block, with its line feed. */
function blockLength(payload: Buffer): number | undefined {
  const [, digits, rest = ''] = /^#([1-9])(\d+)/.exec(payload.toString('latin1', 0, 11)) ?? []
  return digits ? 2 + Number(digits) + Number(rest.slice(0, Number(digits))) + 1 : undefined
}

class UsbtmcWire implements Wire {
  readonly address: string
  private readonly packetSize: number
  private tag = 0
  /** The last transfer said that more of its message would follow. */
  private inMessage = false
  private listener?: WireListener

  constructor(
    private readonly link: UsbLink,
    private readonly device: UsbDevice,
    private readonly tmc: UsbInterface
  ) {
    this.address = `USB ${device.serial}`
    this.packetSize = findBulkEndpoint(tmc, 'in')?.packetSize ?? READ_BYTES
  }

  listen(listener: WireListener): void {
    this.listener = listener
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.inMessage = false
    const padding = Buffer.alloc(-bytes.length & 3)
    const header = this.header(MESSAGE_OUT, bytes.length, END_OF_MESSAGE)
    await this.recovering(this.link.bulkOut(Buffer.concat([header, bytes, padding])), () =>
      this.clear()
    )
  }

  async pull(timeoutMs: number): Promise<void> {
    const request = this.header(REQUEST_IN, REQUEST_BYTES, 0)
    await this.recovering(this.link.bulkOut(request), () => this.clear())
    const payload = await this.recovering(this.readTransfer(timeoutMs), () => this.abortIn())
    this.listener?.data(payload)
  }

  close(): Promise<void> {
    return this.link.close()
  }

  private header(message: number, length: number, attributes: number): Buffer {
    this.tag = (this.tag % 255) + 1
    const header = Buffer.from([message, this.tag, ~this.tag & 0xff, 0, 0, 0, 0, 0, 0, 0, 0, 0])
    header.writeUInt32LE(length, 4)
    header[8] = attributes
    return header
  }

  /** Some Rigols never end a transfer with an empty packet, so no read asks for a packet too many. */
  private async readTransfer(timeoutMs: number): Promise<Buffer> {
    const deadlineMs = Date.now() + timeoutMs
    const read = async (byteCount: number) => {
      const leftMs = deadlineMs - Date.now()
      if (leftMs <= 0)
        throw new BenchError(
          'timeout',
          `The ${usbName(this.device)} on ${this.address} gave no complete answer. Unplug it and plug it in again.`
        )
      const wholePackets = Math.ceil(byteCount / this.packetSize) * this.packetSize
      return Buffer.from(await this.link.bulkIn(Math.min(wholePackets, READ_BYTES), leftMs))
    }
    // Skips empty packets, and what is left of a transfer that was given up.
    let first = await read(HEADER_BYTES)
    while (first.length < HEADER_BYTES || !this.answersRequest(first))
      first = await read(HEADER_BYTES)

    const parts = [first.subarray(HEADER_BYTES)]
    const ends = Boolean(first.readUInt8(8) & END_OF_MESSAGE)
    const length = this.payloadLength(first, ends && !this.inMessage)
    this.inMessage = !ends
    for (let count = first.length - HEADER_BYTES; count < length;) {
      const part = await read(length - count)
      parts.push(part)
      count += part.length
    }
    return Buffer.concat(parts, length)
  }

  private payloadLength(first: Buffer, isWholeMessage: boolean): number {
    const stated = first.readUInt32LE(4)
    if (!isWholeMessage || usbIds(this.device) !== WRONG_BLOCK_LENGTH) return stated
    return blockLength(first.subarray(HEADER_BYTES)) ?? stated
  }

  private answersRequest([message, tag, inverse]: Buffer): boolean {
    return message === REQUEST_IN && tag === this.tag && inverse === (~this.tag & 0xff)
  }

  /** A transfer that timed out leaves the instrument in the middle of it, until told otherwise. */
  private async recovering<T>(transfer: Promise<T>, recover: () => Promise<void>): Promise<T> {
    try {
      return await transfer
    } catch (error) {
      if (error instanceof BenchError && error.fault === 'disconnected') this.listener?.closed()
      else await recover().catch(() => undefined)
      throw error
    }
  }

  private async status(
    request: number,
    value: number,
    length: number
  ): Promise<number | undefined> {
    const toEndpoint = request === INITIATE_ABORT_IN || request === CHECK_ABORT_IN
    const index = toEndpoint
      ? 0x80 | (findBulkEndpoint(this.tmc, 'in')?.number ?? 0)
      : this.tmc.number
    const recipient = toEndpoint ? 'endpoint' : 'interface'
    const setup = { requestType: 'class', recipient, request, value, index } as const
    return (await this.link.controlIn(setup, length, RECOVERY_TIMEOUT_MS))[0]
  }

  private async awaitDone(request: number, length: number): Promise<void> {
    for (let poll = 0; poll < STATUS_POLLS; poll++)
      if ((await this.status(request, 0, length)) !== PENDING) return
  }

  private async abortIn(): Promise<void> {
    if ((await this.status(INITIATE_ABORT_IN, this.tag, 2)) !== SUCCESS) return
    // The instrument ends the transfer with a short packet.
    await this.link.bulkIn(READ_BYTES, RECOVERY_TIMEOUT_MS)
    await this.awaitDone(CHECK_ABORT_IN, 8)
  }

  private async clear(): Promise<void> {
    // INITIATE_CLEAR hangs a DS1000Z until it is switched off.
    if (this.device.vendorId !== RIGOL && (await this.status(INITIATE_CLEAR, 0, 1)) === SUCCESS)
      await this.awaitDone(CHECK_CLEAR, 2)
    await this.link.clearHalt('out')
  }
}

export async function openUsbtmc(bus: UsbBus, serial: string): Promise<Wire> {
  const devices = await listUsbtmc(bus)
  // Without permission to open a device, even its serial number may be unreadable.
  const device =
    devices.find((candidate) => candidate.serial?.toUpperCase() === serial.toUpperCase()) ??
    devices.find((candidate) => candidate.unreadable && !candidate.serial)
  if (device?.unreadable) throw usbFailure(device, device.unreadable)
  const tmc = device && tmcInterface(device)
  if (!tmc)
    throw new BenchError(
      'absent',
      `No USB instrument has the serial number ${serial}. Switch it on, and set its USB port to "Computer" or "USBTMC". "panelbench devices" lists those attached.`
    )
  return new UsbtmcWire(await openLink(bus, device, tmc), device, tmc)
}
