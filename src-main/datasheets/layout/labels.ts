import { minBy } from 'es-toolkit'
import type { Row } from '../sheet'
import type { Header, Span } from './header'
import { phrasesOf } from './lines'
import type { WordLine } from './lines'
import { boxAround, isWithin, middleOf, textOf } from './page'
import type { Box, Rules, Word } from './page'
import { cellAt } from './rules'
import type { ValueRow } from './value-rows'

type Labels = Pick<Row, 'label' | 'group' | 'subheading' | 'unit' | 'remark'>

/** Text beside the values, with the rows that it belongs to. */
interface Phrase {
  words: Word[]
  box: Box
  y: number
  cell?: Box
  /** The row that it is level with, or that has its cell alone. */
  owner?: ValueRow
  /** The rows that its cell spans, or that it stands between. */
  sharers: ValueRow[]
}

/** In ems. */
const LEVEL = 0.45
const WRAPPED = 0.95
const UNIT_REACH = 4

function attach(words: Word[], y: number, rows: ValueRow[], size: number, rules: Rules): Phrase {
  const box = boxAround(words)
  const cell = cellAt(rules, middleOf(box), y)
  const inCell = rows.filter((row) => !cell || (row.y > cell.top && row.y < cell.bottom))
  const distance = (row: ValueRow) => Math.abs(row.y - y) / size
  const nearest = minBy(inCell, distance)
  const phrase = { words, box, y, cell }
  const beside = rows.filter((row) => row.cell && y > row.cell.top && y < row.cell.bottom)
  if (cell && inCell.length === 0 && beside.length === 1)
    return { ...phrase, owner: beside[0], sharers: [] }
  if (cell && inCell.length === 1) return { ...phrase, owner: nearest, sharers: [] }
  if (nearest && distance(nearest) < LEVEL)
    return { ...phrase, owner: nearest, sharers: cell ? inCell : [] }
  const near = inCell.filter((row) => distance(row) < WRAPPED)
  return {
    ...phrase,
    owner: near.length === 1 ? nearest : undefined,
    sharers: cell ? inCell : near
  }
}

/** A cell with a name level with each of its rows is a list of names with no rules between them. */
function unshareLists(phrases: Phrase[]): void {
  for (const phrase of phrases) {
    const { cell, sharers } = phrase
    if (!cell || sharers.length < 3) continue
    const mates = phrases.filter(
      (other) => other.cell?.top === cell.top && other.cell.left === cell.left
    )
    const owners = new Set(mates.flatMap(({ owner }) => owner ?? []))
    if (owners.size >= 3 && owners.size > sharers.length * 0.7) phrase.sharers = []
  }
}

/** Where no rules group the rows, an indented name takes the nearest text to its left. */
function unruledGroup(row: ValueRow, own: Phrase[], names: Phrase[]): Phrase[] {
  if (own.some(({ cell }) => cell)) return []
  const start = Math.min(...own.map(({ box }) => box.left))
  const outer = names.filter(({ box, cell }) => !cell && box.right < start)
  const nearest = minBy(outer, ({ y }) => (y < row.y ? row.y - y : (y - row.y) * 1.5))
  return nearest ? [...unruledGroup(row, [nearest], names), nearest] : []
}

/** With no rules, a unit is shared only from between rows, or from a row with a name in common. */
function unitOf(
  row: ValueRow,
  units: Phrase[],
  size: number,
  isKin: (other: ValueRow) => boolean
): Phrase[] {
  const own = units.filter(({ owner }) => owner === row)
  if (own.length > 0) return own
  const distance = ({ y }: Phrase) => Math.abs(y - row.y)
  const reachable = units.filter((unit) =>
    unit.cell
      ? unit.sharers.includes(row)
      : distance(unit) < size * UNIT_REACH && (unit.owner ? [unit.owner] : unit.sharers).some(isKin)
  )
  const nearest = minBy(reachable, distance)
  return nearest ? [nearest] : []
}

const spell = (phrases: Phrase[]): string => {
  const leftOf = ({ cell, box }: Phrase) => Math.round((cell ?? box).left / 25)
  const ordered = [...phrases].sort((a, b) => leftOf(a) - leftOf(b) || a.y - b.y)
  return textOf(ordered.flatMap(({ words }) => words))
}

/** Gives each row of values the names, unit and remarks that stand beside it. */
export function labelRows(
  rows: ValueRow[],
  header: Header,
  body: WordLine[],
  rules: Rules
): (ValueRow & Labels)[] {
  const { values, unitColumn, size } = header
  const isIn = (span: Span | undefined, word: Word) => !!span && isWithin(span, middleOf(word))
  const phrasesWhere = (test: (word: Word) => boolean): Phrase[] =>
    body.flatMap(({ y, words }) =>
      phrasesOf(
        words.filter((word) => !isIn(values, word) && test(word)),
        rules
      ).map((phrase) => attach(phrase, y, rows, size, rules))
    )
  const units = phrasesWhere((word) => isIn(unitColumn, word))
  const names = phrasesWhere((word) => !isIn(unitColumn, word) && word.left < values.left)
  const remarks = phrasesWhere((word) => !isIn(unitColumn, word) && word.left > values.left)
  unshareLists(names)
  const subheadings = names.filter(({ owner, sharers }) => !owner && sharers.length === 0)

  const ownOf = (row: ValueRow) => names.filter(({ owner }) => owner === row)
  const groups = new Map(
    rows.map((row) => {
      const shared = names.filter(({ sharers }) => sharers.includes(row))
      return [row, [...new Set([...shared, ...unruledGroup(row, ownOf(row), names)])]]
    })
  )
  const namesOf = (row: ValueRow) => [...ownOf(row), ...(groups.get(row) ?? [])]

  return rows.map((row) => {
    const lastY = subheadings.filter(({ y }) => y < row.y).at(-1)?.y ?? -Infinity
    const isKin = (other: ValueRow) => namesOf(other).some((name) => namesOf(row).includes(name))
    return {
      ...row,
      label: spell(ownOf(row)),
      group: spell(groups.get(row) ?? []),
      subheading: spell(subheadings.filter(({ y }) => y <= lastY && y > lastY - size * 2)),
      unit: spell(unitOf(row, units, size, isKin)),
      remark: spell(remarks.filter(({ owner, sharers }) => owner === row || sharers.includes(row)))
    }
  })
}
