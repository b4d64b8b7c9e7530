import { uniq, uniqBy } from 'es-toolkit'
import type { Choice } from '@shared/imports/account'
import { QuestionError } from '../question'
import { captionOf, lineName, textAt } from './block'
import { groupEntries, keepEntries, keyOfEntry } from './entries'
import type { Entry } from './entries'
import { IDENTIFIER } from './groups'
import { plain, shapeOf } from './headings'
import type { Job } from './job'
import type { Table } from './settle-columns'

// A run is of one panel. A serial number, a sheet, a block or a second set of readings may be another.

const AVERAGE: Choice = { label: 'They are repeats on one panel', answer: { repeats: 'average' } }
/** White and black may be read again in passing. More points than that are a second set. */
const LEAST_SET = 3

const tablesOf = (entries: Entry[]): Table[] => uniq(entries.map(({ table }) => table))
const lightOf = ({ cells, table }: Entry): string => textAt(cells, table.columns.luminance)

/** As "Serial: K17" or "DUT 3". */
const KEYED =
  /(?<!\p{L})(?:serial|s\/?n|panel|dut|sample|unit|module|lcm|seriennummer|prüfling|序列号)(?: ?(?:number|no|nr|id))?[\s.:=#_-]*([\p{L}-]*\d[\p{L}\d-]*)/giu

const keyedIn = (table: Table): string[] =>
  [...captionOf(table).matchAll(KEYED)].map(([, name = '']) => name)

/** Where sheets or blocks are named after panels, leaves out those of the others. */
function withCaptionOf(entries: Entry[], job: Job): Entry[] {
  const { serial: wanted, mapping } = job
  const tables = tablesOf(entries)
  if (mapping.blocks?.length) return entries
  // A short number names a panel only after a word that says so.
  const wordsOf = (table: Table) =>
    [
      ...captionOf(table)
        .split(/[^\p{L}\d-]+/u)
        .filter((word) => !/^\d{0,3}$/.test(word)),
      ...keyedIn(table)
    ].map((word) => word.toLowerCase())
  const keyed = uniq(tables.flatMap(keyedIn))
  const isTelling = wanted && (/\p{L}.*\d|\d{4}/u.test(wanted) || keyed.includes(wanted))
  const own = isTelling ? wanted.toLowerCase() : ''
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
  const named = tables
    .flatMap(wordsOf)
    .find((word) => /\p{L}/u.test(own) && shapeOf(word) === shapeOf(own))
  if (named && uniq(tables.map(({ number }) => number)).length === 1)
    throw new QuestionError(
      `${job.name} has "${named.toUpperCase()}" in a title or a sheet's name, and the serial number is ${wanted}. Check that it is the right file.`,
      [
        {
          label: `It is of panel ${wanted}`,
          answer: { blocks: [tables[0]?.number ?? 1] }
        }
      ]
    )
  const names = uniq(tables.flatMap((table) => captionOf(table).match(IDENTIFIER) ?? [])).filter(
    (name) => /\p{L}/u.test(name) && !/^(gr[ae]y|[lrgbw])\d{1,3}$/i.test(name)
  )
  const inAll = (name: string) =>
    tables.every((table) => wordsOf(table).includes(name.toLowerCase()))
  const rivals = uniq([...names, ...keyed]).filter(
    (name, _, all) =>
      !inAll(name) && all.some((other) => other !== name && shapeOf(other) === shapeOf(name))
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
      (set[0]?.table.point !== undefined ||
        (set.at(-1)?.number ?? 0) - (set[0]?.number ?? 0) >= set.length) &&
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
    [
      AVERAGE,
      ...uniqBy(tablesOf(across.flat()), ({ part }) => part)
        .filter(({ part }) => part)
        .map(choiceOf)
    ]
  )
}
