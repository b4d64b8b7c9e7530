import { rangeOf, sampleAt } from '../signal'
import type { Samples } from '../signal'

/** The values at which a sensor or a scope ran out of range. */
export interface Rails {
  low?: number
  high?: number
}

const LEAST_RUN = 8
/** Of the samples on an extreme. Noise that spans a few codes makes a long run now and then, by chance. */
const LEAST_IN_RUNS = 0.2
/** Of the range. */
const NEAR = 0.1

/** Where the longest run of one value starts, if such runs are long and usual enough to mean anything. */
function longRunOf(values: Samples, level: number): number | undefined {
  let [run, longest, start, count, inRuns] = [0, LEAST_RUN - 1, -1, 0, 0]
  for (let index = 0; index < values.length; index++) {
    run = values[index] === level ? run + 1 : 0
    if (run > 0) count++
    if (run >= LEAST_RUN) inRuns += run === LEAST_RUN ? run : 1
    if (run > longest) [longest, start] = [run, index + 1 - run]
  }
  return start < 0 || inRuns < LEAST_IN_RUNS * count ? undefined : start
}

export function stepsOf(values: Samples): { smallest: number; largest: number } {
  let [smallest, largest] = [Infinity, 0]
  for (let index = 1; index < values.length; index++) {
    const step = Math.abs((values[index] ?? 0) - (values[index - 1] ?? 0))
    if (step > 0 && step < smallest) smallest = step
    if (step > largest) largest = step
  }
  return { smallest, largest }
}

/** Whether the samples away from the extremes jitter by more than one converter step. */
function jitters(values: Samples, min: number, max: number, quantum: number): boolean {
  const extreme = (index: number) => values[index] === min || values[index] === max
  let [free, turns] = [0, 0]
  for (let index = 2; index < values.length; index++) {
    const here = values[index - 1] ?? 0
    if (extreme(index - 2) || extreme(index - 1) || extreme(index)) continue
    const [into, out] = [here - (values[index - 2] ?? 0), (values[index] ?? 0) - here]
    free++
    if (into * out < 0 && Math.max(Math.abs(into), Math.abs(out)) > 1.5 * quantum) turns++
  }
  return turns > Math.max(4, 0.06 * free)
}

/** Noise and ripple grow with the light, so black may lie on one code though white does not. */
function isCalmNear(values: Samples, level: number, reach: number, quantum: number): boolean {
  let [near, rough] = [0, 0]
  for (let index = 1; index < values.length - 1; index++) {
    const here = values[index] ?? 0
    if (here === level || Math.abs(here - level) > reach) continue
    near++
    if (Math.abs((values[index - 1] ?? 0) - 2 * here + (values[index + 1] ?? 0)) > 2.5 * quantum)
      rough++
  }
  return near >= LEAST_RUN && rough < 0.05 * near
}

/**
 * An extreme is a rail if the signal lies dead flat on it though it is noisy elsewhere, or if a
 * curve that was still under way stops short on it.
 */
export function findRails(values: Samples): Rails {
  const { min, max } = rangeOf(values)
  const runs = [longRunOf(values, min), longRunOf(values, max)]
  if (min === max || runs.every((run) => run === undefined)) return {}
  const { smallest, largest } = stepsOf(values)
  const noisy = jitters(values, min, max, smallest)
  const stopsShort = (start: number) => {
    const slope = (back: number) =>
      Math.abs(sampleAt(values, start - back) - sampleAt(values, start - back - 1))
    const share = slope(1) / largest
    const smooth = slope(1) > 0.85 * slope(2) && slope(1) > 3 * smallest
    return smooth && share > 0.05 && share < 0.7
  }
  const calm = (start: number) =>
    isCalmNear(values, sampleAt(values, start), NEAR * (max - min), smallest)
  const [low, high] = runs.map(
    (start) => start !== undefined && ((noisy && !calm(start)) || stopsShort(start))
  )
  return { low: low ? min : undefined, high: high ? max : undefined }
}

export function shareOnRails(values: Samples, rails: Rails): number {
  const { low = -Infinity, high = Infinity } = rails
  let count = 0
  for (const value of values) if (value <= low || value >= high) count++
  return count / values.length
}

/** Where samples are a converter's own counts, the least usual full scale that holds them. */
export function fullScaleOf(values: Samples): number | undefined {
  const { max } = rangeOf(values)
  const scales = [10, 12, 14, 16].map((bits) => 2 ** bits)
  return values.every(Number.isInteger) ? scales.find((scale) => max < scale) : undefined
}
