import { BenchError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { oneAtATime } from '../support/turns'
import type { Bench } from './bench'
import { railChannel, railSetting } from './rails'
import { powerGaps } from './sequence-gaps'
import type { PowerGaps } from './sequence-gaps'

export interface PowerCycle {
  /** Voltages by rail id, in place of the typical ones. */
  volts?: Record<string, number>
  /** Raises the current limit above the datasheet's inrush maximum. */
  inrush?: boolean
}

type RailRole = Spec['rails'][number]['role']

/** A lamp takes about this long to strike. */
const STRIKE_MS = 1000

/** Powers the panel in the spec's order. With no supply on the bench, it only starts and stops video. */
export class PanelPower {
  /** When the panel last lit, on the bench's clock; undefined while it is off. */
  litSinceMs?: number
  private offSinceMs?: number
  /** Set before the first switch, so that `off` also follows a power-up that failed half way. */
  private live = false
  /** Aborted by `off`, so that a power-up under way switches nothing more on. */
  private poweringUp = new AbortController()
  /** Switching a rail on takes several messages, and a switch-off must not come between them. */
  private readonly switchInTurn = oneAtATime()
  private readonly gaps: PowerGaps

  constructor(
    private readonly bench: Bench,
    private readonly spec: Spec
  ) {
    this.gaps = powerGaps(spec)
  }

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
    const settings = this.rails.map(({ id, channel }) => ({
      channel,
      setting: railSetting(this.spec, id, { volts: cycle.volts?.[id], inrush: cycle.inrush })
    }))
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
    if (this.live || this.offSinceMs === undefined) await this.powerDown()
    for (const { channel, setting } of settings) await supply.configure(channel, setting)
    await clock.sleep(Math.max(0, (this.offSinceMs ?? 0) + this.gaps.offMs - clock.nowMs()))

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

  private async powerUp(timing: Timing, signal: AbortSignal): Promise<void> {
    const { output, clock } = this.bench
    await this.switchOn('logic', signal)
    await clock.sleep(this.gaps.logicToVideoMs)
    signal.throwIfAborted()
    await output.setMode(timing)
    await clock.sleep(this.gaps.videoToBacklightMs)
    // No sooner: a measurement takes longer than most panels may wait for their video.
    await this.refuseOverload('logic')
    await this.switchOn('backlight', signal)
    await clock.sleep(STRIKE_MS)
    await this.refuseOverload('backlight')
  }

  /** Every action is tried even if one before it fails; the first failure is reported. */
  private async powerDown(): Promise<void> {
    const { output, clock } = this.bench
    const failures: unknown[] = []
    const attempt = (action: Promise<void>) => action.catch((error) => void failures.push(error))
    const switchOff = async (role: RailRole) => {
      for (const { channel } of this.railsOf(role).reverse())
        await attempt(this.switchInTurn(async () => this.bench.supply?.setOutput(channel, false)))
    }
    this.litSinceMs = undefined
    if (this.rails.length > 0) {
      await switchOff('backlight')
      await clock.sleep(this.gaps.backlightToVideoMs)
      await attempt(output.stopVideo())
      await clock.sleep(this.gaps.videoToLogicMs)
      await switchOff('logic')
    } else if (output.capabilities.anyPicture) {
      // With no rail to protect, a person need not be sent to a generator.
      await attempt(output.stopVideo())
    }
    this.offSinceMs = clock.nowMs()
    this.live = failures.length > 0
    if (failures.length > 0) throw failures[0]
  }

  private async switchOn(role: RailRole, signal: AbortSignal): Promise<void> {
    for (const { channel } of this.railsOf(role))
      await this.switchInTurn(async () => {
        signal.throwIfAborted()
        await this.bench.supply?.setOutput(channel, true)
      })
  }

  private railsOf(role: RailRole) {
    return this.rails.filter((rail) => rail.role === role)
  }

  private async refuseOverload(role: RailRole): Promise<void> {
    for (const { channel, title } of this.railsOf(role)) {
      const reading = await this.bench.supply?.measure(channel)
      if (reading?.limiting)
        throw new BenchError(
          'range',
          `${title} hit its current limit at power-up (${reading.volts.toFixed(2)} V, ${Math.round(reading.amps * 1000)} mA), so the panel was switched off. Look for a short or a wrong pin before trying again.`
        )
    }
  }
}
