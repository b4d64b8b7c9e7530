import { InputError } from '@shared/errors'
import type {
  HistoryQuery,
  LotResult,
  LotRun,
  LotSummary,
  RunSummary
} from '@shared/records/history'
import type { Database } from './database'
import { unpack } from './packing'
import { UnknownRunError, findRow, placeAt, rowOf } from './rows'
import { queryPieces, searchTerms } from './search'
import type { SqlValue, SqliteFile } from './sqlite'
import { keyOf } from './summary'

type Filter = [column: string, value: string | boolean]

const FEW_RUNS = 3000

/** The columns that a query fixes, with their values: those that narrow it most come first. */
export function filtersOf(query: HistoryQuery): Filter[] {
  const key = (name = '') => keyOf(name) || undefined
  return Object.entries({
    serial_key: key(query.serial),
    lot_key: key(query.lot),
    state: query.state,
    verdict: query.verdict,
    model_key: key(query.model),
    station_key: key(query.station),
    simulated: query.simulated
  }).flatMap(([column, value]) => (value === undefined ? [] : [[column, value]]))
}

const isNarrow = (file: SqliteFile, [column, value]: Filter): boolean =>
  !file.value(`SELECT 1 FROM runs WHERE ${column} = ? LIMIT 1 OFFSET ${FEW_RUNS}`, value)

const parseSummary = (row: { summary: string }): RunSummary => JSON.parse(row.summary) as RunSummary

/** Finds runs in this station's store. */
export class History {
  constructor(private readonly database: Database) {}

  /** Newest first. */
  page(query: HistoryQuery): RunSummary[] {
    const filters = filtersOf(query)
    const terms = searchTerms(query.search)
    return this.database.read((file) => {
      // One index leads: that of a filter which few runs meet, else the search's, else the first filter's.
      const narrow = filters.find((filter) => isNarrow(file, filter))
      const leading = narrow ?? (terms.length ? undefined : filters[0])
      const searching = terms.length > 0 && !leading
      const place = searching ? 'search.rowid' : 'place'
      const source = searching ? 'search CROSS JOIN runs ON place = search.rowid' : 'runs'
      const candidates: [string, SqlValue][] = [
        ['search MATCH ?', searching ? queryPieces(terms) : undefined],
        ...terms.map((term): [string, SqlValue] => ['instr(words, ?)', term]),
        // A "+" keeps SQLite from using a column's index.
        ...filters.map((filter): [string, SqlValue] => [
          `${filter === leading ? '' : '+'}${filter[0]} = ?`,
          filter[1]
        ]),
        [`${place} >= ?`, query.since && placeAt(query.since)],
        [`${place} < ?`, query.until && placeAt(query.until)],
        [`${place} < ?`, query.after && rowOf(file, query.after).place]
      ]
      const conditions = candidates.filter(([, value]) => value !== undefined)
      const where = conditions.map(([sql]) => sql).join(' AND ') || '1'
      const sql = `SELECT summary FROM ${source} WHERE ${where} ORDER BY ${place} DESC LIMIT ?`
      const values = conditions.map(([, value]) => value)
      return file.all<{ summary: string }>(sql, ...values, query.limit).map(parseSummary)
    })
  }

  /** The id meant by an id, the unique start of one, or `latest`. */
  resolve(reference: string): string {
    if (reference.toLowerCase() === 'latest') {
      const [latest] = this.page({ limit: 1 })
      if (!latest) throw new InputError('There are no runs in this data folder yet.')
      return latest.id
    }
    return this.database.read((file) => {
      if (findRow(file, reference)) return reference
      const sql = 'SELECT id FROM runs WHERE id >= ?1 AND id < ?1 || char(1114111) LIMIT 3'
      const spellings = new Set([reference, reference.toLowerCase(), reference.toUpperCase()])
      const ids = [...spellings].flatMap((start) => file.all<{ id: string }>(sql, start))
      return onlyMatch(reference, ids)
    })
  }

  /** Most recently tested first. */
  lots(): LotSummary[] {
    const rows = this.database.read((file) =>
      file.all<{ summary: string; panels: number; runs: number }>(`
        SELECT summary, panels, total AS runs FROM (
          SELECT max(place) AS last, count(DISTINCT serial_key) AS panels, count(*) AS total
          FROM runs WHERE lot_key IS NOT NULL GROUP BY lot_key, model_key, simulated
        ) JOIN runs ON place = last ORDER BY last DESC`)
    )
    return rows.map((row) => lotSummaryOf(parseSummary(row), row))
  }

  /** Oldest first. */
  lotRuns(lot: string): LotRun[] {
    const rows = this.database.read((file) =>
      file.all<{ summary: string; results: ArrayBuffer | null }>(
        'SELECT summary, lot_results AS results FROM runs LEFT JOIN endings USING (place) WHERE lot_key = ? ORDER BY place',
        keyOf(lot)
      )
    )
    return rows.map((row) => ({
      ...parseSummary(row),
      results: row.results ? unpack<LotResult[]>(row.results) : []
    }))
  }
}

export function onlyMatch(reference: string, matches: { id: string }[]): string {
  const [first, second] = matches
  if (!first || !reference) throw new UnknownRunError(reference)
  if (second)
    throw new InputError(
      `More than one run starts with "${reference}", such as ${first.id} and ${second.id}. Give more of the id.`
    )
  return first.id
}

export function lotSummaryOf(
  { lot = '', model, simulated, startedAt }: RunSummary,
  { panels, runs }: Pick<LotSummary, 'panels' | 'runs'>
): LotSummary {
  return { lot, model, simulated, panels, runs, lastStartedAt: startedAt }
}
