import { setTimeout as delay } from 'node:timers/promises'

const PAUSE_MS = 2000
const LONGEST_PAUSE_MS = 60_000

/** Calls `attempt` until the signal ends it. The pause doubles after each failure, up to a minute. */
export async function keepTrying(
  attempt: () => Promise<boolean>,
  signal: AbortSignal
): Promise<void> {
  let failures = 0
  while (!signal.aborted) {
    failures = (await attempt()) ? 0 : failures + 1
    const pauseMs = Math.min(LONGEST_PAUSE_MS, PAUSE_MS * 2 ** Math.max(0, failures - 1))
    await delay(pauseMs, undefined, { signal }).catch(() => undefined)
  }
}
