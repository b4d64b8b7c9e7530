import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '@shared/errors'
import { storageError } from './failures'
import { sha256 } from './packing'
import { SqliteFile, sqliteCode } from './sqlite'

/** Long enough to outlast another process's look at the lock. */
const PATIENCE_MS = 250

function lock(path: string, patienceMs: number): SqliteFile | undefined {
  let file: SqliteFile | undefined
  try {
    file = new SqliteFile(path, patienceMs)
    file.exec('PRAGMA file.journal_mode = OFF; BEGIN EXCLUSIVE')
    return file
  } catch (error) {
    file?.close()
    if (sqliteCode(error) === 'BUSY') return undefined
    throw error
  }
}

/**
 * Which runs are being worked on. A claim is the system's lock on an empty file, so it ends with
 * its process, however that ends, and a process id that is used again cannot keep it alive.
 */
export class Claims {
  private readonly held = new Map<string, SqliteFile>()

  constructor(private readonly folder: string) {}

  take(runId: string): void {
    let file: SqliteFile | undefined
    try {
      mkdirSync(this.folder, { recursive: true })
      file = lock(this.pathOf(runId), PATIENCE_MS)
    } catch (error) {
      throw storageError('write to', this.folder, error)
    }
    if (!file)
      throw new InputError(
        `Run ${runId} is under way in another window or command. Go on with it there, or close that first.`
      )
    this.held.set(runId, file)
  }

  /** The file of a run that may yet resume stays, so that two processes never lock two files. */
  release(runId: string, ended: boolean): void {
    this.held.get(runId)?.close()
    if (!this.held.delete(runId) || !ended) return
    try {
      rmSync(this.pathOf(runId))
    } catch {
      // Another process is looking at it. An empty file left behind does no harm.
    }
  }

  releaseAll(): void {
    for (const runId of this.held.keys()) this.release(runId, false)
  }

  isTaken(runId: string): boolean {
    if (this.held.has(runId)) return true
    if (!existsSync(this.pathOf(runId))) return false
    try {
      const file = lock(this.pathOf(runId), 0)
      file?.close()
      return !file
    } catch {
      // In a read-only folder nothing can be under way.
      return false
    }
  }

  private pathOf(runId: string): string {
    return join(this.folder, sha256(runId).slice(0, 32))
  }
}
