import type { Edid } from '@shared/edid'
import { InputError } from '@shared/errors'
import type { Finding } from '@shared/finding'
import { FIRST_DESCRIPTOR_OFFSET, readBaseBlock } from './base-block'
import { BlockReader } from './block-reader'
import {
  announcedBytes,
  BLOCK_BYTES,
  blocksOf,
  CHECKSUM_OFFSET,
  hexLabel,
  isBlank,
  startsWithHeader,
  toHex
} from './bytes'
import { readCtaBlock } from './cta-block'
import { DESCRIPTOR_BYTES, readTiming } from './descriptors'
import { DISPLAYID_EXTENSION, readDisplayIdBlock } from './displayid-block'

const MAX_BLOCKS = 256

/** The Video Timing Block extension: a count, then that many detailed timings from byte 5. */
function readVtbBlock(block: BlockReader): void {
  block.addField(1, 4, 'VTB header')
  for (let index = 0; index < Math.min(6, block.number(2)); index++) {
    const offset = 5 + index * DESCRIPTOR_BYTES
    if (block.has(offset, DESCRIPTOR_BYTES)) readTiming(block, offset)
  }
}

const EXTENSIONS: Record<number, { type: string; read?(block: BlockReader): void }> = {
  0x02: { type: 'CTA-861', read: readCtaBlock },
  0x10: { type: 'VTB', read: readVtbBlock },
  0x40: { type: 'DI-EXT' },
  0x50: { type: 'localised strings' },
  [DISPLAYID_EXTENSION]: { type: 'DisplayID', read: readDisplayIdBlock },
  0xf0: { type: 'block map' },
  0xff: { type: "maker's" }
}

function readExtension(bytes: Uint8Array, index: number): BlockReader {
  const tag = bytes[0] ?? 0
  const blank = isBlank(bytes) && (tag === 0 || tag === 0xff)
  const extension = blank ? { type: 'blank' } : EXTENSIONS[tag]
  const block = new BlockReader(bytes, index, extension?.type ?? 'unknown')
  block.addField(0, 1, 'Extension tag', `${hexLabel(tag)}, ${block.type}`)
  if (blank) block.addFinding('blank-block', 'Extension tag', 'it is announced, but holds nothing.')
  else if (!extension)
    block.addFinding('unknown-block', 'Extension tag', `tag ${hexLabel(tag)} is unknown.`)
  else extension.read?.(block)
  return block
}

function readBlockEnd(block: BlockReader): void {
  if (block.has(0, BLOCK_BYTES))
    return block.addChecksum(0, CHECKSUM_OFFSET, 'Checksum', 'checksum')
  const message = `only ${block.bytes.length} of its ${BLOCK_BYTES} bytes are there. Read the EDID again.`
  block.addFinding('truncated', 'Checksum', message)
}

/**
 * A read often runs past the end, into zeros, ones or the same EEPROM again. That much is dropped;
 * a real block that the base block fails to announce is kept.
 */
function withoutSurplus(bytes: Uint8Array): { blocks: Uint8Array[]; findings: Finding[] } {
  const all = blocksOf(bytes).slice(0, MAX_BLOCKS)
  const announced = announcedBytes(bytes) / BLOCK_BYTES
  const isSurplus = (block: Uint8Array, index: number) =>
    index >= announced && (block.length < BLOCK_BYTES || startsWithHeader(block) || isBlank(block))
  const firstSurplus = all.findIndex(isSurplus)
  const blocks = firstSurplus < 0 ? all : all.slice(0, firstSurplus)
  const findings: Finding[] = []
  const addFinding = (code: string, message: string) =>
    findings.push({ code, ids: ['Extension blocks'], message })
  const counts = `The base block announces ${announced - 1} extension block(s), and the dump holds ${blocks.length - 1}.`
  if (blocks.length < announced)
    addFinding('missing-blocks', `${counts} Read the whole EDID again.`)
  if (blocks.length > announced)
    addFinding('unannounced-blocks', `${counts} A source may not read the rest.`)
  const surplus = bytes.subarray(blocks.length * BLOCK_BYTES)
  if (surplus.length > 0 && Buffer.compare(surplus, bytes.subarray(0, surplus.length)) === 0)
    addFinding('repeated', 'The dump holds the EDID more than once. The repeat is ignored.')
  else if (surplus.length > 0)
    addFinding('surplus-bytes', `${surplus.length} byte(s) after the last block are ignored.`)
  return { blocks, findings }
}

/** Decodes all that can be decoded, and lists what is wrong. It throws only on what is no EDID at all. */
export function decodeEdid(bytes: Uint8Array): Edid {
  if (bytes.length < FIRST_DESCRIPTOR_OFFSET)
    throw new InputError(
      `The EDID stops after ${bytes.length} bytes, and a whole one has at least 128. Read it again.`
    )
  if (isBlank(bytes))
    throw new InputError(
      'Every byte of the EDID is the same. The EEPROM is blank or unpowered, or the DDC lines are not connected.'
    )
  const { blocks, findings } = withoutSurplus(bytes)
  const base = new BlockReader(bytes.subarray(0, BLOCK_BYTES), 0, 'base')
  const facts = readBaseBlock(base)
  const readers = [base, ...blocks.slice(1).map((block, index) => readExtension(block, index + 1))]
  readers.forEach(readBlockEnd)
  return {
    ...facts,
    timings: readers.flatMap((block) => block.timings),
    blocks: readers.map((block) => block.type),
    findings: [...readers.flatMap((block) => block.findings), ...findings],
    fields: readers.flatMap((block) => block.allFields()),
    hex: toHex(bytes)
  }
}
