import { between, meanOf, sampleAt, tabulate, whiteNoiseOf } from '../signal'
import type { Samples, Span } from '../signal'
import { splitRipple } from './ripple'

export interface Demodulated {
  /** 0 at the level before the edge and 1 at the level after it. */
  progress: Float64Array
  /** Where the backlight was off or switching, so that `progress` is interpolated. */
  gaps: Span[]
}

const MOST_PHASES = 100

/** A little under one for each sample, so that no phase is left empty. */
const phasesIn = (period: number): number => Math.min(MOST_PHASES, Math.floor(0.97 * period))

const phaseAt = (index: number, period: number, phases: number): number =>
  Math.floor(((index / period) % 1) * phases)

/** Bridges a gap with a cubic that meets the slope on each side and never turns back. */
function bridge(progress: Float64Array, [from, to]: Span, reach: number): void {
  const side = (end: number, direction: number) => {
    const part = (near: number, far: number) => {
      const [a, b] = [end + direction * near, end + direction * far]
      return meanOf(between(progress, Math.min(a, b), Math.max(a, b) + 1))
    }
    const slope = ((part(reach / 2, reach) - part(0, reach / 2)) * direction) / (reach / 2)
    return { slope, value: part(0, reach / 2) - (slope * direction * reach) / 4 }
  }
  const [left, right] = [side(from, -1), side(to, 1)]
  const rise = right.value - left.value
  const tangent = (slope: number) => Math.max(0, Math.min(3, (slope * (to - from)) / rise || 0))
  for (let index = from + 1; index < to; index++) {
    const u = (index - from) / (to - from)
    const shape =
      u * u * (3 - 2 * u) +
      tangent(left.slope) * u * (1 - u) ** 2 -
      tangent(right.slope) * u * u * (1 - u)
    progress[index] = left.value + rise * shape
  }
}

/** The mean and the number of the samples at each phase of a period, over some spans. */
function fold(values: Samples, period: number, phases: number, ...spans: Span[]) {
  const [sums, counts] = [new Float64Array(phases), new Float64Array(phases)]
  for (const [from, to] of spans)
    for (let index = Math.ceil(from); index < to; index++) {
      const phase = phaseAt(index, period, phases)
      sums[phase] = (sums[phase] ?? 0) + (values[index] ?? 0)
      counts[phase] = (counts[phase] ?? 0) + 1
    }
  return { means: sums.map((sum, phase) => sum / (counts[phase] || 1)), counts }
}

/** The period under which the steady spans fold most sharply, so that its phase holds across the edge. */
export function sharpestPeriod(values: Samples, rough: number, spans: Span[]): number {
  const { ripple } = splitRipple(values, rough)
  const phases = phasesIn(rough)
  const sharpness = (period: number) => {
    const { means, counts } = fold(ripple, period, phases, ...spans)
    return means.reduce((sum, mean, phase) => sum + mean * mean * (counts[phase] ?? 0), 0)
  }
  // Each slip is the share of a period by which two trials part over the whole capture.
  return [0.05, 0.005].reduce((center, slip) => {
    const trials = tabulate(
      21,
      (step) => center * (1 + ((step - 10) * slip * center) / ripple.length)
    )
    const scores = trials.map(sharpness)
    const best = Math.max(...scores)
    return meanOf(trials.filter((_, step) => scores[step] === best))
  }, rough)
}

/** The phases at which the backlight is lit, and not switching. */
function usablePhases(base: Float64Array, swing: Float64Array, noise: number): boolean[] {
  const widest = swing.reduce((most, next) => (Math.abs(next) > Math.abs(most) ? next : most))
  const reach = Math.ceil(swing.length / 50)
  const top = base.map((level, phase) => level + sampleAt(swing, phase))
  const mostBend = Math.max(0.04 * Math.abs(widest), 7 * noise)
  return Array.from(swing, (own, phase) => {
    const at = (levels: Samples, step: number) => levels.at((phase + step) % levels.length) ?? 0
    const bend = (levels: Samples) => at(levels, -reach) - 2 * at(levels, 0) + at(levels, reach)
    return own / widest > 0.3 && [base, top].every((levels) => Math.abs(bend(levels)) < mostBend)
  })
}

/**
 * Divides out ripple that is too slow to average away: each sample is placed between the steady
 * waveforms before and after the edge, at its own phase. Both spans must hold a whole period.
 */
export function demodulate(
  values: Samples,
  period: number,
  before: Span,
  after: Span
): Demodulated | undefined {
  const phases = phasesIn(period)
  const { trend, ripple } = splitRipple(values, period)
  const phaseOf = (index: number) => phaseAt(index, period, phases)
  const base = fold(values, period, phases, before).means
  // The tail may still be creeping, so its ripple is taken apart from its level.
  const final = sampleAt(trend, values.length)
  const swing = fold(ripple, period, phases, after).means.map(
    (level, phase) => final + level - sampleAt(base, phase)
  )
  const usable = usablePhases(base, swing, whiteNoiseOf(values))
  const lit = Array.from(values.keys()).filter((index) => usable[phaseOf(index)])
  const [first, last] = [lit[0], lit.at(-1)]
  if (first === undefined || last === undefined) return undefined

  const progress = tabulate(values.length, (index) => {
    const source = Math.max(first, Math.min(last, index))
    const phase = phaseOf(source)
    return (sampleAt(values, source) - sampleAt(base, phase)) / sampleAt(swing, phase)
  })
  const gaps = lit.flatMap((index, order): Span[] => {
    const next = lit[order + 1] ?? index
    return next > index + 1 ? [[index, next]] : []
  })
  // A straight line first, so that no slope is taken from a division by darkness.
  for (const [from, to] of gaps)
    for (let index = from + 1; index < to; index++)
      progress[index] =
        (sampleAt(progress, from) * (to - index) + sampleAt(progress, to) * (index - from)) /
        (to - from)
  const litLength = (period * lit.length) / values.length
  for (const gap of gaps)
    bridge(progress, gap, Math.max(2, Math.min(litLength / 2, gap[1] - gap[0])))
  return { progress, gaps }
}
