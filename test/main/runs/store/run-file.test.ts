import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { attempt } from 'es-toolkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { decodeRunFile, encodeRunFile } from '@main/runs/store/run-file'
import { cli } from '../../../support/cli'
import { openStore, storeWith } from '../../../support/records'
import { openWorkbench, virtualRun } from '../../../support/runs'
import { sampleRecord, sampleResult } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'

const record = sampleRecord({ id: 'a', results: [sampleResult({ value: 100 })] })
const bytes = encodeRunFile([record])
const edited = (from, to) => gzipSync(gunzipSync(bytes).toString().replace(from, to))

it('carries a whole run to another PC, harmlessly twice, and later its new revisions', async () => {
  const here = openWorkbench()
  const there = openWorkbench()
  const { id } = await virtualRun({ workbench: here })
  const carry = async () =>
    (await there.records.importRuns({ file: await here.records.exportRun({ runId: id }) }))[0]
      .outcome
  expect([await carry(), await carry()]).toEqual(['added', 'unchanged'])
  await here.records.addNote({ runId: id, text: 'Later' })
  expect([await carry(), await carry()]).toEqual(['updated', 'unchanged'])
  expect(there.context.store().getRecord(id)).toEqual(here.context.store().getRecord(id))
  expect((await there.records.history({ limit: 9, scope: 'station' })).runs).toHaveLength(1)
})

it.each([`[${'[],'.repeat(1.1e6)}0]`, '['.repeat(5000) + ']'.repeat(5000)])(
  'refuses a small file that would fill the memory or the stack (%#)',
  (text) => expect(() => decodeRunFile(gzipSync(text), 'a')).toThrow(/far more values/)
)

it('takes the run before a stress along', async () => {
  const { dataDir } = storeWith(
    { id: 'a' },
    { id: 'b', stress: { beforeRunId: 'a', title: 'Heat', conditions: '' } }
  )
  const { json } = await cli('runs', 'export', 'b', '-o', tempDir(), '--json', '--data', dataDir)
  expect((await cli('runs', 'import', json.path, '--json')).json.map(({ id }) => id)).toEqual([
    'b',
    'a'
  ])
})

it('detects any cut, and any changed bit that changes the content', () => {
  const places = fc.integer({ min: 2, max: bytes.length - 1 })
  fc.assert(
    fc.property(places, fc.integer({ min: 0, max: 7 }), (at, bit) => {
      const changed = Buffer.from(bytes)
      changed[at] ^= 1 << bit
      // A few bits of a gzip file, such as its date and its padding, carry no content.
      const [error, records] = attempt(() => decodeRunFile(changed, 'a.pbrun'))
      if (error) expect(error).toBeInstanceOf(InputError)
      else expect(records).toEqual([record])
      expect(() => decodeRunFile(bytes.subarray(0, at), 'a.pbrun')).toThrow(/damaged/)
    })
  )
})

it.each([
  [
    'an edited verdict',
    edited('"verdict":"fail"', '"verdict":"pass"'),
    /does not match its checksum/
  ],
  ['a newer format', edited('"formatVersion":2', '"formatVersion":3'), /newer Panelbench/],
  ['an empty file', Buffer.alloc(0), /not a Panelbench run file/],
  ['another archive', gzipSync('[1]'), /not a Panelbench run file/],
  [
    'a run that lacks a part',
    encodeRunFile([{ ...record, run: { ...record.run, serial: 5 } }]),
    /run\.serial/
  ]
])('refuses %s', (_, file, message) =>
  expect(() => decodeRunFile(file, 'a.pbrun')).toThrow(message)
)

it('keeps the stored run, and imports nothing, when a file has another under its id', async () => {
  const { dataDir } = storeWith({ id: 'a' })
  const path = join(tempDir(), 'a.pbrun')
  writeFileSync(path, encodeRunFile([sampleRecord({ id: 'b' }), record]))
  expect(await cli('runs', 'import', path, '--data', dataDir)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/differs/)
  })
  expect(openStore(dataDir).history.page({ limit: 9 })).toMatchObject([
    { id: 'a', verdict: 'pass' }
  ])
})

it('does not export an open run', () => {
  expect(() => encodeRunFile([sampleRecord({ state: 'open' })])).toThrow(/still open/)
})
