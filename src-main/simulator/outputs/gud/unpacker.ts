/** Unpacks raw LZ4 blocks. A flat field comes as the same block over and over, so the last is kept. */
export class Unpacker {
  private last?: { packed: Buffer; pixels: Buffer }

  /** The caller must not change what it is given. */
  async unpack(block: Buffer, rawBytes: number): Promise<Buffer> {
    const { uncompressSync } = await import('lz4-napi')
    // The library wants the length in front of the block.
    const length = Buffer.alloc(4)
    length.writeUInt32LE(rawBytes)
    const packed = Buffer.concat([length, block])
    if (!this.last?.packed.equals(packed)) this.last = { packed, pixels: uncompressSync(packed) }
    return this.last.pixels
  }
}
