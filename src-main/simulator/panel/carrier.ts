import { clamp } from 'es-toolkit'
import { limitsOf } from '@shared/spec/limits'
import type { Edge } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { controlLinesOf, isLowWhenRunning } from '@shared/spec/signals'
import { falling, gapMs, mainRail, rising, safeGapMs } from '../../benches/sequence-gaps'
import type { Build } from './build'

interface Ramp {
  startMs: number
  lengthMs: number
}
type Direction = Edge['direction']
type History = { atMs: number; direction: Direction }[]

/** Typical start times for what the spec does not fix. `logic` and `lamp` are the two kinds of rail. */
const USUAL_START_MS: Record<Direction, Record<string, number>> = {
  rising: { logic: 0, control: 12, hpd: 15, video: 25, lamp: 250, pwm: 280, backlight: 310 },
  falling: { backlight: 0, pwm: 25, lamp: 50, video: 280, hpd: 285, control: 288, logic: 295 }
}
/** The part of a straight ramp over which its rise time is stated. */
const TEN_TO_NINETY_SHARE = 0.8
const LINES = ['video', 'hpd', 'pwm', 'backlight']
const LINE_RAMP_MS = 0.02
const RAIL_RAMP_MS = 3

/** Starts from the usual order, and moves each edge until the spec's intervals hold. */
function sequenceOf(spec: Spec, direction: Direction): Map<string, Ramp> {
  const usual = USUAL_START_MS[direction]
  const ramps = new Map<string, Ramp>()
  for (const line of LINES) ramps.set(line, { startMs: usual[line] ?? 0, lengthMs: LINE_RAMP_MS })
  for (const { id, role } of [{ id: mainRail(spec), role: 'logic' }, ...spec.rails])
    ramps.set(id, {
      startMs: usual[role === 'logic' ? 'logic' : 'lamp'] ?? 0,
      lengthMs: RAIL_RAMP_MS
    })
  for (const { id } of controlLinesOf(spec))
    ramps.set(id, { startMs: usual.control ?? 0, lengthMs: LINE_RAMP_MS })
  // A ramp is the line's move to its running level, which for some lines is a fall.
  const inverted = controlLinesOf(spec).filter(isLowWhenRunning)
  const belongs = (edge: Edge) =>
    (edge.direction === direction) !== inverted.some(({ id }) => id === edge.signal)
  const share = ({ percent }: Edge) => (direction === 'rising' ? percent : 100 - percent) / 100

  const intervals = limitsOf(spec, 'interval').filter(
    ({ method: { from, to } }) => belongs(from) && belongs(to)
  )
  // Moving one edge can break an interval that was already met, so it takes a few passes.
  for (const limit of [...intervals, ...intervals, ...intervals]) {
    const { from, to } = limit.method
    const [first, second] = [ramps.get(from.signal), ramps.get(to.signal)]
    if (!first || !second) continue
    const fromMs = first.startMs + first.lengthMs * share(from)
    const gap = second.startMs + second.lengthMs * share(to) - fromMs
    const safeMs = safeGapMs(limit)
    const clearance = (safeMs - (limit.min ?? 0)) / 3
    if (gap >= (limit.min ?? 0) + clearance && gap <= (limit.max ?? Infinity) - clearance) continue
    if (first === second) first.lengthMs = safeMs / Math.abs(share(to) - share(from))
    else second.startMs += safeMs - gap
  }
  return ramps
}

/**
 * The board that the virtual panel sits on. Like a product's own board, it takes the bench's
 * supplies and switches the panel's rails and lines in sequence.
 */
export class Carrier {
  private readonly ramps: Record<Direction, Map<string, Ramp>>
  private readonly history: History = []
  private readonly leastOffMs: number
  /** How many times the panel has been powered. */
  starts = 0
  /** A test circuit that makes one rail rise faster than the board does. */
  inrushCircuit?: { rail: string; riseMs: number }

  constructor({ spec, has }: Build) {
    this.ramps = { rising: sequenceOf(spec, 'rising'), falling: sequenceOf(spec, 'falling') }
    const vdd = mainRail(spec)
    const fallenMs = this.ramps.falling.get(vdd)?.startMs ?? 0
    this.leastOffMs = fallenMs + 10 + gapMs(spec, falling(vdd), rising(vdd), 500)
    if (has('early-backlight')) this.hurryBacklight(spec)
  }

  get on(): boolean {
    return this.history.at(-1)?.direction === 'rising'
  }

  switch(on: boolean, nowMs: number): void {
    if (on === this.on) return
    const earliestMs = (this.history.at(-1)?.atMs ?? -Infinity) + (on ? this.leastOffMs : 0)
    this.history.push({ atMs: Math.max(nowMs, earliestMs), direction: on ? 'rising' : 'falling' })
    if (on) this.starts++
  }

  /** The bench switched a rail or the video. A board keeps its own times, and takes no notice. */
  drive?(signal: string, on: boolean, nowMs: number): void

  /** From 0, off, to 1, on. */
  level(signal: string, timeMs: number): number {
    const { direction, ramp, sinceMs } = this.lastRamp(signal, timeMs)
    const circuit = direction === 'rising' ? this.inrushCircuit : undefined
    const lengthMs =
      circuit?.rail === signal ? circuit.riseMs / TEN_TO_NINETY_SHARE : ramp?.lengthMs
    const done = ramp && lengthMs ? clamp(sinceMs / lengthMs, 0, 1) : 1
    return direction === 'rising' && ramp ? done : 1 - done
  }

  /** How long ago the signal began to rise; undefined unless it is on its way up or on. */
  onForMs(signal: string, timeMs: number): number | undefined {
    const { direction, sinceMs } = this.lastRamp(signal, timeMs)
    return direction === 'rising' && sinceMs >= 0 ? sinceMs : undefined
  }

  /** When a signal was told to switch, and how it follows. */
  protected switchingOf(signal: string) {
    const rampOf = (direction: Direction) => this.ramps[direction].get(signal)
    return { history: this.history, rampOf }
  }

  private lastRamp(signal: string, timeMs: number) {
    const { history, rampOf } = this.switchingOf(signal)
    let index = history.length - 1
    while (index >= 0 && (history[index]?.atMs ?? 0) > timeMs) index--
    const { atMs = 0, direction = 'falling' } = history[index] ?? {}
    const ramp = index < 0 ? undefined : rampOf(direction)
    return { direction, ramp, sinceMs: timeMs - atMs - (ramp?.startMs ?? 0) }
  }

  /**
   * The whole backlight group comes forward, so that only its distance from the video is wrong.
   * Where the spec leaves that distance free, early can only mean before the panel has power.
   */
  private hurryBacklight(spec: Spec): void {
    const up = this.ramps.rising
    const [video, enable] = [up.get('video'), up.get('backlight')]
    if (!video || !enable) return
    const limited = gapMs(spec, rising('video'), rising('backlight'), 0) > 0
    const earlierMs = limited ? 0.6 * (enable.startMs - video.startMs) : enable.startMs + 20
    const lamps = spec.rails.filter(({ role }) => role === 'backlight').map(({ id }) => id)
    for (const [signal, ramp] of up)
      if (['backlight', 'pwm', ...lamps].includes(signal)) ramp.startMs -= earlierMs
    const firstMs = Math.min(...[...up.values()].map(({ startMs }) => startMs))
    for (const ramp of up.values()) ramp.startMs -= firstMs
  }
}

/** No board: the panel's rails and video switch when the bench switches them. */
export class DirectWiring extends Carrier {
  private readonly driven = new Map<string, History>()
  private readonly spec: Spec

  constructor(build: Build) {
    super(build)
    this.spec = build.spec
  }

  override get on(): boolean {
    return this.driven.get(mainRail(this.spec))?.at(-1)?.direction === 'rising'
  }

  /** Only by hand, for a main rail that the supply does not feed. */
  override switch(on: boolean, nowMs: number): void {
    this.drive(mainRail(this.spec), on, nowMs)
  }

  override drive(signal: string, on: boolean, nowMs: number): void {
    const history = this.driven.get(signal) ?? []
    this.driven.set(signal, history)
    if (on === (history.at(-1)?.direction === 'rising')) return
    history.push({ atMs: nowMs, direction: on ? 'rising' : 'falling' })
    if (on && signal === mainRail(this.spec)) this.starts++
  }

  /** The backlight's enable and PWM are tied to its rail, and all else that is not driven to the main one. */
  protected override switchingOf(signal: string) {
    const lamp = this.spec.rails.find(({ role }) => role === 'backlight')?.id ?? ''
    const source = ['backlight', 'pwm'].includes(signal) ? lamp : signal
    const history = this.driven.get(source) ?? this.driven.get(mainRail(this.spec)) ?? []
    const ramp = { startMs: 0, lengthMs: LINES.includes(signal) ? LINE_RAMP_MS : RAIL_RAMP_MS }
    return { history, rampOf: (): Ramp | undefined => ramp }
  }
}
