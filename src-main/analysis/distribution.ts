import { clamp } from 'es-toolkit'
import { extent, mean as average, sampleStandardDeviation } from 'simple-statistics'
import type { Distribution } from '@shared/records/lot'
import type { Bounds } from './margin'

/** The mean range of two normal values, in standard deviations. */
const D2 = 1.128

/** The distance from the mean to the nearer limit, in units of 3σ. */
function capability(mean: number, sigma: number, { min, max }: Bounds): number | undefined {
  const index = Math.min(mean - (min ?? -Infinity), (max ?? Infinity) - mean) / (3 * sigma)
  return Number.isFinite(index) ? index : undefined
}

/** About √n bins, and always two or more, so that their width can be seen. */
function binsOf(values: number[], least: number, most: number): Distribution['histogram'] {
  const flat = least === most
  const bins = flat ? 3 : clamp(Math.ceil(Math.sqrt(values.length)), 8, 30)
  const binWidth = flat ? Math.abs(least) / 100 || 1 : (most - least) / bins
  const start = flat ? least - 1.5 * binWidth : least
  const counts = new Array<number>(bins).fill(0)
  for (const value of values) {
    const bin = Math.min(bins - 1, Math.floor((value - start) / binWidth))
    counts[bin] = (counts[bin] ?? 0) + 1
  }
  return { start, binWidth, counts }
}

/** Describes one or more values, given in the order in which they were measured. */
export function distributionOf(values: number[], limits: Bounds): Distribution {
  const [least, most] = extent(values)
  const histogram = binsOf(values, least, most)
  // With no spread there is nothing to divide by, and rounding must not invent some.
  if (least === most)
    return { mean: least, least, most, sigma: values.length > 1 ? 0 : undefined, histogram }

  const mean = average(values)
  const sigma = sampleStandardDeviation(values)
  const movingRanges = values.slice(1).map((value, index) => Math.abs(value - (values[index] ?? 0)))
  const within = average(movingRanges) / D2
  const [lower, upper] = [mean - 3 * within, mean + 3 * within]
  return {
    mean,
    least,
    most,
    sigma,
    cpk: capability(mean, within, limits),
    ppk: capability(mean, sigma, limits),
    control: { lower, upper, beyond: values.filter((v) => v < lower || v > upper).length },
    histogram
  }
}
