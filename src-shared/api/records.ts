import { z } from 'zod'
import type { RunSummary } from '../records/history'
import { takes } from './procedure'

export const recordsApi = {
  /** Interrupted runs, which can be resumed or abandoned, newest first. */
  openRuns: takes(z.void()).gives<RunSummary[]>(),
  /** The earlier runs of a serial number on this station, newest first. */
  runsOfSerial: takes(z.object({ serial: z.string().max(200) })).gives<RunSummary[]>()
}
