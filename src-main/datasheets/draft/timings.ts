import { clamp, uniq } from 'es-toolkit'
import { linkOf } from '@shared/link/links'
import { DEFAULT_TIMING_ID } from '@shared/spec/catalog'
import { limitsOf } from '@shared/spec/limits'
import type { Range } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import { hTotal, refreshHz, timingSchema, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { modeProblems, sharesOf } from '@shared/timing/ranges'
import { PrintedAxis, nominal } from './porches'
import type { Review } from './review'

const USUAL_REFRESH_HZ = 60
/** A clock under this share of what the whole frame needs is one channel's. */
const PER_CHANNEL_BELOW = 0.7

/** The links whose channels each carry a share of the pixels, at a clock of their own. */
const isShared = ({ type }: Spec['link']): boolean => type === 'lvds' || type === 'vbyone'

/** A line total under the panel's width is one channel's, whatever the text says of the link. */
export function channelsOf({ limits, width, link }: Spec, review: Review): number {
  const line = nominal(limits['timing.h.total']) ?? width
  const needed = line < width ? 2 ** Math.ceil(Math.log2(width / line)) : 1
  if (!isShared(link) || needed <= link.channels || needed > 8) return link.channels
  review.ask(
    'link',
    `The line total is that of one of ${needed} channels, so ${needed} were assumed.`
  )
  return needed
}

/** Which timing limits are printed for one channel, told by their size against the panel's. */
export function perChannelOf(spec: Spec): Spec['link']['perChannel'] {
  const { limits, width, height, link } = spec
  if (!isShared(link) || link.channels === 1) return []
  const rateHz = nominal(limits['timing.refresh']) ?? USUAL_REFRESH_HZ
  const clockHz = (nominal(limits['timing.clock']) ?? Infinity) * 1e6
  return [
    ...(clockHz < width * height * rateHz * PER_CHANNEL_BELOW ? ['clock' as const] : []),
    ...((nominal(limits['timing.h.total']) ?? Infinity) < width ? ['line' as const] : [])
  ]
}

/** One mode's limits, by the suffix of their ids. */
interface PrintedMode {
  id: string
  limit(quantity: string): Limit | undefined
  h: PrintedAxis
  v: PrintedAxis
}

function printedModes(spec: Spec): PrintedMode[] {
  const { limits, width, height } = spec
  const ids = uniq([
    DEFAULT_TIMING_ID,
    ...limitsOf(spec, 'timing').map(({ method }) => method.timing)
  ])
  return ids.map((id) => {
    const idOf = (quantity: string) =>
      `timing.${quantity}${id === DEFAULT_TIMING_ID ? '' : `@${id}`}`
    return {
      id,
      limit: (quantity) => limits[idOf(quantity)],
      h: new PrintedAxis(limits, (part) => idOf(`h.${part}`), width / sharesOf(spec, 'h.total')),
      v: new PrintedAxis(limits, (part) => idOf(`v.${part}`), height)
    }
  })
}

/** The typical clock, or else that of the frame rate, moved as little as the ranges of both need. */
function clockKHzOf(spec: Spec, { limit }: PrintedMode, pixelsAFrame: number): number {
  const [clock, refresh] = [limit('clock'), limit('refresh')]
  const [kHzPerMHz, kHzPerHz] = [1000 * sharesOf(spec, 'clock'), pixelsAFrame / 1000]
  const inside = (kHz: number, { min = 0, max = Infinity }: Range = {}, scale: number) =>
    clamp(kHz, Math.ceil(min * scale - 1e-6), Math.floor(max * scale + 1e-6))
  const wanted = clock?.typ ? clock.typ * kHzPerMHz : (refresh?.typ ?? USUAL_REFRESH_HZ) * kHzPerHz
  return inside(inside(Math.round(wanted), refresh, kHzPerHz), clock, kHzPerMHz)
}

/** A mode from any figures that are enough. What a further mode leaves out is as in the `usual`. */
function timingFromTable(spec: Spec, mode: PrintedMode, usual?: Timing): Timing | undefined {
  const { width, height } = spec
  const { h, v, limit } = mode
  const shares = sharesOf(spec, 'h.total')
  // The clock and the frame rate give one total from the other.
  const unitsAFrame =
    ((limit('clock')?.typ ?? NaN) * 1e6 * sharesOf(spec, 'clock')) /
    (shares * (limit('refresh')?.typ ?? NaN))
  const blankingOf = (own: PrintedAxis, other: PrintedAxis, inUsual?: number) => {
    const otherTotal = other.active + (other.typicalBlanking() ?? NaN)
    const implied = Math.round(unitsAFrame / otherTotal) - own.active
    const least = own.leastBlanking()
    return own.typicalBlanking() ?? (implied >= (least ?? 3) ? implied : (least ?? inUsual ?? NaN))
  }
  const line = h.porches(blankingOf(h, v, usual && (hTotal(usual) - width) / shares))
  const frame = v.porches(blankingOf(v, h, usual && vTotal(usual) - height))
  const timing: Timing = {
    width,
    height,
    pixelClockKHz: 0,
    hFront: line.front * shares,
    hSync: line.sync * shares,
    hBack: line.back * shares,
    vFront: frame.front,
    vSync: frame.sync,
    vBack: frame.back,
    hSyncPositive: false,
    vSyncPositive: false,
    ...linkOf(spec).syncPolarities?.(spec)
  }
  const pixelClockKHz = clockKHzOf(spec, mode, hTotal(timing) * vTotal(timing))
  return timingSchema.safeParse({ ...timing, pixelClockKHz }).data
}

const ASSUMPTION =
  'Made from the typical totals and porches. Any that the datasheet does not give are a share of the blanking.'
const NO_MODE =
  'There is no mode to drive, since neither an EDID nor the totals could be read. Add one.'

const rateOf = (timing: Timing): string => `${Number(refreshHz(timing).toFixed(1))} Hz`

/** The usual mode: the EDID's if the table allows it, or else one made from the table. */
function usualMode(
  spec: Spec,
  mode: PrintedMode,
  native: Timing[],
  review: Review
): Spec['timings'] {
  const { id } = mode
  const allowed = native.find((timing) => modeProblems(spec, id, timing).length === 0)
  const fromTable = allowed ? undefined : timingFromTable(spec, mode)
  const place = Object.entries(review.places).find(([id]) => id.startsWith('timing.h.'))?.[1]
  if (fromTable) {
    review.take({ place, doubt: `Check the mode to drive. ${ASSUMPTION}` }, 'timings')
    return [{ id, title: 'Typical', timing: fromTable, assumption: ASSUMPTION }]
  }
  const timing = allowed ?? native[0]
  if (timing) return [{ id, title: 'From the EDID', timing }]
  review.take({ place, doubt: NO_MODE }, 'timings')
  return []
}

/** The modes to drive: the usual one, the table's others, and those that only the EDID has. */
export function timingsFor(spec: Spec, edidTimings: Timing[], review: Review): Spec['timings'] {
  const modes = printedModes(spec)
  for (const { h, v } of modes) for (const axis of [h, v]) axis.settleSync(review)
  const native = edidTimings.filter(
    ({ width, height }) => width === spec.width && height === spec.height
  )
  const timings = modes[0] ? usualMode(spec, modes[0], native, review) : []
  const usual = timings[0]?.timing
  if (!usual) return []
  for (const [index, mode] of modes.slice(1).entries()) {
    const timing = timingFromTable(spec, mode, usual) ?? usual
    const title = `Mode ${index + 2}, ${rateOf(timing)}`
    const place = Object.entries(review.places).find(([id]) => id.endsWith(`@${mode.id}`))?.[1]
    timings.push({ id: mode.id, title, timing, assumption: ASSUMPTION })
    const doubt = `Check the further mode at ${rateOf(timing)}. It is driven at the panel's whole size, with no compression.`
    review.take({ place, doubt }, `timings.${mode.id}`)
  }
  for (const [index, timing] of native.entries()) {
    const isKnown = (other: Timing) => Math.abs(refreshHz(other) - refreshHz(timing)) < 0.5
    if (!timings.some((mode) => isKnown(mode.timing)))
      timings.push({ id: `edid-${index + 1}`, title: `From the EDID, ${rateOf(timing)}`, timing })
  }
  return timings
}
