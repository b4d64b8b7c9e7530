import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { importDatasheet } from '@main/datasheets/import-datasheet'
import {
  ROW_PT,
  SAMPLE_SHEET,
  SAMPLE_VALUES,
  asFixedWidth,
  asHtml,
  asMarkdown,
  asTabs,
  drawSheet,
  pdfOf
} from '../../support/datasheets'
import { scoreImport } from './score'

const A4_HEIGHT_PT = 841.89
const read = (content) => importDatasheet(Buffer.from(content), 'sheet')

function watermarked(pdf) {
  drawSheet(pdf)
  pdf.fontSize(40).fillColor('gray').text('www.reseller 123', 200, 470)
  pdf
    .rotate(-40, { origin: [300, 500] })
    .fontSize(9)
    .text('999 999 999 999', 280, 500)
}

function brokenOverleaf(pdf) {
  const optical = SAMPLE_SHEET.at(-1)
  drawSheet(pdf.translate(0, 370), { sheet: [...SAMPLE_SHEET.slice(0, -1), optical.slice(0, 3)] })
  drawSheet(pdf.addPage(), { sheet: [optical.slice(3)] })
}

const FORMATS = {
  'tab-separated text': () => asTabs(),
  Markdown: () => asMarkdown(),
  HTML: () => asHtml(),
  'HTML on one line': () => asHtml().replaceAll('\n', ''),
  'text lined up with spaces': () => asFixedWidth(),
  'UTF-16 with Windows line ends': () => iconv.encode(asTabs().replaceAll('\n', '\r\n'), 'utf16'),
  'decimal commas': () => asTabs().replace(/(\d)\.(\d)/g, '$1,$2'),
  'capital letters': () => asTabs().toUpperCase(),
  'a ruled PDF': () => pdfOf(drawSheet),
  'a PDF with no rules': () => pdfOf((pdf) => drawSheet(pdf, { ruled: false })),
  'a PDF whose table goes on overleaf': () => pdfOf(brokenOverleaf),
  'a PDF with watermarks': () => pdfOf(watermarked),
  'a PDF with all its text drawn twice': () =>
    pdfOf((pdf) => [drawSheet(pdf), drawSheet(pdf.translate(0.3, 0))]),
  'a PDF encrypted with an empty password': () => pdfOf(drawSheet, { ownerPassword: 'maker' })
}

describe('one datasheet in many forms', () => {
  it.each(Object.keys(FORMATS))('is read from %s', async (format) => {
    const { spec } = await read(await FORMATS[format]())
    const { right, values, silent } = scoreImport(spec, SAMPLE_VALUES)
    expect({ right, silent }).toEqual({ right: values, silent: [] })
    expect(spec).toMatchObject({
      activeAreaMm: { width: 216.96, height: 135.6 },
      depthBits: 8,
      warmUpMinutes: 20
    })
    const doubts = spec.imported.review.filter(({ needsOwnTick }) => !needsOwnTick)
    expect(doubts.filter(({ id }) => id in SAMPLE_VALUES.limits)).toEqual([])
  })

  it('gives the cells that a value came from, and progress by page', async () => {
    let tops
    const bytes = await pdfOf((pdf) => (tops = drawSheet(pdf.addPage())))
    const progress = []
    const { spec, picturePages } = await importDatasheet(bytes, 'sheet', ({ page }) =>
      progress.push(page)
    )
    const { page, box } = spec.imported.places.contrast
    expect({ page, progress, picturePages }).toEqual({
      page: 2,
      progress: [1, 2],
      picturePages: [1]
    })
    expect(box[1] * A4_HEIGHT_PT).toBeGreaterThan(tops['Contrast ratio'])
    expect(box[3] * A4_HEIGHT_PT).toBeLessThan(tops['Contrast ratio'] + ROW_PT)
  })

  it('follows the row spans of an HTML table', async () => {
    const table = `<table><tr><th colspan=2>Item<th>Min<th>Typ<th>Max
      <tr><td rowspan=2>Red<td>x<td rowspan=2>Typ &minus; 0.02<td>0.64<td rowspan=2>Typ + 0.02
      <tr><td>y<td>0.33</table>`
    const { spec } = await read(asHtml() + table)
    expect(spec.limits['color.red.y']).toMatchObject({ min: 0.31, typ: 0.33, max: 0.35 })
  })
})

describe('a file that cannot be imported', () => {
  it.each([
    ['is empty', () => '', /sheet is not a panel datasheet: it is empty/],
    [
      'is a picture',
      () => Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 1, 2, 3]),
      /neither a PDF nor text/
    ],
    [
      'is about something else',
      () => 'Low-dropout regulator\nItem\tMin\tMax\nVDD\t2\t5',
      /not a panel datasheet/
    ],
    [
      'only talks about panels',
      () => 'This LCD has good contrast, luminance and a backlight.',
      /neither optical limits nor/
    ],
    [
      'is a PDF about something else',
      () => pdfOf((pdf) => pdf.text('Minutes of the meeting', 50, 50)),
      /not a panel datasheet/
    ],
    ['is a damaged PDF', () => '%PDF-1.4 and nothing more', /damaged PDF.*Download it again/],
    ['needs a password', () => pdfOf(drawSheet, { userPassword: 'secret' }), /needs a password/],
    [
      'has 501 pages',
      () => pdfOf((pdf) => Array.from({ length: 500 }, () => pdf.addPage())),
      /501 pages, over the limit of 500/
    ]
  ])('is refused if it %s', async (_, content, message) => {
    await expect(read(await content())).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message)
    })
  })
})
