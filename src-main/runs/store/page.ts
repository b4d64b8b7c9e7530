import type { HistoryQuery, RunSummary } from '@shared/records/history'
import { parseSummary, placeAt, rowOf } from './rows'
import { queryPieces, searchTerms } from './search'
import type { SqlValue, SqliteFile } from './sqlite'
import { keyOf } from './summary'

interface Filter {
  column: string
  value: string | boolean
}

/** Part of a WHERE clause, with the value of its one `?`. With no value it is left out. */
export type Condition = [sql: string, value: SqlValue]

/** So many runs can be looked through one by one, well within the time that a page may take. */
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
  }).flatMap(([column, value]) => (value === undefined ? [] : [{ column, value }]))
}

export function whereOf(candidates: Condition[]): { where: string; values: SqlValue[] } {
  const conditions = candidates.filter(([, value]) => value !== undefined)
  return {
    where: conditions.map(([sql]) => sql).join(' AND ') || 'true',
    values: conditions.map(([, value]) => value)
  }
}

const isNarrow = (file: SqliteFile, { column, value }: Filter): boolean =>
  !file.value(`SELECT 1 FROM runs WHERE ${column} = ? LIMIT 1 OFFSET ${FEW_RUNS}`, value)

/** One page of the history, newest first, at a cost that does not grow with the store. */
export function pageOf(file: SqliteFile, query: HistoryQuery): RunSummary[] {
  const filters = filtersOf(query)
  const terms = searchTerms(query.search)
  // One index leads: that of a filter which few runs meet, else the search's, else the first filter's.
  const narrow = filters.find((filter) => isNarrow(file, filter))
  const searchLeads = terms.length > 0 && !narrow
  const leading = searchLeads ? undefined : (narrow ?? filters[0])
  const place = searchLeads ? 'search.rowid' : 'place'
  const source = searchLeads ? 'search CROSS JOIN runs ON place = search.rowid' : 'runs'
  const conditionOf = (filter: Filter): Condition =>
    // A "+" keeps SQLite from using a column's index.
    [`${filter === leading ? '' : '+'}${filter.column} = ?`, filter.value]

  const { where, values } = whereOf([
    ['search MATCH ?', searchLeads ? queryPieces(terms) : undefined],
    ...terms.map((term): Condition => ['instr(words, ?)', term]),
    ...filters.map(conditionOf),
    [`${place} >= ?`, query.since && placeAt(query.since)],
    [`${place} < ?`, query.until && placeAt(query.until)],
    [`${place} < ?`, query.after && rowOf(file, query.after).place]
  ])
  const sql = `SELECT summary FROM ${source} WHERE ${where} ORDER BY ${place} DESC LIMIT ?`
  return file.all<{ summary: string }>(sql, ...values, query.limit).map(parseSummary)
}
