import { FRAME_BITS, sendableLevel, topLevel } from './frame'
import type { Raster } from './frame'
import { parsePattern } from './patterns'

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
