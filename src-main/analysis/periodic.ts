import { meanOf, rangeOf } from './signal'

export interface Periodic {
  frequencyHz: number
  dutyPercent: number
  rms: number
  /** The mean of each cycle's peak, so that noise on one sample does not set it. */
  positivePeak: number
  negativePeak: number
  samplesPerCycle: number
}

/** Cycles that differ more than this from their mean are noise or aliasing, not one signal. */
const JITTER = 0.2

/** Measures whole cycles of a steady repeating signal; undefined with under three of them. */
export function measurePeriodic(values: number[], intervalS: number): Periodic | undefined {
  const { min: least, max: most } = rangeOf(values)
  if (!(most > least)) return undefined
  const level = (share: number) => least + share * (most - least)
  const starts: number[] = []
  let high = true
  values.forEach((value, index) => {
    if (high ? value > level(0.35) : value < level(0.65)) return
    high = !high
    if (high) starts.push(index)
  })
  const cycles = starts.slice(1).map((end, index) => values.slice(starts[index], end))
  const whole = cycles.flat()
  const samplesPerCycle = whole.length / cycles.length
  const uneven = cycles.some(({ length }) => Math.abs(length / samplesPerCycle - 1) > JITTER)
  if (cycles.length < 3 || uneven) return undefined
  return {
    frequencyHz: 1 / (samplesPerCycle * intervalS),
    dutyPercent: (100 * whole.filter((value) => value > level(0.5)).length) / whole.length,
    rms: Math.sqrt(meanOf(whole.map((value) => value * value))),
    positivePeak: meanOf(cycles.map((cycle) => rangeOf(cycle).max)),
    negativePeak: meanOf(cycles.map((cycle) => rangeOf(cycle).min)),
    samplesPerCycle
  }
}
