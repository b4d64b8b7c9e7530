import type { Frame } from '@shared/patterns/frame'

const RGB = 2
const FILTER_UP = 2

/** 8-bit RGB with no gamma or profile chunk, so that nothing downstream adjusts the codes. */
export async function encodePng({ width, height, rows }: Frame): Promise<Buffer> {
  const { PNG } = await import('pngjs')
  const image = Object.assign(new PNG(), { width, height, data: Buffer.concat(rows) })
  return PNG.sync.write(image, {
    colorType: RGB,
    inputColorType: RGB,
    inputHasAlpha: false,
    filterType: FILTER_UP
  })
}

export const encodePpm = ({ width, height, rows }: Frame): Buffer =>
  Buffer.concat([Buffer.from(`P6\n${width} ${height}\n255\n`), ...rows])
