import { strToU8, zipSync } from 'fflate'

const row = (cells, index) =>
  `<row r="${index + 1}">${cells
    .map((cell) =>
      typeof cell === 'number'
        ? `<c><v>${cell}</v></c>`
        : cell.startsWith('<')
          ? cell
          : `<c t="inlineStr"><is><t>${cell}</t></is></c>`
    )
    .join('')}</row>`

/** A workbook of one sheet, written without a library. A cell may be XML, and `tail` is more rows. */
export function rawWorkbook(rows, tail = '', sharedStrings = '') {
  const link = (id, target) => `<Relationship Id="${id}" Target="${target}"/>`
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="r1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('r1', 'worksheets/sheet1.xml')}${link('r2', 'sharedStrings.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${sharedStrings}</sst>`,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rows.map(row).join('')}${tail}</sheetData></worksheet>`
  }
  const bytes = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])
  return Buffer.from(zipSync(Object.fromEntries(bytes), { level: 1 }))
}

/** One white of 200 cd/m² above 300,000 rows that are formatted and empty. */
export function workbookOfEmptyRows(columns) {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].slice(0, columns)
  const empty = Array.from({ length: 300_000 }, (_, index) => {
    const cells = letters.map((letter) => `<c r="${letter}${index + 3}" s="1"/>`)
    return `<row r="${index + 3}" s="1" customFormat="1">${cells.join('')}</row>`
  })
  const rows = [
    ['pattern', 'luminance'],
    ['white', 200]
  ]
  return rawWorkbook(rows, empty.join(''))
}
