import type { GeneratorStatus } from '@shared/api/generator'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { BenchError, InputError, messageOf } from '@shared/errors'
import type { Operator } from '@shared/runs/prompt'
import type { Spec } from '@shared/spec/schema'
import { timingOf } from '@shared/timing/of-spec'
import { televisionCaution } from '../../benches/cautions'
import { modeObstacle } from '../../devices/outputs/output'
import type { Output } from '../../devices/outputs/output'
import { systemClock } from '../../support/clock'
import { oneAtATime } from '../../support/turns'
import type { BenchAccess } from '../bench-access'
import type { BenchLease } from '../bench-lease'
import { Player } from './player'
import type { Showing } from './showing'

type BenchChoice = BenchSetup | typeof VIRTUAL_BENCH

interface Opened {
  /** All that would have to change for the output to be opened again. */
  key: string
  lease: BenchLease
  bench: BenchChoice
  spec: Spec
}

/** Holds a bench's output for as long as a person wants patterns on it. */
export class PatternGenerator {
  private open?: Opened
  private player?: Player
  private notice?: string
  private error?: string
  private latest = 0
  private readonly inTurn = oneAtATime()

  constructor(private readonly access: Pick<BenchAccess, 'acquire'>) {}

  /** Of the requests that arrive while the output is busy, only the last is shown. */
  show(showing: Showing, bench: BenchChoice): Promise<void> {
    const request = ++this.latest
    return this.inTurn(async () => {
      if (request !== this.latest) return
      this.notice = this.error = undefined
      await this.player?.halt()
      try {
        await this.start(showing, bench)
      } catch (error) {
        await this.release()
        throw error
      }
    })
  }

  /** Gives the bench back. True if the picture was asked to stay, and the output can keep it. */
  stop({ leavePicture = false } = {}): Promise<boolean> {
    this.latest++
    return this.inTurn(async () => {
      this.notice = this.error = undefined
      const output = this.open?.lease.bench.output
      if (leavePicture) output?.leavePicture?.()
      await this.release()
      return leavePicture && output?.leavePicture !== undefined
    })
  }

  async setBacklight(percent: number): Promise<void> {
    if (!this.open) throw new InputError('Show a pattern first; that opens the output.')
    await this.open.lease.bench.output.setBacklight(percent)
  }

  status(): GeneratorStatus {
    const { open, player, notice, error } = this
    if (!open || !player) return { state: 'off', framesShown: 0, framesDropped: 0, notice, error }
    const { bench, spec, lease } = open
    const { capabilities, identity } = lease.bench.output
    const { format, backlight, depthBits } = capabilities
    const notices = [
      notice,
      spec.timings.length === 0 && 'The spec has no timing, so a common 60 Hz mode is used.',
      depthBits < spec.depthBits &&
        `This output sends ${format}, which cannot carry each of the panel's ${spec.depthBits}-bit levels.`,
      televisionCaution(spec, lease.bench.setup),
      bench !== VIRTUAL_BENCH &&
        bench.supply &&
        "The bench's supply is not switched here. Power the panel by hand: video can harm a panel whose logic rails are off.",
      player.timedOut && 'The time limit on flashing has passed, so the panel shows black.'
    ]
    return {
      ...player.progress,
      driving: { model: spec.model, bench: bench === VIRTUAL_BENCH ? bench : bench.name },
      output: {
        model: identity.model,
        format,
        backlight,
        simulated: bench === VIRTUAL_BENCH
      },
      secondsLeft: player.secondsLeft,
      notice: notices.filter(Boolean).join(' ') || undefined
    }
  }

  private async start(showing: Showing, bench: BenchChoice): Promise<void> {
    const { spec, timeline, limitSeconds, settableByHand } = showing
    const output = await this.outputFor(spec, bench)
    if (!output.capabilities.anyPicture && !settableByHand)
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

  private async outputFor(spec: Spec, bench: BenchChoice): Promise<Output> {
    const timing = timingOf(spec)
    const key = JSON.stringify([bench, spec.model, spec.depthBits, timing])
    if (this.open?.key === key) return this.open.lease.bench.output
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
    this.open = { key, lease, bench, spec }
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
    this.notice = 'A run or Bring-up has taken the bench, so the generator stopped.'
    await player?.halt()
  }

  private async release(): Promise<void> {
    const { open, player } = this
    this.open = this.player = undefined
    await player?.halt()
    await open?.lease.release()
  }
}
