import type { Section } from '../sections'
import { joinText } from '../sheet'
import type { Line, Row, Sheet } from '../sheet'
import { readValues } from '../values'
import type { Entry } from './candidate'
import { inequalityRows } from './sequence'
import { readUnit } from './units'

const LONG_WORDS =
  /supply|voltage|current|power|consumption|frequency|porch|period|horizontal|vertical|contrast|luminance|response|temperature|viewing|white|green|blue/g
const STATE = /^(operati(ng|on)|non.?operati(ng|on)|storage)$/i
const LONGEST_CAPTION = 50
const FEWEST_DASHES = 4

/** A row that was typed one cell too far left has its unit under Max. */
function realigned(row: Row): Row {
  const { min, typ, max = '' } = row.values
  if (!min || !/^[a-zμ]{1,3}$/i.test(max) || !readUnit(max.toLowerCase())) return row
  const doubt = 'Its unit stands under Max, so its values were moved one column to the right.'
  return { ...row, values: { typ: min, max: typ }, unit: max, doubts: [...row.doubts, doubt] }
}

/** A voltage taken for amperes would drive the LEDs a thousand times too hard. */
function withUnitOfName(row: Row): Row {
  const isVoltage = /voltage/i.test(row.label) && !/current|rush/i.test(row.group + row.label)
  if (!isVoltage || !/^\W*A\W*$/.test(row.unit)) return row
  const doubt = 'Its name says voltage and its unit amperes. It was taken as volts.'
  return { ...row, unit: 'V', doubts: [...row.doubts, doubt] }
}

function captionOf(lines: Line[], header: number): string {
  const above = lines.slice(Math.max(0, header - 2), header).reverse()
  const caption = above.find(
    ({ text, cells }) => cells.length <= 2 && text.length < LONGEST_CAPTION && /^\(?\d/.test(text)
  )
  return caption?.text.toLowerCase() ?? ''
}

/** Character recognition loses spaces, as in "Supplyvoltage". */
function wordsOf({ place }: Row, text: string): string {
  const lower = text.toLowerCase()
  return place.fromPicture ? lower.replace(LONG_WORDS, ' $& ').replace(/ +/g, ' ').trim() : lower
}

/** The environment's ratings may have one set of columns for operation, and one for storage. */
function withStateOfColumns(row: Row, lines: Line[], columns: number): Row {
  const headings = lines.slice(Math.max(0, row.table - 2), row.table).flatMap(({ cells }) => cells)
  const states = headings.filter(({ text }) => STATE.test(text))
  const state = states.length === 2 && row.furtherValues?.length ? states[columns] : undefined
  return state ? { ...row, label: joinText([row.label, state.text]) } : row
}

/** Short datasheets have no chapter of ratings, and mark those rows among the others. */
const sectionOfRow = ({ label, remark }: Row, section: Section): Section =>
  /\babs(olute|\.) max/i.test(`${label} ${remark}`) && !/\b(see|refer)\b/i.test(remark)
    ? { ...section, topic: 'ratings' }
    : section

function toEntry(row: Row, section: Section, caption: string, columns: number): Entry {
  const { range, unit, doubts } = readValues(row)
  const unitInName =
    /[[(]([^\])]{1,8})[\])]/.exec(joinText([row.label, row.group]))?.[1]?.toLowerCase() ?? ''
  return {
    row,
    section,
    caption,
    columns,
    range,
    label: wordsOf(row, row.label),
    name: wordsOf(row, joinText([row.group, row.label])),
    unit:
      (unit || row.unit).toLowerCase() ||
      (readUnit(unitInName) && unitInName.length > 1 ? unitInName : ''),
    doubts: [...row.doubts, ...doubts]
  }
}

/** A sign from a font with no Unicode map that fills many cells alone is the dash of an empty one. */
function withPlainDashes(rows: Row[]): Row[] {
  const signs = rows
    .flatMap(({ values }) => Object.values(values))
    .filter((text) => /^[^ -~]$/.test(text))
  const isDash = (text = '') => signs.filter((sign) => sign === text).length >= FEWEST_DASHES
  return rows.map((row) => ({
    ...row,
    values: Object.fromEntries(Object.entries(row.values).filter(([, text]) => !isDash(text)))
  }))
}

/** A timing table whose heading was lost lies in the section before it. Its clock gives it away. */
function withOwnTopic(table: Entry[]): Entry[] {
  const isTiming =
    table.some(({ unit }) => /mhz/.test(unit)) &&
    !table.some(({ name }) => /contrast|lumin|respon/.test(name))
  return table.map((entry) =>
    isTiming && entry.section.topic === 'optical'
      ? { ...entry, section: { ...entry.section, topic: 'timing' } }
      : entry
  )
}

/** The rows that hold a figure, table by table. Each further set of columns is a table too. */
export function tablesOf({ rows, lines }: Sheet, sections: Section[]): Entry[][] {
  const inequalities = lines.flatMap((line, index) => {
    const section = sections[index]
    const isTabled = () =>
      rows.some((row) => sections[row.line] === section && /^t ?\d/i.test(row.label))
    return section?.topic === 'sequence' && !isTabled()
      ? inequalityRows(line, index, section.line)
      : []
  })
  const tables = new Map<string, Entry[]>()
  for (const row of [...withPlainDashes(rows), ...inequalities]) {
    const section = sections[row.table]
    if (!section || section.topic === 'revisions') continue
    for (const [columns, values] of [row.values, ...(row.furtherValues ?? [])].entries()) {
      if (!Object.values(values).some((text) => /\d|t\.?b\.?d/i.test(text))) continue
      const entry = toEntry(
        withStateOfColumns(withUnitOfName(realigned({ ...row, values })), lines, columns),
        sectionOfRow(row, section),
        captionOf(lines, row.table),
        columns
      )
      const key = `${row.table} ${columns}`
      tables.set(key, [...(tables.get(key) ?? []), entry])
    }
  }
  return [...tables.values()].map(withOwnTopic)
}
