import { hostname } from 'node:os'
import { join } from 'node:path'
import { z } from 'zod'
import { BenchError, InputError } from '@shared/errors'
import type { RunSummary } from '@shared/records/history'
import type { Revision, RunRecord } from '@shared/records/record'
import { readingSchema } from '@shared/runs/reading'
import type { Reading } from '@shared/runs/reading'
import type { Run, RunHeader } from '@shared/runs/run'
import type { RunLog } from '../run-log'
import { Claims } from './claims'
import { Database } from './database'
import { History } from './history'
import { mergeRecord } from './merge'
import type { MergeOutcome } from './merge'
import { pack } from './packing'
import {
  findRow,
  insertEnding,
  insertHeader,
  insertReading,
  insertRevision,
  readHeader,
  readRecord,
  rowOf
} from './rows'
import type { RunRow } from './rows'
import type { SqliteFile } from './sqlite'

export const storePath = (dataDir: string): string => join(dataDir, 'runs.db')

function openRow(file: SqliteFile, runId: string): RunRow {
  const row = rowOf(file, runId)
  if (row.summary.state !== 'open')
    throw new InputError(`Run ${runId} has ended and does not change. Start a new run instead.`)
  return row
}

/** A station's runs. Several processes can use one store at the same time. */
export class RunStore implements RunLog {
  readonly database: Database
  readonly history: History
  private readonly claims: Claims

  constructor(readonly dataDir: string) {
    this.database = new Database(storePath(dataDir))
    this.history = new History(this.database)
    this.claims = new Claims(join(dataDir, 'locks'))
  }

  /** The name that new runs carry. */
  get station(): string {
    return this.setting('station') || hostname()
  }

  createRun(header: RunHeader): void {
    this.database.write((file) => insertHeader(file, header, this.station))
  }

  addReading(runId: string, reading: Reading): void {
    // JSON would turn a NaN into a null, and the run could never be read back as it was.
    const checked = readingSchema.safeParse(reading)
    if (!checked.success) {
      const detail = z.prettifyError(checked.error).split('\n', 2).join('')
      throw new BenchError('protocol', `The reading of "${reading.title}" is unusable: ${detail}`)
    }
    const body = pack(checked.data)
    this.database.write((file) => insertReading(file, openRow(file, runId), body))
  }

  finishRun(runId: string, end: Parameters<RunLog['finishRun']>[1]): void {
    this.database.write((file) => {
      const row = openRow(file, runId)
      insertEnding(file, row, readHeader(file, row), end)
    })
  }

  getRun(runId: string): Run {
    return this.getRecord(runId).run
  }

  getRecord(runId: string): RunRecord {
    return this.database.read((file) => readRecord(file, rowOf(file, runId)))
  }

  findSummary(runId: string): RunSummary | undefined {
    return this.database.read((file) => findRow(file, runId)?.summary)
  }

  /** Gives the revision's number. */
  addRevision(runId: string, revision: Revision): number {
    return this.database.write((file) => {
      const row = rowOf(file, runId)
      if (row.summary.state === 'open')
        throw new InputError(`Run ${runId} is still open. Resume or abandon it first.`)
      insertRevision(file, row, revision)
      return file.value<number>('SELECT count(*) FROM revisions WHERE place = ?', row.place) ?? 0
    })
  }

  /** Stores a whole record in one commit, as far as the store does not have it already. */
  addRecord(record: RunRecord): MergeOutcome {
    return this.database.write((file) => mergeRecord(file, record))
  }

  /** Marks a run as this process's until the returned function is called or the process ends. */
  claim(runId: string): () => void {
    this.claims.take(runId)
    return () => {
      let ended = false
      try {
        ended = this.findSummary(runId)?.state !== 'open'
      } finally {
        this.claims.release(runId, ended)
      }
    }
  }

  /** Open runs that nobody is working on, newest first. */
  interruptedRuns(): RunSummary[] {
    const open = this.history.page({ state: 'open', limit: 1000 })
    return open.filter((run) => !this.claims.isTaken(run.id))
  }

  setting(name: string): string | undefined {
    const sql = 'SELECT value FROM settings WHERE name = ?'
    return this.database.read((file) => file.value<string>(sql, name))
  }

  saveSetting(name: string, value: string): void {
    const sql = 'INSERT OR REPLACE INTO settings VALUES (?, ?)'
    this.database.write((file) => file.run(sql, name, value))
  }

  close(): void {
    this.claims.releaseAll()
    this.database.close()
  }
}
