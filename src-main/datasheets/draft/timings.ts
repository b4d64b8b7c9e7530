import { isEqual, sum, uniqWith } from 'es-toolkit'
import { DEFAULT_TIMING_ID } from '@shared/spec/catalog'
import type { Limit, Spec } from '@shared/spec/schema'
import { timingSchema } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { modeProblems, sharesOf } from '@shared/timing/ranges'
import type { Chosen } from '../limits/choose'
import type { Review } from './review'

const USUAL_REFRESH_HZ = 60
/** A clock under this share of what the whole frame needs is one channel's. */
const PER_CHANNEL_BELOW = 0.7

export const nominal = (limit?: Limit): number | undefined => limit?.typ ?? limit?.min ?? limit?.max

function totalOf({ limits }: Spec, axis: 'h' | 'v', active: number): number | undefined {
  const part = (name: string) => nominal(limits[`timing.${axis}.${name}`])
  const porches = (part('front') ?? NaN) + (part('sync') ?? 0) + (part('back') ?? NaN)
  return part('total') ?? (active + (part('blank') ?? porches) || undefined)
}

/** A line total under the panel's width is one channel's, whatever the text says of the link. */
export function channelsOf({ limits, width, link }: Spec, review: Review): number {
  const line = nominal(limits['timing.h.total']) ?? width
  const needed = line < width ? 2 ** Math.ceil(Math.log2(width / line)) : 1
  if (link.type === 'edp' || needed <= link.channels || needed > 8) return link.channels
  review.ask(
    'link',
    `The line total is that of one of ${needed} channels, so ${needed} were assumed.`
  )
  return needed
}

/** Which timing limits are printed for one channel, told by their size against the panel's. */
export function perChannelOf(spec: Spec): Spec['link']['perChannel'] {
  const { limits, width, height, link } = spec
  if (link.type === 'edp' || link.channels === 1) return []
  const refreshHz = nominal(limits['timing.refresh']) ?? USUAL_REFRESH_HZ
  const clockHz = (nominal(limits['timing.clock']) ?? Infinity) * 1e6
  return [
    ...(clockHz < width * height * refreshHz * PER_CHANNEL_BELOW ? ['clock' as const] : []),
    ...((nominal(limits['timing.h.total']) ?? Infinity) < width ? ['line' as const] : [])
  ]
}

/** Front porch, sync and back porch: as printed where they add up, or else a quarter, a quarter, a half. */
function porchesOf({ limits }: Spec, axis: 'h' | 'v', blank: number, share: number): number[] {
  const [printedFront, sync, back] = ['front', 'sync', 'back'].map(
    (part) => (nominal(limits[`timing.${axis}.${part}`]) ?? 0) * share
  )
  const front = printedFront || (back && blank - back - (sync ?? 0))
  const quarter = Math.max(share, Math.floor(blank / 4 / share) * share)
  const parts =
    front && sync && front > 0 && front + sync < blank ? [front, sync] : [quarter, quarter]
  return [...parts, blank - sum(parts)]
}

function timingFromTable(spec: Spec): Timing | undefined {
  const { width, height, limits } = spec
  const lineShares = sharesOf(spec, 'h.total')
  const line = (totalOf(spec, 'h', width / lineShares) ?? NaN) * lineShares
  const frame = totalOf(spec, 'v', height) ?? NaN
  const [hFront, hSync, hBack] = porchesOf(spec, 'h', line - width, lineShares)
  const [vFront, vSync, vBack] = porchesOf(spec, 'v', frame - height, 1)
  const clockMHz = limits['timing.clock']?.typ
  const refreshHz = limits['timing.refresh']?.typ ?? USUAL_REFRESH_HZ
  const pixelClockKHz = Math.round(
    clockMHz ? clockMHz * 1000 * sharesOf(spec, 'clock') : (line * frame * refreshHz) / 1000
  )
  return timingSchema.safeParse({
    width,
    height,
    pixelClockKHz,
    hFront,
    hSync,
    hBack,
    vFront,
    vSync,
    vBack
  }).data
}

const nativeTo = (spec: Spec, timings: Timing[]): Timing[] =>
  timings.filter(({ width, height }) => width === spec.width && height === spec.height)

/** The mode to drive: the EDID's if the table allows it, or else one made from the table's totals. */
export function timingsFor(spec: Spec, edidTimings: Timing[], review: Review): Spec['timings'] {
  const id = DEFAULT_TIMING_ID
  const native = nativeTo(spec, edidTimings)
  const allowed = native.find((timing) => modeProblems(spec, id, timing).length === 0)
  const fromTable = allowed ? undefined : timingFromTable(spec)
  const place = review.places['timing.h.total'] ?? review.places['timing.clock']
  if (fromTable) {
    const assumption =
      'Made from the typical totals. Porches that the datasheet does not give are a share of the blanking.'
    review.take({ place, doubt: `Check the mode to drive. ${assumption}` }, 'timings')
    return [{ id, title: 'Typical', timing: fromTable, assumption }]
  }
  const timing = allowed ?? native[0]
  if (timing) return [{ id, title: 'From the EDID', timing }]
  review.take(
    {
      place,
      doubt:
        'There is no mode to drive, since neither an EDID nor the totals could be read. Add one.'
    },
    'timings'
  )
  return []
}

/** A draft has one mode, so a datasheet with more must say so. */
export function askAboutOtherModes(
  spec: Spec,
  rows: Map<string, Chosen>,
  edidTimings: Timing[],
  review: Review
): void {
  const contested = ['timing.clock', 'timing.h.total', 'timing.v.total'].find(
    (id) => rows.get(id)?.isContested
  )
  const edidModes = uniqWith(nativeTo(spec, edidTimings), isEqual).length
  if (!contested && edidModes < 2) return
  const evidence = contested
    ? 'The datasheet seems to give several modes'
    : `The EDID has ${edidModes} modes`
  const doubt = `${evidence}, and only one was imported. Add any other that you drive.`
  review.take({ place: review.places[contested ?? 'edid'], doubt }, 'timings')
}
