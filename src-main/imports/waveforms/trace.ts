import type { Trace } from '@shared/runs/reading'
import { sampleTimeS } from '@shared/waveform'
import type { Capture } from './capture'

const MOST_SAMPLES = 200_000
/** A converter is squeezed before it reaches its full scale. */
const NEAR_FULL = 0.99

/** The first and last index of each block, and those of its extremes in every channel. */
function extremeIndexes({ channels }: Capture, count: number): number[] {
  const block = Math.ceil((count * (2 * channels.length + 2)) / MOST_SAMPLES)
  const kept: number[] = []
  for (let start = 0; start < count; start += block) {
    const end = Math.min(count, start + block)
    const own = new Set([start, end - 1])
    for (const { values } of channels) {
      let [low, high] = [start, start]
      for (let index = start; index < end; index++) {
        const value = values[index] ?? 0
        if (value < (values[low] ?? 0)) low = index
        if (value > (values[high] ?? 0)) high = index
      }
      own.add(low).add(high)
    }
    kept.push(...[...own].sort((a, b) => a - b))
  }
  return kept
}

/** A capture small enough to send and to store. Thinning keeps every peak, each at its own time. */
export function toTrace(capture: Capture): Trace {
  const { startS, intervalS, channels } = capture
  const count = Math.min(...channels.map(({ values }) => values.length))
  const thinned = count > MOST_SAMPLES
  const indexes = thinned
    ? extremeIndexes(capture, count)
    : Array.from({ length: count }, (_, index) => index)
  return {
    startS,
    intervalS,
    timesS:
      thinned || capture.timesS ? indexes.map((index) => sampleTimeS(capture, index)) : undefined,
    channels: channels.map(({ name, values, logic, clipped, record }) => ({
      name,
      values: indexes.map((index) => Number((values[index] ?? 0).toPrecision(7))),
      logic,
      clipped: clipped ?? (record && values.some((value) => value > NEAR_FULL * record.fullScale))
    }))
  }
}
