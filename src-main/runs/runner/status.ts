import { EventEmitter, once } from 'node:events'
import type { RunProgress } from '@shared/runs/progress'

export interface Wait {
  text: string
  deadlineMs: number
  elapsedMs(): number
  /** Present when the operator may cut the wait short. */
  end?(): void
}

type Shown = Pick<RunProgress, 'state' | 'problem' | 'pattern' | 'prompt' | 'live' | 'figure'> & {
  wait?: Wait
  stepId?: string
}

// Shared by all runs, so that a screen still watching the last run sees the next as newer.
let lastVersion = 0

/** What a run is doing right now, for whoever watches it. */
export class RunStatus {
  shown: Shown = { state: 'running' }
  version = ++lastVersion
  private readonly changes = new EventEmitter().setMaxListeners(0)

  update(change: Partial<Shown> = {}): void {
    this.shown = { ...this.shown, ...change }
    this.version = ++lastVersion
    this.changes.emit('change')
  }

  /** Resolves at the next change, or when the signal aborts. */
  async changed(signal?: AbortSignal): Promise<void> {
    await once(this.changes, 'change', { signal }).catch(() => undefined)
  }

  /** Shows a wait for as long as the work lasts, unless a longer wait around it is already shown. */
  async waiting<T>(wait: Wait, work: () => Promise<T>): Promise<T> {
    if (this.shown.wait) return work()
    this.update({ wait })
    try {
      return await work()
    } finally {
      this.update({ wait: undefined })
    }
  }
}
