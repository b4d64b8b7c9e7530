import { setTimeout as delay } from 'node:timers/promises'

/** Time as the bench knows it. The virtual bench has its own, on which waiting is instant. */
export interface Clock {
  /** Milliseconds since 1970. */
  nowMs(): number
  sleep(durationMs: number, signal?: AbortSignal): Promise<void>
}

export const systemClock: Clock = {
  nowMs: () => Date.now(),
  sleep: (durationMs, signal) => delay(durationMs, undefined, { signal })
}
