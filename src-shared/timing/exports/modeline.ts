import { sum } from 'es-toolkit'
import { refreshHz } from '../timing'
import type { Timing } from '../timing'

const edges = (...parts: number[]): number[] =>
  parts.map((_, index) => sum(parts.slice(0, index + 1)))

/** One line for xorg.conf. After its first word, it is the arguments of `xrandr --newmode`. */
export function modeline(timing: Timing): string {
  const { width, height } = timing
  return [
    `Modeline "${width}x${height}_${refreshHz(timing).toFixed(2)}"`,
    (timing.pixelClockKHz / 1000).toFixed(3).replace(/0$/, ''),
    ...edges(width, timing.hFront, timing.hSync, timing.hBack),
    ...edges(height, timing.vFront, timing.vSync, timing.vBack),
    `${timing.hSyncPositive ? '+' : '-'}hsync`,
    `${timing.vSyncPositive ? '+' : '-'}vsync`
  ].join(' ')
}
