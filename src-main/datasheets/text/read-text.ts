import { addPage } from '../layout/add-page'
import type { Page } from '../layout/page'
import type { Sheet } from '../sheet'
import { plainSpelling } from '../spelling'
import { readGrids } from './grid'
import type { GridLine } from './grid'
import { linesWithHtmlTables } from './html'
import type { SourceLine } from './html'
import { plainText } from './markup'

/** Fixed-width text is laid out as a page would be, in type of this size. */
const TYPE_PT = 10
const CHARACTER_PT = 5
/** Close enough for a name on a line of its own to belong to the rows above and below. */
const LINE_PT = 8
const PAGE_LINES = 400
const LONGEST_LINE = 5000

function cellsOf({ text, cells }: SourceLine): string[] {
  if (cells) return cells
  const trimmed = text.trim()
  if (trimmed.startsWith('|') || trimmed.split(' | ').length > 2)
    return trimmed.replace(/^\||\|$/g, '').split(/(?<!\\)\|/)
  return text.split('\t')
}

const isDivider = (text: string): boolean => /^[\s|:+=-]+$/.test(text) && /[-=]{3}|\|-/.test(text)

/** Converters put two rows in one, with a break in each cell. This parts them again. */
function unstack(line: GridLine): GridLine[] {
  const stacks = line.cells.map((cell) => cell.split('\n').map((part) => part.trim()))
  const figures = stacks.filter(
    (parts) => parts.length > 1 && parts.every((part) => /^\(?[\d.]+\)?$/.test(part))
  )
  const height = figures[0]?.length ?? 1
  return Array.from({ length: height }, (_, level) => ({
    ...line,
    cells: stacks.map((parts) => {
      if (parts.length === height) return parts[level] ?? ''
      return level === 0 ? parts.join(' ') : ''
    })
  }))
}

function readDelimited(source: SourceLine[]): Sheet {
  const grid = source
    .filter(({ text }) => !isDivider(text))
    .flatMap((line) => unstack({ ...line, cells: cellsOf(line).map(plainText) }))
  const lines = grid.map(({ cells, number }) => ({
    text: cells.filter(Boolean).join(' '),
    cells: cells.map((text, at) => ({ text, at })).filter(({ text }) => text !== ''),
    place: { line: number }
  }))
  return { lines, rows: readGrids(grid), picturePages: [] }
}

function asPage(source: SourceLine[]): Page {
  const words = source.flatMap(({ text }, row) =>
    [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      text: plainSpelling(word),
      left: index * CHARACTER_PT,
      right: (index + word.length) * CHARACTER_PT,
      y: row * LINE_PT,
      size: TYPE_PT
    }))
  )
  return { width: 1, height: 1, words, rules: { horizontal: [], vertical: [] } }
}

function readFixedWidth(source: SourceLine[]): Sheet {
  const sheet: Sheet = { lines: [], rows: [], picturePages: [] }
  const pages: SourceLine[][] = [[]]
  for (const line of source) {
    if (line.text.startsWith('\f') || pages.at(-1)?.length === PAGE_LINES) pages.push([])
    if (line.text.trim() !== '' && !isDivider(line.text)) pages.at(-1)?.push(line)
  }
  for (const page of pages)
    addPage(sheet, asPage(page), ({ top, bottom }) => ({
      line: page[Math.round((top + bottom) / 2 / LINE_PT)]?.number
    }))
  return sheet
}

/** Reads tables whose cells are parted by tabs, bars or HTML, or else lined up with spaces. */
export function readText(text: string): Sheet {
  const source = linesWithHtmlTables(text).map((line) => ({
    ...line,
    text: line.text.slice(0, LONGEST_LINE)
  }))
  const delimited = readDelimited(source)
  if (delimited.rows.length > 0) return delimited
  const fixedWidth = readFixedWidth(source)
  return fixedWidth.rows.length > 0 ? fixedWidth : delimited
}
