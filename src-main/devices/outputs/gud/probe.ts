import { BenchError } from '@shared/errors'
import { usbName } from '../../transports/usb/bus'
import { PIXEL_FORMATS } from './formats'
import type { PixelFormat } from './formats'
import type { GudRequests } from './requests'

const MAGIC = 0x1d50614d
const DESCRIPTOR_BYTES = 30
const FLAG = { statusOnSet: 1, fullUpdate: 2 }
const LZ4 = 1
const MAX_ENTRIES = 32
const CONNECTOR_BYTES = 5
const HDMI_CONNECTOR = 7
const CONNECTED = 1
const CONNECTION_MASK = 3

export const PROPERTY_BYTES = 10
export const BACKLIGHT_PROPERTY = 12
/** The four margins and overscan at zero, and no rotation: any other value would move pixels. */
const NEUTRAL_PROPERTIES = new Map([
  [1, 0n],
  [2, 0n],
  [3, 0n],
  [4, 0n],
  [9, 0n],
  [50, 1n]
])

/** What a GUD device says of itself. */
export interface GudDevice {
  size: { minWidth: number; maxWidth: number; minHeight: number; maxHeight: number }
  format: PixelFormat
  lz4: boolean
  /** It takes whole frames only, with no header. */
  fullUpdate: boolean
  maxBufferBytes: number
  connector: number
  hdmi: boolean
  properties: Map<number, bigint>
}

async function readDescriptor(requests: GudRequests) {
  const bytes = await requests.get('descriptor', DESCRIPTOR_BYTES)
  if (bytes.length !== DESCRIPTOR_BYTES || bytes.readUInt32LE(0) !== MAGIC)
    throw requests.malformed('a descriptor that is not GUD’s')
  if (bytes[4] !== 1) throw requests.malformed(`GUD version ${bytes[4]}, where 1 is understood`)
  const flags = bytes.readUInt32LE(5)
  const fullUpdate = (flags & FLAG.fullUpdate) !== 0
  const size = {
    minWidth: bytes.readUInt32LE(14),
    maxWidth: bytes.readUInt32LE(18),
    minHeight: bytes.readUInt32LE(22),
    maxHeight: bytes.readUInt32LE(26)
  }
  if (Math.max(1, size.minWidth) > size.maxWidth || Math.max(1, size.minHeight) > size.maxHeight)
    throw requests.malformed('an impossible range of sizes')
  requests.statusOnSet = (flags & FLAG.statusOnSet) !== 0
  const lz4 = !fullUpdate && (bytes.readUInt8(9) & LZ4) !== 0
  return { size, fullUpdate, lz4, maxBufferBytes: bytes.readUInt32LE(10) || Infinity }
}

async function chooseFormat(requests: GudRequests): Promise<PixelFormat> {
  const offered = await requests.get('formats', MAX_ENTRIES)
  const format = PIXEL_FORMATS.find(({ code }) => offered.includes(code))
  if (format) return format
  throw new BenchError(
    'unsupported',
    `${usbName(requests.link.device)} offers no pixel format of 16 bits or more. Use a device with RGB888 or XRGB8888.`
  )
}

/** The first with a panel on it; a panel with no hot-plug line may well be on the first of all. */
async function chooseConnector(requests: GudRequests) {
  const list = await requests.get('connectors', MAX_ENTRIES * CONNECTOR_BYTES)
  const { length } = list
  const chosen = (connector: number) => ({
    connector,
    hdmi: list[connector * CONNECTOR_BYTES] === HDMI_CONNECTOR
  })
  if (length === 0 || length % CONNECTOR_BYTES) throw requests.malformed('a broken connector list')
  for (let connector = 0; connector < length / CONNECTOR_BYTES; connector++) {
    await requests.set('forceDetect', undefined, connector)
    const [status = 0] = await requests.get('connectorStatus', 1, connector)
    if ((status & CONNECTION_MASK) === CONNECTED) return chosen(connector)
  }
  return chosen(0)
}

async function readProperties(requests: GudRequests, connector: number) {
  const properties = new Map<number, bigint>()
  for (const list of [
    await requests.get('connectorProperties', MAX_ENTRIES * PROPERTY_BYTES, connector),
    await requests.get('properties', MAX_ENTRIES * PROPERTY_BYTES)
  ]) {
    if (list.length % PROPERTY_BYTES) throw requests.malformed('a broken property list')
    for (let at = 0; at < list.length; at += PROPERTY_BYTES) {
      const id = list.readUInt16LE(at)
      properties.set(id, NEUTRAL_PROPERTIES.get(id) ?? list.readBigUInt64LE(at + 2))
    }
  }
  return properties
}

export async function probe(requests: GudRequests): Promise<GudDevice> {
  const descriptor = await readDescriptor(requests)
  const format = await chooseFormat(requests)
  const { connector, hdmi } = await chooseConnector(requests)
  return {
    ...descriptor,
    format,
    connector,
    hdmi,
    properties: await readProperties(requests, connector)
  }
}
