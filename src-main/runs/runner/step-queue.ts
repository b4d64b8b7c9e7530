import { InputError } from '@shared/errors'
import type { Reading, ReadingValue } from '@shared/runs/reading'
import type { Run } from '@shared/runs/run'
import { WARM_UP_STEP } from '../../checks/optical/warm-up'
import { FAILED_RETAKE, Readings } from '../../checks/readings'
import type { RunLog } from '../run-log'
import { schedule } from '../schedule'
import type { PlannedStep } from '../schedule'

const needsWarmth = ({ aim, phase }: PlannedStep): boolean =>
  aim !== undefined && ['light', 'drift', 'bench'].includes(phase)

const usable = (step: PlannedStep, value: ReadingValue | undefined): boolean =>
  value !== undefined && !('reason' in value) && step.problem?.(value) === undefined

/** A run's steps, which of them remain, and the record of those taken. */
export class StepQueue {
  readonly steps: PlannedStep[]
  readonly readings: Readings
  remaining: PlannedStep[]
  private litSinceMs?: number
  /** Whether the warm-up was taken, or waived, since the panel last lit. */
  private warm = false

  constructor(
    private readonly run: Run,
    private readonly log: RunLog,
    private readonly onReading?: (reading: Reading) => void
  ) {
    this.steps = schedule(run.spec, run.plan)
    this.readings = new Readings(run.readings)
    const open = (step: PlannedStep) => {
      const value = this.readings.get(step.id)?.value
      return value?.kind !== 'skipped' && !usable(step, value)
    }
    // The panel may have cooled during the break, so a resumed run warms it up again.
    const cold = this.steps.some((step) => open(step) && needsWarmth(step))
    this.remaining = this.steps.filter((step) => open(step) || (step.id === WARM_UP_STEP && cold))
  }

  /** The reading is on disk before anything else learns of it. */
  record(stepId: string, title: string, source: string, value: ReadingValue): void {
    const reading = { stepId, title, source, value, takenAt: new Date().toISOString() }
    this.log.addReading(this.run.id, reading)
    this.readings.add(reading)
    this.onReading?.(reading)
  }

  /**
   * A retake that gives nothing usable is kept aside, so that a broken bench cannot erase a failure.
   * The steps that prove the bench and warm the panel always count: they vouch for what follows.
   */
  recordAttempt(step: PlannedStep, source: string, value: ReadingValue): void {
    const earlier = this.readings.get(step.id)?.value
    const vouches = step.phase === 'warm-up' || (step.phase === 'prove' && value.kind !== 'error')
    const stands =
      value.kind === 'error' ? earlier && !('reason' in earlier) : usable(step, earlier)
    const aside = !vouches && stands && !usable(step, value)
    this.record(aside ? step.id + FAILED_RETAKE : step.id, step.title, source, value)
  }

  /** Puts the warm-up first if the step needs it and the panel has been off since. Says if it did. */
  warmUpBefore(step: PlannedStep, litSinceMs: number | undefined): boolean {
    if (this.litSinceMs !== undefined && litSinceMs !== this.litSinceMs) this.warm = false
    this.litSinceMs = litSinceMs
    const warmUp = this.steps.find(({ id }) => id === WARM_UP_STEP)
    if (!warmUp || this.warm || !needsWarmth(step)) return false
    this.putFirst(warmUp)
    return true
  }

  drop(step: PlannedStep): void {
    if (step.id === WARM_UP_STEP) this.warm = true
    this.remaining = this.remaining.filter((other) => other !== step)
  }

  /** Giving up on a retake leaves the earlier reading standing, so a skip cannot erase a failure. */
  skip(step: PlannedStep, reason: string, source: string): void {
    const earlier = this.readings.get(step.id)?.value
    if (!earlier || 'reason' in earlier || step.id === WARM_UP_STEP)
      this.record(step.id, step.title, source, { kind: 'skipped', reason })
    this.drop(step)
  }

  /** Puts a step first. Without an id, it is the step last taken. */
  retake(stepId?: string): void {
    const taken = this.readings.history.flatMap(
      (reading) => this.steps.find((step) => step.id === reading.stepId) ?? []
    )
    const step = stepId === undefined ? taken.at(-1) : taken.find(({ id }) => id === stepId)
    if (!step) throw new InputError('That step has not been taken yet, so it cannot be retaken.')
    this.putFirst(step)
  }

  private putFirst(step: PlannedStep): void {
    this.remaining = [step, ...this.remaining.filter((other) => other !== step)]
  }
}
