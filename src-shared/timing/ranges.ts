import { minBy } from 'es-toolkit'
import { limitsOf } from '../spec/limits'
import type { LimitOf } from '../spec/limits'
import type { MethodOf } from '../spec/method'
import type { Spec } from '../spec/schema'
import { hTotal, refreshHz, vTotal } from './timing'
import type { Timing } from './timing'

export type Quantity = MethodOf<'timing'>['quantity']
type TimingLimit = LimitOf<'timing'>

const WHOLE_LINE: Record<Quantity, (timing: Timing) => number> = {
  clock: (timing) => timing.pixelClockKHz / 1000,
  refresh: refreshHz,
  'h.total': hTotal,
  'h.blank': (timing) => hTotal(timing) - timing.width,
  'h.front': (timing) => timing.hFront,
  'h.sync': (timing) => timing.hSync,
  'h.back': (timing) => timing.hBack,
  'v.total': vTotal,
  'v.blank': (timing) => vTotal(timing) - timing.height,
  'v.front': (timing) => timing.vFront,
  'v.sync': (timing) => timing.vSync,
  'v.back': (timing) => timing.vBack
}

/** How many whole-line units make one unit of the datasheet's figure: 2 for a per-channel clock. */
export function sharesOf({ link }: Pick<Spec, 'link'>, quantity: Quantity): number {
  const isShared =
    (quantity === 'clock' && link.perChannel.includes('clock')) ||
    (quantity.startsWith('h.') && link.perChannel.includes('line'))
  return isShared ? link.channels : 1
}

/** A quantity of a timing as the datasheet prints it: MHz, Hz or counts, for one channel if so. */
export const quantityOf = (spec: Pick<Spec, 'link'>, timing: Timing, quantity: Quantity): number =>
  WHOLE_LINE[quantity](timing) / sharesOf(spec, quantity)

export const rangesOf = (spec: Spec, timingId: string): TimingLimit[] =>
  limitsOf(spec, 'timing').filter(({ method }) => method.timing === timingId)

/** A range's title, which says so if its figures are for one channel. */
export function titleWithShare(spec: Spec, { title, method }: TimingLimit): string {
  const unsaid = sharesOf(spec, method.quantity) > 1 && !/channel/i.test(title)
  return unsaid ? `${title}, each channel` : title
}

interface HeldRange {
  limit: TimingLimit
  value: number
  state: 'inside' | 'under' | 'over'
}

function stateOf(value: number, { min, max }: TimingLimit): HeldRange['state'] {
  if (value < (min ?? -Infinity)) return 'under'
  return value > (max ?? Infinity) ? 'over' : 'inside'
}

/** A timing against each range of one of the spec's modes. */
export const holdAgainst = (spec: Spec, timingId: string, timing: Timing): HeldRange[] =>
  rangesOf(spec, timingId).map((limit) => {
    const value = quantityOf(spec, timing, limit.method.quantity)
    return { limit, value, state: stateOf(value, limit) }
  })

export function describeRange(spec: Spec, { limit, value, state }: HeldRange): string {
  const share = sharesOf(spec, limit.method.quantity) > 1 ? ' for each channel' : ''
  const bound =
    state === 'under' ? `under the minimum of ${limit.min}` : `over the maximum of ${limit.max}`
  return `${limit.title} is ${`${Number(value.toFixed(3))} ${limit.unit}`.trim()}${share}, ${bound}.`
}

/** Where a timing leaves the ranges of one mode. */
export const modeProblems = (spec: Spec, timingId: string, timing: Timing): string[] =>
  holdAgainst(spec, timingId, timing)
    .filter(({ state }) => state !== 'inside')
    .map((held) => describeRange(spec, held))

/** The spec's mode whose ranges a timing fits best: the one that it is, if it is listed. */
export const nearestMode = (spec: Spec, timing: Timing): Spec['timings'][number] | undefined =>
  spec.timings.find((mode) => sameTiming(mode.timing, timing)) ??
  minBy(spec.timings, ({ id }) => modeProblems(spec, id, timing).length)

const COUNTS = ['hFront', 'hSync', 'hBack', 'vFront', 'vSync', 'vBack'] as const

/** Equal but for sync polarity, and for the 10 kHz steps in which an EDID or an adapter sets a clock. */
export const sameTiming = (a: Timing, b: Timing): boolean =>
  a.width === b.width &&
  a.height === b.height &&
  Math.abs(a.pixelClockKHz - b.pixelClockKHz) <= 5 &&
  COUNTS.every((name) => a[name] === b[name])

/**
 * Why the panel need not show this timing; empty if it lies within the ranges of any one mode.
 * A mode that the spec lists is always in order, even where the datasheet contradicts itself.
 */
export function timingProblems(spec: Spec, timing: Timing): string[] {
  if (spec.timings.some((mode) => sameTiming(mode.timing, timing))) return []
  if (timing.width !== spec.width || timing.height !== spec.height)
    return [
      `The mode is ${timing.width}x${timing.height}, and the panel is ${spec.width}x${spec.height}.`
    ]
  const byMode = spec.timings
    .filter(({ id }) => rangesOf(spec, id).length > 0)
    .map(({ id }) => modeProblems(spec, id, timing))
  return minBy(byMode, ({ length }) => length) ?? []
}
