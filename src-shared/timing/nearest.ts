// The mode nearest to a wanted one that lies inside a datasheet's ranges.
import { sortBy, sum } from 'es-toolkit'
import { linkOf, pixelsPerClock } from '../link/links'
import type { Spec } from '../spec/schema'
import { inSteps, within } from './axis'
import type { Span, SpanOf } from './axis'
import { wholeLineSpans } from './corners'
import { modeProblems } from './ranges'
import { hTotal, refreshHz, vTotal } from './timing'
import type { Timing } from './timing'

/** The front porch gives first, since it alone does not move the picture on a panel timed by its syncs. */
const PARTS = [
  ['front', 'Front'],
  ['back', 'Back'],
  ['sync', 'Sync']
] as const
/** What a change of 1 % costs. The frame rate matters most, and the line gives before the frame. */
const WEIGHTS = { rate: 4, clock: 1, line: 1, frame: 1.5 }
/** So that a total is not changed for a gain of under about 0.05 % in the frame rate. */
const COST_OF_ANY_CHANGE = 0.002
const CLOCKS_TRIED = 64
const CLOCK_STEP_KHZ = 10
const OPEN: Span = { min: -Infinity, max: Infinity }

const apart = (a: number, b: number): number => Math.abs(Math.log(a / b))

/** How long the line or the frame may be, and its porches at each length. */
function roomOf(name: 'h' | 'v', wanted: Timing, usual: Timing, spanOf: SpanOf, step: number) {
  const totalOf = name === 'h' ? hTotal : vTotal
  const active = name === 'h' ? wanted.width : wanted.height
  const parts = PARTS.map(([part, ending]) => {
    const field = `${name}${ending}` as const
    const { min, max } = inSteps(spanOf(`${name}.${part}`), 1)
    const isOpen = !Number.isFinite(min)
    const span = { min: isOpen ? Math.min(step, wanted[field], max) : min, max }
    return { field, span, isOpen, start: within(wanted[field], span) }
  })
  const [total, blank] = [spanOf(`${name}.total`), spanOf(`${name}.blank`)]
  const start = active + sum(parts.map((part) => part.start))
  const ofParts = (end: keyof Span) => active + sum(parts.map(({ span }) => span[end]))
  const statedMin = Math.max(total.min, active + blank.min)
  const statedMax = Math.min(total.max, active + blank.max, ofParts('max'))
  // With no stated minimum, the blanking is not cut below one that somebody chose.
  const hasMin = Number.isFinite(statedMin) || parts.some(({ isOpen }) => !isOpen)
  const min = Math.max(
    ofParts('min'),
    hasMin ? statedMin : Math.min(start, totalOf(usual), statedMax)
  )
  const totals = inSteps({ min, max: Math.min(statedMax, 2 * Math.max(min, totalOf(usual))) }, step)

  function porchesAt(length: number): Partial<Timing> {
    let lacking = length - start
    const porches = new Map(parts.map((part) => [part.field, part.start]))
    // A first pass leaves each porch half of itself, so that no one of them takes all of a cut.
    for (const kept of [0.5, 0])
      for (const { field, span, start } of parts) {
        const now = porches.get(field) ?? start
        const min = Math.max(span.min, Math.ceil(start * kept))
        porches.set(field, within(now + lacking, { min, max: span.max }))
        lacking -= (porches.get(field) ?? now) - now
      }
    return Object.fromEntries(porches)
  }
  return { totals, start: within(step * Math.round(start / step), totals), porchesAt }
}

export interface Search {
  spec?: Spec
  /** The spec's mode whose ranges apply. */
  modeId?: string
  /** The only clocks that the board can make. Without them, any will do. */
  clocksKHz?: number[]
}

/** Whether the link stays under a rate that the panel's own datasheet sets. */
function isWithinLinkLimit(spec: Spec, timing: Timing): boolean {
  const load = linkOf(spec).load?.(spec, timing)
  return !load?.isPanelLimit || load.value <= (load.capacity ?? Infinity)
}

/** Undefined where no mode meets all of the ranges at once. `wanted` must be of the panel's size. */
export function nearestTiming(wanted: Timing, search: Search): Timing | undefined {
  const { spec, modeId = '', clocksKHz } = search
  const spanOf = spec ? wholeLineSpans(spec, modeId) : () => OPEN
  const usual = spec?.timings.find(({ id }) => id === modeId)?.timing ?? wanted
  const step = spec ? pixelsPerClock(spec) : 1
  const line = roomOf('h', wanted, usual, spanOf, step)
  const frame = roomOf('v', wanted, usual, spanOf, 1)
  const rates = spanOf('refresh')
  // A correction may move the frame rate towards the datasheet's for nothing. A new clock keeps a good one.
  const keepsRate = clocksKHz && within(refreshHz(wanted), rates) === refreshHz(wanted)
  const aims = [wanted, keepsRate ? wanted : usual].map((each) => within(refreshHz(each), rates))
  const aim = { min: Math.min(...aims), max: Math.max(...aims) }
  const [least, most] = [spanOf('clock').min * 1000, spanOf('clock').max * 1000]

  function freeClocks(): number[] {
    const atRates = aims.map((rate) => (rate * line.start * frame.start) / 1000)
    const rounded = [least, most, ...atRates].flatMap((kHz) =>
      Object.values(inSteps({ min: kHz, max: kHz }, CLOCK_STEP_KHZ))
    )
    const load = spec && linkOf(spec).load?.(spec, wanted)
    const atCapacity = Math.floor(
      (wanted.pixelClockKHz * (load?.capacity ?? 0)) / (load?.value ?? 1)
    )
    return [wanted.pixelClockKHz, usual.pixelClockKHz, atCapacity, ...rounded]
  }

  function bestAt(clockKHz: number) {
    let best = { cost: Infinity, h: 0, v: 0 }
    for (let h = line.totals.min; h <= line.totals.max; h += step) {
      const linesPerS = (clockKHz * 1000) / h
      const atAim = linesPerS / within(linesPerS / frame.start, aim)
      for (const length of [frame.start, Math.floor(atAim), Math.ceil(atAim)]) {
        const v = within(length, frame.totals)
        const rate = (clockKHz * 1000) / (h * v)
        if (rate < rates.min || rate > rates.max) continue
        const cost =
          WEIGHTS.rate * apart(rate, within(rate, aim)) +
          WEIGHTS.clock * apart(clockKHz, wanted.pixelClockKHz) +
          WEIGHTS.line * apart(h, line.start) +
          WEIGHTS.frame * apart(v, frame.start) +
          COST_OF_ANY_CHANGE * (Number(h !== line.start) + Number(v !== frame.start))
        if (cost < best.cost) best = { cost, h, v }
      }
    }
    if (best.cost === Infinity) return []
    const porches = { ...line.porchesAt(best.h), ...frame.porchesAt(best.v) }
    return [{ cost: best.cost, timing: { ...wanted, pixelClockKHz: clockKHz, ...porches } }]
  }

  const lowest = Math.max(least, (rates.min * line.totals.min * frame.totals.min) / 1000)
  const highest = Math.min(most, (rates.max * line.totals.max * frame.totals.max) / 1000)
  const allows = (timing: Timing) =>
    !spec || (modeProblems(spec, modeId, timing).length === 0 && isWithinLinkLimit(spec, timing))
  const clocks = (clocksKHz ?? freeClocks()).filter(
    (kHz) => kHz > 0 && Number.isFinite(kHz) && kHz >= lowest - 1e-6 && kHz <= highest + 1e-6
  )
  const tried = sortBy(
    clocks.map((kHz) => ({ kHz, distance: apart(kHz, wanted.pixelClockKHz) })),
    ['distance']
  ).slice(0, CLOCKS_TRIED)
  const found = sortBy(
    tried.flatMap(({ kHz }) => bestAt(kHz)),
    ['cost']
  )
  return found.map(({ timing }) => timing).find(allows)
}
