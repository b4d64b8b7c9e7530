import { setImmediate as nextTurn } from 'node:timers/promises'
import { InputError } from '@shared/errors'
import type { Cell } from './grid'

// The cells of an XLSX workbook (ECMA-376, SpreadsheetML). Libraries fill the whole rectangle up to
// the furthest cell and give an error value as an empty cell, so the XML is scanned here.

const UNPACKED_LIMIT_MB = 200
/** Counting the empty ones to the left of a filled cell. */
const MOST_CELLS = 1_000_000
const LAST_ROW = 1_048_576
const SLICE_BYTES = 4_000_000
/** A tag that matters, with the text after it. An empty cell, which closes itself, is passed over. */
const SHEET_TAG =
  /<(?:\w+:)?(row|c|v|t|f|rPh)(\s[^<>]*[^/<>])?>([^<]*)|<(?:\w+:)?(?:c|row)(?:\s(?!r=)[^<>]*)?\/>/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

const unescaped = (text: string): string =>
  text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (all, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? all)
  )

const attribute = (name: string) => {
  const pattern = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`)
  return (tag: string): string | undefined => {
    const found = pattern.exec(tag)
    return found?.[1] ?? found?.[2]
  }
}
const [referenceOf, typeOf] = [attribute('r'), attribute('t')]

const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? []

/** Without the phonetic guides that Japanese Excel adds. */
function sharedStringsIn(xml: string): string[] {
  const strings: string[] = []
  let guide = false
  for (const [, tag, text = ''] of xml.matchAll(/<(?:\w+:)?(si|t|rPh)(?:\s[^<>]*)?\/?>([^<]*)/g)) {
    if (tag === 'si') strings.push('')
    else if (tag === 't' && !guide) strings.push((strings.pop() ?? '') + unescaped(text))
    guide = tag === 'rPh'
  }
  return strings
}

export function columnIndexOf(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + reference.charCodeAt(at) - 64
  return column - 1
}

class SheetScanner {
  readonly rows: Cell[][] = []
  readonly hiddenRows = new Set<number>()
  private row = -1
  private column = -1
  private type = ''
  private guide = false

  constructor(
    private readonly strings: string[],
    private readonly countCells: (count: number) => void
  ) {}

  scan(xml: string): void {
    for (const [whole, tag, attributes = '', text = ''] of xml.matchAll(SHEET_TAG)) {
      if (tag === 'row' || (!tag && /^<(\w+:)?row/.test(whole))) {
        this.row = Number(referenceOf(whole) ?? this.row + 2) - 1
        this.column = -1
        if (/\shidden=.(1|true)/.test(attributes)) this.hiddenRows.add(this.row + 1)
      } else if (tag === 'c' || !tag) {
        const reference = referenceOf(attributes)
        this.column = reference ? columnIndexOf(reference) : this.column + 1
        this.type = typeOf(attributes) ?? 'n'
      } else this.take(tag, text)
      this.guide = tag === 'rPh'
    }
  }

  private take(tag: string, text: string): void {
    // A formula stays as its text unless its value follows, so that it is refused and not skipped.
    if (tag === 'f' && this.type === 'n') this.put(`=${unescaped(text)}`)
    if (tag === 't' && !this.guide)
      this.put(`${this.rows[this.row]?.[this.column] ?? ''}${unescaped(text)}`)
    if (tag !== 'v' || text.trim() === '') return
    if (this.type === 's') this.put(this.strings[Number(text)] ?? '')
    else if (this.type === 'b') this.put(text === '1' ? 'TRUE' : 'FALSE')
    else this.put(this.type === 'n' && Number.isFinite(+text) ? Number(text) : unescaped(text))
  }

  private put(cell: Cell): void {
    if (cell === '') return
    if (!(this.row >= 0 && this.row < LAST_ROW)) throw new Error('No such row.')
    while (this.rows.length <= this.row) this.rows.push([])
    const cells = this.rows[this.row] ?? []
    this.countCells(Math.max(0, this.column + 1 - cells.length))
    while (cells.length < this.column) cells.push('')
    cells[this.column] = cell
  }
}

/** In slices that end with a row, with a pause after each, so that the program can be stopped. */
async function scanSheet(bytes: Buffer, scanner: SheetScanner): Promise<void> {
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf('row>', start + SLICE_BYTES)
    const end = found < 0 ? bytes.length : found + 4
    scanner.scan(bytes.toString('utf8', start, end))
    start = end
    await nextTurn()
  }
}

export async function sheetsIn(name: string, zip: Buffer) {
  const { unzipSync } = await import('fflate')
  const tooLarge = (what: string) =>
    new InputError(
      `${name} holds over ${what}, which is the limit for a workbook. Copy the cells that matter into a new one, or save the sheet as CSV.`
    )
  let [unpacked, cells] = [0, 0]
  const part = (path: string): Buffer | undefined => {
    const [bytes] = Object.values(
      unzipSync(zip, {
        filter({ name: own, originalSize }) {
          if (own.toLowerCase() !== path.toLowerCase()) return false
          if ((unpacked += originalSize) <= UNPACKED_LIMIT_MB * 1e6) return true
          throw tooLarge(`${UNPACKED_LIMIT_MB} MB when unpacked`)
        }
      })
    )
    return bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }
  const countCells = (count: number) => {
    if ((cells += count) > MOST_CELLS) throw tooLarge(`${MOST_CELLS / 1e6} million cells`)
  }
  const links = tagsIn(`${part('xl/_rels/workbook.xml.rels') ?? ''}`, 'Relationship')
  const linked = (link = '') =>
    part((attribute('Target')(link) ?? '').replace(/^(\/?xl\/)?/, 'xl/'))
  const strings = sharedStringsIn(`${linked(links.find((tag) => /sharedStrings/.test(tag))) ?? ''}`)
  const sheets: { sheet: string; rows: Cell[][]; hiddenRows: Set<number> }[] = []
  for (const tag of tagsIn(`${part('xl/workbook.xml') ?? ''}`, 'sheet')) {
    const id = attribute('\\w+:id')(tag)
    const bytes = linked(links.find((link) => attribute('Id')(link) === id))
    if (!bytes) throw new Error('A sheet is missing.')
    const scanner = new SheetScanner(strings, countCells)
    await scanSheet(bytes, scanner)
    const { rows, hiddenRows } = scanner
    sheets.push({ sheet: unescaped(attribute('name')(tag) ?? ''), rows, hiddenRows })
  }
  if (sheets.length === 0) throw new Error('It has no sheets.')
  return sheets
}
