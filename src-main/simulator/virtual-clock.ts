import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Clock } from '../support/clock'

/** Time passes only when something waits, and then at once. */
export class VirtualClock implements Clock {
  // A fixed start keeps a seeded run the same from day to day.
  private timeMs = 0

  nowMs(): number {
    return this.timeMs
  }

  async sleep(durationMs: number, signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted()
    this.timeMs += Math.max(0, durationMs)
    // Lets a pause or a screen's request in, however long the virtual wait.
    await nextTurn()
  }
}
