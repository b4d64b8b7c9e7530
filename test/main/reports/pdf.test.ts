import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { hasProgram } from '../../support/needs'
import { pdfPages, storeWith } from '../../support/records'
import { reportBytes, reportText } from '../../support/reports'
import { sampleResult } from '../../support/sample-runs'

describe.skipIf(!hasProgram('pdftotext'))('a PDF', () => {
  it('prints Chinese, Japanese, Korean, Greek and Cyrillic from embedded fonts', async () => {
    const names = ['陈伟', '陳體', '山﨑たろう', '김민준', 'Ελένη', 'Жанна', 'Nguyễn']
    const store = storeWith({
      serial: '12x34',
      operator: names.join(' ').replace('김민준', '김민준'.normalize('NFD')),
      lot: 'ก'
    })
    const bytes = await reportBytes(store, 'pdf')
    for (const text of [...names, '12x34', '[U+0E01]']) expect(pdfPages(bytes)[0]).toContain(text)
    const fonts = execFileSync('pdffonts', ['-'], { input: bytes, encoding: 'utf8' })
      .trim()
      .split('\n')
      .slice(2)
    for (const font of fonts) expect(font).toMatch(/yes +yes +yes/)
  })

  it('never breaks a long number across lines', async () => {
    const text = await reportText(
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
    const text = await reportText(store, 'pdf')
    for (const line of lines) expect(text).toContain(line)
  })
})
