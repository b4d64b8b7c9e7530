import type { Point } from '../spec/positions'
import type { Spec } from '../spec/schema'
import type { Figure } from '../charts/figure'
import type { Prompt } from './prompt'
import type { Result, RunVerdict } from './result'

/** A value as it is being measured, with the limit that it will be held against. */
export interface LiveValue {
  label: string
  value: number
  unit: string
  min?: number
  typ?: number
  max?: number
}

export interface StepProgress {
  id: string
  title: string
  /** The title of the check that the step first serves. */
  check: string
  pattern?: string
  point?: Point
  state: 'pending' | 'done' | 'skipped' | 'error'
  /** The reading in a few words, or why there is none. */
  summary?: string
}

/** All that the wizard shows of a run under way. */
export interface RunProgress {
  /** Grows with every change, so that a screen can wait for the next one. */
  version: number
  runId: string
  serial: string
  spec: Pick<Spec, 'model' | 'width' | 'height' | 'depthBits' | 'crosstalkLevel' | 'activeAreaMm'>
  simulated: boolean
  state: 'running' | 'paused' | 'finished' | 'cancelled' | 'interrupted'
  /** Why the run paused or stopped by itself, and the fix. */
  problem?: string
  steps: StepProgress[]
  /** Index into `steps`; absent during set-up, review and teardown. */
  current?: number
  /** The pattern now on the panel. */
  pattern?: string
  /** The id ties an answer to its question, so that a doubled key press cannot answer the next. */
  prompt?: Prompt & { id: number }
  /** What the run is waiting for. Only a wait that is `skippable` can be cut short. */
  wait?: { text: string; elapsedMs: number; deadlineMs: number; skippable: boolean }
  live?: LiveValue
  figure?: Figure
  /** Counts the readings taken, for the sound. */
  readings: number
  timeLeftMs: number
  results: Result[]
  verdict: RunVerdict
  /** What the verdict leaves out of the datasheet; empty if nothing. */
  coverage: string
  deviations: string[]
}
