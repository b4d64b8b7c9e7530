import { join } from 'node:path'
import Papa from 'papaparse'
import { readSheet } from 'read-excel-file/node'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { storeWith } from '../../support/records'
import { reportBytes, reportText } from '../../support/reports'
import { sampleResult } from '../../support/sample-runs'
import { tempDir } from '../../support/temp'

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
    const html = await reportText(hostile(), 'html')
    expect(html).toContain('&lt;script&gt;')
    expect(html).not.toMatch(/<script|<img|<link|https?:/)
  })

  it('stays text in CSV, beside negative numbers that stay numbers', async () => {
    const [row] = Papa.parse(await reportText(hostile(), 'csv'), { header: true }).data
    expect(row).toMatchObject({ serial: `'${FORMULA}`, value: '100.5', margin: '-69.5' })
  })

  it('stays text in XLSX, beside real numbers', async () => {
    const bytes = await reportBytes(hostile(), 'xlsx')
    const [head, row] = await readSheet(bytes)
    expect(Object.fromEntries(head.map((name, index) => [name, row[index]]))).toMatchObject({
      serial: FORMULA,
      lot: '00123',
      title: MARKUP,
      value: 100.5,
      min: 170,
      reason: 'bell'
    })
    expect(await reportText(hostile(), 'xlsx')).not.toContain('<f>')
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
