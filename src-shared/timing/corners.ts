import { sortBy, uniq } from 'es-toolkit'
import { pixelsPerClock } from '../link/links'
import type { Spec } from '../spec/schema'
import { hTotal, vTotal } from './timing'
import type { Timing } from './timing'
import { Axis, inSteps, within } from './axis'
import type { Span, SpanOf } from './axis'
import { modeProblems, rangesOf, sameTiming, sharesOf } from './ranges'

type End = keyof Span
type Ends = Record<'clock' | 'line' | 'frame', End>
type Totals = [line: number, frame: number]

export interface Corner {
  /** The ends of the clock, the line and the frame, as in `min-max-max`. */
  id: string
  title: string
  timing: Timing
}

/** Every adapter can set a multiple of this, so none rounds a corner out of its range. */
const CLOCK_STEP_KHZ = 10
const CLOCK_WORDS = { min: 'Slowest', max: 'Fastest' }
const ENDS: End[] = ['min', 'max']

/** The two diagonal corners come first, since between them they reach every bound. */
const ALL_ENDS: Ends[] = sortBy(
  ENDS.flatMap((clock) => ENDS.flatMap((line) => ENDS.map((frame) => ({ clock, line, frame })))),
  [(ends) => uniq(Object.values(ends)).length]
)

/** The ranges of a mode, for the whole line. */
export function wholeLineSpans(spec: Spec, timingId: string): SpanOf {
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

/** One of the spec's modes, with the room that its ranges leave around it. */
interface Room {
  usual: Timing
  spanOf: SpanOf
  line: Axis
  frame: Axis
  allows: (timing: Timing) => boolean
}

function roomOf(spec: Spec, timingId: string): Room | undefined {
  const usual = spec.timings.find(({ id }) => id === timingId)?.timing
  if (!usual) return undefined
  const spanOf = wholeLineSpans(spec, timingId)
  return {
    usual,
    spanOf,
    line: new Axis('h', usual, spanOf, pixelsPerClock(spec)),
    frame: new Axis('v', usual, spanOf, 1),
    allows: (timing) => modeProblems(spec, timingId, timing).length === 0
  }
}

function timingOf(
  { usual, line, frame }: Room,
  pixelClockKHz: number,
  [hLength, vLength]: Totals
): Timing {
  const [h, v] = [line.partsAt(hLength), frame.partsAt(vLength)]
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

function statedClockKHz({ spanOf }: Room, end: End): number | undefined {
  const clockMHz = spanOf('clock')[end]
  return Number.isFinite(clockMHz) && clockMHz > 0 ? clockMHz * 1000 : undefined
}

/** One end of the clock's range, pulled in to where some line and frame keep the frame rate. */
function clockKHzAt(room: Room, end: End): number {
  const { spanOf, line, frame, usual } = room
  const statedKHz = statedClockKHz(room, end)
  if (statedKHz === undefined) return usual.pixelClockKHz
  const keepingRate = (at: End) =>
    (spanOf('refresh')[at] * line.totals[at] * frame.totals[at]) / 1000
  const clockKHz = within(statedKHz, { min: keepingRate('min'), max: keepingRate('max') })
  return inSteps({ min: clockKHz, max: clockKHz }, CLOCK_STEP_KHZ)[end]
}

/** Few totals meet a fixed frame rate in whole counts and steps of the clock, so they are searched for. */
function nearestAtRate(room: Room, [hLength, vLength]: Totals): Timing | undefined {
  const { min, max } = room.spanOf('refresh')
  const nearby = room.line
    .totalsNear(hLength)
    .flatMap((h) => room.frame.totalsNear(vLength).map((v): Totals => [h, v]))
  const found = nearby.flatMap(([h, v]) => {
    const kHz = inSteps({ min: (min * h * v) / 1000, max: (max * h * v) / 1000 }, CLOCK_STEP_KHZ)
    const distance = Math.abs(h / hLength - 1) + Math.abs(v / vLength - 1)
    return kHz.min > 0 && kHz.min <= kHz.max ? [{ h, v, clockKHz: kHz.min, distance }] : []
  })
  for (const { h, v, clockKHz } of sortBy(found, ['distance'])) {
    const timing = timingOf(room, clockKHz, [h, v])
    if (room.allows(timing)) return timing
  }
  return undefined
}

/** Undefined where no timing at or near these ends lies inside all of the ranges. */
function timingAt(room: Room, ends: Ends): Timing | undefined {
  const { line, frame } = room
  const clockKHz = clockKHzAt(room, ends.clock)
  // To keep the frame rate the frame gives way first, and the line only if that is not enough.
  const v = frame.keepRate(frame.totals[ends.frame], (clockKHz * 1000) / line.totals[ends.line])
  const h = line.keepRate(line.totals[ends.line], (clockKHz * 1000) / v)
  const timing = timingOf(room, clockKHz, [h, v])
  return room.allows(timing) ? timing : nearestAtRate(room, [h, v])
}

function clockInWords(room: Room, end: End, clockKHz: number): string {
  const statedKHz = statedClockKHz(room, end)
  if (statedKHz !== undefined && Math.abs(clockKHz - statedKHz) < CLOCK_STEP_KHZ)
    return `${CLOCK_WORDS[end]} clock`
  return clockKHz === room.usual.pixelClockKHz ? 'Usual clock' : 'Clock set by the frame rate'
}

function lengthInWords(name: string, length: number, { min, max }: Span): string {
  if (min === max) return `usual ${name}`
  if (length === min) return `shortest ${name}`
  return length === max ? `longest ${name}` : `${name} set by the frame rate`
}

/** It says where the timing is, which the frame rate may have kept from the ends that were aimed at. */
const titleOf = (room: Room, ends: Ends, timing: Timing): string =>
  [
    clockInWords(room, ends.clock, timing.pixelClockKHz),
    lengthInWords('line', hTotal(timing), room.line.totals),
    lengthInWords('frame', vTotal(timing), room.frame.totals)
  ].join(', ')

/**
 * The extremes of clock, line and frame that one mode's ranges allow together: up to eight. Where
 * the frame rate has limits they all stop at them, so no corner asks more than the datasheet.
 */
export function cornersOf(spec: Spec, timingId: string): Corner[] {
  const room = roomOf(spec, timingId)
  if (!room) return []
  const corners: Corner[] = []
  for (const ends of ALL_ENDS) {
    const timing = timingAt(room, ends)
    const known = [room.usual, ...corners.map((corner) => corner.timing)]
    if (!timing || known.some((other) => sameTiming(other, timing))) continue
    const id = `${ends.clock}-${ends.line}-${ends.frame}`
    corners.push({ id, title: titleOf(room, ends, timing), timing })
  }
  return corners
}

/** Why a mode's corners cannot stand for its ranges, if they cannot. */
export function sweepGapOf(spec: Spec, timingId: string): string | undefined {
  const room = roomOf(spec, timingId)
  const hasRange = rangesOf(spec, timingId).some(
    ({ min, max, method }) =>
      method.quantity !== 'refresh' && (min ?? Infinity) < (max ?? -Infinity)
  )
  if (!room) return undefined
  const cornerLost = ALL_ENDS.some((ends) => !timingAt(room, ends))
  if (!cornerLost && (!hasRange || cornersOf(spec, timingId).length > 0)) return undefined
  return 'The ranges are not swept to their ends, since no timing there meets all of them at once. Check them in the spec, and give a fixed frame rate its tolerance.'
}
