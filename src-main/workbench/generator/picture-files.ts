import { endianness } from 'node:os'
import type { DeepPicture } from '@shared/patterns/depth'
import { topLevel } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'

const RGB = 2
const FILTER_UP = 2

/** PNG has no 10-bit samples, so the top bits of each code fill its 16. */
const sixteenBits = ({ codes, depthBits }: DeepPicture): Buffer =>
  Buffer.from(
    codes.map((code) => (code << (16 - depthBits)) | (code >> (2 * depthBits - 16))).buffer
  )

/** RGB with no gamma or profile chunk, so that nothing downstream adjusts the codes. */
export async function encodePng(picture: Frame | DeepPicture): Promise<Buffer> {
  const { PNG } = await import('pngjs')
  const { width, height } = picture
  const deep = 'codes' in picture
  const data = deep ? sixteenBits(picture) : Buffer.concat(picture.rows)
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data }), {
    bitDepth: deep ? 16 : 8,
    colorType: RGB,
    inputColorType: RGB,
    inputHasAlpha: false,
    filterType: FILTER_UP
  })
}

export function encodePpm(picture: Frame | DeepPicture): Buffer {
  const header = (top: number) => Buffer.from(`P6\n${picture.width} ${picture.height}\n${top}\n`)
  if ('rows' in picture) return Buffer.concat([header(255), ...picture.rows])
  const samples = Buffer.from(picture.codes.slice().buffer)
  return Buffer.concat([
    header(topLevel(picture)),
    endianness() === 'LE' ? samples.swap16() : samples
  ])
}
