import { createRequire } from 'node:module'
import type Libsql from 'libsql'
import { BenchError, messageOf } from '@shared/errors'

export type SqlValue = string | number | boolean | Uint8Array | undefined

/** libsql binds every number as a real, and aborts the process on a boolean. */
function bindable(value: SqlValue): unknown {
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(Number(value))
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.length)
  return value ?? null
}

/** SQLite's primary result codes. libsql has no name for some of the extended ones. */
const CODES: Record<number, string> = {
  3: 'PERM',
  5: 'BUSY',
  8: 'READONLY',
  10: 'IOERR',
  11: 'CORRUPT',
  13: 'FULL',
  14: 'CANTOPEN',
  26: 'NOTADB'
}

/** The kind of a failure in SQLite; undefined for any other error. */
export function sqliteCode(error: unknown): string | undefined {
  const { rawCode } = error as { rawCode?: number }
  return rawCode === undefined ? undefined : (CODES[rawCode & 0xff] ?? 'ERROR')
}

/** Loaded late, so that a command that needs no runs loads no native code. */
function loadLibsql(): typeof Libsql {
  try {
    return createRequire(__filename)('libsql') as typeof Libsql
  } catch (error) {
    // Of all our native code, only libsql's Windows build needs a DLL that Windows does not bring.
    const lacksRuntime =
      process.platform === 'win32' && (error as NodeJS.ErrnoException).code === 'ERR_DLOPEN_FAILED'
    const [cause] = messageOf(error).split(/\r?\n/)
    const fix = lacksRuntime
      ? `It needs Microsoft's Visual C++ runtime (VCRUNTIME140.dll). Install https://aka.ms/vs/17/release/vc_redist.${process.arch}.exe, then start Panelbench again.`
      : 'Install Panelbench again on this PC.'
    throw new BenchError(
      'storage',
      `Runs cannot be stored or read, because the database library did not load (${cause}). ${fix}`,
      { cause: error }
    )
  }
}

/**
 * One database file, under the schema name `file`. libsql keeps a connection's own file open until
 * its statements are garbage-collected, so the file is attached to an empty connection instead:
 * detaching releases it and its locks at once.
 *
 * Always close it: libsql frees a connection twice if the garbage collector ends it, and on Windows
 * that ends the process.
 */
export class SqliteFile {
  private readonly connection: Libsql.Database
  private readonly statements = new Map<string, Libsql.Statement<unknown[]>>()

  /** `location` is a path or a `file:` URI. `patienceMs` is how long to wait for another's lock. */
  constructor(location: string, patienceMs: number) {
    const Database = loadLibsql()
    this.connection = new Database(':memory:')
    try {
      this.exec(`PRAGMA busy_timeout = ${patienceMs}`)
      this.run('ATTACH ? AS file', location)
    } catch (error) {
      this.connection.close()
      throw error
    }
  }

  exec(sql: string): void {
    this.connection.exec(sql)
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...values: SqlValue[]): number {
    return this.prepared(sql).run(values.map(bindable)).changes
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.prepared(sql).all(values.map(bindable)) as Row[]
  }

  /** The first column of the first row. */
  value<Value>(sql: string, ...values: SqlValue[]): Value | undefined {
    const [row] = this.all<Record<string, Value | null>>(sql, ...values)
    return Object.values(row ?? {})[0] ?? undefined
  }

  /** An IMMEDIATE transaction waits for the write lock first, so it cannot be refused halfway. */
  transaction<T>(mode: 'IMMEDIATE' | 'DEFERRED', work: () => T): T {
    if (this.connection.inTransaction) return work()
    this.exec(`BEGIN ${mode}`)
    try {
      const result = work()
      this.exec('COMMIT')
      return result
    } finally {
      this.rollBack()
    }
  }

  close(): void {
    if (!this.connection.open) return
    try {
      this.rollBack()
      this.exec('DETACH file')
    } finally {
      this.connection.close()
    }
  }

  /** After a full disk SQLite has rolled back by itself. */
  private rollBack(): void {
    if (this.connection.inTransaction) this.exec('ROLLBACK')
  }

  private prepared(sql: string): Libsql.Statement<unknown[]> {
    const statement = this.statements.get(sql) ?? this.connection.prepare<unknown[]>(sql)
    this.statements.set(sql, statement)
    return statement
  }
}
