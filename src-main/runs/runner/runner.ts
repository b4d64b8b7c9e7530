import { BenchError, InputError, messageOf } from '@shared/errors'
import type { Reading, ReadingValue } from '@shared/runs/reading'
import type { Run } from '@shared/runs/run'
import type { RunLog } from '../run-log'
import type { PlannedStep } from '../schedule'
import { scoreCancelled, scoreRun } from '../score'
import { Agenda } from './agenda'
import { visiblyWithin, within } from './deadline'
import type { Desk } from './desk'
import { Obstacle, obstacleTo } from './obstacles'
import { sourceOf } from './source'
import type { Stage } from './stage'
import type { RunStatus } from './status'
import { createStepContext } from './step-context'

const REPLUG_DEADLINE_MS = 10 * 60_000
const LEFTOVER_DEADLINE_MS = 120_000
const TEARDOWN_DEADLINE_MS = 60_000
const LAST_PROMPT_MS = 30_000

function unanswered(afterMs: number): AbortSignal {
  const controller = new AbortController()
  const reason = new BenchError('timeout', 'Nobody confirmed that its video was stopped.')
  setTimeout(() => controller.abort(reason), afterMs).unref()
  if (afterMs === 0) controller.abort(reason)
  return controller.signal
}

export interface RunnerParts {
  run: Run
  log: RunLog
  stage: Stage
  desk: Desk
  status: RunStatus
  /** Powers the panel down and closes the bench. */
  teardown(): Promise<void>
  onReading?(reading: Reading): void
  /** Called once the end is stored, before anyone watching learns of it. */
  onEnd(): void
}

type Ending = 'finished' | 'cancelled' | 'interrupted'

/** Carries one run through its steps. Whatever ends it, teardown runs. */
export class Runner {
  readonly agenda: Agenda
  /** Settles, and never rejects, once the bench is closed and the end is stored. */
  readonly done: Promise<void>
  private attempt = new AbortController()
  private ending?: Ending
  /** How often the step at the head of the queue has failed in a row. */
  private failures = 0

  constructor(readonly parts: RunnerParts) {
    this.agenda = new Agenda(parts.run, parts.log, parts.onReading)
    this.done = this.runToEnd()
  }

  pause(problem?: string): void {
    this.control(() => this.parts.status.update({ state: 'paused', problem }))
  }

  unpause(): void {
    if (this.parts.status.shown.state === 'paused') this.goOn(() => undefined)
  }

  retake(stepId?: string): void {
    this.goOn(() => this.agenda.retake(stepId))
  }

  skip(reason: string, wholeCheck: boolean): void {
    const [current] = this.agenda.queue
    if (!current) throw new InputError('No step is left to skip.')
    const [check] = current.checks
    const alike = (step: PlannedStep) => wholeCheck && step.checks.every((other) => other === check)
    this.goOn(() => {
      for (const step of this.agenda.queue.filter((step) => step === current || alike(step)))
        this.agenda.skip(step, `Skipped: ${reason}`, 'operator')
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

  private control(change: () => void): void {
    if (this.ending) throw new InputError('The run has ended.')
    change()
    this.attempt.abort()
  }

  private goOn(change: () => void): void {
    this.control(() => {
      change()
      this.failures = 0
      this.parts.status.update({ state: 'running', problem: undefined })
    })
  }

  private async runToEnd(): Promise<void> {
    const { run, log, status, desk } = this.parts
    const problems: string[] = []
    const note = (prefix: string) => (error: unknown) => problems.push(prefix + messageOf(error))
    await this.takeSteps().catch(note(''))
    this.ending ??= 'interrupted'

    // A person may be asked to switch a generator off, but the rails cannot wait for one who has left.
    desk.signal = unanswered(this.ending === 'interrupted' ? 0 : LAST_PROMPT_MS)
    status.update({ state: 'running', stepId: undefined })
    await this.settleLeftovers(3000)
    await visiblyWithin(status, this.parts.teardown(), {
      text: 'the bench to power down',
      deadlineMs: TEARDOWN_DEADLINE_MS
    }).catch(note('Check that the panel is off. '))

    let state = this.ending
    try {
      if (state !== 'interrupted') {
        const score = state === 'finished' ? scoreRun : scoreCancelled
        const finishedAt = new Date().toISOString()
        log.finishRun(run.id, {
          state,
          finishedAt,
          score: score(run, this.agenda.readings.history)
        })
      }
    } catch (error) {
      note('')(error)
      state = 'interrupted'
    }
    await Promise.resolve().then(this.parts.onEnd).catch(note(''))
    status.update({ state, pattern: undefined, problem: problems.join(' ') || undefined })
  }

  private async takeSteps(): Promise<void> {
    const { status, desk } = this.parts
    while (!this.ending) {
      if (status.shown.state === 'paused') {
        await status.changed()
        continue
      }
      this.attempt = new AbortController()
      const { signal } = this.attempt
      desk.signal = signal
      const [step] = this.agenda.queue
      status.update({ stepId: step?.id })
      try {
        await this.settleLeftovers(LEFTOVER_DEADLINE_MS, signal)
        await (step ? this.take(step, signal) : this.review())
      } catch (error) {
        this.parts.stage.forget()
        if (!signal.aborted) await this.recover(step, error, signal)
      }
    }
  }

  private async take(step: PlannedStep, signal: AbortSignal): Promise<void> {
    const { run, stage, status } = this.parts
    const { agenda } = this
    signal.throwIfAborted()
    const obstacle = obstacleTo(step, stage.bench, run.spec)
    if (obstacle) throw new Obstacle(obstacle)
    await stage.powerUp()
    await stage.prepare(step)
    status.update({ figure: undefined })

    const record = (stepId: string, value: ReadingValue) => {
      signal.throwIfAborted()
      agenda.record(stepId, step.title, sourceOf(step, value, stage.bench), value)
    }
    const checkpoint = (value: ReadingValue) => record(`${step.id}/so-far`, value)
    const { readings } = agenda
    const value = await step.take(
      createStepContext({ run, stage, status, readings, signal, checkpoint })
    )
    // A panel that went dark because its adapter was pulled must not be recorded as a reading.
    await stage.bench.output.assertPresent()
    record(step.id, value)
    status.update({ live: undefined })

    const problem = value.kind === 'error' ? value.reason : step.problem?.(value)
    if (problem) return this.afterFailure(step, problem)
    this.failures = 0
    agenda.drop(step)
  }

  private async review(): Promise<void> {
    const text = 'Every step is done. Retake any that you doubt, then finish the run.'
    await this.parts.desk.ask({ kind: 'confirm', text })
    this.attempt.signal.throwIfAborted()
    this.ending = 'finished'
  }

  private async recover(step: PlannedStep | undefined, error: unknown, signal: AbortSignal) {
    if (step && error instanceof Obstacle) return this.agenda.skip(step, error.message, 'bench')
    const fault = error instanceof BenchError ? error.fault : undefined
    if (fault === 'storage') throw error
    const reason = messageOf(error)
    if (!step) return this.pause(reason)
    if (fault === 'disconnected') return this.awaitReplug(reason, signal)
    this.agenda.record(step.id, step.title, 'bench', { kind: 'error', reason })
    // Powering a faulty panel up again and again, with nobody watching, could burn it.
    if (this.parts.desk.unattended && this.parts.stage.power.litSinceMs === undefined) throw error
    this.afterFailure(step, reason)
  }

  /** A person decides what to do. The virtual operator tries once more, then goes on. */
  private afterFailure(step: PlannedStep, problem: string): void {
    this.parts.stage.forget()
    if (!this.parts.desk.unattended) return this.pause(problem)
    if (++this.failures < 2) return
    this.failures = 0
    this.agenda.drop(step)
  }

  /** An output comes back by itself. Any other instrument has to be opened anew, by resuming. */
  private async awaitReplug(problem: string, signal: AbortSignal): Promise<void> {
    const { status, stage } = this.parts
    const { output } = stage.bench
    const outputGone = await output.assertPresent().then(
      () => false,
      () => true
    )
    const giveUp = (text: string) =>
      new BenchError('disconnected', `${text} Every reading is saved: resume the run to go on.`)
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
      this.attempt.abort()
      throw giveUp(messageOf(error))
    }
  }

  private async settleLeftovers(deadlineMs: number, signal?: AbortSignal): Promise<void> {
    const { inFlight } = this.parts.stage
    if (inFlight.size === 0) return
    const text = 'the last command to end'
    await within(Promise.all(inFlight), { text, deadlineMs, signal }).catch(() => undefined)
    if (!signal?.aborted) inFlight.clear()
  }
}
