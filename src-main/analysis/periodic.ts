import { mean } from './mean'

export interface Periodic {
  frequencyHz: number
  dutyPercent: number
  rms: number
  /** The mean of each cycle's peak, so that noise on one sample does not set it. */
  positivePeak: number
  negativePeak: number
  samplesPerCycle: number
}

export const extremes = (values: number[]): { least: number; most: number } => ({
  least: values.reduce((a, b) => Math.min(a, b), Infinity),
  most: values.reduce((a, b) => Math.max(a, b), -Infinity)
})

/** Cycles that differ more than this from their mean are noise or aliasing, not one signal. */
const JITTER = 0.2

/** Measures whole cycles of a steady repeating signal; undefined with under three of them. */
export function measurePeriodic(values: number[], intervalS: number): Periodic | undefined {
  const { least, most } = extremes(values)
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
    rms: Math.sqrt(mean(whole.map((value) => value * value))),
    positivePeak: mean(cycles.map((cycle) => extremes(cycle).most)),
    negativePeak: mean(cycles.map((cycle) => extremes(cycle).least)),
    samplesPerCycle
  }
}
