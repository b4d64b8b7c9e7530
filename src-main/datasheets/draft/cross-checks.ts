import { magnitudeOf } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import { sharesOf } from '@shared/timing/ranges'
import { lintSpec } from '../../specs/lint'
import { COLOR_REGIONS } from '../limits/color'
import { voltsOfRail } from '../rails'
import { describeRange, numbersOf } from '../values'
import type { Review } from './review'
import { nominal } from './porches'

type Span = [low: number, high: number]

/** What any LCD's limits lie within. A value outside was misread, or is a misprint. */
const PLAUSIBLE: [RegExp, Span][] = [
  [/^luminance/, [50, 5000]],
  [/^contrast/, [80, 10_000]],
  [/^crosstalk/, [0.5, 10]],
  [/^response/, [0.5, 120]],
  [/^gamut/, [30, 130]],
  [/^viewing/, [5, 90]],
  [/^backlight\.led\.current/, [2, 5000]],
  [/^backlight\.led\.voltage/, [2, 300]],
  [/^supply.*(current|inrush)/, [1, 20_000]],
  [/^supply.*power/, [0.01, 400]],
  [/^supply.*ripple/, [10, 1000]],
  [/^timing\.clock/, [3, 1500]],
  [/^timing\.refresh/, [20, 500]],
  [/^sequence/, [0, 10_000]]
]
/** How far the bounds of a colour may lie outside the region of its typical values. */
const COLOR_MARGIN = 0.06
const USUAL_RATES_HZ = [30, 40, 48, 50, 60, 75, 90, 100, 120, 144, 165, 240]
const RATE_TOLERANCE = 0.04

/** The findings of lint that a misread value could cause. The rest are for the spec's own page. */
const TELLING_FINDINGS = new Set([
  'order',
  'sign',
  'one-sided',
  'response-sum',
  'rating',
  'power',
  'blanking',
  'porches',
  'frame-rate',
  'timing-range'
])

function plausibleSpan(
  id: string,
  { method }: Limit,
  { width, height, backlight }: Spec
): Span | undefined {
  if (method.kind === 'chromaticity') {
    const [left, right, low, high] = COLOR_REGIONS[method.pattern]
    const [from, to] = method.axis === 'x' ? [left, right] : [low, high]
    return [from - COLOR_MARGIN, to + COLOR_MARGIN]
  }
  if (method.kind === 'supply' && method.quantity === 'voltage') return voltsOfRail(method.rail)
  if (id === 'contrast' && backlight === 'none') return [1000, Infinity]
  if (id === 'timing.h.total' && width) return [width / 8, width * 5]
  if (id === 'timing.v.total' && height) return [height, height * 5]
  return PLAUSIBLE.find(([ids]) => ids.test(id))?.[1]
}

function checkPlausible(id: string, limit: Limit, spec: Spec, review: Review): void {
  const [low, high] = plausibleSpan(id, limit, spec) ?? [-Infinity, Infinity]
  const isLoad = /^supply.*(current|inrush)/.test(id)
  if (numbersOf(isLoad ? magnitudeOf(limit) : limit).some((value) => value < low || value > high))
    review.ask(id, `${describeRange(limit)} is unusual for an LCD panel.`)
}

/** With no frame rate in the table, the clock and the totals must still give a usual one. */
function checkFrameRate(spec: Spec, review: Review): void {
  const { limits } = spec
  const ids = ['timing.clock', 'timing.h.total', 'timing.v.total']
  const [clockMHz, line, frame] = ids.map((id) => limits[id]?.typ)
  if (!clockMHz || !line || !frame || nominal(limits['timing.refresh'])) return
  const rateHz =
    (clockMHz * 1e6 * sharesOf(spec, 'clock')) / (line * sharesOf(spec, 'h.total') * frame)
  if (USUAL_RATES_HZ.some((usual) => Math.abs(rateHz / usual - 1) < RATE_TOLERANCE)) return
  for (const id of ids)
    review.ask(id, `The typical clock and totals give ${rateHz.toFixed(1)} frames a second.`)
}

/** Sends to review each value that the rest of the datasheet, or physics, speaks against. */
export function crossCheck(spec: Spec, review: Review): void {
  for (const [id, limit] of Object.entries(spec.limits)) checkPlausible(id, limit, spec, review)
  checkFrameRate(spec, review)
  for (const { code, ids, message } of lintSpec(spec))
    if (TELLING_FINDINGS.has(code))
      // A finding on several values adds nothing to one that is already in doubt.
      for (const id of ids) if (ids.length === 1 || !review.has(id)) review.ask(id, message)
}
