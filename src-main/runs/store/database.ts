import { existsSync, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BenchError } from '@shared/errors'
import { blockFor } from '../../support/block'
import { isDamage, storageError } from './failures'
import { migrate, readVersion } from './migrate'
import { MIGRATIONS } from './schema'
import { SqliteFile, sqliteCode } from './sqlite'

const PATIENCE_MS = 15_000
const RETRY_MS = 10

function openFile(location: string, prepare: (file: SqliteFile) => void): SqliteFile {
  const file = new SqliteFile(location, PATIENCE_MS)
  try {
    prepare(file)
    return file
  } catch (error) {
    file.close()
    throw error
  }
}

/** With a write-ahead log readers never block a run. SQLite does not wait for this switch itself. */
function useWriteAheadLog(file: SqliteFile): void {
  const deadlineMs = Date.now() + PATIENCE_MS
  for (;;) {
    try {
      return file.exec('PRAGMA file.journal_mode = WAL')
    } catch (error) {
      if (sqliteCode(error) !== 'BUSY' || Date.now() > deadlineMs) throw error
      blockFor(RETRY_MS)
    }
  }
}

function openToWrite(path: string): SqliteFile {
  mkdirSync(dirname(path), { recursive: true })
  return openFile(path, (file) => {
    file.exec('PRAGMA file.synchronous = FULL; PRAGMA fullfsync = ON')
    migrate(file, path, MIGRATIONS)
    useWriteAheadLog(file)
  })
}

/** SQLite takes no host in a URI, so that of a network share moves into the path. */
const uriOf = (path: string): string =>
  pathToFileURL(path).href.replace(/^file:\/\/(?!\/)/, 'file:////')

/** Needs no room and no rights in the folder. A log left by a crash holds commits, so it must be read. */
function openToRead(path: string): SqliteFile {
  const hasLog = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size)
  const location = `${uriOf(path)}?${hasLog ? 'mode=ro' : 'immutable=1'}`
  return openFile(location, (file) => readVersion(file, path, MIGRATIONS.length))
}

/** The store's file. Where it cannot be written it can still be read, and each write says why not. */
export class Database {
  private file: SqliteFile | undefined

  constructor(readonly path: string) {
    // Refuses a damaged or newer store at once.
    this.read(() => undefined)
  }

  /** All that `work` reads is from one moment. */
  read<T>(work: (file: SqliteFile) => T): T {
    return this.using((file) => file.transaction('DEFERRED', () => work(file)))
  }

  /** On the disk when it returns, or not stored at all. */
  write<T>(work: (file: SqliteFile) => T): T {
    try {
      const file = (this.file ??= openToWrite(this.path))
      return file.transaction('IMMEDIATE', () => {
        // A newer Panelbench may have migrated the store since it was opened.
        readVersion(file, this.path, MIGRATIONS.length)
        return work(file)
      })
    } catch (error) {
      throw storageError('write to', this.path, error)
    }
  }

  /** Reads outside any transaction, as copying the file needs. */
  using<T>(work: (file: SqliteFile) => T): T {
    try {
      const file = this.file ?? this.openToWriteOrRead()
      try {
        return work(file)
      } finally {
        // A read-only file takes no locks, so it is not kept.
        if (file !== this.file) file.close()
      }
    } catch (error) {
      throw storageError('read', this.path, error)
    }
  }

  close(): void {
    this.file?.close()
    this.file = undefined
  }

  private openToWriteOrRead(): SqliteFile {
    try {
      return (this.file = openToWrite(this.path))
    } catch (error) {
      const failure = storageError('open', this.path, error)
      const unwritable = failure instanceof BenchError && sqliteCode(error) !== 'BUSY'
      if (!unwritable || isDamage(error) || !existsSync(this.path)) throw failure
      const file = openToRead(this.path)
      if (readVersion(file, this.path, MIGRATIONS.length) === MIGRATIONS.length) return file
      file.close()
      throw failure
    }
  }
}
