import { clamp } from 'es-toolkit'
import type { Clock } from '../../support/clock'
import { inRange, ScpiRefusal } from '../lines/scpi'
import type { Probes } from '../world'

/** Fine enough for an inrush spike, and coarse enough to search seconds quickly. */
const SEARCH_STEP_MS = 0.05
const HYSTERESIS_DIVISIONS = 0.2
const MEAN_SAMPLES = 1009

export interface Input {
  on: boolean
  ac: boolean
  voltsPerDivision: number
  centerV: number
}

interface Search {
  readyMs: number
  reachedMs: number
  /** The signal has been on the starting side of the level. */
  primed: boolean
  triggerMs?: number
}

/** The part of a scope behind its commands: four inputs with 10x probes, a time base, a trigger. */
export class Acquisition {
  recordS = 0.012
  /** The time of the record's first sample, from the trigger. */
  startS = -0.006
  trigger = { channel: 1, rising: true, levelV: 0 }
  running = true
  private search?: Search
  private readonly inputs: Input[] = [1, 2, 3, 4].map((channel) => ({
    on: channel === 1,
    ac: false,
    voltsPerDivision: 1,
    centerV: 0
  }))

  constructor(
    private readonly probes: Probes,
    private readonly clock: Clock
  ) {}

  input(channel: number | string | undefined): Input {
    const input = this.inputs[inRange(String(channel), 1, 4) - 1]
    if (!input) throw new ScpiRefusal(-224, 'Illegal parameter value')
    return input
  }

  /** The two channels of a pair share a memory. */
  get pairInUse(): boolean {
    return [1, 3].some((first) => this.input(first).on && this.input(first + 1).on)
  }

  get inputsOn(): number {
    return this.inputs.filter(({ on }) => on).length
  }

  setScale(channel: string | undefined, voltsPerDivision: number): void {
    this.input(channel).voltsPerDivision = clamp(voltsPerDivision, 0.01, 100)
  }

  setCenter(channel: string | undefined, centerV: number): void {
    const input = this.input(channel)
    const reachV = input.voltsPerDivision < 5 ? 20 : 1000
    input.centerV = clamp(centerV, -reachV, reachV)
  }

  run(): void {
    this.running = true
    this.search = undefined
  }

  /** As on a real scope, nothing triggers until the part before the trigger has been filled. */
  arm(lagMs = 0): void {
    const readyMs = this.clock.nowMs() + lagMs + Math.max(0, -this.startS * 1000)
    this.running = true
    this.search = { readyMs, reachedMs: readyMs, primed: false }
  }

  force(): void {
    if (this.search && this.state() === 'waiting') this.search.triggerMs = this.clock.nowMs()
  }

  state(): 'free' | 'filling' | 'waiting' | 'triggered' | 'stopped' {
    const { search } = this
    const nowMs = this.clock.nowMs()
    if (!this.running) return 'stopped'
    if (!search) return 'free'
    if (nowMs < search.readyMs) return 'filling'
    search.triggerMs ??= this.findEdge(search, nowMs)
    if (search.triggerMs === undefined) return 'waiting'
    this.running = nowMs < search.triggerMs + (this.startS + this.recordS) * 1000
    return this.running ? 'triggered' : 'stopped'
  }

  /** How long ago a single capture ended; Infinity if none has. */
  get stoppedForS(): number {
    const triggerMs = this.state() === 'stopped' ? this.search?.triggerMs : undefined
    return (this.clock.nowMs() - (triggerMs ?? -Infinity)) / 1000 - this.startS - this.recordS
  }

  /** What the screen shows: the stopped record or, while it runs free, a recent sweep. */
  screen(channel: number, points: number): Float32Array {
    if (this.state() !== 'free') return this.divisions(channel, points)
    const fromMs = this.clock.nowMs() - 2000 * this.recordS
    const search = { readyMs: fromMs, reachedMs: fromMs, primed: false }
    return this.sample(this.findEdge(search, this.clock.nowMs()) ?? fromMs, channel, points)
  }

  /** Part of the stopped record, in divisions from the middle of the screen. */
  divisions(channel: number, depth: number, first = 0, count = depth): Float32Array {
    const triggerMs = this.search?.triggerMs
    if (triggerMs === undefined || this.state() !== 'stopped') return new Float32Array()
    return this.sample(triggerMs, channel, depth, first, count)
  }

  private sample(
    triggerMs: number,
    channel: number,
    depth: number,
    first = 0,
    count = depth
  ): Float32Array {
    const { on, voltsPerDivision, centerV } = this.input(channel)
    if (!on) return new Float32Array()
    const startMs = triggerMs + this.startS * 1000
    const intervalMs = (this.recordS * 1000) / depth
    const zeroV = centerV + this.blockedV(channel, startMs)
    const samples = new Float32Array(count)
    for (let index = 0; index < count; index++) {
      const volts = this.probes.volts(channel, startMs + (first + index) * intervalMs)
      samples[index] = (volts - zeroV) / voltsPerDivision
    }
    return samples
  }

  /** What AC coupling takes away: the mean over one record. */
  private blockedV(channel: number, startMs: number): number {
    if (!this.input(channel).ac) return 0
    let sum = 0
    for (let index = 0; index < MEAN_SAMPLES; index++)
      sum += this.probes.volts(channel, startMs + (this.recordS * 1000 * index) / MEAN_SAMPLES)
    return sum / MEAN_SAMPLES
  }

  private findEdge(search: Search, untilMs: number): number | undefined {
    const { channel, rising, levelV } = this.trigger
    const thresholdV = levelV + this.blockedV(channel, search.readyMs)
    const hysteresisV = HYSTERESIS_DIVISIONS * this.input(channel).voltsPerDivision
    const beyondV = (timeMs: number) =>
      (this.probes.volts(channel, timeMs) - thresholdV) * (rising ? 1 : -1)
    for (; search.reachedMs <= untilMs; search.reachedMs += SEARCH_STEP_MS) {
      const volts = beyondV(search.reachedMs)
      if (search.primed && volts >= 0)
        return bisect(beyondV, search.reachedMs - SEARCH_STEP_MS, search.reachedMs)
      search.primed ||= volts < -hysteresisV
    }
    return undefined
  }
}

function bisect(beyondV: (timeMs: number) => number, beforeMs: number, afterMs: number): number {
  for (let halving = 0; halving < 8; halving++) {
    const middleMs = (beforeMs + afterMs) / 2
    if (beyondV(middleMs) >= 0) afterMs = middleMs
    else beforeMs = middleMs
  }
  return afterMs
}
