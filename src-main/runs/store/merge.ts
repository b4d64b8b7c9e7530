import type { RunRecord } from '@shared/records/record'
import { runHeaderSchema, runSchema } from '@shared/runs/run'
import type { Run } from '@shared/runs/run'
import { fingerprint, pack } from './packing'
import {
  findRow,
  insertEnding,
  insertHeader,
  insertReading,
  insertRevision,
  readRecord
} from './rows'
import type { SqliteFile } from './sqlite'

/** `conflict`: another run has this id, and was kept. */
export type MergeOutcome = 'added' | 'updated' | 'unchanged' | 'conflict'

export const runFingerprint = (run: Run): string => fingerprint(runSchema.parse(run))

/** True if `later` is `earlier`, or what `earlier` became as it went on. */
function continues(earlier: Run, later: Run): boolean {
  if (earlier.state !== 'open') return runFingerprint(earlier) === runFingerprint(later)
  const readings = later.readings.slice(0, earlier.readings.length)
  const then: Run = { ...runHeaderSchema.parse(later), state: 'open', readings }
  return runFingerprint(earlier) === runFingerprint(then)
}

/** Adds what the store lacks of a record from elsewhere. Nothing that it holds is replaced. */
export function mergeRecord(file: SqliteFile, record: RunRecord): MergeOutcome {
  const { run, station, revisions } = record
  const { state, finishedAt, score, readings, ...header } = run
  const found = findRow(file, run.id)
  const known = found && readRecord(file, found).run
  if (known && !continues(known, run)) return continues(run, known) ? 'unchanged' : 'conflict'

  const row = found ?? insertHeader(file, header, station)
  const fresh = readings.slice(known?.readings.length ?? 0)
  for (const reading of fresh) insertReading(file, row, pack(reading))
  const ends = state !== row.summary.state
  if (ends) insertEnding(file, row, header, { state, finishedAt, score })
  const revised = revisions.filter((revision) => insertRevision(file, row, revision))
  if (!known) return 'added'
  return fresh.length || ends || revised.length ? 'updated' : 'unchanged'
}
