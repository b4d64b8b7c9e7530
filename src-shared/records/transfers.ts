import { compact } from 'es-toolkit'
import { countOf } from '../format'

export interface ImportedRun {
  id: string
  serial: string
  outcome: 'added' | 'updated' | 'unchanged'
}

export const IMPORT_OUTCOMES: Record<ImportedRun['outcome'], string> = {
  added: 'imported',
  updated: 'already here; its new revisions were added',
  unchanged: 'already here'
}

export interface BackupFile {
  name: string
  path: string
  sizeBytes: number
  writtenAt: string
}

export interface BackupOutcome {
  path: string
  runs: number
  /** The ids of the runs that were copied as they are, but cannot be read. */
  damaged: string[]
}

export interface RestoreOutcome {
  added: number
  updated: number
  unchanged: number
  /** The ids under which this store holds a different run, which was kept. */
  conflicts: string[]
  /** The ids of the runs that are damaged in every file that holds them. */
  lost: string[]
  /** The specs, plans, benches and settings that were missing and are back. */
  files: string[]
  /** Where a damaged store was moved to. */
  setAside?: string
  /** How many runs it had beyond the backup. Absent if nothing in it could be read. */
  salvaged?: number
}

export const backupLines = ({ path, runs, damaged }: BackupOutcome): string[] =>
  compact([
    `Wrote ${path}, with ${countOf(runs, 'run')}.`,
    damaged.length &&
      `Damaged in the store, and so in this backup: ${damaged.join(', ')}. Restore an earlier backup to mend that.`
  ])

function setAsideLine({ setAside, salvaged }: RestoreOutcome): string | undefined {
  const taken =
    salvaged === undefined
      ? 'Nothing in it could be read, so runs made since the backup are missing.'
      : `It gave ${countOf(salvaged, 'more run')}.`
  return setAside && `The damaged store was kept as ${setAside}. ${taken}`
}

export function restoreLines(outcome: RestoreOutcome): string[] {
  const { added, updated, unchanged, conflicts, lost, files } = outcome
  return compact([
    `${countOf(added, 'run')} restored, ${updated} brought up to date, ${unchanged} already here.`,
    files.length && `Files restored: ${files.join(', ')}.`,
    conflicts.length &&
      `Kept as they are here, though the backup's differ: ${conflicts.join(', ')}.`,
    setAsideLine(outcome),
    lost.length && `Damaged, and not restored: ${lost.join(', ')}. Try another backup.`
  ])
}
