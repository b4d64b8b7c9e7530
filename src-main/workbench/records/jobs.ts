import type { ReportFormat } from '@shared/api/records'
import { InputError, messageOf } from '@shared/errors'
import type { LotQuery } from '@shared/records/lot'
import type { Details } from '@shared/records/record'
import type { ImportedRun } from '@shared/records/transfers'
import type { DecisionRule } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { comparisonReport } from '../../reports/comparison'
import { readLab } from '../../reports/lab'
import { lotReport } from '../../reports/lot/lot-report'
import type { Imprint, Report } from '../../reports/report'
import { runReport } from '../../reports/run/run-report'
import { sideOf, viewOf } from '../../reports/run/view'
import { writeReport } from '../../reports/write'
import { compare } from '../../runs/lots/compare'
import { goldenIdOf, setGolden } from '../../runs/lots/golden'
import { judgeLot } from '../../runs/lots/lot'
import { emptyOutbox, enqueueAll } from '../../runs/publish/outbox'
import { backUp } from '../../runs/store/backup'
import { mergeRecord } from '../../runs/store/merge'
import { restore } from '../../runs/store/restore'
import { RUN_FILE_ENDING, decodeRunFile, encodeRunFile } from '../../runs/store/run-file'
import { safeFileName } from '../../support/files'
import { importJobs } from '../imports/score-files'
import type { Archive } from './archive'
import { rescored, revise } from './revise'

export interface NamedBytes {
  name: string
  bytes: Uint8Array
}

type OneRun = { runId: string }
type Revising = OneRun & { author?: string }
type Pair = OneRun & { referenceId?: string }
type Formatted = { format: ReportFormat }

/** Each part is cut short, so that the name fits a Windows path. */
const fileName = (parts: string[], simulated: boolean, ending: string): string =>
  [...(simulated ? ['SIMULATED'] : []), ...parts]
    .map((part) => [...safeFileName(part)].slice(0, 32).join(''))
    .join('_') + ending

async function reportFile(
  archive: Archive,
  format: ReportFormat,
  make: (imprint: Imprint) => Report
): Promise<NamedBytes> {
  const report = make({ lab: await readLab(archive.dataDir), issuedAt: new Date().toISOString() })
  const name = fileName(report.nameParts, report.simulated, `.${format}`)
  return { name, bytes: await writeReport(report, format) }
}

async function comparisonOf(archive: Archive, { runId, referenceId }: Pair) {
  const subject = sideOf(await archive.record(runId))
  const otherId = referenceId ?? goldenIdOf(archive.store(), subject.summary)
  if (!otherId)
    throw new InputError(
      `${subject.summary.model} has no golden unit yet. Mark a run as one, or name the run to compare with.`
    )
  return compare(sideOf(await archive.record(otherId)), subject)
}

const lotOf = async (archive: Archive, query: LotQuery) =>
  judgeLot(await archive.lotRuns(query.lot, query.scope), query)

/** The work that can take long. The app runs it on worker threads, and the command line directly. */
const jobs = {
  ...importJobs,

  async view(archive: Archive, { runId, revision }: OneRun & { revision: number }) {
    const record = await archive.record(runId)
    const { spec, simulated } = record.run
    const goldenId = goldenIdOf(archive.store(), { model: spec.model, simulated })
    return { ...viewOf(record, revision, archive.before(record)), goldenId }
  },

  async report(
    archive: Archive,
    { runId, revision, format }: OneRun & Formatted & { revision: number }
  ) {
    const record = await archive.record(runId)
    const view = viewOf(record, revision, archive.before(record))
    return reportFile(archive, format, (imprint) => runReport(view, record.run.readings, imprint))
  },

  addNote: async (archive: Archive, { runId, ...note }: Revising & { text: string }) =>
    revise(archive.store(), await archive.record(runId), { kind: 'note', ...note }),

  addDetails: async (archive: Archive, { runId, ...job }: Revising & { details: Details }) =>
    revise(archive.store(), await archive.record(runId), { kind: 'details', ...job }),

  async rescore(archive: Archive, input: Revising & { spec: Spec; decisionRule?: DecisionRule }) {
    const record = await archive.record(input.runId)
    const content = rescored(record.run, input.spec, input.decisionRule)
    return revise(archive.store(), record, { ...content, author: input.author })
  },

  async exportRun(archive: Archive, { runId }: OneRun): Promise<NamedBytes> {
    const record = await archive.record(runId)
    const before = archive.before(record)
    const { id, spec, serial, simulated } = record.run
    const name = fileName([spec.model, serial, id], simulated, RUN_FILE_ENDING)
    return { name, bytes: encodeRunFile(before ? [record, before] : [record]) }
  },

  async importRuns(archive: Archive, { name, bytes }: NamedBytes): Promise<ImportedRun[]> {
    const records = decodeRunFile(bytes, name)
    return archive.store().database.write((file) =>
      records.map((record) => {
        const { id, serial } = record.run
        const outcome = mergeRecord(file, record)
        if (outcome !== 'conflict') return { id, serial, outcome }
        throw new InputError(
          `${name} holds a run ${id} that differs from the one stored under that id. The stored run was kept, and nothing was imported.`
        )
      })
    )
  },

  async setGolden(archive: Archive, { runId }: OneRun) {
    const { summary } = sideOf(await archive.record(runId))
    setGolden(archive.store(), summary)
    return summary
  },

  compare: comparisonOf,

  async comparisonReport(archive: Archive, input: Pair & Formatted) {
    const comparison = await comparisonOf(archive, input)
    return reportFile(archive, input.format, (imprint) => comparisonReport(comparison, imprint))
  },

  lot: lotOf,

  async lotReport(archive: Archive, input: LotQuery & Formatted) {
    const lot = await lotOf(archive, input)
    return reportFile(archive, input.format, (imprint) => lotReport(lot, imprint))
  },

  /** A failure is an answer here, since the runs simply wait for the next attempt. */
  async publish(
    archive: Archive,
    { all }: { all: boolean }
  ): Promise<{ published: number; problem?: string }> {
    let published = 0
    try {
      if (all) enqueueAll(archive.store())
      await archive.shared((shared) => emptyOutbox(archive.store(), shared, () => published++))
      return { published }
    } catch (error) {
      return { published, problem: messageOf(error) }
    }
  },

  backUp: async (archive: Archive, { path }: { path: string }) => backUp(archive.store(), path),

  restore: (archive: Archive, { path }: { path: string }, onProgress?: (done: number) => void) =>
    restore(archive.dataDir, path, onProgress)
}

type Jobs = typeof jobs
export type JobName = keyof Jobs
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[1]
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>

export function runJob<Name extends JobName>(
  archive: Archive,
  name: Name,
  input: JobInput<Name>,
  onProgress?: (done: number) => void
): Promise<JobOutput<Name>> {
  const job = jobs[name] as (
    archive: Archive,
    input: JobInput<Name>,
    progress?: typeof onProgress
  ) => Promise<JobOutput<Name>>
  return job(archive, input, onProgress)
}
