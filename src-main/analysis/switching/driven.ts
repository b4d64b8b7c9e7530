import { rangeOf } from '../signal'
import { holdS, timeAt, voltsAt } from './line'
import type { Interval } from './line'
import type { Switching } from './switches'

/** Above this, a line is being driven. */
export const DRIVEN_V = 0.4

export interface Driven extends Interval {
  drivenS: number
  /** The voltage at which the rail rested meanwhile, if it never got under 10 %. */
  fedBackV?: number
  /** Why the samples over the threshold prove nothing. */
  doubt?: 'noise' | 'one sample'
}

/**
 * How long the line is driven while the rail is off: under 10 %, or at rest on the way there. Undefined if
 * the rail is never off, or the line is never driven at all, which is what a loose probe shows.
 */
export function drivenWhileOff(rail: Switching, line: Switching): Driven | undefined {
  const offV = Math.max(0.1 * rail.high, 0.1)
  const rests = rail.disturbances.filter(({ kind }) => kind === 'rest')
  const driven: Driven = { fromS: Infinity, toS: -Infinity, drivenS: 0 }
  let [offS, clearS, clearSamples, nextRest, loneHigh] = [0, 0, 0, 0, false]
  for (let index = 0; index < rail.volts.length; index++) {
    const timeS = timeAt(rail, index)
    while ((rests[nextRest]?.toS ?? Infinity) < timeS) nextRest++
    const rest = (rests[nextRest]?.fromS ?? Infinity) <= timeS ? rests[nextRest] : undefined
    if (voltsAt(rail, index) > offV && !rest) continue
    offS += holdS(rail, index)
    // A lone sample at the line's working level may be all that the capture got of a real pulse.
    loneHigh ||= (line.channel.values[index] ?? 0) > Math.max(DRIVEN_V, 0.65 * line.high)
    if (voltsAt(line, index) <= DRIVEN_V) continue
    driven.drivenS += holdS(rail, index)
    driven.fromS = Math.min(driven.fromS, timeS)
    driven.toS = timeAt(rail, index + 1)
    driven.fedBackV ??= rest?.volts
    if (voltsAt(line, index) <= DRIVEN_V + 3 * line.noiseV) continue
    clearS += holdS(rail, index)
    clearSamples++
  }
  if (offS === 0 || rangeOf(line.volts).max <= DRIVEN_V) return undefined
  const { intervalS } = line.waveform
  // One row of a logic capture may stand for a long time.
  const oneRow = line.channel.logic && Math.abs(clearS - intervalS) > 0.01 * intervalS
  if (clearSamples > 1 || (clearS > 0 && (oneRow || clearS > 1.5 * intervalS))) return driven
  if (loneHigh) return { ...driven, doubt: 'one sample' }
  return driven.drivenS > 1.5 * intervalS
    ? { ...driven, doubt: 'noise' }
    : { ...driven, drivenS: 0 }
}
