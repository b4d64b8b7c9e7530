import type { Spec } from '../spec/schema'
import type { Timing } from '../timing'
import { modeProblems, rangesOf, sameTiming, sharesOf } from './ranges'
import type { Quantity } from './ranges'

type End = 'min' | 'max'
type Range = Record<End, number>
type RangeOf = (quantity: Quantity) => Range

export interface Corner {
  /** The ends of the clock, the line and the frame, as in `min-max-max`. */
  id: string
  title: string
  timing: Timing
}

const ENDS: End[] = ['min', 'max']
const PARTS = ['back', 'front', 'sync'] as const
const WORDS = {
  clock: { min: 'Slowest clock', max: 'Fastest clock' },
  line: { min: 'shortest line', max: 'longest line' },
  frame: { min: 'shortest frame', max: 'longest frame' }
}

const clamp = (value: number, { min, max }: Range): number => Math.min(max, Math.max(min, value))

/** The ranges of a mode for the whole line, open where the datasheet gives no bound. */
function wholeLineRanges(spec: Spec, timingId: string): RangeOf {
  const limits = rangesOf(spec, timingId)
  return (quantity) => {
    const own = limits.filter(({ method }) => method.quantity === quantity)
    const shares = sharesOf(spec, quantity)
    return {
      min: Math.max(...own.map(({ min }) => min ?? -Infinity)) * shares,
      max: Math.min(...own.map(({ max }) => max ?? Infinity)) * shares
    }
  }
}

/** The blanking of one direction: how far it may go, and how a given length is shared out. */
function blankingOf(axis: 'h' | 'v', usual: Timing, rangeOf: RangeOf, step: number) {
  const active = axis === 'h' ? usual.width : usual.height
  const start = {
    front: usual[`${axis}Front`],
    sync: usual[`${axis}Sync`],
    back: usual[`${axis}Back`]
  }
  const sum = (of: (part: (typeof PARTS)[number]) => number) =>
    PARTS.reduce((total, part) => total + of(part), 0)
  const partRange = (part: (typeof PARTS)[number]): Range => {
    const { min, max } = rangeOf(`${axis}.${part}`)
    return { min: Number.isFinite(min) ? min : Math.min(step, start[part]), max }
  }
  const [total, blank] = [rangeOf(`${axis}.total`), rangeOf(`${axis}.blank`)]
  const stated = {
    min: Math.max(
      total.min - active,
      blank.min,
      sum((part) => rangeOf(`${axis}.${part}`).min)
    ),
    max: Math.min(
      total.max - active,
      blank.max,
      sum((part) => partRange(part).max)
    )
  }
  const usualLength = sum((part) => start[part])
  const range: Range = {
    min: Number.isFinite(stated.min)
      ? Math.max(
          stated.min,
          sum((part) => partRange(part).min)
        )
      : usualLength,
    max: Number.isFinite(stated.max) ? stated.max : usualLength
  }
  /** The back porch gives or takes first, then the front porch, and the sync last. */
  function share(length: number) {
    const parts = { ...start }
    for (const part of PARTS) parts[part] = clamp(parts[part], partRange(part))
    for (const part of PARTS)
      parts[part] = clamp(parts[part] + length - sum((name) => parts[name]), partRange(part))
    return parts
  }
  /** The nearest length at which `rate / total` is inside the range of the frame rate. */
  function keepRate(length: number, rate: number): number {
    const { min, max } = rangeOf('refresh')
    const allowed = {
      min: Math.ceil((rate / max - active) / step) * step,
      max: min > 0 ? Math.floor((rate / min - active) / step) * step : Infinity
    }
    return clamp(clamp(length, allowed), range)
  }
  return { active, range, share, keepRate }
}

function timingAt(
  spec: Spec,
  usual: Timing,
  rangeOf: RangeOf,
  [clock, line, frame]: [End, End, End]
): Timing {
  const clockMHz = rangeOf('clock')[clock]
  const pixelClockKHz =
    Number.isFinite(clockMHz) && clockMHz > 0 ? Math.round(clockMHz * 1000) : usual.pixelClockKHz
  const across = blankingOf('h', usual, rangeOf, spec.link.type === 'lvds' ? spec.link.channels : 1)
  const down = blankingOf('v', usual, rangeOf, 1)
  const clockHz = pixelClockKHz * 1000
  const vBlank = down.keepRate(down.range[frame], clockHz / (across.active + across.range[line]))
  const hBlank = across.keepRate(across.range[line], clockHz / (down.active + vBlank))
  const [h, v] = [across.share(hBlank), down.share(vBlank)]
  return {
    ...usual,
    pixelClockKHz,
    hFront: h.front,
    hSync: h.sync,
    hBack: h.back,
    vFront: v.front,
    vSync: v.sync,
    vBack: v.back
  }
}

/**
 * The extremes of clock, line and frame that one mode's ranges allow together: up to eight. Where
 * the frame rate has limits the blanking stops at them, so no corner asks more than the datasheet.
 */
export function cornersOf(spec: Spec, timingId: string): Corner[] {
  const usual = spec.timings.find(({ id }) => id === timingId)?.timing
  if (!usual) return []
  const rangeOf = wholeLineRanges(spec, timingId)
  const all = ENDS.flatMap((clock) =>
    ENDS.flatMap((line) => ENDS.map((frame): [End, End, End] => [clock, line, frame]))
  )
  // The two diagonal corners come first, since between them they reach every bound.
  all.sort((a, b) => new Set(a).size - new Set(b).size)
  const corners: Corner[] = []
  for (const ends of all) {
    const timing = timingAt(spec, usual, rangeOf, ends)
    const known = [usual, ...corners.map((corner) => corner.timing)].some((other) =>
      sameTiming(other, timing)
    )
    if (known || modeProblems(spec, timingId, timing).length > 0) continue
    const title = `${WORDS.clock[ends[0]]}, ${WORDS.line[ends[1]]}, ${WORDS.frame[ends[2]]}`
    corners.push({ id: ends.join('-'), title, timing })
  }
  return corners
}
