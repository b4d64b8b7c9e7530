import { InputError } from '@shared/errors'
import type {
  HistoryQuery,
  LotResult,
  LotRun,
  LotSummary,
  RunSummary
} from '@shared/records/history'
import type { Revision, RunRecord } from '@shared/records/record'
import type { Run } from '@shared/runs/run'
import { lotSummaryOf, onlyMatch } from '../store/history'
import { runFingerprint } from '../store/merge'
import { pack, unpack } from '../store/packing'
import { filtersOf, whereOf } from '../store/page'
import type { Condition } from '../store/page'
import { UnknownRunError } from '../store/rows'
import { searchTerms, searchText } from '../store/search'
import { keyOf, keysOf, lotResultsOf, summarize } from '../store/summary'
import type { Connection } from './connection'
import { UnfitDataError, withSession } from './session'
import type { Query } from './session'
import { SHARED_SCHEMA, SHARED_VERSION } from './shared-schema'

/** A user who may only read or add rows leaves this to another, and works all the same. */
async function raiseVersion(query: Query): Promise<void> {
  const [user] = await query<{ may: boolean }>(
    "SELECT has_table_privilege('panelbench_schema', 'UPDATE') AS may"
  )
  const sql = 'UPDATE panelbench_schema SET version = $1 WHERE version < $1'
  if (user?.may) await query(sql, [SHARED_VERSION])
}

/** Makes the tables if they are missing, and gives the database's identity. */
async function prepare(query: Query, connection: Connection): Promise<string> {
  const [table] = await query<{ found: unknown }>(
    "SELECT to_regclass('panelbench_schema') AS found"
  )
  if (!table?.found) await query(SHARED_SCHEMA)
  const [row] = await query<{ version: number; identity: string }>(
    'SELECT * FROM panelbench_schema'
  )
  if (!row || row.version > SHARED_VERSION)
    throw new InputError(
      `The shared database ${connection.name} was set up by a newer Panelbench, and was left as it is. Update this station; its runs wait in the outbox.`
    )
  if (row.version < SHARED_VERSION) await raiseVersion(query)
  return row.identity
}

/** PostgreSQL writes its parameters as $1, $2 and so on. */
function numbered(sql: string): string {
  let count = 0
  return sql.replaceAll('?', () => `$${++count}`)
}

/** The PostgreSQL database that all stations publish to. Rows are only ever added. */
export class SharedDatabase {
  private constructor(
    private readonly query: Query,
    /** Made with the tables, so a database that was replaced has a new one. */
    readonly identity: string
  ) {}

  static use<T>(
    connection: Connection,
    signal: AbortSignal,
    work: (shared: SharedDatabase) => Promise<T>
  ): Promise<T> {
    return withSession(connection, signal, async (query) =>
      work(new SharedDatabase(query, await prepare(query, connection)))
    )
  }

  /** Harmless to repeat. Gives the reason if the database can never take this run. */
  async put(record: RunRecord): Promise<string | undefined> {
    await this.query('BEGIN; SET LOCAL synchronous_commit = on')
    try {
      const taken = await this.insert(record)
      await this.query('COMMIT')
      return taken ? undefined : 'The shared database holds a different run with this id.'
    } catch (error) {
      if (!(error instanceof UnfitDataError)) throw error
      await this.query('ROLLBACK')
      return error.message
    }
  }

  /** False if the database has a different run under this id. */
  private async insert({ run, station, revisions }: RunRecord): Promise<boolean> {
    const summary = summarize(run, station)
    const keys = keysOf(summary)
    const fingerprint = runFingerprint(run)
    await this.query(
      'INSERT INTO panelbench_runs VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14) ON CONFLICT DO NOTHING',
      [
        ...[run.id, run.startedAt, keys.serial, keys.lot, keys.model, keys.station],
        ...[run.simulated, run.state, summary.verdict, searchText(summary)],
        ...[JSON.stringify(summary), JSON.stringify(lotResultsOf(run)), fingerprint, pack(run)]
      ]
    )
    const sql = 'SELECT FROM panelbench_runs WHERE id = $1 AND fingerprint = $2'
    const same = (await this.query(sql, [run.id, fingerprint])).length > 0
    for (const revision of same ? revisions : [])
      await this.query(
        'INSERT INTO panelbench_revisions (run_id, id, body) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
        [run.id, revision.id, pack(revision)]
      )
    return same
  }

  /** `reference` is an id, or the unique start of one. */
  async getRecord(reference: string): Promise<RunRecord> {
    const matches = await this.query<{ id: string }>(
      'SELECT id FROM panelbench_runs WHERE id >= $1 AND starts_with(id, $1) ORDER BY id LIMIT 2',
      [reference]
    )
    const id = matches[0]?.id === reference ? reference : onlyMatch(reference, matches)
    const [row] = await this.query<{ summary: RunSummary; body: Buffer }>(
      'SELECT summary, body FROM panelbench_runs WHERE id = $1',
      [id]
    )
    if (!row) throw new UnknownRunError(reference)
    const revisions = await this.query<{ body: Buffer }>(
      'SELECT body FROM panelbench_revisions WHERE run_id = $1 ORDER BY sequence',
      [id]
    )
    return {
      run: unpack<Run>(row.body),
      station: row.summary.station,
      revisions: revisions.map(({ body }) => unpack<Revision>(body))
    }
  }

  /** Newest first. */
  async page(history: HistoryQuery): Promise<RunSummary[]> {
    const { where, values } = whereOf([
      ...filtersOf(history).map(({ column, value }): Condition => [`${column} = ?`, value]),
      ...searchTerms(history.search).map((term): Condition => ['strpos(words, ?) > 0', term]),
      ['started_at >= ?', history.since],
      ['started_at < ?', history.until],
      [
        '(started_at, id) < (SELECT started_at, id FROM panelbench_runs WHERE id = ?)',
        history.after
      ]
    ])
    const sql = `SELECT summary FROM panelbench_runs WHERE ${where} ORDER BY started_at DESC, id DESC LIMIT ?`
    const rows = await this.query<{ summary: RunSummary }>(numbered(sql), [
      ...values,
      history.limit
    ])
    return rows.map(({ summary }) => summary)
  }

  async lots(): Promise<LotSummary[]> {
    const rows = await this.query<{ summary: RunSummary; panels: number; runs: number }>(`
      SELECT summary, panels, runs FROM (
        SELECT (array_agg(id ORDER BY started_at DESC))[1] AS id,
          count(DISTINCT serial_key)::integer AS panels, count(*)::integer AS runs
        FROM panelbench_runs WHERE lot_key IS NOT NULL GROUP BY lot_key, model_key, simulated
      ) AS lots JOIN panelbench_runs USING (id) ORDER BY started_at DESC`)
    return rows.map((row) => lotSummaryOf(row.summary, row))
  }

  async lotRuns(lot: string): Promise<LotRun[]> {
    const rows = await this.query<{ summary: RunSummary; results: LotResult[] }>(
      'SELECT summary, results FROM panelbench_runs WHERE lot_key = $1',
      [keyOf(lot)]
    )
    return rows.map(({ summary, results }) => ({ ...summary, results }))
  }
}
