import { InputError, messageOf } from '@shared/errors'
import type { Frame, Raster } from '@shared/patterns/frame'
import { decodePng } from '../support/png'

export const PNG_LIMIT_MB = 50
const SIGNATURE = '89504e470d0a1a0a'
const HEADER_BYTES = 24

export const isPngName = (name: string): boolean => /\.png$/i.test(name)

/** Checked from the header alone, before a small file can unpack into a huge picture. */
function checkHeader(bytes: Buffer, fileName: string, raster: Raster): void {
  if (bytes.length < HEADER_BYTES || bytes.toString('hex', 0, 8) !== SIGNATURE)
    throw new InputError(`${fileName} is not a PNG file. Save the picture as PNG.`)
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]
  if (width > raster.width || height > raster.height)
    throw new InputError(
      `${fileName} is ${width}x${height}, larger than the panel's ${raster.width}x${raster.height}. Crop or resize it: a picture is never scaled, because that would change its codes.`
    )
}

async function decode(bytes: Buffer, fileName: string) {
  try {
    return await decodePng(bytes)
  } catch (error) {
    throw new InputError(`${fileName} is a damaged PNG (${messageOf(error)}). Save it again.`)
  }
}

/** A PNG's codes as they stand, centred on black. Gamma and colour profiles are ignored. */
export async function readPng(bytes: Buffer, fileName: string, raster: Raster): Promise<Frame> {
  checkHeader(bytes, fileName, raster)
  const { width, height, data } = await decode(bytes, fileName)
  const [left, top] = [(raster.width - width) >> 1, (raster.height - height) >> 1]
  const rows = new Array<Uint8Array>(raster.height).fill(new Uint8Array(raster.width * 3))
  for (let y = 0; y < height; y++) {
    const row = new Uint8Array(raster.width * 3)
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4
      const opacity = (data[from + 3] ?? 0) / 255
      for (let channel = 0; channel < 3; channel++)
        row[(left + x) * 3 + channel] = Math.round((data[from + channel] ?? 0) * opacity)
    }
    const above = rows[top + y - 1]
    rows[top + y] = above && Buffer.compare(above, row) === 0 ? above : row
  }
  return { width: raster.width, height: raster.height, rows }
}
