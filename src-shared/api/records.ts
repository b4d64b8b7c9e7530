import { z } from 'zod'
import type { Comparison } from '../records/comparison'
import { historyQuerySchema, scopeSchema } from '../records/history'
import type { LotSummary, RunSummary } from '../records/history'
import { lotQuerySchema } from '../records/lot'
import type { Lot } from '../records/lot'
import { detailsSchema } from '../records/record'
import { labSchema, stationNameSchema } from '../records/settings'
import type { Lab, PublishStatus } from '../records/settings'
import type { BackupFile, BackupOutcome, ImportedRun, RestoreOutcome } from '../records/transfers'
import type { RunView } from '../records/view'
import { decisionRuleSchema } from '../runs/run'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

export const reportFormatSchema = z.enum(['pdf', 'html', 'xlsx', 'csv', 'json'])
export type ReportFormat = z.infer<typeof reportFormatSchema>
const format = reportFormatSchema.default('pdf')

/** An id, the unique start of one, or `latest`. */
const runId = z.string().trim().min(1, 'Name the run.').max(200)
const oneRun = z.object({ runId })
/** The number of a re-score; 0 is the run as it was recorded. */
const revision = z.number().int().min(0).default(0)
const author = z.string().trim().max(120).optional()
/** With no `referenceId`, the model's golden unit. */
const pair = z.object({ runId, referenceId: runId.optional() })

export const recordsApi = {
  /** Interrupted runs, which can be resumed or abandoned, newest first. */
  openRuns: takes(z.void()).gives<RunSummary[]>(),
  /** The earlier runs of a serial number on this station, newest first. */
  runsOfSerial: takes(z.object({ serial: z.string().max(200) })).gives<RunSummary[]>(),
  history: takes(historyQuerySchema.extend({ scope: scopeSchema })).gives<{
    runs: RunSummary[]
    more: boolean
  }>(),
  get: takes(z.object({ runId, revision })).gives<RunView & { goldenId?: string }>(),
  report: takes(z.object({ runId, format, revision })).gives<FilePayload>(),

  addNote: takes(
    z.object({ runId, author, text: z.string().trim().min(1, 'Write the note.').max(4000) })
  ).gives<{ revision: number }>(),
  addDetails: takes(z.object({ runId, author, details: detailsSchema })).gives<{
    revision: number
  }>(),
  /** Judges the stored readings against a spec in the library, as a new revision. */
  rescore: takes(
    z.object({
      runId,
      author,
      panel: z.string().min(1),
      decisionRule: decisionRuleSchema.optional()
    })
  ).gives<{ revision: number }>(),

  exportRun: takes(oneRun).gives<FilePayload>(),
  importRuns: takes(z.object({ file: fileSchema })).gives<ImportedRun[]>(),

  setGolden: takes(oneRun).gives<RunSummary>(),
  compare: takes(pair).gives<Comparison>(),
  comparisonReport: takes(pair.extend({ format })).gives<FilePayload>(),

  lots: takes(z.object({ scope: scopeSchema })).gives<LotSummary[]>(),
  lot: takes(lotQuerySchema).gives<Lot>(),
  lotReport: takes(lotQuerySchema.extend({ format })).gives<FilePayload>(),

  settings: takes(z.void()).gives<{ lab: Lab; station: string }>(),
  saveSettings: takes(
    z.object({ lab: labSchema.optional(), station: stationNameSchema.optional() })
  ).gives(),

  publishStatus: takes(z.void()).gives<PublishStatus>(),
  /** An empty string stops publishing. The password goes in here and never comes out. */
  setSharedDatabase: takes(z.object({ connection: z.string().trim().max(2000) })).gives(),
  /** Tries now, without waiting for the next retry. `all` sends every run again. */
  publish: takes(z.object({ all: z.boolean().default(false) })).gives<
    PublishStatus & { published: number }
  >(),

  /** Those in the data folder's `backups`, newest first. */
  backups: takes(z.void()).gives<BackupFile[]>(),
  backUp: takes(z.void()).gives<BackupOutcome>(),
  /** `name` is one that `backups` listed. */
  restore: takes(z.object({ name: z.string() })).gives<RestoreOutcome>(),
  /** How much of the restore under way is done, from 0 to 1. */
  restoreProgress: takes(z.void()).gives<number>()
}
