import type { GeneratorStatus } from '@shared/api/generator'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { BenchError, InputError, messageOf } from '@shared/errors'
import type { Timeline } from '@shared/patterns/program'
import type { Operator } from '@shared/runs/prompt'
import { timingOf } from '../../benches/timing'
import { modeObstacle } from '../../devices/outputs/output'
import type { Output } from '../../devices/outputs/output'
import { systemClock } from '../../support/clock'
import { oneAtATime } from '../../support/turns'
import type { BenchAccess, BenchLease, BenchRequest } from '../bench-access'
import { Player } from './player'

export interface Showing extends Pick<BenchRequest, 'bench' | 'spec'> {
  timeline: Timeline
  /** Blanks the panel after this long. */
  limitSeconds?: number
  /** The picture has a name that a person could set on a generator. */
  named: boolean
}

/** Holds a bench's output for as long as a person wants patterns on it. */
export class PatternGenerator {
  private open?: { key: string; lease: BenchLease; output: Output; showing: Showing }
  private player?: Player
  private notice?: string
  private error?: string
  private latest = 0
  private readonly inTurn = oneAtATime()

  constructor(private readonly access: Pick<BenchAccess, 'acquire'>) {}

  /** Of the requests that arrive while the output is busy, only the last is shown. */
  show(showing: Showing): Promise<void> {
    const request = ++this.latest
    return this.inTurn(async () => {
      if (request !== this.latest) return
      this.notice = this.error = undefined
      await this.player?.halt()
      try {
        await this.start(showing)
      } catch (error) {
        await this.release()
        throw error
      }
    })
  }

  /** Gives the bench back. True if the picture was asked to stay, and the output can keep it. */
  async stop({ leavePicture = false } = {}): Promise<boolean> {
    this.latest++
    let left = false
    await this.inTurn(async () => {
      this.notice = this.error = undefined
      const output = this.open?.output
      if (leavePicture) output?.leavePicture?.()
      left = leavePicture && output?.leavePicture !== undefined
      await this.release()
    })
    return left
  }

  async setBacklight(percent: number): Promise<void> {
    if (!this.open) throw new InputError('Show a pattern first; that opens the output.')
    await this.open.output.setBacklight(percent)
  }

  status(): GeneratorStatus {
    const { open, player, notice, error } = this
    if (!open || !player) return { state: 'off', framesShown: 0, framesDropped: 0, notice, error }
    const { format, backlight, depthBits } = open.output.capabilities
    const { bench, spec } = open.showing
    const notices = [
      notice,
      spec.timings.length === 0 && 'The spec has no timing, so a common 60 Hz mode is used.',
      depthBits < spec.depthBits &&
        `This output sends ${format}, which cannot carry each of the panel's ${spec.depthBits}-bit levels.`,
      player.timedOut && 'The time limit on flashing has passed, so the panel shows black.'
    ]
    return {
      ...player.progress,
      driving: { model: spec.model, bench: typeof bench === 'string' ? bench : bench.name },
      output: {
        model: open.output.identity.model,
        format,
        backlight,
        simulated: bench === VIRTUAL_BENCH
      },
      secondsLeft: player.secondsLeft,
      notice: notices.filter(Boolean).join(' ') || undefined
    }
  }

  private async start(showing: Showing): Promise<void> {
    const { timeline, limitSeconds, named } = showing
    const output = await this.outputFor(showing)
    if (!output.capabilities.anyPicture && !named)
      throw new InputError(
        'A generator set by hand can show only named, still patterns. Choose a bench with an adapter or a display.'
      )
    // Even on the virtual bench a person watches this, so it runs in real time.
    const player = new Player(output, timeline, systemClock, limitSeconds && limitSeconds * 1000)
    this.player = player
    player.ended.catch((error: unknown) => this.giveUp(player, error)).catch(() => undefined)
    await player.started
  }

  private giveUp(player: Player, error: unknown): Promise<void> {
    return this.inTurn(async () => {
      if (this.player !== player) return
      this.error = messageOf(error)
      await this.release()
    })
  }

  private async outputFor(showing: Showing): Promise<Output> {
    const { bench, spec } = showing
    const timing = timingOf(spec)
    const key = JSON.stringify([bench, spec.model, timing])
    if (this.open?.key === key) return this.open.output
    await this.release()
    const lease = await this.access.acquire({
      bench,
      spec,
      holder: 'generator',
      outputOnly: true,
      operator: this.operator(),
      onDisplaced: () => this.onDisplaced()
    })
    const { output } = lease.bench
    this.open = { key, lease, output, showing }
    const obstacle = modeObstacle(output, timing)
    if (obstacle) throw new BenchError('unsupported', obstacle)
    await output.setMode(timing)
    return output
  }

  /** An output set by hand only ever asks for a setting, and nothing here waits on it. */
  private operator(): Operator {
    const ask = async ({ text }: { text: string }) => {
      this.notice = this.notice ? `${this.notice} ${text}` : text
      return { kind: 'confirm' }
    }
    return { ask: ask as Operator['ask'] }
  }

  private async onDisplaced(): Promise<void> {
    const { player } = this
    this.open = this.player = undefined
    this.notice = 'A run or the bring-up wizard has taken the bench, so the generator stopped.'
    await player?.halt()
  }

  private async release(): Promise<void> {
    const { open, player } = this
    this.open = this.player = undefined
    await player?.halt()
    await open?.lease.release()
  }
}
