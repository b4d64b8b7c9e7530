import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { formatSpec } from '@main/specs/format'
import { cli } from '../../../support/cli'
import { hasProgram } from '../../../support/needs'
import { pdfPages, storeWith } from '../../../support/records'
import { FORMATS, reportBytes, reportText } from '../../../support/reports'
import { openWorkbench, virtualRun } from '../../../support/runs'
import { sampleHeader, sampleReading, sampleResult } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'

describe.skipIf(!hasProgram('pdftotext'))('the report of a run', () => {
  it('has the verdict first, all the evidence after, and SIMULATED throughout', async () => {
    const workbench = openWorkbench()
    const run = await virtualRun({ workbench, faults: ['dim'], ambient: { temperatureC: 23.5 } })
    const pages = pdfPages(await reportBytes(workbench.context, 'pdf'))
    expect(pages[0]).toMatch(/FAIL[^]*Failures[^]*White luminance.*≥ 170.*FAIL[^]*Margins/)
    expect(pages[0]).toMatch(/leaves out \d+ more limits outside the optical plan/)
    pages.forEach((page, index) => {
      for (const text of ['SIMULATED', run.id, `Page ${index + 1} of ${pages.length}`])
        expect(page).toContain(text)
    })
    const parts = [
      'Datasheet: 2.2',
      'CIE 1931',
      'CA-410',
      '23.5 °C',
      'Assumptions',
      'Simple acceptance',
      'Signature and date',
      'End of report'
    ]
    for (const text of [...parts, ...run.score.results.map(({ id }) => id)])
      expect(pages.join()).toContain(text)

    for (const format of FORMATS)
      expect(await reportText(workbench.context, format)).toContain('SIMULATED')
  })

  it.each(FORMATS)('in %s never shows a run as better than it is', async (format) => {
    const unconfirmed = {
      ...sampleHeader().spec,
      imported: { file: 'a.pdf', confirmed: false, review: [], places: {} }
    }
    expect(await reportText(storeWith({ spec: unconfirmed }), format)).toContain(
      'The spec is unconfirmed'
    )
    for (const state of ['open', 'cancelled']) {
      const text = await reportText(storeWith({ state }), format)
      expect(text).toContain(state.toUpperCase())
      expect(text).toMatch(/incomplete/i)
      expect(text).not.toContain('SIMULATED')
    }
  })

  it('shows what qualifies a value, and every attempt at a retaken step', async () => {
    const results = [
      sampleResult({ value: 169.996, uncertainty: 3.4, marginal: true }),
      sampleResult({ id: 'contrast', title: 'Contrast', unit: '', value: 2000, bound: 'at-least' }),
      sampleResult({ id: 'mean', title: 'Mean of five', standIn: true, verdict: 'not-measured' })
    ]
    const instruments = [{ role: 'meter', model: 'Meter', calibrationDue: '2027-01-31' }]
    const store = storeWith({
      results,
      readings: [sampleReading(150.25), sampleReading(169.996)],
      bench: { name: 'B', instruments }
    })
    for (const format of ['pdf', 'html']) {
      const text = await reportText(store, format)
      for (const part of [
        '169.996 cd/m²',
        'FAIL (marginal)',
        '± 3.4',
        '≥ 2000',
        'unknown',
        'Stand-in',
        '150.25',
        '2027-01-31'
      ])
        expect(text).toContain(part)
    }
  })

  it('gives the deviations on the page of the verdict', async () => {
    const workbench = openWorkbench()
    await virtualRun({ workbench, checks: ['warm-up', 'luminance'], warmUpMinutes: 5 })
    expect(pdfPages(await reportBytes(workbench.context, 'pdf'))[0]).toMatch(
      /PASS[^]*Deviation: .*5 min/
    )
  })

  it('after a stress sets the two runs side by side', async () => {
    const stress = { beforeRunId: 'before', title: 'Damp heat', conditions: '40 °C, 300 h' }
    const store = storeWith({ id: 'before' }, { stress, results: [sampleResult({ value: 180 })] })
    expect(await reportText(store, 'pdf')).toMatch(
      /Before and after: Damp heat.*200 cd\/m² PASS 180 cd\/m² PASS -20 -10.0 %/
    )
    expect(JSON.parse(await reportBytes(store, 'json')).beforeStress).toMatchObject({
      id: 'before',
      results: [{ value: 200 }]
    })
  })

  it('names in a re-score the recorded verdict, which stays', async () => {
    const workbench = openWorkbench()
    const { dataDir } = workbench.context
    const run = await virtualRun({ workbench, checks: ['luminance'] })
    const spec = structuredClone(run.spec)
    Object.assign(spec.limits['luminance.white'], { min: 300, typ: 320 })
    const path = join(tempDir(), 'tight.yaml')
    writeFileSync(path, formatSpec(spec))
    expect(await cli('runs', 'rescore', 'latest', path, '--json', '--data', dataDir)).toMatchObject(
      { code: 1, json: { verdict: 'fail', revision: 1 } }
    )
    expect(workbench.context.store().getRun(run.id)).toEqual(run)
    expect(pdfPages(await reportBytes({ dataDir }, 'pdf'))[0]).toMatch(
      /PASS[^]*Revision 1: Re-scored.*FAIL/
    )
    expect(await reportText({ dataDir }, 'pdf', ['report', 'latest', '--revision', '1'])).toMatch(
      /FAIL.*the verdict is PASS.*≥ 300/
    )
    expect((await cli('runs', 'rescore', 'latest', 'B160HW02', '--data', dataDir)).stderr).toMatch(
      /is another panel/
    )
  })
})
