/** "PnlB": tells a store or a backup from any other SQLite file. */
export const APPLICATION_ID = 0x506e6c42

const forbid = (name: string, event: string, when = '1'): string => `
  CREATE TRIGGER file.${name} BEFORE ${event} WHEN ${when}
  BEGIN SELECT RAISE(ABORT, 'What is recorded does not change.'); END;`

const appendOnly = (table: string): string =>
  forbid(`keep_${table}`, `DELETE ON ${table}`) + forbid(`fix_${table}`, `UPDATE ON ${table}`)

/**
 * The store's version is the number of these scripts that it has run. Add to the list; never edit it.
 *
 * A run's `place` is its start time in microseconds, made unique. As the row id it keeps every
 * index, the search index included, in the history's order, so a page costs the same at any size.
 */
export const MIGRATIONS: readonly string[] = [
  `
  PRAGMA file.application_id = ${APPLICATION_ID};
  CREATE TABLE file.settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  CREATE TABLE file.specs (hash TEXT PRIMARY KEY, body BLOB NOT NULL) STRICT;
  CREATE TABLE file.runs (
    place INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    serial_key TEXT NOT NULL,
    lot_key TEXT,
    model_key TEXT NOT NULL,
    station_key TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    state TEXT NOT NULL,
    verdict TEXT NOT NULL,
    words TEXT NOT NULL,
    summary TEXT NOT NULL
  ) STRICT;
  CREATE INDEX file.runs_serial ON runs (serial_key);
  CREATE INDEX file.runs_lot ON runs (lot_key);
  CREATE INDEX file.runs_model ON runs (model_key);
  CREATE INDEX file.runs_station ON runs (station_key);
  CREATE INDEX file.runs_simulated ON runs (simulated);
  CREATE INDEX file.runs_state ON runs (state);
  CREATE INDEX file.runs_verdict ON runs (verdict);
  CREATE INDEX file.runs_panels ON runs (lot_key, model_key, simulated, serial_key);
  CREATE VIRTUAL TABLE file.search USING fts5 (
    pieces, content = '', detail = none, columnsize = 0, tokenize = ascii
  );
  CREATE TABLE file.headers (
    place INTEGER PRIMARY KEY REFERENCES runs,
    spec_hash TEXT NOT NULL REFERENCES specs,
    body BLOB NOT NULL
  ) STRICT;
  CREATE TABLE file.readings (
    sequence INTEGER PRIMARY KEY,
    place INTEGER NOT NULL REFERENCES runs,
    body BLOB NOT NULL
  ) STRICT;
  CREATE INDEX file.readings_run ON readings (place);
  CREATE TABLE file.endings (
    place INTEGER PRIMARY KEY REFERENCES runs,
    lot_results BLOB NOT NULL,
    body BLOB NOT NULL
  ) STRICT;
  CREATE TABLE file.revisions (
    sequence INTEGER PRIMARY KEY,
    place INTEGER NOT NULL REFERENCES runs,
    id TEXT NOT NULL,
    body BLOB NOT NULL,
    UNIQUE (place, id)
  ) STRICT;
  CREATE TABLE file.outbox (
    ticket INTEGER PRIMARY KEY AUTOINCREMENT,
    place INTEGER NOT NULL UNIQUE REFERENCES runs,
    refusal TEXT
  ) STRICT;
  ${['specs', 'headers', 'readings', 'endings', 'revisions'].map(appendOnly).join('')}
  ${forbid('keep_runs', 'DELETE ON runs')}
  ${forbid('fix_runs', 'UPDATE ON runs', "old.state <> 'open'")}
  ${forbid('close_readings', 'INSERT ON readings', 'new.place IN (SELECT place FROM endings)')}
  `,
  // Version 2 may hold specs of format 2, which version 1 would misread. Its tables are the same.
  'SELECT 1'
]
