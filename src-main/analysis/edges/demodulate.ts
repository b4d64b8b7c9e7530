import { between, meanOf, sampleAt, tabulate } from '../signal'
import type { Samples } from '../signal'

export type Span = readonly [from: number, to: number]

export interface Demodulated {
  /** 0 at the level before the edge and 1 at the level after it. */
  progress: Float64Array
  /** Where the backlight was off or switching, so that `progress` is interpolated. */
  gaps: Span[]
}

const MOST_PHASES = 100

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
  const phases = Math.min(MOST_PHASES, Math.floor(period))
  const phaseOf = (index: number) => Math.floor(((index / period) % 1) * phases)
  const fold = ([from, to]: Span) => {
    const [sums, counts] = [new Float64Array(phases), new Float64Array(phases)]
    for (let index = Math.ceil(from); index < to; index++) {
      const phase = phaseOf(index)
      sums[phase] = (sums[phase] ?? 0) + sampleAt(values, index)
      counts[phase] = (counts[phase] ?? 0) + 1
    }
    return sums.map((sum, phase) => sum / (counts[phase] ?? 0))
  }
  const base = fold(before)
  const swing = fold(after).map((level, phase) => level - sampleAt(base, phase))
  const widest = swing.reduce((most, next) => (Math.abs(next) > Math.abs(most) ? next : most))
  const usable = Array.from(swing, (_, phase) => {
    const near = [-2, -1, 0, 1, 2].map((step) => swing.at((phase + step) % phases) ?? 0)
    const shares = near.map((level) => level / widest)
    return Math.min(...shares) > 0.3 && Math.max(...shares) - Math.min(...shares) < 0.3
  })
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
  for (const gap of gaps) bridge(progress, gap, Math.max(2, litLength / 2))
  return { progress, gaps }
}
