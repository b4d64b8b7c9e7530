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
import { pageOf } from './page'
import { UnknownRunError, findRow, parseSummary } from './rows'
import { keyOf } from './summary'

/** Finds runs in this station's store. */
export class History {
  constructor(private readonly database: Database) {}

  /** Newest first. */
  page(query: HistoryQuery): RunSummary[] {
    return this.database.read((file) => pageOf(file, query))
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
      // 1114111 is the last code point, so this range is all that starts with the reference.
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

/** Refuses the start of an id that fits no run, or several. */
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
