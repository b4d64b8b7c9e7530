import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync, readdirSync, statSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { gunzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { Connection } from '@main/runs/publish/connection'
import { outboxStatus } from '@main/runs/publish/outbox'
import { cli } from '../../../support/cli'
import { available } from '../../../support/needs'
import { openStore, storeWith } from '../../../support/records'
import { openWorkbench, virtualRun } from '../../../support/runs'
import { sampleRecord, sampleResult } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'
import { PASSWORD, hasPostgres, startPostgres } from './postgres'

const PATIENTLY = { timeout: 150_000, interval: 20 }
const COUNT = 'SELECT count(*) FROM panelbench_runs'
const on = ({ dataDir }, ...args) => cli(...args, '--json', '--data', dataDir)

describe.skipIf(!available(hasPostgres, 'PostgreSQL'))('with a real PostgreSQL', () => {
  let server
  beforeAll(async () => void (server = await startPostgres()))
  afterAll(() => server?.remove())

  it('reads history, lots and whole runs across stations', async () => {
    const { url } = await server.newDatabase()
    const one = storeWith(
      { id: 'a1', serial: "O'Neil-王", lot: 'L', results: [sampleResult({ value: 100 })] },
      { id: 'a2', serial: 'x\0y', lot: 'L' },
      { state: 'open' }
    )
    const two = storeWith({ id: 'b1', serial: "o'neil-王", lot: 'l', station: 'bench-2' })
    // Both create the tables at once.
    const first = await Promise.all(
      [one, two].map((station) => on(station, 'publish', '--to', url))
    )
    expect(first.map(({ json }) => [json.published, json.waiting])).toEqual([
      [2, 0],
      [1, 0]
    ])

    const ids = async (...filters) =>
      (await on(two, 'runs', '--shared', ...filters)).json.map(({ id }) => id)
    expect(await ids()).toEqual(['b1', 'a2', 'a1'])
    expect(await ids('--search', "'NEIL b116", '--verdict', 'fail', '--real')).toEqual(['a1'])
    expect(await ids('--after', 'b1', '--limit', '1', '--since', '2026-01-01')).toEqual(['a2'])
    expect((await on(two, 'lots', '--shared')).json).toMatchObject([{ panels: 2, runs: 3 }])

    two.addRecord(sampleRecord({ serial: 'not yet published', lot: 'L', station: 'bench-2' }))
    expect((await on(two, 'runs', '--shared')).stderr).toMatch(/Not yet published.*1 run/)
    expect((await on(two, 'lot', 'L', '--shared')).json).toMatchObject({
      passed: 3,
      failed: 0,
      stations: ['bench-1', 'bench-2']
    })

    await on(two, 'runs', 'note', 'a1', 'Seen at the other bench')
    expect(two.getRun('a1')).toEqual(one.getRun('a1'))
    await on(two, 'publish')
    const third = openStore()
    await on(third, 'publish', '--to', url)
    expect((await on(third, 'runs', 'show', 'a1')).json).toMatchObject({
      verdict: 'fail',
      revisions: [{ text: 'Seen at the other bench' }]
    })
  })

  it('delivers each run once when the server is stopped and restarted in mid-publish', async () => {
    const { url, sql } = await server.newDatabase()
    const store = openStore()
    await on(store, 'publish', '--to', url)
    // Holds the 11th run in the middle of its transaction, for as long as this server lives.
    const started = await sql('SELECT pg_postmaster_start_time()')
    await sql(`
      CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(600); RETURN NULL; END $$;
      CREATE TRIGGER stall AFTER INSERT ON panelbench_runs FOR EACH ROW
        WHEN (new.id = 'r10' AND pg_postmaster_start_time() = '${started}') EXECUTE FUNCTION stall()`)
    for (let index = 0; index < 25; index++) store.addRecord(sampleRecord({ id: `r${index}` }))

    const { records } = openWorkbench(store.dataDir)
    records.startBackground()
    await expect
      .poll(
        () => sql("SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'"),
        PATIENTLY
      )
      .toBe('1')
    await server.crash()
    await expect
      .poll(async () => (await records.publishStatus()).problem, PATIENTLY)
      .toMatch(/Cannot use the shared database/)
    expect(outboxStatus(store).waiting).toBe(15)

    store.addRecord(sampleRecord({ id: 'during the outage' }))
    await server.start()
    await expect
      .poll(() => records.publishStatus(), PATIENTLY)
      .toMatchObject({ waiting: 0, problem: undefined })
    expect(await sql(COUNT)).toBe('26')
  })

  it('changes nothing when runs are sent again, and fills a new database by itself', async () => {
    const [old, fresh] = [await server.newDatabase(), await server.newDatabase()]
    const store = storeWith({ id: 'a' }, {})
    await on(store, 'runs', 'note', 'a', 'Once')
    await on(store, 'publish', '--to', old.url)
    expect((await on(store, 'publish')).json.published).toBe(0)
    expect((await on(store, 'publish', '--all')).json.published).toBe(2)
    expect([
      await old.sql(COUNT),
      await old.sql('SELECT count(*) FROM panelbench_revisions')
    ]).toEqual(['2', '1'])
    await on(store, 'publish', '--to', fresh.url)
    expect(await fresh.sql(COUNT)).toBe('2')
  })

  it('sets aside a run whose id is taken or that the server cannot hold, and goes on with the others', async () => {
    const { url, sql } = await server.newDatabase()
    await on(storeWith({ id: 'a', serial: 'first' }), 'publish', '--to', url)
    const { code, json } = await on(
      storeWith(
        { id: 'a', serial: 'second' },
        { serial: randomBytes(4000).toString('hex') },
        { id: 'malformed', decisionRule: 'none' },
        { id: 'b' }
      ),
      'publish',
      '--to',
      url
    )
    expect([code, json]).toMatchObject([
      3,
      {
        published: 1,
        waiting: 0,
        refused: [
          { runId: 'a' },
          { reason: expect.stringMatching(/refused the data/) },
          { runId: 'malformed' }
        ]
      }
    ])
    expect(await sql("SELECT serial_key FROM panelbench_runs WHERE id = 'a'")).toBe('first')
  })

  it('takes a database of version 1 on, and knows its runs again', async () => {
    const { url, sql } = await server.newDatabase()
    const sample = join(import.meta.dirname, '../store/samples/version-1.pbrun')
    const stations = [openStore(), openStore()]
    for (const store of stations) await on(store, 'runs', 'import', sample)
    await on(stations[0], 'publish', '--to', url)
    await sql('UPDATE panelbench_schema SET version = 1')
    expect((await on(stations[1], 'publish', '--to', url)).json).toMatchObject({
      waiting: 0,
      refused: []
    })
    expect([await sql('SELECT version FROM panelbench_schema'), await sql(COUNT)]).toEqual([
      '2',
      '1'
    ])
  })

  it('leaves the database of a newer version alone', async () => {
    const { url, sql } = await server.newDatabase()
    await on(openStore(), 'publish', '--to', url)
    await sql('UPDATE panelbench_schema SET version = 3')
    expect((await on(storeWith({}), 'publish', '--to', url)).json).toMatchObject({
      waiting: 1,
      problem: expect.stringMatching(/newer Panelbench/)
    })
    expect(await sql(COUNT)).toBe('0')
  })

  it('puts the password in no output, log, report, export or backup', async () => {
    const { url } = await server.newDatabase()
    const store = storeWith({ id: 'a' })
    const out = tempDir()
    const wrong = await on(store, 'publish', '--to', url.replace('@127', 'x@127'))
    expect(wrong.json.problem).toMatch(/Check the user and the password/)
    const commands = [
      ['publish', '--to', url.replace('postgresql', 'mysql')],
      ['publish', '--to', url.replace(encodeURIComponent(PASSWORD), PASSWORD)],
      ['publish', '--to', url],
      ['settings'],
      ['backup', '-o', out],
      ['runs', 'export', 'a', '-o', out],
      ...['html', 'json', 'csv'].map((format) => ['report', 'a', '-o', join(out, `a.${format}`)])
    ]
    const texts = [wrong.stdout, wrong.stderr, inspect(new Connection(url), { showHidden: true })]
    for (const command of commands)
      texts.push(...Object.values(await on(store, ...command)).map(String))
    store.close()
    for (const folder of [out, store.dataDir])
      for (const name of readdirSync(folder, { recursive: true })) {
        const path = join(folder, name)
        if (name.startsWith('private')) expect(statSync(path).mode & 0o077).toBe(0)
        else if (statSync(path).isFile())
          texts.push(
            (name.endsWith('.pbrun')
              ? gunzipSync(readFileSync(path))
              : readFileSync(path)
            ).toString()
          )
      }
    expect(texts.join()).toContain('error Cannot use the shared database')
    expect(texts.join()).not.toContain('w0rd')
  })
})

it('tests, reports and closes while the server does not answer', async () => {
  const silent = createServer((socket) => socket.on('error', () => undefined).resume()).listen(
    0,
    '127.0.0.1'
  )
  await once(silent, 'listening')
  onTestFinished(() => void silent.close())
  const workbench = openWorkbench()
  await workbench.records.setSharedDatabase({
    connection: `postgres://a:b@127.0.0.1:${silent.address().port}/c`
  })
  workbench.records.startBackground()
  await once(silent, 'connection')
  const { id, score } = await virtualRun({ workbench, checks: ['luminance'] })
  expect(score.verdict).toBe('pass')
  expect((await workbench.records.report({ runId: id, format: 'csv', revision: 0 })).name).toMatch(
    /\.csv$/
  )
  expect((await workbench.records.publishStatus()).waiting).toBe(1)
  await workbench.close()
})
