import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { hasProgram } from '../../support/needs'
import { storeWith } from '../../support/records'
import { FORMATS, reportText } from '../../support/reports'
import { sampleResult } from '../../support/sample-runs'

const COMPARE = ['runs', 'compare', 'P-2', 'P-1']

const panel = (serial, value, changes) => ({
  id: serial,
  serial,
  simulated: true,
  results: [sampleResult({ value })],
  ...changes
})

describe.skipIf(!hasProgram('pdftotext'))('the report of a comparison', () => {
  it.each(FORMATS)('in %s holds both runs, and the change', async (format) => {
    const text = await reportText(
      storeWith(panel('P-1', 201.5), panel('P-2', 163.5)),
      format,
      COMPARE
    )
    for (const part of ['SIMULATED', 'P-1', 'P-2', '201.5', '163.5', '-38'])
      expect(text).toContain(part)
  })
})

it('marks a stand-in on the command line too, and gives it no change', async () => {
  const results = [sampleResult({ value: 250, standIn: true, verdict: 'not-measured' })]
  const { dataDir } = storeWith(panel('P-1', 200), panel('P-2', 0, { results }))
  const { stdout } = await cli(...COMPARE, '--data', dataDir)
  expect(stdout).toMatch(/250 cd\/m² \(stand-in\) +NOT MEASURED +–/)
})
