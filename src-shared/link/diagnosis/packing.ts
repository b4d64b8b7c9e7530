// Pixels as the bytes that a serial link or a command bus sends.

/** The bits of red, green and blue, in the order sent. */
export type Packing = readonly [number, number, number]

/** By the bits of a pixel on the wire. */
export const packingOf = (wireBits: number): Packing =>
  wireBits === 16 ? [5, 6, 5] : [wireBits / 3, wireBits / 3, wireBits / 3]

export const reversed = (value: number, bits: number): number =>
  bits === 0 ? 0 : ((value & 1) << (bits - 1)) | reversed(value >> 1, bits - 1)

/** A value of fewer bits fills a byte by repeating its top bits, as a panel's drivers do. */
export const widened = (value: number, bits: number): number =>
  bits >= 8 ? value >> (bits - 8) : (value << (8 - bits)) | (value >> (2 * bits - 8))

/** Each value goes top bit first, or with `lowFirst` as DSI sends it. */
export function pack(codes: Uint8Array, wireBits: number, lowFirst = false): Uint8Array {
  const packing = packingOf(wireBits)
  const bytes = new Uint8Array(Math.ceil(((codes.length / 3) * wireBits) / 8))
  let at = 0
  codes.forEach((code, index) => {
    const bits = packing[index % 3] ?? 8
    const value = (code << 2) >> (10 - bits)
    for (let sent = 0; sent < bits; sent++, at++) {
      const bit = (value >> (lowFirst ? sent : bits - 1 - sent)) & 1
      bytes[at >> 3] = (bytes[at >> 3] ?? 0) | (bit << (lowFirst ? at & 7 : 7 - (at & 7)))
    }
  })
  return bytes
}

/** The first `length` codes in these bytes. Those that never arrive are black. */
export function unpack(
  bytes: Uint8Array,
  wireBits: number,
  length: number,
  lowFirst = false
): Uint8Array {
  const packing = packingOf(wireBits)
  let at = 0
  return new Uint8Array(length).map((_, index) => {
    const bits = packing[index % 3] ?? 8
    let value = 0
    for (let taken = 0; taken < bits; taken++, at++) {
      const bit = ((bytes[at >> 3] ?? 0) >> (lowFirst ? at & 7 : 7 - (at & 7))) & 1
      value |= bit << (lowFirst ? taken : bits - 1 - taken)
    }
    return widened(value, bits)
  })
}
