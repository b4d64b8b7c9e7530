import { readSheet } from 'read-excel-file/node'
import { describe, expect, it } from 'vitest'
import { hasProgram } from '../../support/needs'
import { storeWith } from '../../support/records'
import { FORMATS, reportBytes, reportText } from '../../support/reports'
import { sampleResult } from '../../support/sample-runs'

const panel = (serial, value, changes) => ({
  id: serial,
  serial,
  lot: 'L',
  simulated: true,
  results: [sampleResult({ value })],
  ...changes
})

const LOT = ['lot', 'L']

describe.skipIf(!hasProgram('pdftotext'))('the report of a lot', () => {
  it.each(FORMATS)('in %s holds each panel, and the cautions', async (format) => {
    const store = storeWith(
      panel('P-1', 201.5),
      panel('P-2', 163.5, { decisionRule: 'guarded', deviations: ['No warm-up.'] }),
      panel('P-3', 0, { state: 'open' })
    )
    const text = await reportText(store, format, LOT)
    for (const part of ['SIMULATED', 'P-1', 'P-2', '201.5', '163.5', '1 run still open'])
      expect(text).toContain(part)
    expect(text).toMatch(/Deviation on 1 panel \(P-2\): No warm-up.*not all judged alike/s)
  })

  it('names the plan, the days and the failed panels before the statistics', async () => {
    const on = (day) => ({ startedAt: new Date(2026, 2, day, 12).toISOString() })
    const store = storeWith(panel('P-1', 150, on(2)), panel('P-1', 160, { id: 'again', ...on(5) }))
    expect(await reportText(store, 'pdf', LOT)).toMatch(
      /Yield 0 %.*Plan optical.*2026-03-02 to 2026-03-05.*P-1 FAIL again White luminance Statistics/
    )
  })
})

it('gives a row for each panel, with its values as numbers', async () => {
  const [head, ...rows] = await readSheet(
    await reportBytes(
      storeWith(
        panel('P-1', 201.5, { simulated: false }),
        panel('P-2', 163.5, { simulated: false })
      ),
      'xlsx',
      LOT
    )
  )
  const column = (name) => rows.map((row) => row[head.indexOf(name)])
  expect(['serial', 'verdict', 'luminance.white'].map(column)).toEqual([
    ['P-1', 'P-2'],
    ['pass', 'fail'],
    [201.5, 163.5]
  ])
})
