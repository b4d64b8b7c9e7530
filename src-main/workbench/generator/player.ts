import type { GeneratorStatus } from '@shared/api/generator'
import { BenchError } from '@shared/errors'
import { BLACK, solidFrame } from '@shared/patterns/frame'
import type { Picture, Timeline } from '@shared/patterns/program'
import type { Output } from '../../devices/outputs/output'
import type { Clock } from '../../support/clock'
import { stream } from './stream'

const PRESENCE_EVERY_MS = 1000

type Progress = Pick<GeneratorStatus, 'state' | 'picture' | 'framesShown' | 'framesDropped'>

/** Plays one timeline on an open output, through any unplugs, until it is halted. */
export class Player {
  readonly progress: Progress = { state: 'playing', framesShown: 0, framesDropped: 0 }
  /** Set once a time limit has blanked the panel. */
  timedOut = false
  /** Resolves once the first picture is up, or cannot be for now. */
  readonly started: Promise<void>
  /** Resolves on a halt, and rejects with any fault other than an unplug. */
  readonly ended: Promise<void>
  private readonly halting = new AbortController()
  private readonly endsAtMs?: number
  private onStarted = (): void => undefined

  constructor(
    private readonly output: Output,
    private readonly timeline: Timeline,
    private readonly clock: Clock,
    private readonly limitMs?: number
  ) {
    this.endsAtMs = limitMs && clock.nowMs() + limitMs
    const started = new Promise<void>((resolve) => (this.onStarted = resolve))
    this.ended = this.play().catch((error: unknown) => {
      if (!this.halting.signal.aborted) throw error
    })
    this.started = Promise.race([started, this.ended])
  }

  get secondsLeft(): number | undefined {
    if (this.endsAtMs === undefined || this.timedOut) return undefined
    return Math.max(0, Math.ceil((this.endsAtMs - this.clock.nowMs()) / 1000))
  }

  /** Resolves when the output is free again. */
  async halt(): Promise<void> {
    this.halting.abort()
    await this.ended.catch(() => undefined)
  }

  private async play(): Promise<void> {
    const { clock, limitMs, timeline, progress } = this
    const { signal } = this.halting
    await stream(timeline, {
      clock,
      signal,
      limitMs,
      send: (picture) => this.send(picture),
      onDropped: (count) => (progress.framesDropped += count)
    })
    if (limitMs !== undefined) {
      await this.send({ name: 'black', frame: solidFrame(timeline.pictureAt(0).frame, BLACK) })
      this.timedOut = true
    }
    progress.state = 'holding'
    // A still picture sends nothing, so only asking shows that the adapter has been replugged.
    for (;;) {
      await clock.sleep(PRESENCE_EVERY_MS, signal)
      await this.throughUnplugs(() => this.output.assertPresent())
    }
  }

  private async send({ name, frame }: Picture): Promise<void> {
    await this.throughUnplugs(() => this.output.show(frame, name))
    this.progress.picture = name
    this.progress.framesShown++
    if (this.timeline.length === 1 && this.limitMs === undefined) this.progress.state = 'holding'
    this.onStarted()
  }

  private async throughUnplugs(work: () => Promise<void>): Promise<void> {
    const { state } = this.progress
    for (;;) {
      try {
        return await work()
      } catch (error) {
        if (!(error instanceof BenchError && error.fault === 'disconnected')) throw error
      }
      this.progress.state = 'unplugged'
      this.onStarted()
      await this.output.reconnect(this.halting.signal)
      this.progress.state = state
    }
  }
}
