import type { Clock } from '../../support/clock'
import type { Line } from './line'

/** Ends each message, and leaves after it the pause that the instrument needs. */
export class Sender {
  ending = '\n'
  /** When the last message left, if its pause is still to be kept. */
  private sentAtMs?: number

  constructor(
    private readonly line: Line,
    private readonly clock: Clock,
    readonly pauseMs = 0
  ) {}

  async send(message: string): Promise<void> {
    await this.sendWithoutPause(message)
    await this.pause()
  }

  /** Ends as the message leaves, so that a wait can be timed from it. The next message keeps the pause. */
  async sendWithoutPause(message: string): Promise<void> {
    await this.pause()
    await this.line.send(message + this.ending)
    if (this.pauseMs > 0) this.sentAtMs = this.clock.nowMs()
  }

  private async pause(): Promise<void> {
    if (this.sentAtMs === undefined) return
    const leftMs = this.pauseMs - Math.max(0, this.clock.nowMs() - this.sentAtMs)
    this.sentAtMs = undefined
    if (leftMs > 0) await this.clock.sleep(leftMs)
  }
}
