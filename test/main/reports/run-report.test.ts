import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import { PNG } from 'pngjs'
import * as prettier from 'prettier'
import { readSheet } from 'read-excel-file/node'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { runJsonSchema } from '@main/reports/run/run-json'
import { formatSpec } from '@main/specs/format'
import { cli } from '../../support/cli'
import { hasProgram } from '../../support/needs'
import { pdfPages, storeWith } from '../../support/records'
import { openWorkbench, virtualRun } from '../../support/runs'
import { sampleHeader, sampleReading, sampleResult } from '../../support/sample-runs'
import { tempDir } from '../../support/temp'

const FORMATS = ['pdf', 'html', 'xlsx', 'csv', 'json']
const SCHEMA_PATH = join(import.meta.dirname, '../../../docs/report.schema.json')

async function write({ dataDir }, format, command = ['report', 'latest']) {
  const path = join(tempDir(), `report.${format}`)
  const { code, stderr } = await cli(...command, '-o', path, '--data', dataDir)
  expect([code, stderr]).toEqual([0, ''])
  return readFileSync(path)
}

/** All the text of a report, read back by another program than the one that wrote it. */
async function textOf(store, format, command) {
  const bytes = await write(store, format, command)
  if (format === 'pdf') return pdfPages(bytes).join().replace(/\s+/g, ' ')
  return format === 'xlsx'
    ? Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join()
    : bytes.toString()
}

it('publishes the current JSON schema', async () => {
  const schema = z.toJSONSchema(runJsonSchema, { io: 'input', reused: 'ref' })
  const text = await prettier.format(JSON.stringify(schema), { parser: 'json', printWidth: 100 })
  // After a change to the format, `npx vitest run -u test/main/reports` writes the file anew.
  await expect(text).toMatchFileSnapshot(SCHEMA_PATH)
})

describe.skipIf(!hasProgram('pdftotext'))('a report', () => {
  it('of a virtual run has the verdict first, all the evidence after, and SIMULATED throughout', async () => {
    const workbench = openWorkbench()
    const run = await virtualRun({ workbench, faults: ['dim'], ambient: { temperatureC: 23.5 } })
    const pages = pdfPages(await write(workbench.context, 'pdf'))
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
      expect(await textOf(workbench.context, format)).toContain('SIMULATED')
    const json = JSON.parse(await write(workbench.context, 'json'))
    expect(json).toMatchObject({
      id: run.id,
      verdict: 'fail',
      simulated: true,
      results: run.score.results,
      readings: run.readings
    })
    expect(
      z.fromJSONSchema(JSON.parse(readFileSync(SCHEMA_PATH))).safeParse(json).error
    ).toBeUndefined()
  })

  it.each(FORMATS)('in %s never shows a run as better than it is', async (format) => {
    const unconfirmed = {
      ...sampleHeader().spec,
      imported: { file: 'a.pdf', confirmed: false, review: [], places: {} }
    }
    expect(await textOf(storeWith({ spec: unconfirmed }), format)).toContain(
      'The spec is unconfirmed'
    )
    for (const state of ['open', 'cancelled']) {
      const text = await textOf(storeWith({ state }), format)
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
      const text = await textOf(store, format)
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

  it('prints Chinese, Japanese, Korean, Greek and Cyrillic from embedded fonts', async () => {
    const names = ['陈伟', '陳體', '山﨑たろう', '김민준', 'Ελένη', 'Жанна', 'Nguyễn']
    const store = storeWith({
      serial: '12x34',
      operator: names.join(' ').replace('김민준', '김민준'.normalize('NFD')),
      lot: 'ก'
    })
    const bytes = await write(store, 'pdf')
    for (const text of [...names, '12x34', '[U+0E01]']) expect(pdfPages(bytes)[0]).toContain(text)
    const fonts = execFileSync('pdffonts', ['-'], { input: bytes, encoding: 'utf8' })
      .trim()
      .split('\n')
      .slice(2)
    for (const font of fonts) expect(font).toMatch(/yes +yes +yes/)
  })

  it('never breaks a long number across lines', async () => {
    const text = await textOf(
      storeWith({ results: [sampleResult({ value: 169.99999999 })] }),
      'pdf'
    )
    expect(text.match(/169\.99999999 /g)).toHaveLength(2)
    expect(text).toMatch(/≥ 170 -1e-8/)
  })

  it('loses no line of a note that is longer than a page', async () => {
    const store = storeWith({})
    const lines = Array.from({ length: 200 }, (_, index) => `line${index}.`)
    await cli('runs', 'note', 'latest', lines.join('\n'), '--data', store.dataDir)
    const text = await textOf(store, 'pdf')
    for (const line of lines) expect(text).toContain(line)
  })

  it("carries the lab's letterhead and the job's details, and refuses a damaged logo", async () => {
    const store = storeWith({})
    const logo = join(tempDir(), 'logo.png')
    const png = PNG.sync.write(new PNG({ width: 40, height: 20 }))
    const run = (...args) => cli(...args, '--data', store.dataDir)
    writeFileSync(logo, png.subarray(0, 45))
    expect(await run('settings', '--logo', logo)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/logo cannot be read/)
    })
    writeFileSync(logo, png)
    await run('settings', '--lab-name', 'Display Lab', '--logo', logo, '--paper', 'Letter')
    await run('runs', 'details', 'latest', '--customer', 'Line 2')
    await run('runs', 'details', 'latest', '--received-on', '2026-03-01')
    const bytes = await write(store, 'pdf')
    expect(pdfPages(bytes)[0]).toMatch(/Display Lab[^]*Line 2[^]*2026-03-01/)
    expect(execFileSync('pdfimages', ['-list', '-'], { input: bytes }).toString()).toMatch(
      /image +40 +20/
    )
    expect(execFileSync('pdfinfo', ['-'], { input: bytes }).toString()).toContain('612 x 792')
  })

  it('after a stress sets the two runs side by side', async () => {
    const stress = { beforeRunId: 'before', title: 'Damp heat', conditions: '40 °C, 300 h' }
    const store = storeWith({ id: 'before' }, { stress, results: [sampleResult({ value: 180 })] })
    expect(await textOf(store, 'pdf')).toMatch(
      /Before and after: Damp heat.*200 cd\/m² PASS 180 cd\/m² PASS -20 -10.0 %/
    )
    expect(JSON.parse(await write(store, 'json')).beforeStress).toMatchObject({
      id: 'before',
      results: [{ value: 200 }]
    })
  })

  it('of a re-score names the recorded verdict, which stays', async () => {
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
    expect(pdfPages(await write({ dataDir }, 'pdf'))[0]).toMatch(
      /PASS[^]*Revision 1: Re-scored.*FAIL/
    )
    expect(await textOf({ dataDir }, 'pdf', ['report', 'latest', '--revision', '1'])).toMatch(
      /FAIL.*the verdict is PASS.*≥ 300/
    )
    expect((await cli('runs', 'rescore', 'latest', 'B160HW02', '--data', dataDir)).stderr).toMatch(
      /is another panel/
    )
  })

  it.each(FORMATS)('of a lot and of a comparison is written in %s', async (format) => {
    const panel = (serial, value) => ({
      id: serial,
      serial,
      lot: 'L',
      simulated: true,
      results: [sampleResult({ value })]
    })
    const store = storeWith(panel('P-1', 201.5), panel('P-2', 163.5))
    for (const command of [
      ['lot', 'L'],
      ['runs', 'compare', 'P-2', 'P-1']
    ]) {
      const text = await textOf(store, format, command)
      for (const part of ['SIMULATED', 'P-1', 'P-2', '201.5', '163.5']) expect(text).toContain(part)
    }
  })
})

describe('text from users and devices', () => {
  const FORMULA = '=1+1\n,"x"'
  const MARKUP = '</title><script>alert(1)</script><img src=x>'
  const hostile = () =>
    storeWith({
      serial: FORMULA,
      lot: '00123',
      operator: MARKUP,
      results: [sampleResult({ title: MARKUP, value: 100.5, reason: 'be\0ll\x07' })]
    })

  it('stays text in HTML, which needs no other file', async () => {
    const html = await textOf(hostile(), 'html')
    expect(html).toContain('&#60;script&#62;')
    expect(html).not.toMatch(/<script|<img|<link|https?:/)
  })

  it('stays text in CSV, beside negative numbers that stay numbers', async () => {
    const [row] = Papa.parse(await textOf(hostile(), 'csv'), { header: true }).data
    expect(row).toMatchObject({ serial: `'${FORMULA}`, value: '100.5', margin: '-69.5' })
  })

  it('stays text in XLSX, beside real numbers', async () => {
    const bytes = await write(hostile(), 'xlsx')
    const [head, row] = await readSheet(bytes)
    expect(Object.fromEntries(head.map((name, index) => [name, row[index]]))).toMatchObject({
      serial: FORMULA,
      lot: '00123',
      title: MARKUP,
      value: 100.5,
      min: 170,
      reason: 'bell'
    })
    expect(await textOf(hostile(), 'xlsx')).not.toContain('<f>')
  })

  it('stays within a file name', async () => {
    const folder = tempDir()
    const { json } = await cli(
      'report',
      'latest',
      '-o',
      folder,
      '--json',
      '--data',
      storeWith({ id: 'r', serial: '../../a:b' }).dataDir
    )
    expect(json.path).toBe(join(folder, 'B116XW03-V0_a-b_r.pdf'))
  })
})

it('names the endings that it can write', async () => {
  expect(await cli('report', 'latest', '-o', 'report.docx')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/\.pdf, \.html/)
  })
})
