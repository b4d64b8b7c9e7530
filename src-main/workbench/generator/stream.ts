import type { Picture, Timeline } from '@shared/patterns/program'
import type { Clock } from '../../support/clock'

export interface StreamOptions {
  clock: Clock
  signal: AbortSignal
  /** Resolves when the output has taken the picture. */
  send(picture: Picture): Promise<void>
  onDropped(count: number): void
  /** The stream ends after this long, and lasts this long even if the timeline is shorter. */
  limitMs?: number
}

/**
 * Plays a timeline with one picture in flight at most. When the output is free again it gets the
 * picture that is due then, and those that fell due in between are counted, never queued.
 */
export async function stream(timeline: Timeline, options: StreamOptions): Promise<void> {
  const { clock, signal, limitMs = Infinity } = options
  const startMs = clock.nowMs()
  const elapsedMs = (): number => clock.nowMs() - startMs
  // Even a wait of 0 lets other work in, which an output that never blocks would starve.
  const waitUntil = (atMs: number) => clock.sleep(Math.max(0, atMs - elapsedMs()), signal)

  for (let index = 0; ; index++) {
    const next = index
    while (index + 1 < timeline.length && timeline.dueMs(index + 1) <= elapsedMs()) index++
    options.onDropped(index - next)
    await options.send(timeline.pictureAt(index))
    const dueMs = index + 1 < timeline.length ? timeline.dueMs(index + 1) : Infinity
    if (Math.max(dueMs, elapsedMs()) >= limitMs) break
    await waitUntil(dueMs)
  }
  if (limitMs < Infinity) await waitUntil(limitMs)
}
