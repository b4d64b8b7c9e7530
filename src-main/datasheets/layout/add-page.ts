import type { Place } from '@shared/spec/schema'
import type { Sheet } from '../sheet'
import { continuation, findHeaders } from './header'
import type { Header } from './header'
import { linesOf, phrasesOf } from './lines'
import { boxAround, middleOf, textOf } from './page'
import type { Box, Page } from './page'
import { cellAt } from './rules'
import { readTable } from './table'

const NARROWEST_COLUMN_PT = 16
/** A table that ends below this share of the page may go on overleaf. */
const PAGE_FOOT = 0.8

/**
 * Appends a page's lines, and the rows of its tables, to a sheet. Gives the header of a table that
 * reaches the foot of the page, which is `carried` to the next.
 */
export function addPage(
  sheet: Sheet,
  page: Page,
  placeOf: (box: Box) => Place,
  carried?: Header
): Header | undefined {
  const lines = linesOf(page)
  const first = sheet.lines.length
  for (const { words, y } of lines) {
    const cells = phrasesOf(words, page.rules).map((phrase) => ({
      text: textOf(phrase),
      at: middleOf(boxAround(phrase)) / NARROWEST_COLUMN_PT,
      box: cellAt(page.rules, middleOf(boxAround(phrase)), y)
    }))
    sheet.lines.push({ text: textOf(words), cells, place: placeOf(boxAround(words)) })
  }

  const continued = carried && continuation(carried, lines, page)
  const headers = [...(continued ? [continued] : []), ...findHeaders(lines, page.rules)]
  let atFoot: Header | undefined
  for (const header of headers) {
    const end = headers.find(({ line }) => line > header.line)?.line
    const body = lines.slice(header.line + 1, end)
    const table = header === continued ? (sheet.rows.at(-1)?.table ?? first) : first + header.line
    for (const { box, y, ...row } of readTable(header, body, page.rules)) {
      const line = first + lines.findIndex((candidate) => candidate.y === y)
      sheet.rows.push({ ...row, line, table, place: placeOf(box) })
      atFoot = y > page.height * PAGE_FOOT ? header : undefined
    }
  }
  return atFoot
}
