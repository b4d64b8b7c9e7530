import { BenchError, InputError, messageOf } from '@shared/errors'
import type { ReadingValue } from '@shared/runs/reading'
import { RESTORE_BACKLIGHT_STEP } from '../../checks/optical/dimming'
import { SO_FAR } from '../../checks/readings'
import type { PlannedStep } from '../schedule'
import { StepQueue } from './step-queue'
import { visiblyWithin } from './deadline'
import { Obstacle, obstacleTo } from './obstacles'
import { sourceOf } from './source'
import { createStepContext } from './step-context'
import { endRun } from './end-run'
import type { Ending, RunnerParts } from './end-run'

const REPLUG_DEADLINE_MS = 10 * 60_000
const LEFTOVER_DEADLINE_MS = 120_000

/** Carries one run through its steps. Whatever ends it, teardown runs. */
export class Runner {
  readonly queue: StepQueue
  /** Settles, and never rejects, once the bench is closed and the end is stored. */
  readonly done: Promise<void>
  private attempt = new AbortController()
  private ending?: Ending['state']
  /** How often the step at the head of the queue has failed in a row. */
  private failures = 0

  constructor(readonly parts: RunnerParts) {
    this.queue = new StepQueue(parts.run, parts.log, parts.onReading)
    const unrestored = this.queue.remaining.some(({ id }) => id === RESTORE_BACKLIGHT_STEP)
    if (parts.run.readings.length > 0 && unrestored) parts.control.doubtBacklight()
    this.done = this.runToEnd()
  }

  pause(problem?: string): void {
    this.interrupt(() => this.parts.status.update({ state: 'paused', problem }))
  }

  unpause(): void {
    if (this.parts.status.shown.state === 'paused') this.goOn(() => undefined)
  }

  retake(stepId?: string): void {
    this.goOn(() => this.queue.retake(stepId))
  }

  skip(reason: string, wholeCheck: boolean): void {
    const [current] = this.queue.remaining
    if (!current) throw new InputError('No step is left to skip.')
    const [check] = current.checks
    const alike = (step: PlannedStep) => wholeCheck && step.checks.every((other) => other === check)
    this.goOn(() => {
      for (const step of this.queue.remaining.filter((step) => step === current || alike(step)))
        this.queue.skip(step, `Skipped: ${reason}`, 'operator')
    })
  }

  /** `interrupted` leaves the run open, to be resumed. */
  stop(ending: 'cancelled' | 'interrupted'): Promise<void> {
    if (this.ending) return this.done
    this.ending = ending
    this.attempt.abort()
    this.parts.status.update()
    return this.done
  }

  private interrupt(change: () => void): void {
    if (this.ending) throw new InputError('The run has ended.')
    change()
    this.attempt.abort()
  }

  private goOn(change: () => void): void {
    this.interrupt(() => {
      change()
      this.failures = 0
      this.parts.status.update({ state: 'running', problem: undefined })
    })
  }

  private async runToEnd(): Promise<void> {
    const problem = await this.takeSteps().then(() => undefined, messageOf)
    this.ending ??= 'interrupted'
    this.attempt.abort()
    await endRun(this.parts, { state: this.ending, problem }, this.queue.readings.history)
  }

  private async takeSteps(): Promise<void> {
    const { status, prompter } = this.parts
    while (!this.ending) {
      if (status.shown.state === 'paused') {
        await status.changed()
        continue
      }
      // Work that outlived its deadline must not act on the bench during the next attempt.
      this.attempt.abort()
      this.attempt = new AbortController()
      const { signal } = this.attempt
      prompter.signal = signal
      const [step] = this.queue.remaining
      status.update({ stepId: step?.id })
      try {
        await this.parts.control.settle(LEFTOVER_DEADLINE_MS, signal)
        await (step ? this.take(step, signal) : this.review())
      } catch (error) {
        this.parts.control.forget()
        if (!signal.aborted) await this.recover(step, error, signal)
      }
    }
  }

  private async take(step: PlannedStep, signal: AbortSignal): Promise<void> {
    const { run, control, status } = this.parts
    const { queue } = this
    signal.throwIfAborted()
    const obstacle = obstacleTo(step, control.bench, run.spec)
    if (obstacle) throw new Obstacle(obstacle)
    await control.powerUp()
    if (queue.warmUpBefore(step, control.power.litSinceMs)) return
    await control.prepare(step)
    status.update({ figure: undefined })

    const checkpoint = (value: ReadingValue) => {
      signal.throwIfAborted()
      queue.record(step.id + SO_FAR, step.title, sourceOf(step, value, control.bench), value)
    }
    const { readings } = queue
    const value = await step.take(
      createStepContext({ run, control, status, readings, signal, checkpoint })
    )
    // A panel that went dark because its adapter was pulled must not be recorded as a reading.
    await control.bench.output.assertPresent()
    signal.throwIfAborted()
    queue.recordAttempt(step, sourceOf(step, value, control.bench), value)
    for (const [id, text] of control.power.overruns)
      if (!readings.get(`note/${id}`))
        queue.record(`note/${id}`, 'Power sequence', 'bench', { kind: 'text', text })
    status.update({ live: undefined })

    const problem = value.kind === 'error' ? value.reason : step.problem?.(value)
    if (problem) return this.afterFailure(step, problem)
    this.failures = 0
    queue.drop(step)
  }

  private async review(): Promise<void> {
    const text = 'Every step is done. Retake any that you doubt, then finish the run.'
    await this.parts.prompter.ask({ kind: 'confirm', text })
    this.attempt.signal.throwIfAborted()
    this.ending = 'finished'
  }

  private async recover(step: PlannedStep | undefined, error: unknown, signal: AbortSignal) {
    if (step && error instanceof Obstacle) return this.queue.skip(step, error.message, 'bench')
    const fault = error instanceof BenchError ? error.fault : undefined
    if (fault === 'storage') throw error
    const reason = messageOf(error)
    if (!step) return this.pause(reason)
    if (fault === 'disconnected') return this.awaitReplug(reason, signal)
    this.queue.recordAttempt(step, 'bench', { kind: 'error', reason })
    // Powering a faulty panel up again and again, with nobody watching, could burn it.
    if (this.parts.prompter.unattended && this.parts.control.power.litSinceMs === undefined)
      throw error
    this.afterFailure(step, reason)
  }

  /** A person decides what to do. The virtual operator tries once more, then goes on. */
  private afterFailure(step: PlannedStep, problem: string): void {
    this.parts.control.forget()
    if (!this.parts.prompter.unattended) return this.pause(problem)
    if (++this.failures < 2) return
    this.failures = 0
    this.queue.drop(step)
  }

  /** An output comes back by itself. An instrument is opened anew when the step is tried again. */
  private async awaitReplug(problem: string, signal: AbortSignal): Promise<void> {
    const { status, control } = this.parts
    const { output } = control.bench
    const outputGone = await output.assertPresent().then(
      () => false,
      () => true
    )
    if (signal.aborted) return
    const giveUp = (text: string) =>
      new BenchError('disconnected', `${text} Every reading is saved: resume the run to go on.`)
    control.noteUnplug(outputGone)
    // The panel stays lit, and so warm, while a person mends the connection.
    if (!outputGone && !this.parts.prompter.unattended) return this.pause(problem)
    if (!outputGone && ++this.failures > 1) throw giveUp(problem)
    status.update({ state: 'paused', problem })
    try {
      await visiblyWithin(status, output.reconnect(signal), {
        text: `${output.identity.model} to be plugged in again`,
        deadlineMs: REPLUG_DEADLINE_MS,
        signal
      })
      status.update({ state: 'running', problem: undefined })
    } catch (error) {
      if (signal.aborted) return
      throw giveUp(messageOf(error))
    }
  }
}
