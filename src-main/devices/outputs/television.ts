import type { Timing } from '@shared/timing/timing'

const SIZES = [
  '720x480',
  '720x576',
  '1280x720',
  '1680x720',
  '1920x1080',
  '2560x1080',
  '3840x2160',
  '4096x2160'
]
const CLOCKS_KHZ = [
  27_000, 54_000, 59_400, 74_250, 82_500, 99_000, 148_500, 198_000, 297_000, 594_000
]

/**
 * True for the sizes and clocks of the usual CTA-861 modes, at 60 Hz as at 59.94 Hz. Like Linux, it
 * compares periods to the picosecond.
 */
export const isTelevisionMode = ({ width, height, pixelClockKHz }: Timing): boolean =>
  SIZES.includes(`${width}x${height}`) &&
  CLOCKS_KHZ.flatMap((kHz) => [kHz, kHz / 1.001, kHz * 1.001]).some(
    (kHz) => Math.abs(1e9 / pixelClockKHz - 1e9 / kHz) < 1
  )
