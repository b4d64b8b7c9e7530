import { sampleTimeS } from '@shared/waveform'
import type { Channel, Waveform } from '@shared/waveform'

export type Samples = Float32Array | Float64Array

/** A stretch of samples, by fractional indexes. */
export type Span = readonly [from: number, to: number]

/** One channel, evenly sampled. */
export interface Signal {
  startS: number
  intervalS: number
  values: Samples
}

/** Several times quicker than `Float64Array.from`, which goes through an iterator. */
export function tabulate(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(Math.max(0, length))
  for (let index = 0; index < values.length; index++) values[index] = valueAt(index)
  return values
}

/** The sample nearest to an index; the ends hold their value. */
export const sampleAt = (values: ArrayLike<number>, index: number): number =>
  values[Math.max(0, Math.min(values.length - 1, Math.round(index)))] ?? 0

/** The samples between two fractional indexes, and at least one. */
export function between(values: Samples, from: number, to: number): Samples {
  const first = Math.max(0, Math.min(values.length - 1, Math.round(from)))
  return values.subarray(first, Math.max(first + 1, Math.round(to)))
}

export function meanOf(values: ArrayLike<number>): number {
  let sum = 0
  for (let index = 0; index < values.length; index++) sum += values[index] ?? 0
  return sum / values.length
}

export function deviationOf(values: Samples): number {
  const mean = meanOf(values)
  return Math.sqrt(meanOf(tabulate(values.length, (index) => ((values[index] ?? 0) - mean) ** 2)))
}

export const medianOf = (values: Samples): number =>
  values.slice().sort()[values.length >> 1] ?? Number.NaN

export function rangeOf(values: ArrayLike<number>): { min: number; max: number } {
  let [min, max] = [Infinity, -Infinity]
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? 0
    if (value < min) min = value
    if (value > max) max = value
  }
  return { min, max }
}

/** The most by which a value lies under an earlier one. */
export function largestFall(values: Samples): number {
  let [peak, largest] = [-Infinity, 0]
  for (const value of values) {
    peak = Math.max(peak, value)
    largest = Math.max(largest, peak - value)
  }
  return largest
}

/** The standard deviation of sample-to-sample noise, which slopes and steps do not disturb. */
export function whiteNoiseOf(values: Samples): number {
  const bends = tabulate(values.length - 2, (index) =>
    Math.abs(
      sampleAt(values, index + 2) - 2 * sampleAt(values, index + 1) + sampleAt(values, index)
    )
  )
  // A second difference has six times the variance; 0.6745 turns a median into a deviation.
  return bends.length ? medianOf(bends) / 0.6745 / Math.sqrt(6) : 0
}

/** A centred mean. The width may be fractional, so that it can span exactly one ripple period. */
export function movingMean(values: Samples, width: number): Float64Array {
  if (width <= 1) return new Float64Array(values)
  const { length } = values
  // Plain loops: every edge comes through here dozens of times.
  const sums = new Float64Array(length + 2)
  for (let index = 0; index <= length; index++)
    sums[index + 1] = (sums[index] ?? 0) + (index < length ? (values[index] ?? 0) : 0)
  const sumTo = (end: number) => {
    const whole = Math.floor(end)
    const sum = sums[whole] ?? 0
    return sum + (end - whole) * ((sums[whole + 1] ?? 0) - sum)
  }
  const span = Math.min(width, length)
  const means = new Float64Array(length)
  for (let index = 0; index < length; index++) {
    const start = Math.max(0, Math.min(length - span, index + 0.5 - span / 2))
    means[index] = (sumTo(start + span) - sumTo(start)) / span
  }
  return means
}

/** Averages blocks of samples until no more than `most` are left. */
export function thin(signal: Signal, most: number): Signal {
  const block = Math.ceil(signal.values.length / most)
  if (block <= 1) return signal
  return {
    startS: signal.startS + ((block - 1) / 2) * signal.intervalS,
    intervalS: signal.intervalS * block,
    values: tabulate(Math.floor(signal.values.length / block), (index) =>
      meanOf(signal.values.subarray(index * block, (index + 1) * block))
    )
  }
}

/** Averages down to no less than a rate; three times over, so that PWM cannot fold into what is left. */
export function downsample(signal: Signal, rateHz: number): Signal {
  const block = Math.floor(1 / rateHz / signal.intervalS)
  if (block <= 1) return signal
  const values = movingMean(movingMean(signal.values, block), block)
  return thin({ ...signal, values }, Math.ceil(values.length / block))
}

export const cut = (signal: Signal, fromS: number, toS: number): Signal => {
  const indexOf = (timeS: number) => Math.round((timeS - signal.startS) / signal.intervalS)
  const first = Math.max(0, indexOf(fromS))
  return {
    ...signal,
    startS: signal.startS + first * signal.intervalS,
    values: between(signal.values, first, indexOf(toS))
  }
}

/** A channel on an even time base; unevenly spaced samples are interpolated. */
export function signalOf(waveform: Waveform, { values }: Channel): Signal {
  const { startS, intervalS, timesS } = waveform
  if (!timesS) {
    const typed = values instanceof Float32Array || values instanceof Float64Array
    return { startS, intervalS, values: typed ? values : new Float64Array(values) }
  }
  const timeS = (index: number) => sampleTimeS(waveform, index)
  const stepS = (timeS(values.length - 1) - timeS(0)) / Math.max(1, values.length - 1)
  let left = 0
  const even = new Float32Array(values.length).map((_, index) => {
    const nowS = timeS(0) + index * stepS
    while (left < values.length - 2 && timeS(left + 1) <= nowS) left++
    const share = (nowS - timeS(left)) / (timeS(left + 1) - timeS(left) || 1)
    return sampleAt(values, left) * (1 - share) + sampleAt(values, left + 1) * share
  })
  return { startS: timeS(0), intervalS: stepS, values: even }
}
