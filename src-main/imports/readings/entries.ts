import { QuestionError } from '../question'
import { looksNumeric } from '../table/numbers'
import { captionOf, textAt } from './block'
import type { Line } from './block'
import { hasAny } from './columns'
import { isSummary, plain } from './headings'
import type { Job } from './job'
import { layoutNameIn, namesCenter, namesPattern } from './places'
import type { Table } from './settle-columns'
import { statedPattern } from './stated-pattern'
import { skipping } from './stray-rows'

const SIGN_OFF =
  /^((measured|tested|checked|approved)(by|on)?|operator|date|notes?|remarks?|signature)$/
/** Not "#3", which is a point, nor "#REF!", which is a fault. */
const COMMENT = /^#(?! ?\d+$|[A-Z/0]+[!?]$|N\/A$)/

/** A row of a table, with what it says was measured and with merged cells filled in. */
export interface Entry extends Line {
  table: Table
  serial: string
  mode: string
  pattern: string
  layout: string
  point: string
  unit: string
}

/** Why a row is no reading, if it is a comment, a signature or a spreadsheet's own sum. */
function whyAside({ cells }: Line, { columns: { pattern, point } }: Table): string | undefined {
  if (COMMENT.test(textAt(cells, 0))) return 'a comment'
  if (SIGN_OFF.test(plain(cells[pattern ?? 0]))) return 'a signature or a remark'
  // With a point named, the first cell may be a check's name, or an operator called Max.
  const labels = textAt(cells, point) ? [pattern, point] : [0, pattern]
  const isSum = labels.some((column) => isSummary(cells[column ?? -1]))
  return isSum ? 'worked out from other rows' : undefined
}

function modeInCaption(table: Table, { spec }: Job): string {
  const words = hasAny(table, 'mode') ? [] : captionOf(table).split(/[^\p{L}\d]+/u)
  return Object.keys(spec.modes).find((id) => words.some((word) => plain(word) === plain(id))) ?? ''
}

/** A merged cell has its text in its first row only. */
function filledFrom(above: Entry | undefined, own: Entry): Entry {
  if (!above) return own
  const hasLevel = textAt(own.cells, own.table.columns.level) !== ''
  // Below "black" or "white", a row with only a level is a grey.
  const inSweep = hasLevel && textAt(above.cells, above.table.columns.level) !== ''
  const merged =
    !own.pattern && (hasLevel ? inSweep && !/^(black|k)$/i.test(above.pattern) : own.point !== '')
  const pattern = merged ? above.pattern : own.pattern
  const sameLayout = !own.layout && !namesCenter(own.point) && pattern === above.pattern
  return {
    ...own,
    serial: own.serial || above.serial,
    unit: own.unit || above.unit,
    // An empty mode is the usual one, unless the cells beside it are merged too.
    mode: own.mode || (merged ? above.mode : ''),
    pattern,
    layout: sameLayout ? above.layout : own.layout
  }
}

/** Rows with numbers and no luminance may be readings in other columns, and are not just dropped. */
function refuseShiftedRows(table: Table, job: Job): void {
  const { headings, columns, lines } = table
  const isUnread = (line?: Line): line is Line =>
    line !== undefined && !textAt(line.cells, columns.luminance) && !whyAside(line, table)
  const hasNumber = ({ cells }: Line) => cells.some((cell) => looksNumeric(`${cell}`))
  const isValue = (line?: Line) =>
    isUnread(line) &&
    looksNumeric(`${line.cells.at(-1)}`) &&
    (/^(p|pt)? ?\d/i.test(`${line.cells[0]}`) || namesPattern(`${line.cells[0]}`))
  const at = lines.findIndex((line, index) => {
    if (!isUnread(line)) return false
    if (headings.length > 0 && looksNumeric(textAt(line.cells, headings.length))) return true
    const isHeading =
      line.cells.filter(Boolean).length > 1 &&
      !hasNumber(line) &&
      !namesPattern(textAt(line.cells, columns.pattern))
    return isHeading && isValue(lines[index + 1]) && isValue(lines[index + 2])
  })
  const first = lines[at]
  if (!first || table.sideways) return
  const end = lines.findIndex((line, index) => index > at && !isUnread(line))
  throw new QuestionError(
    `${table.grid.name}, row ${first.number}: numbers stand here that are not in the column of luminance. If they are readings, move them there or give them headings such as point and luminance.`,
    [skipping(job, first, lines.at(end < 0 ? -1 : end - 1))]
  )
}

/** The rows that hold a reading. Merged cells reach across headings that only repeat. */
export function entriesOf(table: Table, job: Job, before?: Entry): Entry[] {
  const { columns, headings } = table
  const { spec, ledger } = job
  const pattern = statedPattern(table, job)
  const mode = modeInCaption(table, job)
  const continues =
    before?.table.grid === table.grid && `${before.table.headings}` === `${headings}`
  let above = continues && table.title.length === 0 && !table.siblings ? before : undefined
  refuseShiftedRows(table, job)
  return table.lines.flatMap((line) => {
    const { cells, number } = line
    const text = (column: number | undefined) => textAt(cells, column)
    const aside = whyAside(line, table)
    if (!aside)
      above = filledFrom(above, {
        ...line,
        table,
        serial: text(columns.serial),
        mode: text(columns.mode) || mode,
        unit: text(columns.unit),
        pattern: text(columns.pattern),
        layout: layoutNameIn(text(columns.layout) || (table.layout ?? ''), spec),
        point: table.point ?? text(columns.point)
      })
    const filled = [columns.luminance, columns.x, columns.y].some(text)
    if (above && filled && !aside) {
      const usual = hasAny(table, 'pattern', 'level', 'red') ? '' : 'white'
      return [{ ...above, pattern: above.pattern || (pattern ?? usual) }]
    }
    if (aside ?? !table.siblings?.some(text))
      ledger.leaveOutRow(table, number, aside ?? 'it holds no reading')
    return []
  })
}

/** Keeps the entries that `whyNot` has nothing against, and accounts for the others. */
export function keepEntries(
  entries: Entry[],
  { ledger }: Job,
  whyNot: (entry: Entry) => string | false | undefined
): Entry[] {
  return entries.filter((entry) => {
    const why = whyNot(entry)
    if (why) ledger.leaveOutRow(entry.table, entry.number, why)
    return !why
  })
}

/** The same for two rows that claim the same pattern at the same point. */
export function keyOfEntry({ table, cells, pattern, mode, layout, point }: Entry): string {
  const { level, red, green, blue, row, column } = table.columns
  const others = [level, red, green, blue, row, column].map((index) => textAt(cells, index))
  return [pattern, mode, layout, point, ...others].join('\n').toLowerCase()
}

export const groupEntries = (entries: Entry[], keyOf: (entry: Entry) => unknown): Entry[][] => {
  const groups = new Map<unknown, Entry[]>()
  for (const entry of entries) {
    const key = keyOf(entry)
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry])
  }
  return [...groups.values()]
}
