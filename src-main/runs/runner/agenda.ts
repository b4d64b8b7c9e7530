import { InputError } from '@shared/errors'
import type { Reading, ReadingValue } from '@shared/runs/reading'
import type { Run } from '@shared/runs/run'
import { WARM_UP_STEP } from '../../checks/optical/warm-up'
import { Readings } from '../../checks/readings'
import type { RunLog } from '../run-log'
import { schedule } from '../schedule'
import type { PlannedStep } from '../schedule'

/** A run's steps, which of them remain, and the record of those taken. */
export class Agenda {
  readonly steps: PlannedStep[]
  readonly readings: Readings
  queue: PlannedStep[]

  constructor(
    private readonly run: Run,
    private readonly log: RunLog,
    private readonly onReading?: (reading: Reading) => void
  ) {
    this.steps = schedule(run.spec, run.plan)
    this.readings = new Readings(run.readings)
    const open = (step: PlannedStep) => {
      const value = this.readings.get(step.id)?.value
      return !value || value.kind === 'error' || step.problem?.(value) !== undefined
    }
    // The panel may have cooled during the break, so a resumed run warms it up again.
    const needsWarmth = this.steps.some((step) => open(step) && step.aim)
    this.queue = this.steps.filter(
      (step) => open(step) || (step.id === WARM_UP_STEP && needsWarmth)
    )
  }

  /** The reading is on disk before anything else learns of it. */
  record(stepId: string, title: string, source: string, value: ReadingValue): void {
    const reading = { stepId, title, source, value, takenAt: new Date().toISOString() }
    this.log.addReading(this.run.id, reading)
    this.readings.add(reading)
    this.onReading?.(reading)
  }

  drop(step: PlannedStep): void {
    this.queue = this.queue.filter((other) => other !== step)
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
    this.drop(step)
    this.queue.unshift(step)
  }
}
