import type { ReadingValue } from '@shared/runs/reading'
import type { RunHeader } from '@shared/runs/run'
import type { LongWait, StepContext } from '../../checks/check'
import type { Readings } from '../../checks/readings'
import type { BenchControl } from './bench-control'
import type { RunStatus } from './status'

interface Parts {
  run: RunHeader
  control: BenchControl
  status: RunStatus
  readings: Readings
  signal: AbortSignal
  checkpoint(value: ReadingValue): void
}

async function wait(parts: Parts, text: string, durationMs: number, long?: LongWait) {
  const { control, status, signal } = parts
  const { clock, output } = control.bench
  const startMs = clock.nowMs()
  const leftMs = () => startMs + durationMs - clock.nowMs()
  const early = new AbortController()
  const end = () => early.abort()
  signal.addEventListener('abort', end)
  const shown = {
    text,
    deadlineMs: Math.max(0, durationMs),
    elapsedMs: () => clock.nowMs() - startMs,
    end: long && end
  }
  try {
    await status.waiting(shown, async () => {
      signal.throwIfAborted()
      await long?.tick()
      while (leftMs() > 0 && !early.signal.aborted) {
        const napMs = Math.ceil(Math.min(leftMs(), long?.everyMs ?? Infinity))
        await clock.sleep(napMs, early.signal).catch(() => undefined)
        signal.throwIfAborted()
        // Time with no picture on the panel must not count as warm-up or ageing.
        await output.assertPresent()
        await long?.tick()
      }
    })
  } finally {
    signal.removeEventListener('abort', end)
  }
}

/** What one attempt at a step may use. */
export function createStepContext(parts: Parts): StepContext {
  const { run, control, status, readings, signal, checkpoint } = parts
  const { bench, power } = control
  // A scope can call its stimulus long after a cancel, and that must not power the panel again.
  const unlessOver = async <T>(work: () => Promise<T>): Promise<T> => {
    signal.throwIfAborted()
    return work()
  }
  return {
    run,
    spec: run.spec,
    bench,
    readings,
    signal,
    checkpoint,
    ask: (prompt) => unlessOver(() => control.ask(prompt)),
    show: (name, frame) => unlessOver(() => control.show(name, frame)),
    during: (text, deadlineMs, work) => unlessOver(() => control.during(text, deadlineMs, work)),
    cyclePower: (cycle) => unlessOver(() => control.cyclePower(cycle)),
    wait: (text, durationMs, long) => wait(parts, text, durationMs, long),
    litForMs: () => bench.clock.nowMs() - (power.litSinceMs ?? bench.clock.nowMs()),
    live: (live, figure) => status.update({ live, figure })
  }
}
