import type { Place } from '@shared/spec/schema'
import type { Sheet } from '../sheet'
import { findHeaders } from './header'
import { linesOf, phrasesOf } from './lines'
import { boxAround, middleOf, textOf } from './page'
import type { Box, Page } from './page'
import { readTable } from './table'

const NARROWEST_COLUMN_PT = 16

/** Appends a page's lines, and the rows of its tables, to a sheet. */
export function addPage(sheet: Sheet, page: Page, placeOf: (box: Box) => Place): void {
  const lines = linesOf(page)
  const first = sheet.lines.length
  for (const { words } of lines) {
    const cells = phrasesOf(words, page.rules).map((phrase) => ({
      text: textOf(phrase),
      at: middleOf(boxAround(phrase)) / NARROWEST_COLUMN_PT
    }))
    sheet.lines.push({ text: textOf(words), cells, place: placeOf(boxAround(words)) })
  }

  const headers = findHeaders(lines, page.rules)
  for (const header of headers) {
    const end = headers.find(({ line }) => line > header.line)?.line
    const body = lines.slice(header.line + 1, end)
    for (const { box, y, ...row } of readTable(header, body, page.rules)) {
      const line = first + lines.findIndex((candidate) => candidate.y === y)
      sheet.rows.push({ ...row, line, table: first + header.line, place: placeOf(box) })
    }
  }
}
