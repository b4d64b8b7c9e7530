import { sortBy, uniq } from 'es-toolkit'
import type { Spec } from '../spec/schema'
import type { Timing } from '../timing'
import { Axis, inSteps, within } from './axis'
import type { Span, SpanOf } from './axis'
import { modeProblems, rangesOf, sameTiming, sharesOf } from './ranges'

type End = keyof Span
type Ends = Record<'clock' | 'line' | 'frame', End>

export interface Corner {
  /** The ends of the clock, the line and the frame, as in `min-max-max`. */
  id: string
  title: string
  timing: Timing
}

/** Every adapter can set a multiple of this, so none rounds a corner out of its range. */
const CLOCK_STEP_KHZ = 10
const CLOCK_WORDS = { min: 'Slowest', max: 'Fastest' }
const LENGTH_WORDS = { min: 'shortest', max: 'longest' }
const ENDS: End[] = ['min', 'max']

/** The two diagonal corners come first, since between them they reach every bound. */
const ALL_ENDS: Ends[] = sortBy(
  ENDS.flatMap((clock) => ENDS.flatMap((line) => ENDS.map((frame) => ({ clock, line, frame })))),
  [(ends) => uniq(Object.values(ends)).length]
)

/** The ranges of a mode, for the whole line. */
function wholeLineSpans(spec: Spec, timingId: string): SpanOf {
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

/** One end of the clock's range, pulled in to where some line and frame keep the frame rate. */
function clockKHzAt(end: End, spanOf: SpanOf, line: Axis, frame: Axis): number | undefined {
  const clockMHz = spanOf('clock')[end]
  if (!Number.isFinite(clockMHz) || clockMHz <= 0) return undefined
  const keepingRate = (at: End) =>
    (spanOf('refresh')[at] * line.totals[at] * frame.totals[at]) / 1000
  const clockKHz = within(clockMHz * 1000, { min: keepingRate('min'), max: keepingRate('max') })
  return inSteps({ min: clockKHz, max: clockKHz }, CLOCK_STEP_KHZ)[end]
}

function timingAt(ends: Ends, { link }: Spec, usual: Timing, spanOf: SpanOf): Timing {
  const line = new Axis('h', usual, spanOf, link.type === 'lvds' ? link.channels : 1)
  const frame = new Axis('v', usual, spanOf, 1)
  const pixelClockKHz = clockKHzAt(ends.clock, spanOf, line, frame) ?? usual.pixelClockKHz
  const clockHz = pixelClockKHz * 1000
  // To keep the frame rate the frame gives way first, and the line only if that is not enough.
  const vTotal = frame.keepRate(frame.totals[ends.frame], clockHz / line.totals[ends.line])
  const hTotal = line.keepRate(line.totals[ends.line], clockHz / vTotal)
  const [h, v] = [line.partsAt(hTotal), frame.partsAt(vTotal)]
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
 * the frame rate has limits they all stop at them, so no corner asks more than the datasheet.
 */
export function cornersOf(spec: Spec, timingId: string): Corner[] {
  const usual = spec.timings.find(({ id }) => id === timingId)?.timing
  if (!usual) return []
  const spanOf = wholeLineSpans(spec, timingId)
  const corners: Corner[] = []
  for (const ends of ALL_ENDS) {
    const timing = timingAt(ends, spec, usual, spanOf)
    const known = [usual, ...corners.map((corner) => corner.timing)]
    if (known.some((other) => sameTiming(other, timing))) continue
    if (modeProblems(spec, timingId, timing).length > 0) continue
    const { clock, line, frame } = ends
    corners.push({
      id: `${clock}-${line}-${frame}`,
      title: `${CLOCK_WORDS[clock]} clock, ${LENGTH_WORDS[line]} line, ${LENGTH_WORDS[frame]} frame`,
      timing
    })
  }
  return corners
}
