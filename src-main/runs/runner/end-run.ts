import { BenchError, messageOf } from '@shared/errors'
import type { Reading } from '@shared/runs/reading'
import type { Run } from '@shared/runs/run'
import type { RunLog } from '../run-log'
import { scoreCancelled, scoreRun } from '../score'
import { visiblyWithin } from './deadline'
import type { Prompter } from './prompter'
import type { BenchControl } from './bench-control'
import type { RunStatus } from './status'

/** Short, since the rails must go down whatever a device is still doing. */
const LEFTOVER_MS = 3000
const TEARDOWN_DEADLINE_MS = 60_000
const LAST_PROMPT_MS = 30_000

export interface RunnerParts {
  run: Run
  log: RunLog
  control: BenchControl
  prompter: Prompter
  status: RunStatus
  /** Powers the panel down and closes the bench. */
  teardown(): Promise<void>
  onReading?(reading: Reading): void
  /** Called once the end is stored, before anyone watching learns of it. */
  onEnd(): void
}

export interface Ending {
  /** `interrupted` leaves the run open, to be resumed. */
  state: 'finished' | 'cancelled' | 'interrupted'
  problem?: string
}

function unanswered(afterMs: number): AbortSignal {
  const controller = new AbortController()
  const reason = new BenchError('timeout', 'Nobody confirmed that its video was stopped.')
  setTimeout(() => controller.abort(reason), afterMs).unref()
  if (afterMs === 0) controller.abort(reason)
  return controller.signal
}

/** Powers down, stores the end and shows it. Each part is tried whatever befell the one before. */
export async function endRun(
  { run, log, control, prompter, status, teardown, onEnd }: RunnerParts,
  { state, problem }: Ending,
  readings: Reading[]
): Promise<void> {
  const problems = problem ? [problem] : []
  const note = (prefix: string) => (error: unknown) => problems.push(prefix + messageOf(error))

  status.update({ state: 'running', stepId: undefined })
  await control.settle(LEFTOVER_MS)
  // A person may be asked to switch a generator off, but the rails cannot wait for one who has left.
  prompter.signal = unanswered(state === 'interrupted' ? 0 : LAST_PROMPT_MS)
  await visiblyWithin(status, teardown(), {
    text: 'the bench to power down',
    deadlineMs: TEARDOWN_DEADLINE_MS
  }).catch(note('Check that the panel is off. '))

  try {
    if (state !== 'interrupted') {
      const score = (state === 'finished' ? scoreRun : scoreCancelled)(run, readings)
      log.finishRun(run.id, { state, finishedAt: new Date().toISOString(), score })
    }
  } catch (error) {
    note('')(error)
    state = 'interrupted'
  }
  await Promise.resolve().then(onEnd).catch(note(''))
  status.update({ state, pattern: undefined, problem: problems.join(' ') || undefined })
}
