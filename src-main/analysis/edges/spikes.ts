import { clamp } from 'es-toolkit'
import { rangeOf, whiteNoiseOf } from '../signal'
import type { Signal } from '../signal'

/** How far a spike stands out, in deviations of the noise and as a share of the capture's range. */
const LEAST = { ofNoise: 6, ofRange: 0.03 }
/** Of the samples. More lone ones than this are the light's own pulses. */
const MOST_SHARE = 0.005
/** Noise is the same throughout, so a long capture's start will do to find it. */
const NOISE_SAMPLES = 20_000

/** Takes out the rare lone samples that a switching supply or a relay puts into a capture. */
export function withoutSpikes(signal: Signal): Signal {
  const { values } = signal
  const { min, max } = rangeOf(values)
  const noise = whiteNoiseOf(values.subarray(0, NOISE_SAMPLES))
  const least = Math.max(LEAST.ofNoise * noise, LEAST.ofRange * (max - min))
  const mended = new Map<number, number>()
  for (let index = 1; index < values.length - 1; index++) {
    const [before, value, after] = [
      values[index - 1] ?? 0,
      values[index] ?? 0,
      values[index + 1] ?? 0
    ]
    if (Math.abs(value - before) <= least) continue
    const jump = Math.abs(value - clamp(value, Math.min(before, after), Math.max(before, after)))
    if (jump > Math.max(least, Math.abs(after - before))) mended.set(index, (before + after) / 2)
    if (mended.size > MOST_SHARE * values.length) return signal
  }
  if (mended.size === 0) return signal
  const calm = values.slice()
  for (const [index, value] of mended) calm[index] = value
  return { ...signal, values: calm }
}
