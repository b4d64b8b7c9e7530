// Dumps that are not laid out in rows. Each reader gives the runs of bytes that it can see.
import { maxBy, range } from 'es-toolkit'
import { BLOCK_BYTES } from '../bytes'

const MAX_ADDRESS = 0x1_0000
const MAX_RECORD_BYTES = 255
const MAX_COLUMNS = 12
const SEPARATORS = ['\t', ';', '|', ',']

const hexBytes = (digits: string): number[] => [...Buffer.from(digits, 'hex')]

/** Intel HEX and Motorola S1 records, as EEPROM programmers save them. */
export function readRecords(text: string): number[][] {
  const intel = /^\s*:[0-9a-f]{2}([0-9a-f]{4})00((?:[0-9a-f]{2})+)[0-9a-f]{2}\s*$/
  const motorola = /^\s*s1[0-9a-f]{2}([0-9a-f]{4})((?:[0-9a-f]{2})+)[0-9a-f]{2}\s*$/
  // What a programmer leaves out is erased memory.
  const memory = new Uint8Array(2 * MAX_ADDRESS).fill(0xff)
  let [start, end] = [MAX_ADDRESS, 0]
  for (const line of text.toLowerCase().split('\n')) {
    const [, address, data] = intel.exec(line) ?? motorola.exec(line) ?? []
    if (!address || !data || data.length > 2 * MAX_RECORD_BYTES) continue
    const offset = parseInt(address, 16)
    memory.set(hexBytes(data), offset)
    start = Math.min(start, offset)
    end = Math.max(end, offset + data.length / 2)
  }
  return [[...memory.subarray(start, end)]]
}

/** Each field on a line of its own behind its name, from "header:" on, as edid-decode once printed. */
export function readFields(text: string): number[][] {
  const dumps: number[][] = []
  let dump: number[] | undefined
  for (const line of text.split('\n').filter((each) => each.trim())) {
    const [, name = '', digits] = /^([^:]{1,40}):\s+((?:[0-9a-f]{2}\b\s*){1,128})/i.exec(line) ?? []
    if (/\bheader\s*$/i.test(name) && !dump) dumps.push((dump = []))
    if (!digits) dump = undefined
    dump?.push(...hexBytes(digits?.replace(/\s/g, '') ?? ''))
    if (/\bchecksum\s*$/i.test(name)) dump = undefined
  }
  return dumps.filter(({ length }) => length === BLOCK_BYTES)
}

/** Arrays and strings in source code, and the EDID_OVERRIDE lines of a Windows .inf file. */
export const readSourceCode = (text: string): number[][] =>
  text
    .replace(/\/\*[^]*?(\*\/|$)|(\/\/|#|;).*/g, ' ')
    .replace(/EDID_OVERRIDE"?\s*,\s*"?\d+"?\s*,\s*\w+/gi, ' ')
    .split(/[{}]/)
    .map((list) =>
      [
        ...list.matchAll(
          /(?:\b0x|\$)([0-9a-f]{1,2})u?\b(?!\s*[:|])|\\x([0-9a-f]{2})|\b0?([0-9a-f]{2})h\b/gi
        )
      ].map(([, prefixed, escaped, suffixed]) =>
        parseInt(prefixed ?? escaped ?? suffixed ?? '', 16)
      )
    )

const NAMED_ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r' }

function byteOf([plain, digits, escaped]: RegExpMatchArray): number {
  if (digits) return parseInt(digits, 16)
  return (escaped ? (NAMED_ESCAPES[escaped] ?? escaped) : plain).charCodeAt(0)
}

/** Bytes as Python prints them, which escapes only those that have no character of their own. */
export const readPythonBytes = (text: string): number[][] =>
  [...text.matchAll(/\bb(['"])((?:\\.|(?!\1)[^\\\n])*)/g)].map(([, , literal = '']) =>
    [...literal.matchAll(/\\x([0-9a-f]{2})|\\(.)|./gi)].map(byteOf)
  )

/** Nothing but hex digits, however they are broken into groups and lines. */
export function readBareHex(text: string): number[][] {
  const lines = text.split('\n').map((line) => line.replace(/0x|[\s,;:"-]/gi, ''))
  return [hexBytes(lines.filter((line) => /^[0-9a-f]*$/i.test(line)).join(''))]
}

/** The cells of each line, by a separator that many lines have, or else by spaces. */
function cellsOf(text: string): string[][] {
  // A description may hold any separator between its quotes.
  const lines = text
    .split('\n')
    .map((line) => line.replace(/"[^"]*"/g, (cell) => cell.replace(/[\t,;|]/g, ' ')))
  const linesWith = (separator: string) => lines.filter((line) => line.includes(separator)).length
  const commonest = maxBy(SEPARATORS, linesWith) ?? ''
  const isSeparated = linesWith(commonest) >= Math.min(BLOCK_BYTES, lines.length / 2)
  return lines.map((line) => (isSeparated ? line.split(commonest) : line.trim().split(/\s+/)))
}

const bytesByColumn = (rows: string[][]): number[][] =>
  range(MAX_COLUMNS).map((column) =>
    rows.flatMap((cells) => {
      const digits = /^[ "]*(?:0x)?([0-9a-f]{1,2})h?[ "]*$/i.exec(cells[column] ?? '')?.[1]
      return digits ? [parseInt(digits, 16)] : []
    })
  )

/** One byte a line, in some column of a table, as datasheets and spreadsheets list an EDID. */
export const readColumns = (text: string): number[][] => bytesByColumn(cellsOf(text))

/** In a table copied from a PDF, a description of several words shifts the columns after it. */
export const readColumnsFromRight = (text: string): number[][] =>
  bytesByColumn(cellsOf(text).map((cells) => cells.reverse()))

/** As in macOS property lists. The header always encodes to the same ten characters. */
export const readBase64 = (text: string): number[][] =>
  [...text.matchAll(/AP\/{7}w[A-Za-z0-9+/\s]+/g)].map(([code]) => [...Buffer.from(code, 'base64')])

const OTHER_BASES = [
  { header: /\b177400 177777 177777 000377\b/, number: /\b[01][0-7]{5}\b/g, radix: 8, digits: 4 },
  { header: /\b000( 377){6} 000\b/, number: /\b[0-3][0-7]{2}\b/g, radix: 8, digits: 2 },
  { header: /\b0([\s,;]+255){6}[\s,;]+0\b/, number: /\b\d{1,3}\b/g, radix: 10, digits: 2 }
]

/** Rewrites od's octal, and the decimal that PowerShell prints, as hex in the same layout. */
export function rewrittenInHex(text: string): string {
  const base = OTHER_BASES.find(({ header }) => header.test(text))
  if (!base) return text
  return text.replace(base.number, (number) =>
    parseInt(number, base.radix).toString(16).padStart(base.digits, '0')
  )
}
