import type { Ramp } from './crossing'
import { TOGGLE_GAP_S, lengthS, shareAt, spanOf, timeAt } from './line'
import type { Cleaned, Disturbance } from './line'

// Cuts a control line into the stretches in which it is on.

/** A few frames. A line that is on or off for less has not really switched. */
const BRIEF_S = 0.1
/** With fewer gaps than this, a line is steady and each gap is a real one. */
const LEAST_GAPS = 8

/** The first sample that is on, and the first that is off again, which may be past the end. */
interface Burst {
  on: number
  off: number
}

function pulsesOf(line: Cleaned): Burst[] {
  const count = line.volts.length
  const pulses: Burst[] = []
  let pulse: Burst | undefined
  for (let index = 0; index < count; index++) {
    const share = shareAt(line, index)
    if (!pulse && share >= (index === 0 ? 0.5 : 0.65))
      pulses.push((pulse = { on: index, off: count }))
    else if (pulse && share <= 0.35) [pulse.off, pulse] = [index, undefined]
  }
  return pulses
}

function join(line: Cleaned, pulses: Burst[], gapS: number): Burst[] {
  const within = (from: number, to: number) => lengthS(spanOf(line, from, to)) < gapS
  const bursts: Burst[] = []
  for (const { on, off } of pulses) {
    const last = bursts.at(-1)
    if (last && within(last.off, on)) last.off = off
    else bursts.push({ on: !last && within(0, on) ? 0 : on, off })
  }
  // The capture may simply end between two pulses.
  const [last, count] = [bursts.at(-1), line.volts.length]
  if (last && !line.channel.logic && within(last.off, count)) last.off = count
  return bursts
}

const isBrief = (line: Cleaned, from: number, to: number) =>
  lengthS(spanOf(line, from, to)) < BRIEF_S

/** A toggling line is on through gaps like its own usual ones, so that a blip just before it stands apart. */
function burstsOf(line: Cleaned): Burst[] {
  const pulses = pulsesOf(line)
  if (!line.toggles) return pulses
  const gapsS = pulses
    .slice(1)
    .map(({ on }, at) => lengthS(spanOf(line, pulses[at]?.off ?? 0, on)))
    .filter((gapS) => gapS < TOGGLE_GAP_S)
    .sort((a, b) => b - a)
  const usualS = gapsS.length < LEAST_GAPS ? 0 : (gapsS[2] ?? 0)
  const bursts = join(line, pulses, Math.min(TOGGLE_GAP_S, 3 * usualS))
  const steady = bursts.some(({ on, off }) => !isBrief(line, on, off))
  return steady ? bursts : join(line, pulses, TOGGLE_GAP_S)
}

export function lineRamps(line: Cleaned): { ramps: Ramp[]; disturbances: Disturbance[] } {
  const count = line.volts.length
  const all = burstsOf(line)
  const lasts = ({ on, off }: Burst) => on === 0 || off === count || !isBrief(line, on, off)
  const anyLasts = all.some(lasts)
  const ramps: Ramp[] = []
  const disturbances: Disturbance[] = []
  let blips: Disturbance[] = []
  /** Each blip since the last burst goes with the nearer of the edges around it. */
  const shareBlips = (fall?: Ramp, rise?: Ramp) => {
    const middleS =
      ((fall ? timeAt(line, fall.to) : -Infinity) + (rise ? timeAt(line, rise.to) : Infinity)) / 2
    if (fall) fall.blipS = blips.filter(({ fromS }) => fromS < middleS).at(-1)?.toS
    if (rise) rise.blipS = blips.find(({ fromS }) => fromS >= middleS)?.fromS
    blips = []
  }
  all.forEach((burst, at) => {
    const { on, off } = burst
    if (anyLasts && !lasts(burst)) {
      const span = { ...spanOf(line, on, off), volts: line.high }
      const lone = !line.channel.logic && lengthS(span) < 1.5 * line.waveform.intervalS
      disturbances.push({ kind: lone ? 'spike' : 'blip', ...span })
      if (!lone) blips.push({ kind: 'blip', ...span })
      return
    }
    const fall = ramps.at(-1)
    const [earliest, latest] = [all[at - 1]?.off ?? 0, (all[at + 1]?.on ?? count) - 1]
    if (on > 0) {
      ramps.push({ direction: 'rising', from: on, to: on, earliest, latest: off - 1 })
      shareBlips(fall, ramps.at(-1))
    }
    if (fall && isBrief(line, fall.to, on))
      disturbances.push({ kind: 'dropout', ...spanOf(line, fall.to, on), volts: line.low })
    if (off < count) ramps.push({ direction: 'falling', from: off, to: off, earliest: on, latest })
  })
  if (ramps.at(-1)?.direction === 'falling') shareBlips(ramps.at(-1))
  return { ramps, disturbances }
}
