import { decodePng } from '../support/png'

const MOST_PIXELS = 25e6
const JPEG_END = Buffer.from([0xff, 0xd9])

/** From its header, before anything is unpacked. */
const pixelsInPng = (bytes: Buffer): number => bytes.readUInt32BE(16) * bytes.readUInt32BE(20)

const isJpeg = (bytes: Buffer): boolean =>
  bytes[0] === 0xff && bytes[1] === 0xd8 && bytes[2] === 0xff

/** For a logo. Whether the bytes really are a picture is for `printableImage` to say. */
export const dataUrlOf = (bytes: Buffer): string =>
  `data:image/${isJpeg(bytes) ? 'jpeg' : 'png'};base64,${bytes.toString('base64')}`

/**
 * A picture's bytes as the PDF can embed them, or nothing if they are damaged. A PNG is written
 * afresh, because the PDF library meets a damaged one too late for the error to be caught.
 */
export async function printableImage(dataUrl: string): Promise<Buffer | undefined> {
  const bytes = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')
  if (isJpeg(bytes)) return bytes.includes(JPEG_END) ? bytes : undefined
  const { PNG } = await import('pngjs')
  try {
    if (pixelsInPng(bytes) > MOST_PIXELS) return undefined
    const { width, height, data } = await decodePng(bytes)
    const opaque = data.every((byte, index) => index % 4 !== 3 || byte === 255)
    const plain = Object.assign(new PNG({ width, height }), { data })
    return PNG.sync.write(plain, { colorType: opaque ? 2 : 6, deflateLevel: 3 })
  } catch {
    return undefined
  }
}
