import { BenchError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { oneAtATime } from '../support/turns'
import type { Bench } from './bench'
import { intervalsBetween, powerSteps, stepGapMs } from './power-steps'
import type { PowerStep } from './power-steps'
import {
  channelAmps,
  inrushAmps,
  railChannel,
  railSetting,
  requirePolarity,
  requireTicks
} from './rails'

export interface PowerCycle {
  /** Voltages by rail id, in place of the typical ones. */
  volts?: Record<string, number>
  /** Raises the current limit above the datasheet's inrush maximum. */
  inrush?: boolean
}

/** A step, and when it happened on the bench's clock. */
interface Taken {
  step: PowerStep
  atMs: number
}

/** A lamp takes about this long to strike. */
const STRIKE_MS = 1000

/** Powers the panel in the spec's order. With no supply on the bench, it only starts and stops video. */
export class PanelPower {
  /** When the panel last lit, on the bench's clock; undefined while it is off. */
  litSinceMs?: number
  /** By limit id, the first time that a gap was seen to pass its maximum. */
  readonly overruns = new Map<string, string>()
  private lastPowerDown?: Taken[]
  /** Set before the first switch, so that `off` also follows a power-up that failed half way. */
  private live = false
  /** Aborted by `off`, so that a power-up under way switches nothing more on. */
  private poweringUp = new AbortController()
  /** Switching a rail on takes several messages, and a switch-off must not come between them. */
  private readonly switchInTurn = oneAtATime()

  constructor(
    private readonly bench: Bench,
    private readonly spec: Spec,
    private readonly simulated = false
  ) {}

  /** The spec's rails that the bench's supply feeds, in power-up order. */
  get rails() {
    if (!this.bench.supply) return []
    return this.spec.rails.flatMap((rail) => {
      const channel = railChannel(this.bench.setup, rail.id)
      return channel === undefined ? [] : [{ ...rail, channel }]
    })
  }

  /** Powers up, from off if need be. Nothing is switched unless every setting is allowed. */
  async on(timing: Timing, cycle: PowerCycle = {}): Promise<void> {
    const { supply, output, clock } = this.bench
    const settings = this.settings(cycle)
    if (!supply || settings.length === 0) {
      this.live = true
      await output.setMode(timing)
      this.litSinceMs ??= clock.nowMs()
      return
    }

    this.poweringUp.abort()
    this.poweringUp = new AbortController()
    const { signal } = this.poweringUp
    // The supply may have been left on by someone else, so the first power-up starts with off too.
    if (this.live || !this.lastPowerDown) await this.powerDown()
    for (const { channel, setting } of settings) await supply.configure(channel, setting)

    signal.throwIfAborted()
    this.live = true
    try {
      await this.powerUp(timing, signal)
      signal.throwIfAborted()
    } catch (error) {
      if (!signal.aborted) await this.off().catch(() => undefined)
      throw error
    }
    this.litSinceMs = clock.nowMs()
  }

  async off(): Promise<void> {
    this.poweringUp.abort(new BenchError('busy', 'The panel was switched off during its power-up.'))
    if (this.live) await this.powerDown()
  }

  /** Most boards put the backlight out with the video, so the panel has cooled unless we feed it. */
  noteVideoLost(): void {
    if (this.railsOf('backlight').length === 0) this.litSinceMs = undefined
  }

  /** What each channel would be set to. It refuses whatever is not safe, and switches nothing. */
  settings({ volts, inrush }: PowerCycle = {}) {
    const { setup, supply } = this.bench
    if (!this.simulated && this.rails.length > 0) requireTicks(this.spec)
    return this.rails.map(({ id, channel }) => {
      requirePolarity(this.spec, setup, id, channel)
      const mostAmps = channelAmps(setup, supply?.identity.model ?? '', channel)
      const setting = railSetting(this.spec, id, { volts: volts?.[id], inrush, mostAmps })
      // A board's capacitors give the peak. Without them, a clipped peak would always pass.
      if (inrush && !setup.supply?.throughBoard && setting.limitAmps <= inrushAmps(this.spec, id))
        throw new BenchError(
          'unsupported',
          `Channel ${channel} of the supply gives at most ${setting.limitAmps} A, which would clip the inrush of ${id.toUpperCase()}. Use a stronger channel.`
        )
      return { channel, setting }
    })
  }

  private async powerUp(timing: Timing, signal: AbortSignal): Promise<void> {
    const { supply, output, clock, setup } = this.bench
    const taken: Taken[] = []
    const take = async (step: PowerStep, work: () => Promise<void> | undefined) => {
      await this.waitFor(step, [...(this.lastPowerDown ?? []), ...taken])
      signal.throwIfAborted()
      await work()
      this.note(step, taken)
    }
    const inTurn = (work: () => Promise<void> | undefined) =>
      this.switchInTurn(async () => {
        signal.throwIfAborted()
        await work()
      })

    // Most panels must have video within 50 ms of power, so all checks come before or after.
    for (const { channel } of this.railsOf('logic')) await supply?.verify(channel)
    for (const step of powerSteps(this.spec, setup, 'rising')) {
      const { role, channel } = step
      if (role === 'video') {
        await take(step, () => output.setMode(timing))
        for (const rail of this.railsOf('logic')) await supply?.confirm(rail.channel, true)
      } else if (role === 'logic') {
        await take(step, () =>
          inTurn(() => (channel ? supply?.switchOutput(channel, true) : undefined))
        )
      } else {
        await take(step, async () => {
          // No sooner: a supply's reading lags, and a rail's capacitors must have charged.
          if (taken.at(-1)?.step.role === 'video') await this.refuseOverload('logic')
          if (channel) await inTurn(() => supply?.setOutput(channel, true))
        })
      }
    }
    await clock.sleep(STRIKE_MS)
    await this.refuseOverload('backlight')
  }

  /** Every action is tried even if one before it fails; the first failure is reported. */
  private async powerDown(): Promise<void> {
    const { supply, output, clock, setup } = this.bench
    const failures: unknown[] = []
    const attempt = (action?: Promise<void>) => action?.catch((error) => void failures.push(error))
    const switchOff = ({ role, channel }: PowerStep) => {
      if (role === 'video') return output.stopVideo()
      if (!channel || !supply) return undefined
      return this.switchInTurn(() =>
        role === 'logic' ? supply.switchOutput(channel, false) : supply.setOutput(channel, false)
      )
    }
    const wasLit = this.litSinceMs !== undefined
    this.litSinceMs = undefined
    const taken: Taken[] = []
    if (this.rails.length > 0) {
      for (const step of powerSteps(this.spec, setup, 'falling')) {
        await this.waitFor(step, taken)
        await attempt(switchOff(step))
        this.note(step, taken, wasLit)
      }
      for (const { channel } of this.railsOf('logic'))
        await attempt(supply?.confirm(channel, false))
    } else if (output.capabilities.anyPicture) {
      // With no rail to protect, a person need not be sent to a generator.
      await attempt(output.stopVideo())
    }
    // Off times are minimums, so they count from when all is known to be off.
    this.lastPowerDown = taken.map(({ step }) => ({ step, atMs: clock.nowMs() }))
    this.live = failures.length > 0
    if (failures.length > 0) throw failures[0]
  }

  /** Each gap counts from its own earlier switching, so time spent on messages is not added to it. */
  private async waitFor(step: PowerStep, taken: Taken[]): Promise<void> {
    const { clock } = this.bench
    const waitsMs = taken.map((earlier) => {
      const usualMs = earlier === taken.at(-1) ? step.usualGapMs : 0
      // The PC's time can be set back.
      const sinceMs = Math.max(0, clock.nowMs() - earlier.atMs)
      return stepGapMs(this.spec, earlier.step, step, usualMs) - sinceMs
    })
    const waitMs = Math.max(0, ...waitsMs)
    if (waitMs > 0) await clock.sleep(waitMs)
  }

  private note(step: PowerStep, taken: Taken[], matters = true): void {
    const { clock, setup } = this.bench
    const atMs = clock.nowMs()
    const isOurs = ({ role, channel }: PowerStep) => role === 'video' || channel !== undefined
    const judged = matters && isOurs(step) && !setup.supply?.throughBoard
    for (const earlier of taken.filter((each) => judged && isOurs(each.step)))
      for (const { id, title, max = Infinity } of intervalsBetween(this.spec, earlier.step, step))
        if (atMs - earlier.atMs > max && !this.overruns.has(id))
          this.overruns.set(
            id,
            `By the PC's clock the bench took ${Math.round(atMs - earlier.atMs)} ms over ${title}, where the datasheet allows ${max} ms.`
          )
    taken.push({ step, atMs })
  }

  private railsOf(role: PowerStep['role']) {
    return this.rails.filter((rail) => rail.role === role)
  }

  private async refuseOverload(role: PowerStep['role']): Promise<void> {
    for (const { channel, title } of this.railsOf(role)) {
      const reading = await this.bench.supply?.measure(channel)
      if (reading?.limiting)
        throw new BenchError(
          'range',
          `${title} hit its current limit at power-up (${reading.volts.toFixed(2)} V, ${Math.round(reading.amps * 1000)} mA), so the panel was switched off. Look for a short or a wrong pin before trying again, and check that the channel is strong enough.`
        )
    }
  }
}
