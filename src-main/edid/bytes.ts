export const BLOCK_BYTES = 128
export const HEADER = [0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00]
export const EXTENSION_COUNT_OFFSET = 126

/** A header with up to two damaged bytes is still one, as it is to Linux. */
export function startsWithHeader(bytes: ArrayLike<number>, offset = 0, damagedBytes = 2): boolean {
  let wrong = 0
  for (let index = 0; index < HEADER.length && wrong <= damagedBytes; index++)
    if (bytes[offset + index] !== HEADER[index]) wrong++
  // An erased EEPROM reads as all ones, which is six bytes of a header.
  return wrong <= damagedBytes && (bytes[offset] !== 0xff || bytes[offset + 7] !== 0xff)
}

/** The byte that makes these and itself sum to zero. */
export const checksumFor = (bytes: Uint8Array): number =>
  -bytes.reduce((sum, byte) => sum + byte, 0) & 0xff

export const blocksOf = (bytes: Uint8Array): Uint8Array[] =>
  Array.from({ length: Math.ceil(bytes.length / BLOCK_BYTES) }, (_, index) =>
    bytes.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES)
  )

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
