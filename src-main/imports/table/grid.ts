import Papa from 'papaparse'
import { InputError } from '@shared/errors'
import { readWhole } from '../source'
import type { Source } from '../source'

/** A number where a workbook holds one, and otherwise text as it was typed. */
export type Cell = string | number

export interface Grid {
  /** The file, and the sheet if it has several. */
  name: string
  separator: string
  rows: Cell[][]
}

/** In order of preference. A space stands for any run of blanks. */
export const SEPARATORS = ['\t', ';', '|', ',', ' ']

const WORKBOOK_LIMIT_MB = 20
const UNPACKED_LIMIT_MB = 200

export function splitLine(line: string, separator: string): string[] {
  if (separator === ' ') return line.trim().split(/\s+/)
  if (!line.includes('"')) return line.split(separator)
  return Papa.parse<string[]>(line, { delimiter: separator, newline: '\n' }).data[0] ?? []
}

export function splitText(text: string, separator: string): string[][] {
  if (separator === ' ') return text.split('\n').map((line) => splitLine(line, separator))
  return Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' }).data
}

/** As a spreadsheet names it: A, B, ... AA. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26))

/** Whether a file is an XLSX workbook. Other binary files are refused by name. */
export function isWorkbook(name: string, head: Buffer): boolean {
  if (head.length === 0) throw new InputError(`${name} is empty. Check that it was saved.`)
  if (head.subarray(0, 4).toString('hex') === 'd0cf11e0')
    throw new InputError(
      `${name} is an old or password-protected Excel workbook. Save it as XLSX or CSV, with no password.`
    )
  return head.subarray(0, 4).toString('hex') === '504b0304'
}

export async function readWorkbook(source: Source): Promise<Grid[]> {
  const bytes = await readWhole(source, WORKBOOK_LIMIT_MB)
  const [{ default: readXlsxFile }, { unzipSync }] = await Promise.all([
    import('read-excel-file/node'),
    import('fflate')
  ])
  try {
    let unpacked = 0
    unzipSync(bytes, {
      filter({ originalSize }) {
        unpacked += originalSize
        return false
      }
    })
    if (unpacked > UNPACKED_LIMIT_MB * 1e6) throw new Error('too large')
    const sheets = await readXlsxFile(bytes)
    return sheets.map(({ sheet, data }) => ({
      name: sheets.length > 1 ? `${source.name}, sheet ${sheet}` : source.name,
      separator: '',
      rows: data.map((row) =>
        row.map((cell) => (typeof cell === 'number' ? cell : `${cell ?? ''}`))
      )
    }))
  } catch (error) {
    throw new InputError(
      `${source.name} is not an XLSX workbook that can be read: it is damaged, of another kind, or over ${UNPACKED_LIMIT_MB} MB unpacked. Save it again as XLSX or CSV.`,
      { cause: error }
    )
  }
}
