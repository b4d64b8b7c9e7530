// The 18-byte descriptors of VESA E-EDID release A revision 2, section 3.10.
import { refreshHz } from '@shared/timing/timing'
import { isUsable, PER_UNIT } from './block-reader'
import type { BlockReader, Marks, StatedTiming } from './block-reader'
import { hexLabel, numberAt } from './bytes'

export const DESCRIPTOR_BYTES = 18
export const TAG = { serial: 0xff, text: 0xfe, ranges: 0xfd, name: 0xfc, dummy: 0x10 } as const

const LABELS: Record<number, string> = {
  [TAG.serial]: 'Serial number text',
  [TAG.text]: 'Text',
  [TAG.name]: 'Product name',
  [TAG.dummy]: 'Unused descriptor',
  0xfb: 'More white points',
  0xfa: 'More standard timings',
  0xf9: 'Colour management data',
  0xf8: 'CVT timing codes',
  0xf7: 'Established timings III'
}

/** Below this, a descriptor is more often filler such as 01 01 01 than a mode. */
const DOUBTFUL_CLOCK_KHZ = 10_000

function parseTiming(bytes: Uint8Array, flags: number): StatedTiming {
  const at = (offset: number) => numberAt(bytes, offset)
  const high = (offset: number, shift: number, bits: number) =>
    (at(offset) >> shift) & (2 ** bits - 1)
  const hFront = at(8) + (high(11, 6, 2) << 8)
  const hSync = at(9) + (high(11, 4, 2) << 8)
  const vFront = high(10, 4, 4) + (high(11, 2, 2) << 4)
  const vSync = high(10, 0, 4) + (high(11, 0, 2) << 4)
  const interlaced = (flags & 0x80) !== 0
  return {
    width: at(2) + (high(4, 4, 4) << 8),
    height: (at(5) + (high(7, 4, 4) << 8)) * (interlaced ? 2 : 1),
    pixelClockKHz: numberAt(bytes, 0, 2) * 10,
    hFront,
    hSync,
    // In practice the blanking includes both borders.
    hBack: at(3) + (high(4, 0, 4) << 8) - 2 * at(15) - hFront - hSync,
    vFront,
    vSync,
    vBack: at(6) + (high(7, 0, 4) << 8) - 2 * at(16) - vFront - vSync,
    hSyncPositive: (flags & 0x12) === 0x12,
    vSyncPositive: (flags & 0x1c) === 0x1c,
    interlaced,
    widthMm: at(12) + (high(14, 4, 4) << 8) || undefined,
    heightMm: at(13) + (high(14, 0, 4) << 8) || undefined
  }
}

/** `flagsOffset` is for SPWG panels, whose second timing borrows the flags of the first. */
export function readTiming(block: BlockReader, offset: number, flagsOffset = offset + 17): void {
  const timing = parseTiming(block.slice(offset, DESCRIPTOR_BYTES), block.number(flagsOffset))
  const smallPanel = isUsable(timing) && refreshHz(timing) >= 24 && refreshHz(timing) <= 130
  if (timing.pixelClockKHz >= DOUBTFUL_CLOCK_KHZ || smallPanel)
    return block.addTiming(offset, DESCRIPTOR_BYTES, timing)
  block.addField(offset, DESCRIPTOR_BYTES, 'Invalid descriptor')
  block.addFinding(
    'bad-descriptor',
    'Invalid descriptor',
    `the descriptor at byte ${offset} is neither a timing nor a display descriptor.`
  )
}

/** Up to the line feed, with anything that is not printable ASCII as a dot. */
const textOf = (bytes: Uint8Array): string =>
  (String.fromCharCode(...bytes).split(/[\n\0]/)[0] ?? '').replace(/[^ -~]/g, '.').trim()

function describeRanges(bytes: Uint8Array): string {
  const [, , , , flags = 0, vMin = 0, vMax = 0, hMin = 0, hMax = 0, clock = 0] = bytes
  const plus = (mask: number) => ((flags & mask) === mask ? 255 : 0)
  return `${vMin + plus(3)} to ${vMax + plus(2)} Hz, ${hMin + plus(12)} to ${hMax + plus(8)} kHz, up to ${clock * 10} MHz`
}

/** Reads one descriptor of either kind, and gives its text if it is a name or free text. */
export function readDescriptor(
  block: BlockReader,
  offset: number,
  flagsOffset?: number
): { tag: number; text: string } | undefined {
  if (!block.has(offset, DESCRIPTOR_BYTES)) return undefined
  if (block.number(offset, 2) !== 0) {
    readTiming(block, offset, flagsOffset)
    return undefined
  }
  const tag = block.number(offset + 3)
  const addField = (label: string, value?: string, marks?: Marks) =>
    block.addField(offset, DESCRIPTOR_BYTES, label, value, marks)
  const label =
    LABELS[tag] ?? `${tag < TAG.dummy ? "Maker's" : 'Unknown'} descriptor ${hexLabel(tag)}`
  const text = textOf(block.slice(offset + 5, 13))
  const isText = tag === TAG.name || tag === TAG.text
  if (tag === TAG.ranges)
    addField('Range limits', describeRanges(block.slice(offset, DESCRIPTOR_BYTES)))
  else if (tag === TAG.serial) addField(label, text, PER_UNIT)
  else addField(label, isText ? text : undefined)
  return isText ? { tag, text } : undefined
}
