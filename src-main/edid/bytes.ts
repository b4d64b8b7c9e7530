import { range } from 'es-toolkit'

export const BLOCK_BYTES = 128
export const CHECKSUM_OFFSET = BLOCK_BYTES - 1
export const HEADER = [0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00]
export const EXTENSION_COUNT_OFFSET = 126
/** A colour coordinate has ten bits. */
export const COLOR_STEPS = 1024

/** A header with this many wrong bytes is still one, as it is to Linux. */
export const MOST_DAMAGED_HEADER_BYTES = 2

export function startsWithHeader(
  bytes: ArrayLike<number>,
  damagedBytes = MOST_DAMAGED_HEADER_BYTES
): boolean {
  const wrong = HEADER.filter((byte, index) => bytes[index] !== byte).length
  // An erased EEPROM reads as all ones, which is six bytes of a header.
  return wrong <= damagedBytes && (bytes[0] !== 0xff || bytes[7] !== 0xff)
}

/** One value throughout, as an erased EEPROM or an open bus gives. */
export const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === bytes[0])

/** The byte that makes these and itself sum to zero. */
export const checksumFor = (bytes: Uint8Array): number =>
  -bytes.reduce((sum, byte) => sum + byte, 0) & 0xff

export const blocksOf = (bytes: Uint8Array): Uint8Array[] =>
  range(0, bytes.length, BLOCK_BYTES).map((start) => bytes.subarray(start, start + BLOCK_BYTES))

export const isSoundBlock = (block: Uint8Array): boolean =>
  block.length === BLOCK_BYTES && checksumFor(block) === 0

/** The length that the base block announces. */
export const announcedBytes = (bytes: ArrayLike<number>): number =>
  BLOCK_BYTES * (1 + (bytes[EXTENSION_COUNT_OFFSET] ?? 0))

export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex')

export const fromHex = (hex: string): Uint8Array => new Uint8Array(Buffer.from(hex, 'hex'))

export const spacedHex = (bytes: Uint8Array): string => toHex(bytes).replace(/(..)(?!$)/g, '$1 ')

export const hexLabel = (value: number, digits = 2): string =>
  `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`

/** A little-endian number; bytes past the end read as zero. */
export function numberAt(bytes: Uint8Array, offset: number, length = 1): number {
  let value = 0
  for (let index = length - 1; index >= 0; index--)
    value = value * 256 + (bytes[offset + index] ?? 0)
  return value
}
