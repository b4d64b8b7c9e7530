import { InputError } from '../errors'
import { levelToByte, makeFrame, topLevel, withBox } from './frame'
import type { Frame, Raster, Rgb } from './frame'

const WHITE: Rgb = [255, 255, 255]
const BLACK: Rgb = [0, 0, 0]
const FIELDS: Record<string, Rgb> = {
  white: WHITE,
  black: BLACK,
  red: [255, 0, 0],
  green: [0, 255, 0],
  blue: [0, 0, 255]
}
const BARS: Rgb[] = [
  WHITE,
  [255, 255, 0],
  [0, 255, 255],
  [0, 255, 0],
  [255, 0, 255],
  [255, 0, 0],
  [0, 0, 255],
  BLACK
]

const gray = (raster: Raster, level: number): Rgb => {
  const byte = levelToByte(level, raster.depthBits)
  return [byte, byte, byte]
}
const columns = (raster: Raster, colorAt: (x: number) => Rgb): Frame =>
  makeFrame(raster, () => 0, colorAt)
const checker = (raster: Raster, cellWidth: number, cellHeight: number): Frame =>
  makeFrame(
    raster,
    (y) => Math.floor(y / cellHeight) % 2,
    (x, odd) => ((Math.floor(x / cellWidth) + odd) % 2 ? BLACK : WHITE)
  )

/** The exact codes of a named pattern, at the panel's native size and depth. */
export function buildPattern(name: string, raster: Raster): Frame {
  const [kind = '', argument] = name.split(':')
  const { width, height } = raster
  const levels = topLevel(raster) + 1
  const field = FIELDS[kind]
  if (field) return columns(raster, () => field)
  const crosstalk = () => columns(raster, () => gray(raster, raster.crosstalkLevel ?? levels / 2))
  switch (kind) {
    case 'gray':
      return columns(raster, () => gray(raster, Number(argument)))
    case 'ramp-h':
      return columns(raster, (x) => gray(raster, Math.floor((x * levels) / width)))
    case 'ramp-v':
      return makeFrame(
        raster,
        (y) => Math.floor((y * levels) / height),
        (_, level) => gray(raster, level)
      )
    case 'bars':
      return columns(raster, (x) => BARS[Math.floor((x * 8) / width)] ?? BLACK)
    case 'checker':
      return checker(raster, Number(argument), Number(argument))
    case 'mosaic':
      return checker(raster, width / 8, height / 6)
    case 'crosstalk-a':
      return crosstalk()
    case 'crosstalk-b': {
      const [x, y] = [Math.round(width / 4), Math.round(height / 4)]
      return withBox(crosstalk(), { x, y, width: width - 2 * x, height: height - 2 * y }, BLACK)
    }
    default:
      throw new InputError(`There is no pattern "${name}".`)
  }
}
