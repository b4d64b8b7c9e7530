import type { Finding } from '@shared/finding'
import { formatNumber } from '@shared/format'
import { BOUNDS, limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { holdAgainst, modeProblems, rangesOf, sharesOf } from '@shared/timing/ranges'
import type { Quantity } from '@shared/timing/ranges'

/** A table that says 60 Hz is often a little off, as 60.2 Hz is. */
const REFRESH_TOLERANCE = 0.015

const AXES = [
  { axis: 'h', size: 'width', unit: 'clocks' },
  { axis: 'v', size: 'height', unit: 'lines' }
] as const

export const timingIds = (spec: Spec): string[] => [
  ...new Set(limitsOf(spec, 'timing').map(({ method }) => method.timing))
]

const tableOf = (spec: Spec, timingId: string) => (quantity: Quantity) =>
  rangesOf(spec, timingId).find(({ method }) => method.quantity === quantity)

/** Where a timing leaves one mode's ranges: the limits, and the same in words. */
export const strays = (spec: Spec, timingId: string, timing: Timing) => ({
  ids: holdAgainst(spec, timingId, timing)
    .filter(({ state }) => state !== 'inside')
    .map(({ limit }) => limit.id),
  text: modeProblems(spec, timingId, timing).join(' ')
})

function blankingFindings(spec: Spec, timingId: string): Finding[] {
  const row = tableOf(spec, timingId)
  return AXES.flatMap(({ axis, size, unit }) => {
    const [total, blank] = [row(`${axis}.total`), row(`${axis}.blank`)]
    if (!total || !blank) return []
    const active = spec[size] / sharesOf(spec, `${axis}.total`)
    return BOUNDS.flatMap((bound) => {
      const [whole, stated] = [total[bound], blank[bound]]
      if (whole === undefined || stated === undefined || whole - active === stated) return []
      const message = `${blank.title} has a ${bound} of ${stated} ${unit}, but the ${bound} total of ${whole} less ${active} active implies ${whole - active}.`
      return [{ code: 'blanking', ids: [blank.id, total.id], message }]
    })
  })
}

function porchFindings(spec: Spec, timingId: string): Finding[] {
  const row = tableOf(spec, timingId)
  return AXES.flatMap(({ axis, size, unit }) => {
    const [front, sync, back] = [row(`${axis}.front`), row(`${axis}.sync`), row(`${axis}.back`)]
    const whole = row(`${axis}.blank`) ?? row(`${axis}.total`)
    if (front?.typ === undefined || sync?.typ === undefined || back?.typ === undefined) return []
    if (whole?.typ === undefined) return []
    const isTotal = whole.method.quantity.endsWith('total')
    const blanking = whole.typ - (isTotal ? spec[size] / sharesOf(spec, `${axis}.total`) : 0)
    const sum = front.typ + sync.typ + back.typ
    if (sum === blanking) return []
    const message = `${whole.title}: the typical porches and sync add up to ${sum} ${unit}, but the typical blanking is ${blanking}.`
    return [{ code: 'porches', ids: [whole.id, front.id, sync.id, back.id], message }]
  })
}

function frameRateFindings(spec: Spec, timingId: string): Finding[] {
  const row = tableOf(spec, timingId)
  const [clock, line, frame, refresh] = (['clock', 'h.total', 'v.total', 'refresh'] as const).map(
    row
  )
  if (!clock?.typ || !line?.typ || !frame?.typ || !refresh?.typ) return []
  const clockHz = clock.typ * 1e6 * sharesOf(spec, 'clock')
  const impliedHz = clockHz / (line.typ * sharesOf(spec, 'h.total') * frame.typ)
  if (Math.abs(impliedHz / refresh.typ - 1) <= REFRESH_TOLERANCE) return []
  const message = `The typical clock of ${clock.typ} MHz over totals of ${line.typ} by ${frame.typ} gives ${formatNumber(impliedHz)} Hz, but the frame rate is ${refresh.typ} Hz.`
  return [{ code: 'frame-rate', ids: [clock.id, line.id, frame.id, refresh.id], message }]
}

export const timingTables = (spec: Spec): Finding[] =>
  timingIds(spec).flatMap((id) =>
    [blankingFindings, porchFindings, frameRateFindings].flatMap((rule) => rule(spec, id))
  )

export const drivenTimings = (spec: Spec): Finding[] =>
  spec.timings.flatMap(({ id, title, timing }) => {
    const { ids, text } = strays(spec, id, timing)
    const message = `The timing to drive, "${title}", leaves its own ranges. ${text}`
    return ids.length > 0 ? [{ code: 'timing-range', ids, message }] : []
  })
