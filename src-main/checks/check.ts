import type { Figure } from '@shared/charts/figure'
import type { Frame } from '@shared/patterns/frame'
import type { LiveValue } from '@shared/runs/progress'
import type { Operator } from '@shared/runs/prompt'
import type { ReadingValue } from '@shared/runs/reading'
import type { RunHeader } from '@shared/runs/run'
import type { MethodKind } from '@shared/spec/method'
import type { Point } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import type { Bench } from '../benches/bench'
import type { PowerCycle } from '../benches/power'
import type { Outcome } from './outcome'
import type { Readings } from './readings'

/** One procedure. Steps only take readings; results and figures only read what was recorded. */
export interface Check {
  id: string
  title: string
  /** It answers for every limit with one of these methods: one it leaves out is not-measured. */
  methods: MethodKind[]
  /** Narrows those limits to the ones without an operating mode, or to the ones with. */
  modes?: 'usual' | 'further'
  /** The same spec must always give the same steps, so that a run can resume. */
  steps(spec: Spec): Step[]
  results(evidence: Evidence): Outcome[]
  figures?(evidence: Evidence): Figure[]
  deviations?(evidence: Evidence): string[]
  /** Why no reading of light in this run can be trusted, if this check found so. */
  spoilsLight?(evidence: Evidence): string | undefined
}

/** How long a connected output may take to obey a step's own command. */
export const OUTPUT_DEADLINE_MS = 30_000

export interface Evidence {
  spec: Spec
  readings: Readings
  run: RunHeader
}

/** Phases run in this order. Within one, the runner groups steps by mode, sensor and point. */
export const PHASES = [
  'identify',
  'prove',
  'warm-up',
  'light',
  'drift',
  'bench',
  'power',
  'aging'
] as const

export interface Aim {
  sensor: 'meter' | 'photodiode'
  point: Point
}

export interface Step {
  /** Steps with one id are one step, whose reading serves every check that asks for it. */
  id: string
  title: string
  phase: (typeof PHASES)[number]
  /** The operating mode; the runner switches to it first. */
  mode?: string
  /** The runner has the operator place this sensor, then shows the pattern with no marks. */
  aim?: Aim
  /** The step can do without the meter that it would like aimed. */
  sensorOptional?: boolean
  pattern?: string
  /** The timing that the step itself puts on the wire. */
  timing?: Timing
  /** Why this bench cannot do the step. The runner itself checks the mode, depth and meter. */
  obstacle?(bench: Bench): string | undefined
  estimateMs: number
  /** Where the reading comes from, if that is not the aimed sensor, the scope or the operator. */
  source?(bench: Bench): string
  /** The limit to show the live value against. */
  limitId?: string
  take(context: StepContext): Promise<ReadingValue>
  /** What a reading shows to be wrong with the bench, so that a person can mend it before going on. */
  problem?(value: ReadingValue): string | undefined
}

/** A wait that the operator may end early, with work to do at its start, at intervals and at its end. */
export interface LongWait {
  everyMs: number
  tick(): Promise<void>
}

/** Every method rejects when the operator pauses, skips or cancels; let that rejection through. */
export interface StepContext extends Operator {
  spec: Spec
  run: RunHeader
  bench: Bench
  readings: Readings
  signal: AbortSignal
  /** Shows a named pattern, or the given frame under that name, and lets the panel settle. */
  show(name: string, frame?: Frame): Promise<void>
  /** Waits on the bench's clock, saying what for. */
  wait(text: string, durationMs: number, options?: LongWait): Promise<void>
  /** How long the panel has been lit without a break. */
  litForMs(): number
  /** Switches the panel off and on again, through the supply or by asking the operator. */
  cyclePower(options?: PowerCycle): Promise<void>
  /** Stores what `Readings.soFar` gives back, so that a long step can go on after a break. */
  checkpoint(value: ReadingValue): void
  /** Runs an instrument's work, saying what it is, under a deadline. */
  during<T>(text: string, deadlineMs: number, work: () => Promise<T>): Promise<T>
  live(value: LiveValue, figure?: Figure): void
}
