import { minBy } from 'es-toolkit'
import type { Bound } from '@shared/spec/limits'
import {
  boundNamedBy,
  boundSets,
  inEnglish,
  isNameHeading,
  isUnitHeading,
  loneBoundNamedBy,
  unitInHeading
} from '../headers'
import type { WordLine } from './lines'
import { isWithin, middleOf, textOf } from './page'
import type { Page, Rules, Word } from './page'
import { cellAt } from './rules'

export interface Span {
  left: number
  right: number
}

export interface Column extends Span {
  bound: Bound
  /** Its sides are ruling lines, not estimates. */
  ruled: boolean
}

export interface Header {
  line: number
  y: number
  size: number
  columns: Column[]
  /** All the columns of values, those of further modes too. */
  values: Span
  /** The table's share of the page, which is all of it unless another stands beside it. */
  whole: Span
  unitColumn?: Span
  /** A unit given in the headings themselves. */
  unit: string
  /** The columns of each further mode. */
  further: Column[][]
}

type Heading = Word & { bound: Bound }

/** Headings in cells of their own height stand up to this many ems above or below the others. */
const HEADER_DEPTH = 2.2
/** The share of a page within which a table from the page before resumes. */
const PAGE_HEAD = 0.25

function columnOf(heading: Heading, all: Heading[], rules: Rules): Column {
  const { bound } = heading
  const x = middleOf(heading)
  const others = all.filter((other) => other !== heading).map(middleOf)
  const cell = cellAt(rules, x, heading.y)
  const pitch = Math.min(...others.map((other) => Math.abs(other - x)), heading.size * 9)
  if (cell && !others.some((other) => isWithin(cell, other)) && cell.right - cell.left < pitch * 2)
    return { bound, left: cell.left, right: cell.right, ruled: true }
  // Headings that are set close together may stand over columns that are not.
  const usualPitch =
    others.length > 0 ? (Math.max(x, ...others) - Math.min(x, ...others)) / others.length : pitch
  const reach = (side: number) => {
    const distances = others.map((other) => (other - x) * side).filter((distance) => distance > 0)
    const nearest = Math.min(...distances)
    return (nearest < pitch * 2.5 ? nearest : Math.min(usualPitch * 1.2, pitch * 2)) / 2
  }
  return { bound, left: x - reach(-1), right: x + reach(1), ruled: false }
}

/** Prose such as "8 typ / 16 max" has other words between its bounds. */
function isHeaderSet(set: Heading[], { words }: WordLine, band: Word[]): boolean {
  const [first, last] = [set[0], set.at(-1)]
  if (!first || !last) return false
  if (set.length === 1) {
    const has = (test: (text: string) => boolean) => band.some(({ text }) => test(text))
    // A "Max" in the first row of a summary is a remark, and stands right of the unit.
    const isBeforeUnit = words.some(({ text, left }) => isUnitHeading(text) && left > first.left)
    const isHeading = first.bound === 'typ' ? !/type/i.test(first.text) : isBeforeUnit
    return isHeading && has(isUnitHeading) && has(isNameHeading)
  }
  const between = words.filter(({ left }) => left > first.left && left < last.left)
  return between.every(
    ({ text }) => boundNamedBy(text) || /^([([].*|\d?\)|\.|value|)$/i.test(inEnglish(text))
  )
}

function unitColumnOf(band: Word[], values: Span, rules: Rules): Span | undefined {
  const headings = band.filter(({ text }) => isUnitHeading(text))
  const heading = minBy(headings, ({ left }) => Math.abs(left - values.right))
  if (!heading) return undefined
  const cell = cellAt(rules, middleOf(heading), heading.y)
  if (cell && cell.right - cell.left < heading.size * 10) return cell
  return { left: heading.left - heading.size, right: heading.right + heading.size }
}

const headingsIn = (words: Word[], boundOf: typeof boundNamedBy): Heading[] =>
  words.flatMap((word) => {
    const bound = boundOf(word.text)
    return bound ? [{ ...word, bound }] : []
  })

/** "Rated" or "Value" heads a column only beside "Symbol", and with no Min or Max below it. */
function headingsOn(line: WordLine, lines: WordLine[]): Heading[] {
  const named = headingsIn(line.words, boundNamedBy)
  if (named.length > 0 || !line.words.some(({ text }) => /^symbol/i.test(text))) return named
  const [lone] = headingsIn(line.words, loneBoundNamedBy)
  const near = lines.filter(({ y }) => Math.abs(y - line.y) < (lone?.size ?? 0) * HEADER_DEPTH)
  const hasBounds = near.some(({ words }) => headingsIn(words, boundNamedBy).length > 1)
  return lone && !hasBounds ? [lone] : []
}

function headersOn(line: WordLine, index: number, lines: WordLine[], rules: Rules): Header[] {
  const headings = headingsOn(line, lines)
  const size = headings[0]?.size
  if (size === undefined) return []
  const near = lines.filter(({ y }) => Math.abs(y - line.y) < size * HEADER_DEPTH)
  const band = near.flatMap(({ words }) => words)

  const headers: Header[] = []
  for (const set of boundSets(headings).filter((set) => isHeaderSet(set, line, band))) {
    const columns = set.map((heading) => columnOf(heading, headings, rules))
    const values = { left: columns[0]?.left ?? 0, right: columns.at(-1)?.right ?? 0 }
    const previous = headers.at(-1)
    const gap = { left: previous?.values.right ?? 0, right: values.left }
    const names = band.filter((word) => isWithin(gap, middleOf(word)) && isNameHeading(word.text))
    if (previous && names.length === 0) {
      previous.values.right = values.right
      previous.further.push(columns)
      continue
    }
    const whole = { left: previous ? (names[0]?.left ?? 0) - size : -Infinity, right: Infinity }
    if (previous) previous.whole.right = whole.left
    const unit = unitInHeading(textOf(line.words.filter(({ left }) => isWithin(values, left))))
    headers.push({
      line: index,
      y: line.y,
      size,
      columns,
      values,
      whole,
      unit,
      further: []
    })
  }
  return headers.map((header) => ({
    ...header,
    unitColumn: unitColumnOf(band, header.values, rules)
  }))
}

export const findHeaders = (lines: WordLine[], rules: Rules): Header[] =>
  lines.flatMap((line, index) => headersOn(line, index, lines, rules))

/** A table goes on without its header where its columns' rules start again at the head of the page. */
export function continuation(
  header: Header,
  lines: WordLine[],
  { rules, height }: Page
): Header | undefined {
  const sides = header.columns.flatMap(({ left, right }) => [left, right])
  const topAt = (x: number) =>
    Math.min(...rules.vertical.filter(({ at }) => Math.abs(at - x) < 1.5).map(({ from }) => from))
  const y = Math.max(...sides.map(topAt))
  if (y > height * PAGE_HEAD) return undefined
  return { ...header, y, line: lines.filter((line) => line.y < y).length - 1 }
}
