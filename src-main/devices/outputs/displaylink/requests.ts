// The control requests, as in Linux's udl_main.c and udl_edid.c.
import { BenchError } from '@shared/errors'
import { usbName } from '../../transports/usb/bus'
import type { ControlSetup } from '../../transports/usb/bus'
import { isStall } from '../../transports/usb/failures'
import type { UsbLink } from '../../transports/usb/link'

const READ_EDID = 0x02
const SELECT_CHANNEL = 0x12
const GET_DESCRIPTOR = 0x06
const CONFIGURATION_DESCRIPTOR = 0x02
const VENDOR_DESCRIPTOR = 0x5f
const VENDOR_HEADER_BYTES = 5
const PIXEL_LIMIT_KEY = 0x0200
/** What Linux assumes of an adapter that does not say. */
const DEFAULT_PIXEL_LIMIT = 2_080_000
const UNSCRAMBLED_CHANNEL = Buffer.from('57cddca71c885e1560fec697163d47f2', 'hex')
const EDID_I2C_ADDRESS = 0xa1
const EDID_BLOCK_BYTES = 128
const EDID_EXTENSION_COUNT = 126

const vendor = (request: number, value = 0, index = 0): ControlSetup => ({
  requestType: 'vendor',
  recipient: 'device',
  request,
  value,
  index
})

export const selectUnscrambledChannel = (link: UsbLink): Promise<void> =>
  link.controlOut(vendor(SELECT_CHANNEL), UNSCRAMBLED_CHANNEL)

/** Empty where the adapter refuses, or does not answer. */
async function readDescriptor(link: UsbLink, type: number): Promise<Buffer> {
  const setup = { ...vendor(GET_DESCRIPTOR, type << 8), requestType: 'standard' } as const
  try {
    return Buffer.from(await link.controlIn(setup, 256, 1000))
  } catch (error) {
    const silent = error instanceof BenchError && error.fault === 'timeout'
    if (silent || isStall(error)) return Buffer.alloc(0)
    throw error
  }
}

/** Looks through a chain of descriptors for the vendor's, and through its records for the limit. */
function findPixelLimit(chain: Buffer): number | undefined {
  let start = 0
  while (chain[start] && chain[start + 1] !== VENDOR_DESCRIPTOR) start += chain.readUInt8(start)
  const records = chain.subarray(start + VENDOR_HEADER_BYTES, start + (chain[start] ?? 0))
  for (let at = 0; at + 7 <= records.length; at += 3 + records.readUInt8(at + 2))
    if (records.readUInt16LE(at) === PIXEL_LIMIT_KEY) return records.readUInt32LE(at + 3)
  return undefined
}

export const readPixelLimit = async (link: UsbLink): Promise<number> =>
  findPixelLimit(await readDescriptor(link, VENDOR_DESCRIPTOR)) ||
  findPixelLimit(await readDescriptor(link, CONFIGURATION_DESCRIPTOR)) ||
  DEFAULT_PIXEL_LIMIT

/** The base block and the first extension: the request's offset has only eight bits. */
export async function readEdid(link: UsbLink): Promise<Uint8Array | undefined> {
  const edid: number[] = []
  while (edid.length < EDID_BLOCK_BYTES * (edid[EDID_EXTENSION_COUNT] ? 2 : 1)) {
    const setup = vendor(READ_EDID, edid.length << 8, EDID_I2C_ADDRESS)
    const [status, value] = await link.controlIn(setup, 2)
    if (status !== 0 || value === undefined) {
      if (edid.length === 0) return undefined
      throw new BenchError(
        'protocol',
        `${usbName(link.device)} lost the panel’s EDID at byte ${edid.length}. Check the video cable and the panel’s EDID supply.`
      )
    }
    edid.push(value)
    // An adapter with nothing attached reads zeros.
    if (edid.length === 8 && edid.every((byte) => byte === 0)) return undefined
  }
  return Uint8Array.from(edid)
}
