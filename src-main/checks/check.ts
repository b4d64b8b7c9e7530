import type { Figure } from '@shared/charts/figure'
import type { Frame } from '@shared/patterns/frame'
import type { LiveValue } from '@shared/runs/progress'
import type { Operator } from '@shared/runs/prompt'
import type { ReadingValue } from '@shared/runs/reading'
import type { Result } from '@shared/runs/result'
import type { RunHeader } from '@shared/runs/run'
import type { MethodKind } from '@shared/spec/method'
import type { Point } from '@shared/spec/positions'
import type { Limit, Spec } from '@shared/spec/schema'
import type { Bench } from '../benches/bench'
import type { Readings } from './readings'

/** One procedure. Steps only take readings; results and figures only read what was recorded. */
export interface Check {
  id: string
  title: string
  /** It answers for every limit with one of these methods: one it leaves out is not-measured. */
  methods: MethodKind[]
  /** The same spec must always give the same steps, so that a run can resume. */
  steps(spec: Spec): Step[]
  results(evidence: Evidence): Outcome[]
  figures?(evidence: Evidence): Figure[]
  deviations?(evidence: Evidence): string[]
}

export interface Evidence {
  spec: Spec
  readings: Readings
  run: RunHeader
}

/** Phases run in this order. Within one, the runner groups steps by mode, sensor and point. */
export const PHASES = ['identify', 'warm-up', 'prove', 'light', 'drift', 'bench', 'aging'] as const

export interface Step {
  /** Steps with one id are one step, whose reading serves every check that asks for it. */
  id: string
  title: string
  phase: (typeof PHASES)[number]
  /** The operating mode; the runner switches to it first. */
  mode?: string
  /** The runner has the operator place this sensor, then shows the pattern with no marks. */
  aim?: { sensor: 'meter' | 'photodiode'; point: Point }
  pattern?: string
  /** Why this bench cannot do the step. The runner itself checks the mode, depth and meter. */
  obstacle?(bench: Bench): string | undefined
  estimateMs: number
  /** The limit to show the live value against. */
  limitId?: string
  take(context: StepContext): Promise<ReadingValue>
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
  wait(text: string, durationMs: number): Promise<void>
  /** Runs an instrument's work, saying what it is, under a deadline. */
  during<T>(text: string, deadlineMs: number, work: () => Promise<T>): Promise<T>
  live(value: LiveValue, figure?: Figure): void
}

/** A result before it is judged. */
export type Outcome = {
  id: string
  /** For a result with no entry in the spec. Where the spec has one, the spec's is used. */
  own?: Pick<Limit, 'title' | 'unit' | 'min' | 'typ' | 'max'> & { method: string }
} & (Measured | Unmeasured)

export interface Measured extends Pick<Result, 'uncertainty' | 'bound' | 'standIn' | 'reason'> {
  value: number
}

export interface Unmeasured {
  verdict: 'not-measured' | 'error'
  reason: string
}
