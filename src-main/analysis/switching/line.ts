import { clamp } from 'es-toolkit'
import { sampleTimeS } from '@shared/waveform'
import type { Channel, Waveform } from '@shared/waveform'
import { rangeOf, sampleAt, tabulate } from '../signal'

/** Less swing than this is noise on a line that never switched. */
export const LEAST_SWING_V = 0.3
/** Video and PWM toggle while they are on. A longer gap than this always counts as off. */
export const TOGGLE_GAP_S = 0.015
const LEAST_SPIKE_V = 0.1

/** A supply rail or a control line in a capture of a power sequence. */
export interface Line {
  waveform: Waveform
  channel: Channel
  /** A rail's percentages count from 0 V, so that one that never discharges is not taken as off. */
  rail: boolean
  toggles: boolean
}

export interface Interval {
  fromS: number
  toS: number
}

/** Something on a line that a clean power cycle does not have. */
export interface Disturbance extends Interval {
  kind: 'sag' | 'rebound' | 'false start' | 'blip' | 'dropout' | 'spike' | 'rest'
  /** The furthest that it went, or where it rested. */
  volts: number
}

/** A line with its lone samples taken out, and its levels found. */
export interface Cleaned extends Line {
  timesS: Float64Array
  volts: Float64Array
  low: number
  high: number
  noiseV: number
  /** A line must pass a level by this much before it counts as having turned back. */
  bandV: number
  spikes: Disturbance[]
}

type Samples = Pick<Cleaned, 'timesS' | 'volts'>

export const timeAt = ({ timesS }: Samples, index: number): number => sampleAt(timesS, index)
export const voltsAt = ({ volts }: Samples, index: number): number => sampleAt(volts, index)
export const holdS = (line: Samples, index: number): number =>
  timeAt(line, index + 1) - timeAt(line, index)
export const shareAt = (line: Cleaned, index: number): number =>
  (voltsAt(line, index) - line.low) / (line.high - line.low)
export const spanOf = (line: Samples, from: number, to: number): Interval => ({
  fromS: timeAt(line, from),
  toS: timeAt(line, to)
})
export const lengthS = ({ fromS, toS }: Interval): number => toS - fromS

/** The quartiles by time, not by sample, because thinned captures crowd their samples at the edges. */
export function quartilesOf(line: Samples, indexes: number[]): [number, number, number] {
  const sorted = [...indexes].sort((a, b) => voltsAt(line, a) - voltsAt(line, b))
  const totalS = sorted.reduce((sum, index) => sum + holdS(line, index), 0)
  const at = (share: number) => {
    let leftS = share * totalS
    return voltsAt(line, sorted.find((index) => (leftS -= holdS(line, index)) <= 0) ?? 0)
  }
  return [at(0.25), at(0.5), at(0.75)]
}

/** Whether another sample nearby goes half as far the same way, as the next pulse of a toggling line does. */
function recurs(line: Samples, index: number, jumpV: number): boolean {
  const halfV = voltsAt(line, index) - jumpV / 2
  return [-1, 1].some((step) => {
    for (let other = index + step; other >= 0 && other < line.volts.length; other += step) {
      if (Math.abs(timeAt(line, other) - timeAt(line, index)) > TOGGLE_GAP_S) return false
      if (jumpV * (voltsAt(line, other) - halfV) > 0) return true
    }
    return false
  })
}

/** Whether a sample and the next stand out to opposite sides of a steady line, as a spike that rings does. */
function ringsAt(line: Samples, index: number): boolean {
  const [before, after] = [voltsAt(line, index - 1), voltsAt(line, index + 2)]
  const [firstV, secondV] = [voltsAt(line, index) - before, voltsAt(line, index + 1) - before]
  const leastV = Math.max(LEAST_SPIKE_V, 2 * Math.abs(after - before))
  return firstV * secondV < 0 && Math.min(Math.abs(firstV), Math.abs(secondV)) > leastV
}

/** Replaces each sample that stands apart from both of its neighbours, and says how far it stood. */
function removeSpikes(line: Line & Samples): (Disturbance & { jumpV: number })[] {
  const { volts, waveform, channel, toggles } = line
  // In a capture with one row for each change, one row may be a long pulse.
  const tolerance = channel.logic ? 0.01 : 0.5
  const adjacent = (index: number) =>
    Math.abs(holdS(line, index) / waveform.intervalS - 1) <= tolerance
  const spikes = []
  const last = volts.length - 1
  for (let index = 0; index <= last && last > 1; index++) {
    // At each end, the two samples next to it stand for its neighbours.
    const first = clamp(index - 1, 0, last - 2)
    const before = voltsAt(line, index === 0 ? 1 : first)
    const after = voltsAt(line, index === last ? last - 1 : first + (ringsAt(line, index) ? 3 : 2))
    const value = voltsAt(line, index)
    const jumpV = value - clamp(value, Math.min(before, after), Math.max(before, after))
    if (Math.abs(jumpV) <= Math.max(LEAST_SPIKE_V, Math.abs(after - before))) continue
    if (!adjacent(first) || !adjacent(first + 1) || (toggles && recurs(line, index, jumpV)))
      continue
    spikes.push({ kind: 'spike' as const, ...spanOf(line, index, index), volts: value, jumpV })
    volts[index] = (before + after) / 2
  }
  return spikes
}

function levelsOf(line: Line & Samples): Pick<Cleaned, 'low' | 'high' | 'noiseV'> {
  const { min: least, max: most } = rangeOf(line.volts)
  if (!(most - least >= LEAST_SWING_V)) return { low: Math.min(0, least), high: most, noiseV: 0 }
  const [under, over]: [number[], number[]] = [[], []]
  line.volts.forEach((volts, index) => (volts < (least + most) / 2 ? under : over).push(index))
  const [lows, highs] = [quartilesOf(line, under), quartilesOf(line, over)]
  // The quartiles of Gaussian noise lie 1.35 deviations apart. A rail's lower half may be all ramp.
  const [first, , third] = line.rail ? highs : lows
  // A rail may rest above 0 V, but under it only by the scope's offset.
  return {
    low: line.rail ? Math.min(0, lows[1]) : lows[1],
    high: highs[1],
    noiseV: (third - first) / 1.35
  }
}

export function clean(line: Line): Cleaned {
  const { values } = line.channel
  const sampled = {
    ...line,
    timesS: tabulate(values.length, (index) => sampleTimeS(line.waveform, index)),
    volts: new Float64Array(values)
  }
  const removed = removeSpikes(sampled)
  const { low, high, noiseV } = levelsOf(sampled)
  const bandV = clamp(5 * noiseV, 0.03 * (high - low), 0.08 * (high - low))
  const spikes = removed.filter(
    ({ jumpV }) => Math.abs(jumpV) > Math.max(LEAST_SWING_V, 6 * noiseV)
  )
  return { ...sampled, low, high, noiseV, bandV, spikes }
}
