import { uniq } from 'es-toolkit'
import { QuestionError } from '../question'
import { blockName, columnName, textAt, unexplainedColumnsOf } from './block'
import { PLACE_ROLES, columnNamed, hasAny, keyOfColumn } from './columns'
import { groupEntries, keepEntries, keyOfEntry } from './entries'
import type { Entry } from './entries'
import { isDistance, isIndex, isRemark, isTime, isWorkedOut, meaningOf, plain } from './headings'
import type { Job } from './job'
import { hueIn } from './places'
import type { Table } from './settle-columns'

// A column that has no role, and yet sorts the rows into groups, is never averaged over.

/** A word such as A001 or 20260114, which could be a serial number. */
export const IDENTIFIER = /(?<![\p{L}\d])(?:\p{L}+[-_]?\d{3,}|\d{6,})[\p{L}\d-]*/gu
const ANGLE = /^(view(ing)?)?(angle|theta|θ|winkel|角度)/
const DIMMING = /^(backlight|brightness|dimming|duty|pwm)/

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

/** Whether a column that has no role could tell panels, colours or states apart. */
function splitsRows(table: Table, column: number, entries: Entry[], repeats: number[][]): boolean {
  const heading = table.headings[column] ?? ''
  const { role } = meaningOf(heading)
  if (isWorkedOut(heading) || /^([xyuvZ]|luminance|red|green|blue)$/.test(role ?? '')) return false
  if (isDistance(heading) && hasAny(table, 'point', 'row')) return false
  const texts = filledDown(entries, column)
  const values = uniq(texts).filter(Boolean)
  const isColor = (text: string) => /^(red|green|blue)$/.test(hueIn(text) ?? '')
  const allHues = values.every((text) => /\p{L}/u.test(text) && hueIn(text))
  if (!hasAny(table, 'pattern', 'red') && allHues && values.some(isColor)) return true
  if (ANGLE.test(plain(heading))) return values.some((text) => parseFloat(text) !== 0)
  if (values.length < 2) return false
  if (DIMMING.test(plain(heading)) && values.every((text) => /^\d+ ?%?$/.test(text))) return true
  const groups = values.length <= texts.length / 2
  const partsRepeats = repeats.some((set) => set.some((at) => texts[at] !== texts[set[0] ?? 0]))
  if (isTime(heading) || isRemark(heading)) {
    // A time stamp differs in every row. Only a second visit to several points makes it a group.
    const revisited = repeats.filter((set) => texts[set[0] ?? 0] !== texts[set.at(-1) ?? 0])
    return groups && revisited.length > 1
  }
  const countsPanels =
    table.point !== undefined ||
    (/^(sample|id)/.test(plain(heading)) && hasAny(table, ...PLACE_ROLES))
  if (isIndex(heading) && values.every((text) => /^\d{1,4}([.,]0+)?$/.test(text)))
    return (groups || countsPanels) && partsRepeats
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
  // In a bare log every row repeats the first, so a count that only varies tells nothing.
  const isCount = values.every((text) => /^[+-]?\d{1,4}([.,]0+)?$/.test(text))
  if (isCount && !hasAny(table, ...PLACE_ROLES)) return groups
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
    const unknown = unexplainedColumnsOf(table)
    const column = unknown.find((at) => splitsRows(table, at, entries, repeats))
    if (column !== undefined) askAboutColumn(table, column, entries)
  }
}
