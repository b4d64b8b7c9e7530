import { inflateSync } from 'node:zlib'

const SIGNATURE_BYTES = 8
/** Length, type and checksum. */
const CHUNK_FRAME_BYTES = 12
const MOST_CHUNKS = 100_000
/** Four channels of 16 bits. */
const MOST_BYTES_A_PIXEL = 8

/** The library trusts a file to unpack to what its first header says, so that is checked here. */
function checkChunks(bytes: Buffer): void {
  const data: Buffer[] = []
  for (let at = SIGNATURE_BYTES, count = 0; at + CHUNK_FRAME_BYTES <= bytes.length; count++) {
    const [length, type] = [bytes.readUInt32BE(at), bytes.toString('latin1', at + 4, at + 8)]
    if (count > MOST_CHUNKS) throw new Error(`it has over ${MOST_CHUNKS} chunks`)
    if ((type === 'IHDR') !== (count === 0)) throw new Error('its header is out of place')
    if (type === 'IDAT') data.push(bytes.subarray(at + 8, at + 8 + length))
    at += CHUNK_FRAME_BYTES + length
  }
  const [width, height, interlaced] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20), bytes[28]]
  const maxOutputLength = MOST_BYTES_A_PIXEL * (width + 1) * (height + 1)
  if (interlaced) inflateSync(Buffer.concat(data), { maxOutputLength })
}

/** Throws if it is damaged. The caller first holds the size in its header against a limit. */
export async function decodePng(bytes: Buffer) {
  checkChunks(bytes)
  const { PNG } = await import('pngjs')
  return PNG.sync.read(bytes)
}
