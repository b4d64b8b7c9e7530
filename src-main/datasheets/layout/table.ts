import { isSectionTitle } from '../sections'
import type { Row } from '../sheet'
import type { Header } from './header'
import { labelRows } from './labels'
import { phrasesOf } from './lines'
import type { WordLine } from './lines'
import { boxAround, isWithin, middleOf, textOf } from './page'
import type { Box, Rules } from './page'
import { readValueRows } from './value-rows'

type LaidOutRow = Omit<Row, 'line' | 'table' | 'place'> & { y: number; box: Box }

/** In ems of the header's type. */
const WATERMARK_SIZE = 1.7
const LONGEST_GAP = 5

function isProse({ words }: WordLine, header: Header, rules: Rules): boolean {
  const text = textOf(words)
  if (/^\W?notes?\b/i.test(text) && (words[0]?.left ?? 0) < header.values.left) return true
  if (/^\d/.test(text) && isSectionTitle(text)) return true
  return phrasesOf(words, rules).some((phrase) => {
    const { left, right } = boxAround(phrase)
    const crosses = left < header.values.left - header.size && right > middleOf(header.values)
    return crosses && phrase.filter((word) => /^[a-z]{3,}/i.test(word.text)).length >= 4
  })
}

/** The lines below a header that belong to its table: as far as its rules go, or up to prose. */
function bodyOf(header: Header, below: WordLine[], rules: Rules): WordLine[] {
  const { values, size } = header
  const inner = rules.vertical.filter(({ at }) => at > values.left - 3 && at < values.right + 3)
  const isRuled = (top: number, bottom = top) =>
    inner.some(({ from, to }) => from < bottom && to > top)
  const body: WordLine[] = []
  for (const { y, words: all } of below) {
    const words = all.filter(
      (word) =>
        word.size < header.size * WATERMARK_SIZE &&
        !/www\.|\.com\b/i.test(word.text) &&
        isWithin(header.whole, middleOf(word))
    )
    if (words.length === 0) continue
    const line = { y, words }
    const lastY = body.at(-1)?.y ?? header.y
    if (!isRuled(y)) {
      // A subheading across the table breaks the rules for one row only.
      const leavesRules = body.length > 1 && isRuled(lastY) && !isRuled(y, y + size * 3)
      if (leavesRules || y - lastY > size * LONGEST_GAP || isProse(line, header, rules)) break
    } else if (/^\d/.test(textOf(words)) && isSectionTitle(textOf(words))) break
    body.push(line)
  }
  return body
}

export function readTable(header: Header, below: WordLine[], rules: Rules): LaidOutRow[] {
  const body = bodyOf(header, below, rules)
  const rows = labelRows(readValueRows(header, body, rules), header, body, rules)
  const further = header.further.map((columns) =>
    readValueRows({ ...header, columns }, body, rules)
  )
  const levelWith = (y: number) =>
    further.map((set) => set.find((row) => Math.abs(row.y - y) < header.size)?.values ?? {})
  return rows.map(({ cell, ...row }) => ({
    ...row,
    unit: row.unit || header.unit,
    furtherValues: levelWith(row.y)
  }))
}
