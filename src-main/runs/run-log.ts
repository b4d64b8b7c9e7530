import type { Reading } from '@shared/runs/reading'
import type { Score } from '@shared/runs/result'
import type { Run, RunHeader } from '@shared/runs/run'

/** What the runner needs of the store. Each write is durable when it returns. */
export interface RunLog {
  createRun(header: RunHeader): void
  addReading(runId: string, reading: Reading): void
  finishRun(
    runId: string,
    end: { state: 'finished' | 'cancelled'; finishedAt: string; score: Score }
  ): void
  /** Throws an InputError for an unknown id. */
  getRun(runId: string): Run
}
