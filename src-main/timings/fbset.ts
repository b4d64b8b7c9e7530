// What fbset prints, and /etc/fb.modes.
import { levelOf } from './collector'
import type { Collector } from './collector'

const NO_CLOCK =
  "its clock is 0, as on any frame buffer that DRM emulates. Give the board's /sys/kernel/debug/dri/0/state instead"

function readBlock(block: string[], source: string, found: Collector): void {
  const wordsAfter = (key: string) =>
    block
      .find((line) => line.startsWith(`${key} `))
      ?.replace(/ ?#.*/, '')
      .split(' ')
      .slice(1)
  const numbers = (key: string, count: number): (number | string)[] => {
    const given = wordsAfter(key)?.map(Number) ?? []
    const isWhole = given.length === count && given.every(Number.isInteger)
    return isWhole ? given : Array(count).fill(`it needs a "${key}" line with ${count} numbers`)
  }
  const isOn = (key: string) => /^(high|true|1)$/.test(wordsAfter(key)?.[0] ?? '')
  const [width = 0, height = 0] = numbers('geometry', 5)
  const [periodPs = 0, hBack = 0, hFront = 0, vBack = 0, vFront = 0, hSync = 0, vSync = 0] =
    numbers('timings', 7)
  if (periodPs === 0) return found.leaveOut(source, NO_CLOCK)
  const pixelClockKHz = typeof periodPs === 'string' ? periodPs : Math.round(1e9 / periodPs)
  found.add({
    form: 'fbset',
    source,
    values: { pixelClockKHz, width, hFront, hSync, hBack, height, vFront, vSync, vBack },
    // fbset names a sync only when it is active high.
    stated: { hSyncActive: levelOf(isOn('hsync')), vSyncActive: levelOf(isOn('vsync')) },
    interlaced: isOn('laced'),
    doubleScan: isOn('double')
  })
}

export function readFbset(lines: string[], found: Collector): void {
  const lower = lines.map((line) => line.toLowerCase())
  const starts = lower.flatMap((line, at) => (/^geometry \d/.test(line) ? [at] : []))
  for (const [index, start] of starts.entries()) {
    const name = lines
      .slice(starts[index - 1] ?? 0, start)
      .filter((line) => /^mode "/i.test(line))
      .at(-1)
    const source = `${name ? `${name.slice('mode '.length)}, ` : ''}line ${start + 1}`
    readBlock(lower.slice(start, starts[index + 1]), source, found)
  }
}
