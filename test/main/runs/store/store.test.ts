import { randomUUID } from 'node:crypto'
import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { openStore, storeWith } from '../../../support/records'
import {
  sampleHeader,
  sampleReading,
  sampleResult,
  sampleScore
} from '../../../support/sample-runs'

const END = { state: 'finished', finishedAt: '2026-03-09T11:00:00.000Z', score: sampleScore() }
const serials = (store, query) =>
  store.history.page({ limit: 50, ...query }).map(({ serial }) => serial)

describe('a run', () => {
  it('comes back exactly, with its traces and retakes, and leaves one file', () => {
    const store = openStore()
    const header = sampleHeader()
    const trace = {
      startS: -1e-3,
      intervalS: 1e-6,
      channels: [{ name: 'CH1', values: [0.1 + 0.2, 1e-300, -5] }]
    }
    const readings = [
      sampleReading(199),
      sampleReading(201),
      { ...sampleReading(0, 'edge'), value: { kind: 'trace', trace } }
    ]
    store.createRun(header)
    for (const reading of readings) store.addReading(header.id, reading)
    store.finishRun(header.id, END)
    store.close()
    expect(readdirSync(store.dataDir)).toEqual(['runs.db'])
    expect(openStore(store.dataDir).getRun(header.id)).toEqual({ ...header, readings, ...END })
  })

  it('keeps any text as it is, and finds it by that text', () => {
    const store = openStore()
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('"; DROP TABLE runs; --', 'a\0b', 'NOT "x*', '%_')
    )
    fc.assert(
      fc.property(texts, (text) => {
        const header = sampleHeader({ serial: `#${text}`, lot: text })
        store.createRun(header)
        expect(store.getRun(header.id).serial).toBe(header.serial)
        expect(serials(store, { serial: header.serial, search: header.serial })[0]).toBe(
          header.serial
        )
      })
    )
  })

  it('does not change once it has ended, not even through SQL', () => {
    const store = storeWith({ id: 'a' })
    const before = store.getRun('a')
    expect(() => store.addReading('a', sampleReading())).toThrow(/has ended/)
    expect(() => store.finishRun('a', END)).toThrow(/has ended/)
    for (const sql of [
      "UPDATE runs SET verdict = 'fail'",
      'DELETE FROM readings',
      "UPDATE endings SET body = x''",
      'INSERT INTO readings (place, body) SELECT place, body FROM readings'
    ])
      expect(() => store.database.write((file) => file.run(sql))).toThrow(/does not change/)
    const note = { id: randomUUID(), createdAt: END.finishedAt, kind: 'note', text: 'Scratched' }
    expect(store.addRevision('a', note)).toBe(1)
    expect(store.getRecord('a')).toMatchObject({ run: before, revisions: [note] })
  })

  it('refuses a reading that JSON cannot hold', () => {
    const store = storeWith({ id: 'a', state: 'open', readings: [] })
    expect(() => store.addReading('a', sampleReading(NaN))).toThrow(/unusable/)
    expect(store.getRun('a').readings).toEqual([])
  })

  it('shares one stored spec with the runs that have the same', () => {
    const store = storeWith({}, {}, { spec: { ...sampleHeader().spec, revision: 'B' } })
    expect(store.database.read((file) => file.value('SELECT count(*) FROM specs'))).toBe(2)
  })

  it('is claimed by one at a time, and counts as interrupted only when nobody has it', () => {
    const store = storeWith({ id: 'a', state: 'open' })
    const other = openStore(store.dataDir)
    const release = store.claim('a')
    expect(() => other.claim('a')).toThrow(/under way in another/)
    expect(other.interruptedRuns()).toEqual([])
    release()
    expect(other.interruptedRuns().map(({ id }) => id)).toEqual(['a'])
    other.claim('a')()
  })
})

describe('the history', () => {
  const filled = () =>
    storeWith(
      {
        id: 'aa1',
        serial: 'SN-1001',
        lot: 'L1',
        operator: '王伟',
        startedAt: '2026-01-01T08:00:00Z'
      },
      {
        id: 'ab2',
        serial: 'SN-1003',
        lot: 'l1 ',
        simulated: true,
        startedAt: '2026-01-03T08:00:00Z'
      },
      {
        id: 'ab3',
        serial: 'SN-1002',
        lot: 'L2',
        results: [sampleResult({ value: 100 })],
        startedAt: '2026-01-02T08:00:00Z'
      },
      {
        id: 'c4',
        serial: 'XSN-7',
        state: 'cancelled',
        station: 'bench-2',
        startedAt: '2026-01-03T08:00:00Z'
      }
    )

  it.each([
    [{}, ['XSN-7', 'SN-1003', 'SN-1002', 'SN-1001']],
    [{ search: 'n-100' }, ['SN-1003', 'SN-1002', 'SN-1001']],
    [{ search: 'sn l2' }, ['SN-1002']],
    [{ search: 'x' }, ['XSN-7']],
    [{ search: '王' }, ['SN-1001']],
    [{ search: 'b116', verdict: 'fail' }, ['SN-1002']],
    [{ serial: 'ＳＮ-1001 ' }, ['SN-1001']],
    [{ lot: 'L1', simulated: false }, ['SN-1001']],
    [{ verdict: 'incomplete' }, ['XSN-7']],
    [{ station: 'Bench-2' }, ['XSN-7']],
    [{ since: '2026-01-02T08:00:00Z', until: '2026-01-03T08:00:00Z' }, ['SN-1002']],
    [{ after: 'c4', limit: 2 }, ['SN-1003', 'SN-1002']],
    [{ after: 'ab2', search: 'sn-' }, ['SN-1002', 'SN-1001']]
  ])('answers %j, newest first', (query, expected) =>
    expect(serials(filled(), query)).toEqual(expected)
  )

  it('finds what a plain scan for part of a serial finds', () => {
    const text = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom('w', 'z', '王'), minLength, maxLength })
    const all = fc.sample(text(4, 12), 60)
    const store = storeWith(...all.map((serial) => ({ serial })))
    fc.assert(
      fc.property(text(3, 7), (search) => {
        expect(serials(store, { search, limit: 60 }).reverse()).toEqual(
          all.filter((serial) => serial.includes(search))
        )
      })
    )
  })

  it('takes an id, a unique start of one, or latest', () => {
    const { history } = filled()
    expect(['ab2', 'AA', 'latest'].map((name) => history.resolve(name))).toEqual([
      'ab2',
      'aa1',
      'c4'
    ])
    expect(() => history.resolve('ab')).toThrow(/More than one run/)
    for (const name of ['zz', '%', ''])
      expect(() => history.resolve(name)).toThrow(/There is no run/)
    expect(() => openStore().history.resolve('latest')).toThrow(/no runs/)
  })

  it('lists the real and the simulated runs of a lot apart', () => {
    expect(
      filled()
        .history.lots()
        .map(({ lot, simulated, panels }) => [lot, simulated, panels])
    ).toEqual([
      ['l1 ', true, 1],
      ['L2', false, 1],
      ['L1', false, 1]
    ])
  })
})
