import { BenchError } from '@shared/errors'
import type { Scpi } from '../transports/scpi'
import type { ScopeDialect, ScopeState, Trigger } from './dialect'

const POLL_MS = 20
const TRIGGER_TIMEOUT_MS = 5000
/** A DS1000Z goes on reporting a stop for a while after it is armed. */
const ARM_LAG_MS = 2000
const ARM_ATTEMPTS = 3

const hasTriggered = (state: ScopeState) => state === 'triggered' || state === 'stopped'

/** Takes a scope that is set up through one acquisition: armed, triggered, stopped. */
export class SingleShot {
  constructor(
    private readonly scpi: Scpi,
    private readonly dialect: ScopeDialect,
    private readonly recordMs: number
  ) {}

  async take(trigger: Trigger | undefined, stimulus?: () => Promise<void>): Promise<void> {
    const state = await this.arm(Boolean(stimulus))
    if (!trigger && state === 'waiting') await this.force()
    await stimulus?.()
    if (!(await this.poll((now) => now === 'stopped'))) throw this.noTrigger(trigger)
  }

  /** A trigger that came before the stimulus would give a capture of something else. */
  private async arm(forStimulus: boolean): Promise<ScopeState> {
    const { clock, subject } = this.scpi
    for (let attempt = 1; attempt <= ARM_ATTEMPTS; attempt++) {
      await this.dialect.arm()
      const lagEndsMs = clock.nowMs() + ARM_LAG_MS
      const isArmed = (state: ScopeState) =>
        state === 'waiting' || (hasTriggered(state) && clock.nowMs() >= lagEndsMs)
      // The second look catches ripple that triggers the scope a moment after it is ready.
      const state = (await this.poll(isArmed)) && (await this.poll(isArmed))
      if (!state)
        throw new BenchError(
          'timeout',
          `${subject} did not become ready to trigger. Press its Default key and try again.`
        )
      if (state === 'waiting' || !forStimulus) return state
    }
    throw new BenchError(
      'range',
      `${subject} keeps triggering before the signal is changed. Shade the sensor, set the backlight to full duty, and check the probe's ground.`
    )
  }

  /** A force can be lost, so it is repeated for as long as the scope waits. */
  private async force(): Promise<void> {
    await this.dialect.forceTrigger()
    if (hasTriggered(await this.dialect.state())) return
    const taken = await this.poll(async (state) => {
      if (state === 'waiting') await this.dialect.forceTrigger()
      return hasTriggered(state)
    })
    if (!taken) throw this.noTrigger(undefined)
  }

  /** Undefined if no such state came in time. */
  private async poll(
    isAwaited: (state: ScopeState) => boolean | Promise<boolean>
  ): Promise<ScopeState | undefined> {
    const { clock } = this.scpi
    const deadlineMs = clock.nowMs() + this.recordMs + TRIGGER_TIMEOUT_MS
    do {
      await clock.sleep(Math.max(POLL_MS, this.recordMs / 100))
      const state = await this.dialect.state()
      if (await isAwaited(state)) return state
    } while (clock.nowMs() < deadlineMs)
    return undefined
  }

  private noTrigger(trigger: Trigger | undefined): BenchError {
    const cause = trigger
      ? `saw no ${trigger.slope} edge through ${Number(trigger.levelV.toPrecision(3))} V on channel ${trigger.channel}. Check that the probe or photodiode is in place, powered and on that channel`
      : 'did not finish its capture. Press its Default key and try again'
    return new BenchError('timeout', `${this.scpi.subject} ${cause}.`)
  }
}
