import { Socket } from 'node:net'
import type { QueryResultRow } from 'pg'
import { BenchError, InputError, messageOf } from '@shared/errors'
import type { Connection } from './connection'

const CONNECT_DEADLINE_MS = 5000
const QUERY_DEADLINE_MS = 60_000

const NO_SERVER = 'Check that the server is running, and the host and port.'
const NO_TRUST = "Check that sslrootcert names the file of the server's certificate authority."
/** By Node's error code, or by PostgreSQL's SQLSTATE. */
const FIXES: Record<string, string> = {
  ECONNREFUSED: NO_SERVER,
  ENOTFOUND: 'Check the name of the host.',
  '28P01': 'Check the user and the password.',
  '28000': 'Check the user, and that the server lets this PC in (pg_hba.conf).',
  '3D000': 'Create the database, or correct its name.',
  '42501': 'Make this user the owner of the database, or grant it rights on the panelbench tables.'
}

export type Query = <Row extends QueryResultRow>(sql: string, values?: unknown[]) => Promise<Row[]>

export class UnfitDataError extends InputError {}

function failure(connection: Connection, error: unknown): Error {
  const { code = '' } = error as { code?: string }
  const cause = connection.scrub(messageOf(error) || code).replace(/\.$/, '')
  // Classes 22 and 54, bad data and data too large, lie in the data sent, so sending it again cannot help.
  if (/^(22|54)\w{3}$/.test(code))
    return new UnfitDataError(`The shared database refused the data: ${cause}.`)
  const fix = FIXES[code] ?? (/CERT|SIGNATURE|ENOENT/.test(code) ? NO_TRUST : NO_SERVER)
  // No `cause` is kept, so that nothing of the driver's can reach a log unscrubbed.
  return new BenchError(
    'disconnected',
    `Cannot use the shared database ${connection.name}: ${cause}. ${fix}`
  )
}

/** Connects for one piece of work. Every wait has a deadline, and the signal ends it at once. */
export async function withSession<T>(
  connection: Connection,
  signal: AbortSignal,
  work: (query: Query) => Promise<T>
): Promise<T> {
  const { default: pg } = await import('pg')
  const socket = new Socket()
  const hangUp = () => void socket.destroy(new Error('Stopped'))
  const guarded = async <Result>(call: () => Promise<Result>): Promise<Result> => {
    try {
      signal.throwIfAborted()
      return await call()
    } catch (error) {
      throw failure(connection, error)
    }
  }
  signal.addEventListener('abort', hangUp)
  try {
    const client = await guarded(async () => {
      const opened = new pg.Client({
        connectionString: connection.reveal(),
        application_name: 'panelbench',
        stream: () => socket,
        connectionTimeoutMillis: CONNECT_DEADLINE_MS,
        query_timeout: QUERY_DEADLINE_MS
      })
      // A lost connection also rejects the query that meets it.
      opened.on('error', () => undefined)
      await opened.connect()
      return opened
    })
    const result = await work((sql, values) =>
      guarded(async () => (await client.query(sql, values)).rows)
    )
    // Says goodbye without waiting for a server that may have gone since.
    client.end().catch(() => undefined)
    return result
  } finally {
    signal.removeEventListener('abort', hangUp)
    socket.destroy()
  }
}
