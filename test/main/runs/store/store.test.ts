import { randomUUID } from 'node:crypto'
import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { openStore, storeWith } from '../../../support/records'
import { sampleHeader, sampleReading, sampleScore } from '../../../support/sample-runs'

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
