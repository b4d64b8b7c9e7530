// Electron gives a monitor's bounds in whole points, so scaling hides its exact size in pixels.
import type { Monitor } from '../../devices/outputs/display/host'

interface Point {
  x: number
  y: number
}

/** Chromium's scale factors are single-precision numbers. */
const FLOAT_SLACK = 0.01
/** How far off Windows reports a frameless window on a scaled monitor. */
const ORIGIN_SLACK_POINTS = 3

/** Windows rounds both edges outwards, which adds up to two points. Others round the length. */
function pixelRange(points: number, scale: number, platform: NodeJS.Platform) {
  const [under, over] = platform === 'win32' ? [2, 0] : [1, 1]
  const least = Math.floor((points - under) * scale) + 1
  const most = Math.floor((points + over) * scale + FLOAT_SLACK)
  // Panels have even sizes, and most a multiple of 8.
  const byEight = 8 * Math.floor((points * scale + 1) / 8)
  const likely =
    byEight >= least && byEight <= most ? byEight : 2 * Math.round((points * scale) / 2)
  return { least, most, likely: likely > most ? likely - 2 : likely }
}

export function pixelSize(
  points: { width: number; height: number },
  scale: number,
  platform = process.platform
): Pick<Monitor, 'width' | 'height' | 'sizes'> {
  if (scale === 1) return { width: points.width, height: points.height }
  const across = pixelRange(points.width, scale, platform)
  const down = pixelRange(points.height, scale, platform)
  const size = (key: keyof typeof across) => ({ width: across[key], height: down[key] })
  return { ...size('likely'), sizes: { least: size('least'), most: size('most') } }
}

/** Whether a full-screen window reported at `window` is on the monitor that starts at `monitor`. */
export function isAtOrigin(
  window: Point,
  monitor: Point,
  scale: number,
  platform = process.platform
): boolean {
  const slack = platform === 'win32' && scale !== 1 ? ORIGIN_SLACK_POINTS : 0
  return Math.abs(window.x - monitor.x) <= slack && Math.abs(window.y - monitor.y) <= slack
}
