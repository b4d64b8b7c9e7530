import type { Edge } from '@shared/spec/method'
import { holdS, timeAt, voltsAt } from './line'
import type { Cleaned } from './line'

/** One change of a line from off to on, or back, by the indexes of its samples. */
export interface Ramp {
  direction: Edge['direction']
  from: number
  to: number
  /** How far to each side a crossing may be looked for. */
  earliest: number
  latest: number
  /** A blip beyond the edge, on the side where the line should be off. */
  blipS?: number
}

export interface Crossing {
  timeS: number
  /** The time between the samples on each side, and what noise leaves in doubt. */
  uncertaintyS: number
  /** The first sample past the level. */
  index: number
  ramp: Ramp
}

/** Thinning leaves gaps only where a line moves by less than this share of its swing. */
const JUMP_SHARE = 0.25

export const levelAt = ({ low, high }: Cleaned, percent: number): number =>
  low + ((high - low) * percent) / 100

/**
 * When a ramp passes a level. A ramp that turns back passes it several times: it starts with the first
 * pass and ends with the last. Where only noise does so, the time is midway.
 */
export function crossingOf(line: Cleaned, ramp: Ramp, percent: number): Crossing | undefined {
  if (line.channel.logic)
    return { timeS: timeAt(line, ramp.to), uncertaintyS: 0, index: ramp.to, ramp }
  const sign = ramp.direction === 'rising' ? 1 : -1
  const pastV = (index: number) => sign * (voltsAt(line, index) - levelAt(line, percent))
  let index = sign * (percent - 50) < 0 ? ramp.from : ramp.to
  while (index < ramp.to && pastV(index) <= line.bandV) index++
  while (index > ramp.earliest && pastV(index) >= -line.bandV) index--
  const passes: number[] = []
  for (; index < ramp.latest && pastV(index) <= line.bandV; index++)
    if (pastV(index) < 0 && pastV(index + 1) >= 0) passes.push(index)
  const [first, last] = [passes[0], passes.at(-1)]
  if (first === undefined || last === undefined) return undefined
  const stepV = (at: number) => pastV(at + 1) - pastV(at)
  const passS = (at: number) => timeAt(line, at) - (pastV(at) / stepV(at)) * holdS(line, at)
  const jumps = stepV(first) > JUMP_SHARE * (line.high - line.low)
  const gapS = jumps ? holdS(line, first) : Math.min(holdS(line, first), line.waveform.intervalS)
  const [firstS, lastS] = [passS(first), passS(last)]
  return {
    timeS: (firstS + lastS) / 2,
    uncertaintyS: gapS + (lastS - firstS) / 2,
    index: first + 1,
    ramp
  }
}
