// The base block of VESA E-EDID release A revision 2 (structure 1.4), and its earlier versions.
import { range } from 'es-toolkit'
import { EDID_COLORS } from '@shared/edid'
import type { Edid, EdidColors } from '@shared/edid'
import { PER_UNIT } from './block-reader'
import type { BlockReader } from './block-reader'
import {
  BLOCK_BYTES,
  COLOR_STEPS,
  EXTENSION_COUNT_OFFSET,
  hexLabel,
  startsWithHeader
} from './bytes'
import { DESCRIPTOR_BYTES, readDescriptor, TAG } from './descriptors'

export const FIRST_DESCRIPTOR_OFFSET = 54
export const FIRST_YEAR = 1990
const MODEL_YEAR = 0xff
const INTERFACES = [undefined, 'DVI', 'HDMI-a', 'HDMI-b', 'MDDI', 'DisplayPort']
/** By bit, from the top. The two unnamed features are the colour encodings. */
const FEATURES = [
  'standby',
  'suspend',
  'active off',
  '',
  '',
  'sRGB',
  'preferred timing first',
  'continuous frequency'
]
const ESTABLISHED_TIMINGS = `720x400@70 720x400@88 640x480@60 640x480@67 640x480@72 640x480@75
  800x600@56 800x600@60 800x600@72 800x600@75 832x624@75 1024x768i@87 1024x768@60 1024x768@70
  1024x768@75 1280x1024@75 1152x870@75`.split(/\s+/)

const namesOfBits = (bytes: Uint8Array, names: string[]): string =>
  names.filter((name, bit) => name && (bytes[bit >> 3] ?? 0) & (0x80 >> (bit & 7))).join(', ') ||
  'none'

function describeDate(weekByte: number, year: number): string {
  if (weekByte === MODEL_YEAR) return `model year ${year}`
  return weekByte === 0 ? `${year}` : `week ${weekByte} of ${year}`
}

function readIdentity(block: BlockReader) {
  // Three letters of five bits each, from A = 1. It is the block's one big-endian number.
  const packed = (block.number(8) << 8) | block.number(9)
  const manufacturer = String.fromCharCode(
    ...[10, 5, 0].map((shift) => 64 + ((packed >> shift) & 31))
  )
  const productCode = block.number(10, 2)
  const serialNumber = block.number(12, 4)
  const weekByte = block.number(16)
  const week = weekByte === 0 || weekByte === MODEL_YEAR ? undefined : weekByte
  const year = FIRST_YEAR + block.number(17)
  const version = `${block.number(18)}.${block.number(19)}`
  block.addField(0, 8, 'Header')
  block.addField(8, 2, 'Manufacturer', manufacturer)
  block.addField(10, 2, 'Product code', `${hexLabel(productCode, 4)} (${productCode})`)
  block.addField(12, 4, 'Serial number', `${serialNumber}`, PER_UNIT)
  block.addField(16, 2, 'Date', describeDate(weekByte, year), PER_UNIT)
  block.addField(18, 2, 'Version', version)
  if (!startsWithHeader(block.bytes, 0))
    block.addFinding('header', 'Header', 'the header is not 00 ff ff ff ff ff ff 00.')
  if (!/^[A-Z]{3}$/.test(manufacturer))
    block.addFinding(
      'manufacturer',
      'Manufacturer',
      `the manufacturer "${manufacturer}" is not three letters.`
    )
  if (week && week > 54) block.addFinding('date', 'Date', `there is no week ${week}.`)
  if (!/^1\.[0-4]$/.test(version))
    block.addFinding('version', 'Version', `version ${version} is unknown; it is read as 1.4.`)
  return { version, manufacturer, productCode, serialNumber, week, year }
}

function readParameters(block: BlockReader) {
  const input = block.number(20)
  const digital = input >= 0x80
  // Depth and interface are given from version 1.4 on.
  const detailed = digital && block.number(19) >= 4
  const depthCode = (input >> 4) & 7
  const depthBits = detailed && depthCode > 0 && depthCode < 7 ? 4 + 2 * depthCode : undefined
  const link = detailed ? INTERFACES[input & 15] : undefined
  const [widthCm, heightCm] = [block.number(21), block.number(22)]
  const sized = widthCm > 0 && heightCm > 0
  const gamma = block.number(23) === 0xff ? undefined : (block.number(23) + 100) / 100
  const inputs = [digital ? 'digital' : 'analogue', depthBits && `${depthBits} bits`, link]
  block.addField(20, 1, 'Video input', inputs.filter(Boolean).join(', '))
  block.addField(21, 2, 'Size', sized ? `${widthCm} x ${heightCm} cm` : 'not given')
  block.addField(23, 1, 'Gamma', gamma?.toFixed(2) ?? 'not given')
  block.addField(
    24,
    1,
    'Features',
    `${hexLabel(block.number(24))}: ${namesOfBits(block.slice(24, 1), FEATURES)}`
  )
  return {
    depthBits,
    interface: link,
    gamma,
    ...(sized && { widthMm: widthCm * 10, heightMm: heightCm * 10 })
  }
}

/** Ten bits a coordinate: the low two of each are packed into the first two bytes. */
function readColors(block: BlockReader): EdidColors {
  const coordinate = (index: number) =>
    ((block.number(27 + index) << 2) |
      ((block.number(25 + (index >> 2)) >> (6 - 2 * (index & 3))) & 3)) /
    COLOR_STEPS
  const point = (index: number) => ({ x: coordinate(2 * index), y: coordinate(2 * index + 1) })
  const colors = { red: point(0), green: point(1), blue: point(2), white: point(3) }
  const words = EDID_COLORS.map(
    (name) => `${name} ${colors[name].x.toFixed(3)} ${colors[name].y.toFixed(3)}`
  )
  block.addField(25, 10, 'Chromaticity', words.join(', '))
  return colors
}

function describeStandardTimings(block: BlockReader): string {
  const aspects = [block.number(19) >= 3 ? 10 / 16 : 1, 3 / 4, 4 / 5, 9 / 16]
  const modes = range(38, FIRST_DESCRIPTOR_OFFSET, 2)
    .filter((offset) => block.number(offset) > 1)
    .map((offset) => {
      const width = (block.number(offset) + 31) * 8
      const code = block.number(offset + 1)
      return `${width}x${Math.floor(width * (aspects[code >> 6] ?? 1))} at ${60 + (code & 63)} Hz`
    })
  return modes.join(', ') || 'none'
}

/** The notebook layout of the Standard Panels Working Group: two timings, then two text tags. */
const isSpwg = (block: BlockReader): boolean =>
  block.number(54, 2) !== 0 &&
  block.number(72, 2) !== 0 &&
  [90, 108].every(
    (offset) => block.number(offset, 2) === 0 && block.number(offset + 3) === TAG.text
  ) &&
  [1, 2].includes(block.number(121)) &&
  block.number(122) <= 1

function readDescriptors(block: BlockReader) {
  const spwg = isSpwg(block)
  const texts = [0, 1, 2, 3].flatMap((index) => {
    const offset = FIRST_DESCRIPTOR_OFFSET + index * DESCRIPTOR_BYTES
    if (spwg && index === 3) {
      block.addField(
        offset,
        DESCRIPTOR_BYTES,
        'SPWG panel data',
        `${block.number(121)} LVDS channel(s)`
      )
      return []
    }
    return readDescriptor(block, offset, spwg && index === 1 ? offset - 1 : undefined) ?? []
  })
  return {
    name: texts.find(({ tag }) => tag === TAG.name)?.text || undefined,
    texts: texts.filter(({ tag, text }) => tag === TAG.text && text).map(({ text }) => text)
  }
}

export function readBaseBlock(
  block: BlockReader
): Omit<Edid, 'hex' | 'timings' | 'blocks' | 'fields' | 'findings'> {
  const facts = { ...readIdentity(block), ...readParameters(block), colors: readColors(block) }
  block.addField(35, 3, 'Established timings', namesOfBits(block.slice(35, 3), ESTABLISHED_TIMINGS))
  block.addField(38, 16, 'Standard timings', describeStandardTimings(block))
  const texts = readDescriptors(block)
  block.addField(
    EXTENSION_COUNT_OFFSET,
    1,
    'Extension blocks',
    `${block.number(EXTENSION_COUNT_OFFSET)}`
  )
  if (block.timings.length === 0 && block.has(0, BLOCK_BYTES))
    block.addFinding('no-timing', 'Detailed timing 1', 'there is no preferred timing.')
  // A timing gives the size in millimetres, and the parameters only in centimetres.
  const { widthMm, heightMm } = block.timings[0] ?? {}
  return { ...facts, ...texts, ...(widthMm && heightMm && { widthMm, heightMm }) }
}
