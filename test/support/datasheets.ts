import PDFDocument from 'pdfkit'

/** A made-up panel's datasheet, as headings, sentences and tables. */
export const SAMPLE_SHEET = [
  'Model No: XT101AB01-C2',
  '1. General Description',
  'A colour TFT LCD with an LED backlight and a 1 channel LVDS input. LVDS is 8-bit.',
  [
    ['Item', 'Specification', 'Unit'],
    ['Number of pixels', '1280 x RGB x 800', 'pixel'],
    ['Active area', '216.96 (H) x 135.60 (V)', 'mm'],
    ['Display colors', '16.7M', '-']
  ],
  '2. Electrical Characteristics',
  [
    ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit'],
    ['Power supply voltage', 'VDD', '3.0', '3.3', '3.6', 'V'],
    ['Power supply current', 'IDD', '-', '0.21', '0.3', 'A']
  ],
  '3. Interface Timing',
  [
    ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit'],
    ['Clock frequency', 'fCLK', '68', '71.1', '74', 'MHz'],
    ['Horizontal period', 'TH', '1400', '1440', '1500', 'clock'],
    ['Vertical period', 'TV', '815', '823', '840', 'line']
  ],
  '4. Optical Characteristics',
  'The module is stabilized for 20 minutes in a dark room.',
  [
    ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit'],
    ['Luminance, centre', 'L', '(280)', '350', '-', 'cd/m2'],
    ['Contrast ratio', 'CR', '600', '800', '-', '-'],
    ['Response time', 'Tr + Tf', '-', '25', '50', 'ms'],
    ['Cross talk', 'CT', '', '', '2', '%'],
    ['Uniformity, 9 points', 'U', '75', '80', '-', '%'],
    ['White chromaticity', 'Wx', 'Typ-0.03', '0.313', 'Typ+0.03', '-'],
    ['White chromaticity', 'Wy', 'Typ-0.03', '0.329', 'Typ+0.03', '-']
  ]
]

/** What that sheet says, worked out by hand. */
export const SAMPLE_VALUES = {
  model: 'XT101AB01-C2',
  width: 1280,
  height: 800,
  limits: {
    'supply.vdd.voltage': { min: 3, typ: 3.3, max: 3.6 },
    'supply.vdd.current': { typ: 210, max: 300 },
    'timing.clock': { min: 68, typ: 71.1, max: 74 },
    'timing.h.total': { min: 1400, typ: 1440, max: 1500 },
    'timing.v.total': { min: 815, typ: 823, max: 840 },
    'luminance.white': { min: 280, typ: 350 },
    contrast: { min: 600, typ: 800 },
    'response.total': { typ: 25, max: 50 },
    crosstalk: { max: 2 },
    'uniformity.9': { min: 75, typ: 80 },
    'color.white.x': { min: 0.283, typ: 0.313, max: 0.343 },
    'color.white.y': { min: 0.299, typ: 0.329, max: 0.359 }
  }
}

const textOf =
  (writeTable, writeLine = (line) => line) =>
  (sheet = SAMPLE_SHEET) =>
    sheet.map((part) => (Array.isArray(part) ? writeTable(part) : writeLine(part))).join('\n\n')
const rowsOf = (writeRow) => (table) => table.map(writeRow).join('\n')

export const asTabs = textOf(rowsOf((row) => row.join('\t')))
export const asMarkdown = textOf(
  rowsOf((row, index) => `| ${row.join(' | ')} |${index ? '' : `\n${'|---'.repeat(row.length)}|`}`),
  (line) => (/^\d/.test(line) ? `## ${line}` : line)
)
export const asHtml = textOf(
  (table) =>
    `<table border="1">${rowsOf((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`)(table)}</table>`,
  (line) => `<p>${line}</p>`
)
export const asFixedWidth = textOf(
  rowsOf((row) => row.map((cell, index) => cell.padEnd(index ? 11 : 26)).join(''))
)

/** The bytes of the PDF that `draw` makes. */
export async function pdfOf(draw, options = {}) {
  const pdf = new PDFDocument({ size: 'A4', margin: 0, ...options })
  draw(pdf)
  pdf.end()
  return Buffer.concat(await pdf.toArray())
}

export const ROW_PT = 16

/** Draws a sheet on one page, and gives the top of each table row by its first cell. */
export function drawSheet(pdf, { sheet = SAMPLE_SHEET, ruled = true } = {}) {
  const tops = {}
  let y = 40
  pdf.fontSize(9)
  for (const part of sheet) {
    if (!Array.isArray(part)) pdf.text(part, 50, y)
    else
      for (const row of part) {
        const widths = row.map((_, column) => (column ? 330 / (row.length - 1) : 150))
        row.forEach((cell, column) => {
          const x = 50 + widths.slice(0, column).reduce((sum, width) => sum + width, 0)
          if (ruled) pdf.rect(x, y, widths[column], ROW_PT).stroke()
          pdf.text(cell, x, y + 4, { width: widths[column], align: 'center' })
        })
        tops[row[0]] = y
        y += ROW_PT
      }
    y += ROW_PT + 4
  }
  return tops
}
