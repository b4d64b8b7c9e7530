import { SIMULATED_NOTICE } from '@shared/records/wording'
import { INKS } from './document'

type SheetValue = string | number | boolean | null | undefined

export interface Sheet {
  name: string
  columns: string[]
  rows: SheetValue[][]
}

/** A sheet whose columns are the keys of its rows. */
export const sheetOf = (name: string, rows: Record<string, SheetValue>[]): Sheet => ({
  name,
  columns: Object.keys(rows[0] ?? { empty: '' }),
  rows: rows.map((row) => Object.values(row))
})

export const hasRows = ({ rows }: Sheet): boolean => rows.length > 0

const EXCEL_CELL_LENGTH = 32_767
/** Column widths, in characters, go by the first rows. */
const WIDTH = { rows: 500, ofNumber: 10, most: 60, padding: 2 }

/** A spreadsheet would run text that starts like a formula, so a quote goes before it. */
export async function writeCsv({ columns, rows }: Sheet): Promise<string> {
  const { default: papa } = await import('papaparse')
  const text = papa.unparse([columns, ...rows], { escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ })
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  return `\ufeff${text}\r\n`
}

/** Numbers are numbers, and text is typed as text, so it is never a formula. The library drops what XML forbids. */
function xlsxCell(value: SheetValue) {
  if (typeof value !== 'string') return value ?? null
  return value ? { value: value.slice(0, EXCEL_CELL_LENGTH), type: String } : null
}

function columnWidths({ columns, rows }: Sheet): { width: number }[] {
  return columns.map((title, index) => {
    const lengths = rows
      .slice(0, WIDTH.rows)
      .map(({ [index]: value }) => (typeof value === 'string' ? value.length : WIDTH.ofNumber))
    return { width: WIDTH.padding + Math.min(WIDTH.most, Math.max(title.length, ...lengths)) }
  })
}

export async function writeXlsx(sheets: Sheet[], simulated: boolean): Promise<Buffer> {
  const { default: writeXlsxFile } = await import('write-excel-file/node')
  const bold = { fontWeight: 'bold' } as const
  const notice = simulated
    ? [[{ value: SIMULATED_NOTICE, ...bold, textColor: INKS.simulated.strong }]]
    : []
  const book = sheets.map((sheet) => ({
    sheet: sheet.name,
    columns: columnWidths(sheet),
    stickyRowsCount: notice.length + 1,
    data: [
      ...notice,
      sheet.columns.map((title) => ({
        value: title,
        ...bold,
        backgroundColor: INKS.neutral.soft
      })),
      ...sheet.rows.map((row) => row.map(xlsxCell))
    ]
  }))
  return writeXlsxFile(book).toBuffer()
}
