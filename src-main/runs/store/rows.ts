import { InputError } from '@shared/errors'
import type { RunSummary } from '@shared/records/history'
import type { Revision, RunRecord } from '@shared/records/record'
import type { Reading } from '@shared/runs/reading'
import type { Run, RunHeader } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { pack, sha256, unpack } from './packing'
import { indexPieces, searchText } from './search'
import type { SqliteFile } from './sqlite'
import { keysOf, lotResultsOf, summarize } from './summary'

type Ending = Pick<Run, 'state' | 'finishedAt' | 'score'>

export interface RunRow {
  place: number
  summary: RunSummary
}

/** The first place that a run started at this time can have; see `MIGRATIONS`. */
export const placeAt = (time: string): number => Date.parse(time) * 1000

export const parseSummary = (row: { summary: string }): RunSummary =>
  JSON.parse(row.summary) as RunSummary

export function findRow(file: SqliteFile, runId: string): RunRow | undefined {
  const sql = 'SELECT place, summary FROM runs WHERE id = ?'
  const [row] = file.all<{ place: number; summary: string }>(sql, runId)
  return row && { place: row.place, summary: parseSummary(row) }
}

export class UnknownRunError extends InputError {
  constructor(reference: string) {
    super(`There is no run "${reference}". The history, or "panelbench runs", lists the ids.`)
  }
}

export function rowOf(file: SqliteFile, runId: string): RunRow {
  const row = findRow(file, runId)
  if (!row) throw new UnknownRunError(runId)
  return row
}

export function insertHeader(file: SqliteFile, header: RunHeader, station: string): RunRow {
  const { spec, ...rest } = header
  const summary = summarize({ ...header, state: 'open' }, station)
  const keys = keysOf(summary)
  const words = searchText(summary)
  let place = placeAt(header.startedAt)
  while (file.value('SELECT 1 FROM runs WHERE place = ?', place)) place++
  // The order of a spec's limits is that of its results, so it is part of the hash.
  const hash = sha256(JSON.stringify(spec))
  if (!file.value('SELECT 1 FROM specs WHERE hash = ?', hash))
    file.run('INSERT INTO specs VALUES (?, ?)', hash, pack(spec))
  file.run(
    'INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
    ...[place, header.id, keys.serial, keys.lot, keys.model, keys.station],
    ...[summary.simulated, summary.state, summary.verdict, words, JSON.stringify(summary)]
  )
  file.run('INSERT INTO headers VALUES (?, ?, ?)', place, hash, pack(rest))
  file.run('INSERT INTO search (rowid, pieces) VALUES (?, ?)', place, indexPieces(words))
  return { place, summary }
}

export function insertReading(file: SqliteFile, { place }: RunRow, body: Uint8Array): void {
  file.run('INSERT INTO readings (place, body) VALUES (?, ?)', place, body)
}

/** A new ticket each time, so that a change made during a delivery is delivered too. */
function enqueue(file: SqliteFile, place: number): void {
  file.run('INSERT OR REPLACE INTO outbox (place) VALUES (?)', place)
}

export function insertEnding(file: SqliteFile, row: RunRow, header: RunHeader, end: Ending): void {
  const { state, finishedAt, score } = end
  const summary = summarize({ ...header, state, score }, row.summary.station)
  file.run(
    'UPDATE runs SET state = ?, verdict = ?, summary = ? WHERE place = ?',
    ...[state, summary.verdict, JSON.stringify(summary), row.place]
  )
  file.run(
    'INSERT INTO endings VALUES (?, ?, ?)',
    ...[row.place, pack(lotResultsOf({ ...header, score })), pack({ finishedAt, score })]
  )
  enqueue(file, row.place)
}

/** False if the run has this revision already. */
export function insertRevision(file: SqliteFile, { place }: RunRow, revision: Revision): boolean {
  const sql = 'INSERT INTO revisions (place, id, body) VALUES (?, ?, ?) ON CONFLICT DO NOTHING'
  const added = file.run(sql, place, revision.id, pack(revision)) > 0
  if (added) enqueue(file, place)
  return added
}

const bodies = <Value>(file: SqliteFile, sql: string, place: number): Value[] =>
  file.all<{ body: ArrayBuffer }>(sql, place).map((row) => unpack<Value>(row.body))

export function readHeader(file: SqliteFile, { place, summary }: RunRow): RunHeader {
  const [row] = file.all<{ header: ArrayBuffer; spec: ArrayBuffer }>(
    'SELECT h.body AS header, s.body AS spec FROM headers h JOIN specs s ON hash = spec_hash WHERE place = ?',
    place
  )
  if (!row) throw new UnknownRunError(summary.id)
  return { ...unpack<Omit<RunHeader, 'spec'>>(row.header), spec: unpack<Spec>(row.spec) }
}

export function readRecord(file: SqliteFile, row: RunRow): RunRecord {
  const { place, summary } = row
  const listed = <Value>(table: string) =>
    bodies<Value>(file, `SELECT body FROM ${table} WHERE place = ? ORDER BY rowid`, place)
  const [ending] = listed<Omit<Ending, 'state'>>('endings')
  const readings = listed<Reading>('readings')
  return {
    run: { ...readHeader(file, row), state: summary.state, readings, ...ending },
    station: summary.station,
    revisions: listed<Revision>('revisions')
  }
}
