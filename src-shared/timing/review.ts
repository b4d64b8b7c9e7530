// A timing from elsewhere, held against a datasheet and a board's clocks.
import { minBy, sumBy } from 'es-toolkit'
import { InputError } from '../errors'
import type { Finding } from '../finding'
import type { Load } from '../link/link'
import { linkOf, pixelsPerClock } from '../link/links'
import { isBounded } from '../spec/limits'
import type { Spec } from '../spec/schema'
import { parseClocks } from './clocks'
import { megahertz, plainTiming, TIMING_FIELDS, TIMING_LABELS } from './found'
import type { FoundTiming, StatedLink } from './found'
import { nearestTiming } from './nearest'
import { timingOf } from './of-spec'
import { describeRange, holdAgainst, rangesOf, sameTiming, titleWithShare } from './ranges'
import { dsiLinkOf, linkConflicts, loadConflicts, loadOf, unstatedSettings } from './stated-link'
import { hTotal, refreshHz, vTotal } from './timing'
import type { Timing } from './timing'

type Subject = Timing & Partial<Pick<FoundTiming, 'stated' | 'interlaced' | 'doubleScan'>>

/** What a board can make, as typed: pixel clocks, or the rates of a DSI lane. */
export interface Board {
  clocks?: string
  laneRates?: string
}

export interface Proposal {
  timing: Timing
  refreshHz: number
  load?: Load
  /** As "H front porch from 40 to 48". Empty if the timing can stay as it is. */
  changes: string[]
}

export interface Review {
  refreshHz: number
  hTotal: number
  vTotal: number
  load?: Load
  /** The spec's mode whose ranges apply. */
  mode?: string
  /** Null without a panel, and where the spec has no ranges to tell by. */
  fits: boolean | null
  ranges: {
    id: string
    title: string
    value: number
    unit: string
    min?: number
    max?: number
    state: string
  }[]
  /** The nearest mode inside the ranges, where this one is outside or the board's clocks are given. */
  nearest?: Proposal
  findings: Finding[]
}

export const NO_CLOCK_FITS =
  "None of the board's clocks gives a mode inside all of the ranges. Look for another clock source or divider."

function changesBetween(from: Timing, to: Timing): string[] {
  // Half a kHz is only the rounding of a clock that a divider makes.
  const numbers = TIMING_FIELDS.filter((field) => Math.abs(from[field] - to[field]) > 0.5).map(
    (field) => {
      const show = field === 'pixelClockKHz' ? megahertz : String
      return `${TIMING_LABELS[field]} from ${show(from[field])} to ${show(to[field])}`
    }
  )
  const syncs = (['h', 'v'] as const)
    .filter((axis) => from[`${axis}SyncPositive`] !== to[`${axis}SyncPositive`])
    .map(
      (axis) => `${axis.toUpperCase()} sync to active ${to[`${axis}SyncPositive`] ? 'high' : 'low'}`
    )
  return [...numbers, ...syncs]
}

function clocksOf(
  board: Board,
  timing: Timing,
  stated: StatedLink,
  spec?: Spec
): number[] | undefined {
  if (board.laneRates === undefined)
    return board.clocks === undefined ? undefined : parseClocks(board.clocks)
  const link = dsiLinkOf(spec)
  const load = (link || stated.lanes) && loadOf(timing, stated, spec)
  if (!load || (stated.mode ?? link?.mode) === 'command')
    throw new InputError(
      'Lane rates need an uncompressed MIPI DSI link in video mode. Give pixel clocks instead.'
    )
  const kHzForMbps = timing.pixelClockKHz / load.value
  // Rounded down to the Hz, so that the mode never needs more than the lane has.
  return parseClocks(board.laneRates).map((kbps) => Math.floor(kbps * kHzForMbps + 1e-4) / 1000)
}

/** The mode that a timing is, or else the one with ranges that it misses by least. */
function modeFor(spec: Spec, timing: Timing): string | undefined {
  const miss = ({ id }: { id: string }) =>
    sumBy(holdAgainst(spec, id, timing), ({ limit, value, state }) => {
      const bound = state === 'under' ? limit.min : limit.max
      return state === 'inside' ? 0 : 1 + Math.abs(value / (bound || 1) - 1)
    })
  const ranged = spec.timings.filter(({ id }) => rangesOf(spec, id).some(isBounded))
  const listed = spec.timings.find((mode) => sameTiming(mode.timing, timing))
  return (listed ?? minBy(ranged, miss) ?? spec.timings[0])?.id
}

function shapeConflicts({ width, height, ...subject }: Subject, spec: Spec): Finding[] {
  const conflict = (code: string, message: string) => [{ code, ids: [], message }]
  if (subject.interlaced || subject.doubleScan)
    return conflict(
      'timing-scan',
      'The panel takes each line once a frame. Use a progressive mode.'
    )
  if (width === spec.width && height === spec.height) return []
  const isTurned = width === spec.height && height === spec.width
  const isShare = height === spec.height && width * pixelsPerClock(spec) === spec.width
  const advice = isTurned
    ? 'Give the size as the panel scans it, and rotate the picture elsewhere.'
    : isShare
      ? "That is one channel's or one port's share. Panelbench takes the whole line and the whole clock."
      : 'Check that it is for this panel.'
  return conflict(
    'timing-size',
    `The mode is ${width}x${height}, and the panel is ${spec.width}x${spec.height}. ${advice}`
  )
}

function holdAgainstSpec(subject: Subject, stated: StatedLink, spec: Spec) {
  const mode = modeFor(spec, subject)
  const shape = shapeConflicts(subject, spec)
  const held = holdAgainst(spec, mode ?? '', subject).filter(
    ({ limit }) => shape.length === 0 && isBounded(limit)
  )
  const listed = spec.timings.find(({ timing }) => sameTiming(timing, subject))
  const outside = held
    .filter(({ state }) => state !== 'inside')
    .map((range) => ({
      code: 'timing-range',
      ids: [range.limit.id],
      message: describeRange(spec, range)
    }))
  const step = pixelsPerClock(spec)
  const message = `A line of ${hTotal(subject)} does not divide between ${step} channels. Change a horizontal porch.`
  const uneven =
    shape.length === 0 && hTotal(subject) % step ? [{ code: 'timing-line', ids: [], message }] : []
  const isKnown = held.length > 0 || (listed && !listed.assumption)
  const remarks = unstatedSettings(stated, spec)
  if (!isKnown && shape.length === 0)
    remarks.push({
      code: 'timing-no-ranges',
      ids: [],
      message: `The spec of ${spec.model} has no timing ranges, so only the panel can tell whether this mode works.`
    })
  // As everywhere, the datasheet's own mode is in order even where it contradicts its ranges.
  if (listed)
    for (const each of [...outside, ...uneven])
      remarks.push({ ...each, message: `${each.message} The spec itself lists this mode.` })
  return {
    mode,
    isKnown,
    isOtherShape: shape.length > 0,
    timingConflicts: [...shape, ...(listed ? [] : [...outside, ...uneven])],
    remarks,
    ranges: held.map(({ limit, value, state }) => {
      const { id, unit, min, max } = limit
      return { id, title: titleWithShare(spec, limit), value, unit, min, max, state }
    })
  }
}

export function reviewTiming(subject: Subject, spec?: Spec, board: Board = {}): Review {
  const { stated = {} } = subject
  const timing = plainTiming(subject)
  const load = loadOf(timing, stated, spec)
  const held = spec && holdAgainstSpec(subject, stated, spec)
  const overload = loadConflicts(load, stated)
  const conflicts = [
    ...(held?.timingConflicts ?? []),
    ...overload,
    ...(spec ? linkConflicts(stated, spec) : [])
  ]
  const findings = [...conflicts, ...(held?.remarks ?? [])]

  function propose(): Proposal | undefined {
    const clocksKHz = clocksOf(board, timing, stated, spec)
    const isOverLimit = load?.isPanelLimit && load.value > (load.capacity ?? Infinity)
    if (!clocksKHz && !held?.timingConflicts.length && !isOverLimit) return undefined
    const usual =
      spec && (spec.timings.find(({ id }) => id === held?.mode)?.timing ?? timingOf(spec))
    const wanted = {
      ...((held?.isOtherShape && usual) || timing),
      ...(spec && linkOf(spec).syncPolarities?.(spec))
    }
    const searched =
      held?.isOtherShape && !clocksKHz
        ? undefined
        : nearestTiming(wanted, { spec, modeId: held?.mode, clocksKHz })
    const canMakeUsual =
      !clocksKHz ||
      clocksKHz.some((kHz) => usual && sameTiming(usual, { ...usual, pixelClockKHz: kHz }))
    const nearest = searched ?? (canMakeUsual ? usual : undefined)
    if (nearest) {
      const changes = changesBetween(timing, nearest)
      return {
        timing: nearest,
        refreshHz: refreshHz(nearest),
        load: loadOf(nearest, stated, spec),
        changes
      }
    }
    if (clocksKHz) findings.push({ code: 'clock-none', ids: [], message: NO_CLOCK_FITS })
    return undefined
  }

  const nearest = propose()
  return {
    refreshHz: refreshHz(timing) * (subject.interlaced ? 2 : 1) * (subject.doubleScan ? 0.5 : 1),
    hTotal: hTotal(timing),
    vTotal: vTotal(timing),
    load,
    mode: held?.mode,
    fits: held && conflicts.length > 0 ? false : held?.isKnown ? true : null,
    ranges: held?.ranges ?? [],
    nearest,
    findings
  }
}

/** The index of the timing to look at first: the one in use, among those of the panel's size if any is. */
export function likeliestOf(timings: FoundTiming[], spec?: Spec): number {
  const rank = ({ width, height, native }: FoundTiming) =>
    2 * Number(width === spec?.width && height === spec.height) + Number(native === true)
  const ranks = timings.map(rank)
  return ranks.indexOf(Math.max(...ranks))
}
