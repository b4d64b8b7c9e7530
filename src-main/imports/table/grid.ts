import Papa from 'papaparse'
import { InputError } from '@shared/errors'
import { readWhole } from '../source'
import type { Source } from '../source'
import { sheetsIn } from './xlsx'

/** A number where a workbook holds one, and otherwise text as it was typed. */
export type Cell = string | number

export interface Grid {
  /** The file, and the sheet if it has several. */
  name: string
  sheet?: string
  /** The name of a workbook's only sheet, which messages leave out. */
  onlySheet?: string
  /** The numbers of the rows that the sheet does not show. */
  hiddenRows?: Set<number>
  separator: string
  rows: Cell[][]
}

/** In order of preference. A space stands for any run of blanks. */
export const SEPARATORS = ['\t', ';', '|', ',', ' ']

const WORKBOOK_LIMIT_MB = 20

export function splitLine(line: string, separator: string): string[] {
  if (separator === ' ') return line.trim().split(/\s+/)
  if (!line.includes('"')) return line.split(separator)
  return Papa.parse<string[]>(line, { delimiter: separator, newline: '\n' }).data[0] ?? []
}

export function splitText(text: string, separator: string): string[][] {
  // A unit in brackets belongs to the heading before it.
  if (separator === ' ') return text.split('\n').map((line) => line.trim().split(/\s+(?![\s([])/))
  return Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' }).data
}

/** As a spreadsheet names it: A, B, ... AA. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26))

/** Whether a file is an XLSX workbook, and not another ZIP archive. `head` is its start. */
export function isWorkbook(name: string, head: Buffer): boolean {
  if (head.length === 0) throw new InputError(`${name} is empty. Check that it was saved.`)
  if (head.subarray(0, 4).toString('hex') !== '504b0304') return false
  const parts = /xl\/(workbook|worksheets|_rels|styles|theme)|\[Content_Types]|docProps\//
  return parts.test(head.toString('latin1')) || /\.xls[xm]$/i.test(name)
}

export async function readWorkbook(source: Source): Promise<Grid[]> {
  const { name } = source
  const bytes = await readWhole(source, WORKBOOK_LIMIT_MB)
  const sheets = await sheetsIn(name, bytes).catch((error: unknown) => {
    if (error instanceof InputError) throw error
    throw new InputError(
      `${name} is not an XLSX workbook that can be read: it is damaged, or of another kind. Save it again as XLSX or CSV.`,
      { cause: error }
    )
  })
  return sheets.map(({ sheet, ...cells }) => ({
    ...(sheets.length > 1
      ? { name: `${name}, sheet ${sheet}`, sheet }
      : { name, onlySheet: sheet }),
    separator: '',
    ...cells
  }))
}
