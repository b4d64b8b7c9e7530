import { FRAME_BITS, sendableLevel, topLevel } from './frame'
import type { Raster } from './frame'
import { buildPattern, parsePattern } from './patterns'

/** The bits of each colour that a pattern needs. Fully on and fully off need one. */
export function bitsNeeded(name: string, raster: Raster): number {
  const { kind, values } = parsePattern(name, raster)
  const levels =
    kind.levels?.(raster, ...values) ?? values.filter((_, at) => kind.parameters[at]?.isLevel)
  if (levels.every((level) => level === 0 || level === topLevel(raster))) return 1
  return levels.every((level) => sendableLevel(raster, level) === level)
    ? Math.min(FRAME_BITS, raster.depthBits)
    : raster.depthBits
}

/** A picture whose codes a frame's bytes cannot hold: R, G and B of each pixel, row after row. */
export interface DeepPicture extends Pick<Raster, 'width' | 'height' | 'depthBits'> {
  codes: Uint16Array
}

export function buildDeepPattern(name: string, raster: Raster): DeepPicture {
  const { width, height, depthBits } = raster
  const [top, low] = [buildPattern(name, raster), buildPattern(name, { ...raster, lowByte: true })]
  const codes = new Uint16Array(width * height * 3)
  top.rows.forEach((row, y) =>
    row.forEach((byte, at) => {
      codes[y * row.length + at] = (byte << (depthBits - FRAME_BITS)) | (low.rows[y]?.[at] ?? 0)
    })
  )
  return { width, height, depthBits, codes }
}
