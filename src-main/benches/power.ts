import { BenchError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing'
import type { Bench } from './bench'
import { railSetting } from './rails'
import { falling, gapMs, mainRail, rising } from './sequence-gaps'

export interface PowerCycle {
  /** Voltages by rail id, in place of the typical ones. */
  volts?: Record<string, number>
  /** Raises the current limit above the datasheet's inrush maximum. */
  inrush?: boolean
}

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

  constructor(
    private readonly bench: Bench,
    private readonly spec: Spec
  ) {}

  /** The spec's rails that the bench's supply feeds, in power-up order. */
  get rails() {
    const channels = this.bench.supply ? (this.bench.setup.supply?.rails ?? {}) : {}
    return this.spec.rails.flatMap((rail) => {
      const channel = channels[rail.id]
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
    const { signal } = (this.poweringUp = new AbortController())
    const switchOn = async (role: 'logic' | 'backlight') => {
      for (const { channel } of this.railsOf(role)) {
        signal.throwIfAborted()
        await supply.setOutput(channel, true)
      }
    }

    // The supply may have been left on by someone else, so the first power-up starts with off too.
    if (this.live || this.offSinceMs === undefined) await this.powerDown()
    const vdd = mainRail(this.spec)
    for (const { channel, setting } of settings) await supply.configure(channel, setting)
    const offMs = gapMs(this.spec, falling(vdd), rising(vdd), 1000)
    await clock.sleep(Math.max(0, (this.offSinceMs ?? 0) + offMs - clock.nowMs()))

    signal.throwIfAborted()
    this.live = true
    try {
      await switchOn('logic')
      await clock.sleep(gapMs(this.spec, rising(vdd), rising('video'), 20))
      signal.throwIfAborted()
      await output.setMode(timing)
      await clock.sleep(gapMs(this.spec, rising('video'), rising('backlight'), 300))
      await this.refuseOverload('logic')
      await switchOn('backlight')
      await clock.sleep(STRIKE_MS)
      await this.refuseOverload('backlight')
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

  /** Every action is tried even if one before it fails; the first failure is reported. */
  private async powerDown(): Promise<void> {
    const { supply, output, clock } = this.bench
    const failures: unknown[] = []
    const attempt = (action?: Promise<void>) => action?.catch((error) => void failures.push(error))
    const switchOff = async (role: 'logic' | 'backlight', afterMs: number) => {
      if (this.rails.length === 0) return
      await clock.sleep(afterMs)
      for (const { channel } of this.railsOf(role).reverse())
        await attempt(supply?.setOutput(channel, false))
    }
    this.litSinceMs = undefined
    await switchOff('backlight', 0)
    if (this.rails.length > 0)
      await clock.sleep(gapMs(this.spec, falling('backlight'), falling('video'), 300))
    // With no rail to protect, a person need not be sent to a generator.
    if (this.rails.length > 0 || output.capabilities.anyPicture) await attempt(output.stopVideo())
    await switchOff('logic', gapMs(this.spec, falling('video'), falling(mainRail(this.spec)), 10))
    this.offSinceMs = clock.nowMs()
    this.live = failures.length > 0
    if (failures.length > 0) throw failures[0]
  }

  private railsOf(role: 'logic' | 'backlight') {
    return this.rails.filter((rail) => rail.role === role)
  }

  private async refuseOverload(role: 'logic' | 'backlight'): Promise<void> {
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
