// VESA DisplayID 1.3 and 2.0 as an EDID extension: the data blocks, and the detailed timings in them.
import { PER_UNIT } from './block-reader'
import type { BlockReader, StatedTiming } from './block-reader'
import { hexLabel, numberAt } from './bytes'

export const DISPLAYID_EXTENSION = 0x70
export const TYPE_1_TAG = 0x03
/** The size of a timing of type I or VII. */
export const LONG_TIMING_BYTES = 20
const FIRST_DATA_OFFSET = 5
const MAX_SECTION_BYTES = 121

const NAMES: Record<number, string> = {
  0x00: 'Product identification',
  0x01: 'Display parameters',
  0x02: 'Colour characteristics',
  0x09: 'Timing range limits',
  0x0a: 'Serial number text',
  0x0b: 'Text',
  0x0c: 'Display device data',
  0x0d: 'Interface power sequence',
  0x0f: 'Display interface',
  0x12: 'Tiled display',
  0x20: 'Product identification',
  0x21: 'Display parameters',
  0x25: 'Timing range limits',
  0x26: 'Interface features',
  0x28: 'Tiled display',
  0x29: 'Container ID',
  0x2b: 'Adaptive sync',
  0x7e: "Maker's data",
  0x7f: "Maker's data",
  0x81: 'CTA-861 data'
}

/** Where a data block holds a serial number or a date: the start within its payload, and the length. */
const PER_UNIT_BYTES: Record<number, [number, number]> = {
  0x00: [5, 6],
  0x20: [5, 6],
  0x0a: [0, Infinity],
  0x12: [18, 4],
  0x28: [18, 4],
  0x29: [0, Infinity]
}

type Blanked = Omit<StatedTiming, 'hBack' | 'vBack'> & { hBlank: number; vBlank: number }

/** DisplayID gives an interlaced mode's vertical blanking for the frame, and we for one field. */
function withBackPorches({ hBlank, vBlank, ...timing }: Blanked): StatedTiming {
  const perField = (lines: number) => (timing.interlaced ? Math.trunc(lines / 2) : lines)
  return {
    ...timing,
    hBack: hBlank - timing.hFront - timing.hSync,
    vFront: perField(timing.vFront),
    vSync: perField(timing.vSync),
    vBack: perField(vBlank - timing.vFront - timing.vSync)
  }
}

/** Every count is stored less one. */
const counter = (bytes: Uint8Array) => ({
  count: (offset: number, length: number, mask = 0xffffff, shift = 0) =>
    1 + ((numberAt(bytes, offset, length) >> shift) & mask),
  flag: (offset: number, mask: number) => (numberAt(bytes, offset) & mask) !== 0
})

/** Types I and VII differ only in the clock's unit. */
function longTiming(bytes: Uint8Array, clockStepKHz: number): StatedTiming {
  const { count, flag } = counter(bytes)
  return withBackPorches({
    width: count(4, 2),
    height: count(12, 2),
    pixelClockKHz: count(0, 3) * clockStepKHz,
    hBlank: count(6, 2),
    hFront: count(8, 2, 0x7fff),
    hSync: count(10, 2),
    vBlank: count(14, 2),
    vFront: count(16, 2, 0x7fff),
    vSync: count(18, 2),
    hSyncPositive: flag(9, 0x80),
    vSyncPositive: flag(17, 0x80),
    interlaced: flag(3, 0x10)
  })
}

export const type7Timing = (bytes: Uint8Array): StatedTiming => longTiming(bytes, 1)

function type2Timing(bytes: Uint8Array): StatedTiming {
  const { count, flag } = counter(bytes)
  return withBackPorches({
    width: 8 * count(4, 2, 0x1ff),
    height: count(7, 2, 0xfff),
    pixelClockKHz: count(0, 3) * 10,
    hBlank: 8 * count(5, 1, 0x7f, 1),
    hFront: 8 * count(6, 1, 15, 4),
    hSync: 8 * count(6, 1, 15),
    vBlank: count(9, 1),
    vFront: count(10, 1, 15, 4),
    vSync: count(10, 1, 15),
    hSyncPositive: flag(3, 0x08),
    vSyncPositive: flag(3, 0x04),
    interlaced: flag(3, 0x10)
  })
}

function type6Timing(bytes: Uint8Array): StatedTiming {
  const { count, flag } = counter(bytes)
  const highBits = numberAt(bytes, 9)
  return withBackPorches({
    width: count(3, 2, 0x3fff),
    height: count(5, 2, 0x3fff),
    pixelClockKHz: count(0, 3, 0x3fffff),
    hBlank: count(7, 1) + ((highBits & 15) << 8),
    hFront: count(8, 1) + ((highBits >> 4) << 8),
    hSync: count(10, 1),
    vBlank: count(11, 1),
    vFront: count(12, 1),
    vSync: count(13, 1, 15),
    hSyncPositive: flag(4, 0x80),
    vSyncPositive: flag(6, 0x80),
    interlaced: flag(13, 0x80)
  })
}

interface TimingType {
  name: string
  size(revision: number, bytes: Uint8Array): number
  parse(bytes: Uint8Array): StatedTiming
}

const TIMING_TYPES: Record<number, TimingType> = {
  [TYPE_1_TAG]: {
    name: 'I',
    size: () => LONG_TIMING_BYTES,
    parse: (bytes) => longTiming(bytes, 10)
  },
  0x04: { name: 'II', size: () => 11, parse: type2Timing },
  0x13: {
    name: 'VI',
    size: (_, bytes) => (numberAt(bytes, 2) & 0x40 ? 17 : 14),
    parse: type6Timing
  },
  0x22: {
    name: 'VII',
    size: (revision) => LONG_TIMING_BYTES + ((revision >> 4) & 7),
    parse: type7Timing
  }
}

function readTimings(block: BlockReader, start: number, end: number, type: TimingType): void {
  const label = `Type ${type.name} timings`
  block.addField(start, 3, label)
  for (let offset = start + 3; offset < end;) {
    const size = type.size(block.number(start + 1), block.slice(offset, 3))
    if (offset + size > end)
      return block.addFinding('bad-length', label, `the timing at byte ${offset} is cut short.`)
    block.addTiming(offset, size, type.parse(block.slice(offset, size)))
    offset += size
  }
}

function readDataBlock(block: BlockReader, start: number, end: number): void {
  const tag = block.number(start)
  const type = TIMING_TYPES[tag]
  if (type) return readTimings(block, start, end, type)
  const label = NAMES[tag] ?? `Data block ${hexLabel(tag)}`
  const [from, length] = PER_UNIT_BYTES[tag] ?? [Infinity, 0]
  const ownStart = Math.min(end, start + 3 + from)
  const ownEnd = Math.min(end, ownStart + length)
  block.addField(start, ownStart - start, label)
  block.addField(ownStart, ownEnd - ownStart, `${label}: this unit`, undefined, PER_UNIT)
  block.addField(ownEnd, end - ownEnd, `${label}, continued`)
}

export function readDisplayIdBlock(block: BlockReader): void {
  const [version, announced] = [block.number(1), block.number(2)]
  const end = FIRST_DATA_OFFSET + Math.min(announced, MAX_SECTION_BYTES)
  block.addField(
    1,
    4,
    'DisplayID header',
    `version ${version >> 4}.${version & 15}, ${announced} bytes`
  )
  if (announced > MAX_SECTION_BYTES)
    block.addFinding(
      'bad-length',
      'DisplayID header',
      `a section of ${announced} bytes does not fit.`
    )
  // Zeros pad the section; a product identification block has tag 0 too, but has a length.
  for (let offset = FIRST_DATA_OFFSET; offset + 3 <= end && block.number(offset, 3) !== 0;) {
    const next = offset + 3 + block.number(offset + 2)
    if (next > Math.min(end, block.bytes.length)) {
      block.addFinding(
        'bad-length',
        'DisplayID header',
        `the data block at byte ${offset} runs past the end.`
      )
      break
    }
    readDataBlock(block, offset, next)
    offset = next
  }
  block.addChecksum(1, end, 'Section checksum', 'section-checksum')
}
