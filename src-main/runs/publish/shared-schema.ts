/** Version 2 may hold specs of format 2, which version 1 would misread. Its tables are the same. */
export const SHARED_VERSION = 2

/** Stations that start together take turns, as PostgreSQL cannot create one table twice at once. */
export const SHARED_SCHEMA = `
  BEGIN;
  SELECT pg_advisory_xact_lock(1349413954);
  CREATE TABLE IF NOT EXISTS panelbench_schema (version integer NOT NULL, identity uuid NOT NULL);
  CREATE TABLE IF NOT EXISTS panelbench_runs (
    id text COLLATE "C" PRIMARY KEY,
    started_at timestamptz NOT NULL,
    serial_key text NOT NULL,
    lot_key text,
    model_key text NOT NULL,
    station_key text NOT NULL,
    simulated boolean NOT NULL,
    state text NOT NULL,
    verdict text NOT NULL,
    words text NOT NULL,
    summary json NOT NULL,
    results json NOT NULL,
    fingerprint text NOT NULL,
    body bytea NOT NULL
  );
  CREATE INDEX IF NOT EXISTS panelbench_runs_time ON panelbench_runs (started_at, id);
  CREATE INDEX IF NOT EXISTS panelbench_runs_lot ON panelbench_runs (lot_key, started_at);
  CREATE INDEX IF NOT EXISTS panelbench_runs_serial ON panelbench_runs (serial_key);
  CREATE TABLE IF NOT EXISTS panelbench_revisions (
    run_id text COLLATE "C" NOT NULL REFERENCES panelbench_runs,
    id uuid NOT NULL,
    sequence bigint GENERATED ALWAYS AS IDENTITY,
    body bytea NOT NULL,
    PRIMARY KEY (run_id, id)
  );
  INSERT INTO panelbench_schema
    SELECT ${SHARED_VERSION}, gen_random_uuid() WHERE NOT EXISTS (SELECT FROM panelbench_schema);
  COMMIT;`
