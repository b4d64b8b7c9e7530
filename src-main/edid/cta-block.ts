// The CTA-861 extension: its data blocks by name, and its detailed timings.
import type { BlockReader } from './block-reader'
import { CHECKSUM_OFFSET } from './bytes'
import { DESCRIPTOR_BYTES, readDescriptor } from './descriptors'
import { LONG_TIMING_BYTES, type7Timing } from './displayid-block'

const FIRST_DATA_OFFSET = 4
const VIDEO_TAG = 2
const EXTENDED_TAG = 7
const TYPE_7_TAG = 0x22
const TYPE_7_HEADER_BYTES = 3

const NAMES = [undefined, 'Audio', 'Video formats', "Maker's data", 'Speakers', 'Transfer curve']
const EXTENDED_NAMES: Record<number, string> = {
  0x00: 'Video capability',
  0x01: "Maker's video data",
  0x02: 'Display device data',
  0x05: 'Colorimetry',
  0x06: 'HDR static metadata',
  0x07: 'HDR dynamic metadata',
  0x0d: 'Format preference',
  0x0e: 'YCbCr 4:2:0 formats',
  0x0f: 'YCbCr 4:2:0 map',
  0x78: 'Extension count override'
}

/** Codes 129 to 192 are 1 to 64 marked as native. */
const describeFormats = (codes: Uint8Array): string =>
  `VIC ${[...codes].map((code) => (code > 128 && code <= 192 ? `${code - 128} (native)` : code)).join(', ')}`

function readDataBlock(block: BlockReader, offset: number, length: number): void {
  const tag = block.number(offset) >> 5
  const extended = tag === EXTENDED_TAG ? block.number(offset + 1) : undefined
  if (extended === TYPE_7_TAG && length >= TYPE_7_HEADER_BYTES + LONG_TIMING_BYTES) {
    const bytes = block.slice(offset + TYPE_7_HEADER_BYTES, LONG_TIMING_BYTES)
    return block.addTiming(offset, length, type7Timing(bytes))
  }
  const label = (extended === undefined ? NAMES[tag] : EXTENDED_NAMES[extended]) ?? 'Data block'
  const formats =
    tag === VIDEO_TAG ? describeFormats(block.slice(offset + 1, length - 1)) : undefined
  block.addField(offset, length, label, formats)
}

function readDataBlocks(block: BlockReader, end: number): void {
  for (let offset = FIRST_DATA_OFFSET; offset < end;) {
    const length = 1 + (block.number(offset) & 31)
    if (!block.has(offset, length)) return
    if (offset + length > end)
      return block.addFinding(
        'bad-length',
        'CTA-861 header',
        `the data block at byte ${offset} runs into the timings.`
      )
    readDataBlock(block, offset, length)
    offset += length
  }
}

export function readCtaBlock(block: BlockReader): void {
  const [revision, timingsOffset] = [block.number(1), block.number(2)]
  block.addField(1, 3, 'CTA-861 header', `revision ${revision}, timings from byte ${timingsOffset}`)
  if (timingsOffset === 0) return
  if (timingsOffset < FIRST_DATA_OFFSET || timingsOffset > CHECKSUM_OFFSET)
    return block.addFinding(
      'bad-length',
      'CTA-861 header',
      `timings cannot start at byte ${timingsOffset}.`
    )
  if (revision >= 3) readDataBlocks(block, timingsOffset)
  for (
    let offset = timingsOffset;
    offset + DESCRIPTOR_BYTES <= CHECKSUM_OFFSET;
    offset += DESCRIPTOR_BYTES
  ) {
    if (block.slice(offset, DESCRIPTOR_BYTES).every((byte) => byte === 0)) break
    readDescriptor(block, offset)
  }
}
