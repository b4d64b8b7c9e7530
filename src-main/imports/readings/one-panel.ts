import { uniq } from 'es-toolkit'
import type { Choice } from '@shared/imports/account'
import { QuestionError } from '../question'
import { blockName, captionOf, columnName, lineName, textAt } from './block'
import { columnNamed, hasAny, keyOfColumn } from './columns'
import { groupEntries, keepEntries, keyOfEntry } from './entries'
import type { Entry } from './entries'
import { isIndex, isTime, isWorkedOut, meaningOf, plain } from './headings'
import type { Job } from './job'
import { hueIn } from './places'
import { columnsOf, roleOf } from './settle-columns'
import type { Table } from './settle-columns'

// A run is of one panel in one state. Whatever splits a file's rows into groups may be a second one.

const REMARK = /^(notes?|remarks?|comments?|description|operator|by|备注|備考|bemerkung)$/
/** A word such as A001 or 20260114, which could be a serial number. */
const IDENTIFIER = /(?<![\p{L}\d])(?:\p{L}+[-_]?\d{3,}|\d{6,})[\p{L}\d-]*/gu
const AVERAGE: Choice = { label: 'They are repeats on one panel', answer: { repeats: 'average' } }
/** White and black may be read again in passing. More points than that are a second set. */
const LEAST_SET = 3

const tablesOf = (entries: Entry[]): Table[] => uniq(entries.map(({ table }) => table))
const lightOf = ({ cells, table }: Entry): string => textAt(cells, table.columns.luminance)

/** A column's text in each row, where an empty cell is taken to be merged with the one above. */
function filledDown(entries: Entry[], column: number): string[] {
  let above = ''
  return entries.map(({ cells }) => (above = textAt(cells, column) || above))
}

export function withValuesAsked(entries: Entry[], job: Job): Entry[] {
  return groupEntries(entries, ({ table }) => table).flatMap((own) =>
    Object.entries(job.mapping.only ?? {}).reduce((kept, [key, wanted]) => {
      const column = columnNamed(own[0]?.table.headings ?? [], key)
      if (column === undefined) return kept
      const texts = filledDown(own, column)
      const matching = new Set(
        own.filter((_, at) => texts[at]?.toLowerCase() === wanted.toLowerCase())
      )
      return keepEntries(kept, job, (entry) => !matching.has(entry) && `${key} is not ${wanted}`)
    }, own)
  )
}

/** Where sheets or blocks are named after panels, leaves out those of the others. */
function withCaptionOf(entries: Entry[], job: Job): Entry[] {
  const { serial: wanted, mapping } = job
  const tables = tablesOf(entries)
  if (tables.length < 2 || mapping.sheets?.length || mapping.blocks?.length) return entries
  const shapeOf = (word: string) => word.replace(/\d+/g, '0')
  const wordsOf = (table: Table) =>
    captionOf(table)
      .toLowerCase()
      .split(/[^\p{L}\d-]+/u)
  const own = wanted && /\p{L}.*\d|\d{4}/u.test(wanted) ? wanted.toLowerCase() : ''
  if (own && tables.some((table) => wordsOf(table).includes(own))) {
    const isOther = (words: string[]) =>
      !words.includes(own) && words.some((word) => shapeOf(word) === shapeOf(own))
    // A block with no title goes with the one before it on its sheet.
    const others = new Set<Table>()
    tables.forEach((table, at) => {
      const before = tables[at - 1]
      const follows = before?.grid === table.grid && others.has(before)
      if (isOther(wordsOf(table)) || (follows && !wordsOf(table).includes(own))) others.add(table)
    })
    return keepEntries(entries, job, ({ table }) => others.has(table) && `not of panel ${wanted}`)
  }
  const names = uniq(tables.flatMap((table) => captionOf(table).match(IDENTIFIER) ?? [])).filter(
    (name) => /\p{L}/u.test(name) && !/^(gr[ae]y|[lrgbw])\d{1,3}$/i.test(name)
  )
  const inAll = (name: string) => tables.every((table) => captionOf(table).includes(name))
  const rivals = names.filter(
    (name) =>
      !inAll(name) && names.some((other) => other !== name && shapeOf(other) === shapeOf(name))
  )
  if (rivals.length < 2 || mapping.repeats) return entries
  throw new QuestionError(
    `${job.name} has sheets or blocks named ${rivals.slice(0, 10).join(', ')}, which may be different panels. Which one is to be judged?`,
    [AVERAGE, ...rivals.map((serial) => ({ label: `Panel ${serial}`, answer: { serial } }))]
  )
}

/** The rows of one panel, where a file holds several. */
export function ofOnePanel(all: Entry[], job: Job): { entries: Entry[]; serial?: string } {
  const { name, serial: wanted } = job
  const entries = withCaptionOf(all, job)
  const serials = uniq(entries.map(({ serial }) => serial)).filter(Boolean)
  if (serials.length === 0) return { entries }
  // A1-23 and A12-3 are different panels, so a loose match counts only where it is the only one.
  const alike = serials.filter((each) => !wanted || plain(each) === plain(wanted))
  const serial = alike.length === 1 ? alike[0] : alike.find((each) => each === wanted)
  if (!serial)
    throw new QuestionError(
      `${name} holds readings of ${serials.slice(0, 10).join(', ')}. Give one of those as the serial number.`,
      serials.map((each) => ({ label: `Panel ${each}`, answer: { serial: each } }))
    )
  const unnamed = entries.find((entry) => !entry.serial)
  if (unnamed && serials.length > 1)
    throw new QuestionError(
      `${unnamed.table.grid.name}, ${lineName(unnamed.table, unnamed.number)} has no serial number, and the file is of several panels. Fill it in, or leave the row out.`,
      []
    )
  const isOther = (entry: Entry) => entry.serial !== '' && entry.serial !== serial
  const whyNot = (entry: Entry) => isOther(entry) && `not of panel ${serial}`
  return { serial, entries: keepEntries(entries, job, whyNot) }
}

/** Whether a column that has no role could tell panels, colours or states apart. */
function splitsRows(table: Table, column: number, entries: Entry[], repeats: number[][]): boolean {
  const heading = table.headings[column] ?? ''
  const { role } = meaningOf(heading)
  if (isWorkedOut(heading) || /^([xyuvZ]|luminance|red|green|blue)$/.test(role ?? '')) return false
  const texts = filledDown(entries, column)
  const values = uniq(texts).filter(Boolean)
  const isColor = (text: string) => /^(red|green|blue)$/.test(hueIn(text) ?? '')
  const allHues = values.every((text) => /\p{L}/u.test(text) && hueIn(text))
  if (!hasAny(table, 'pattern', 'red') && allHues && values.some(isColor)) return true
  if (values.length < 2) return false
  const groups = values.length <= texts.length / 2
  const partsRepeats = repeats.some((set) => set.some((at) => texts[at] !== texts[set[0] ?? 0]))
  if (isTime(heading) || REMARK.test(plain(heading))) {
    // A time stamp differs in every row. Only a second visit to several points makes it a group.
    const revisited = repeats.filter((set) => texts[set[0] ?? 0] !== texts[set.at(-1) ?? 0])
    return groups && revisited.length > 1
  }
  if (isIndex(heading) && values.every((text) => /^\d{1,4}$/.test(text)))
    return groups && partsRepeats
  // Another name for the point, as "cell" is beside a row and a column.
  const places = entries.map(
    ({ cells, point }) =>
      `${point} ${textAt(cells, table.columns.row)} ${textAt(cells, table.columns.column)}`
  )
  const counts = [places, places.map((place, at) => `${place} ${texts[at]}`)].map(
    (each) => uniq(each).length
  )
  if (values.length > 2 && counts.every((count) => count === values.length) && groups) return false
  const measured = values.some((text) => /^[+-]?\d*[.,]\d*[1-9]/.test(text))
  if (measured) return values.length <= texts.length / 3 && (partsRepeats || values.length <= 3)
  return partsRepeats || groups || values.every((text) => text.match(IDENTIFIER))
}

function askAboutColumn(table: Table, column: number, entries: Entry[]): never {
  const key = keyOfColumn(table.headings, column)
  const values = uniq(filledDown(entries, column)).filter(Boolean)
  const roles = [
    ['serial', 'It is the serial number'],
    ['pattern', 'It is the pattern or colour'],
    ['level', 'It is the level'],
    ['point', 'It is the point']
  ] as const
  throw new QuestionError(
    `${blockName(table)}: ${columnName(table, column)} is not understood, and sorts the rows into ${values.slice(0, 6).join(', ')}${values.length > 6 ? ' and more' : ''}. What does it mean?`,
    [
      ...roles
        .filter(([role]) => !hasAny(table, role))
        .map(([role, label]) => ({ label, answer: { columns: { [key]: role } } })),
      { label: 'It makes no difference', answer: { columns: { [key]: 'ignore' } } },
      ...values.map((value) => ({ label: `Use only ${value}`, answer: { only: { [key]: value } } }))
    ]
  )
}

export function askAboutGroups(all: Entry[]): void {
  for (const entries of groupEntries(all, ({ table }) => table)) {
    const table = entries[0]?.table
    if (!table) continue
    const order = new Map(entries.map((entry, at) => [entry, at]))
    const repeats = groupEntries(entries, keyOfEntry)
      .filter((set) => set.length > 1)
      .map((set) => set.map((entry) => order.get(entry) ?? 0))
    const unknown = columnsOf(table).filter((at) => !roleOf(table, at) && !table.given.has(at))
    const column = unknown.find((at) => splitsRows(table, at, entries, repeats))
    if (column !== undefined) askAboutColumn(table, column, entries)
  }
}

function choiceOf(table: Table): Choice {
  const { grid, part = '', number = 0 } = table
  const wholeSheet = grid.sheet !== undefined && !/block \d+$/.test(part)
  return {
    label: `Use only ${part}`,
    answer: wholeSheet ? { sheets: [grid.sheet ?? ''] } : { blocks: [number] }
  }
}

/** Readings that come again in another sheet or block, or as a whole set, may be of another panel. */
export function askAboutRepeats(entries: Entry[], { name, mapping }: Job): void {
  if (mapping.repeats) return
  const differing = groupEntries(entries, keyOfEntry).filter(
    (set) => uniq(set.map(lightOf)).length > 1
  )
  const across = differing.filter((set) => tablesOf(set).length > 1)
  // The user has answered already for rows that differ in a column which makes no difference.
  const ignored = ({ table, cells }: Entry) =>
    [...table.given].flatMap(([at, role]) => (role === 'ignore' ? textAt(cells, at) : [])).join()
  const apart = differing.filter(
    (set) =>
      (set.at(-1)?.number ?? 0) - (set[0]?.number ?? 0) >= set.length &&
      uniq(set.map(ignored)).length === 1
  )
  const [set] = across.length > 0 ? across : apart.length >= LEAST_SET ? apart : []
  if (!set) return
  const places = [set[0], set.at(-1)].flatMap((entry) =>
    entry
      ? [
          `${entry.table.part && `${entry.table.part}, `}${lineName(entry.table, entry.number)} gives ${lightOf(entry)}`
        ]
      : []
  )
  throw new QuestionError(
    `${name} has the same readings twice, and they disagree: ${places.join('; ')}. They may be of different panels. Say which count, or give the table a column of serial numbers.`,
    [AVERAGE, ...tablesOf(across.flat()).map(choiceOf)]
  )
}
