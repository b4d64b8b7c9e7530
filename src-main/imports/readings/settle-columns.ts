import { range } from 'es-toolkit'
import { LUMINANCE_UNITS, ROLES } from '@shared/imports/mapping'
import type { Role } from '@shared/imports/mapping'
import { QuestionError } from '../question'
import { looksNumeric } from '../table/numbers'
import { blockName, captionOf, columnName, columnPlace, textAt, textOf } from './block'
import type { Block } from './block'
import { hasAny, keyOfColumn } from './columns'
import { isIndex, isWorkedOut, meaningOf, plain, scaleOf } from './headings'
import type { Job } from './job'
import { ownScaleOf } from './light-cells'
import { namesPattern } from './places'

// Headings alone can mislead, so each block's columns are held against what is in them.

const FOOT_LAMBERTS = /(?<![\p{L}\d-])(fl|ft[-. ]?l|f(oo)?t[-. ]?lamberts?)(?![\p{L}\d])/iu
const MOST_LISTED = 40

export const valuesIn = ({ lines }: Block, column: number | undefined): string[] =>
  lines.map(({ cells }) => textAt(cells, column)).filter(Boolean)

/** The columns that have a heading or a value. */
export function columnsOf({ headings, lines }: Block): number[] {
  const used = new Set(range(headings.length).filter((index) => headings[index] !== ''))
  for (const { cells } of lines) cells.forEach((cell, index) => cell !== '' && used.add(index))
  return [...used].sort((a, b) => a - b)
}

export const roleOf = ({ columns }: Block, index: number): Role | undefined =>
  columns.luminance === index
    ? 'luminance'
    : (Object.keys(columns) as Role[]).find((role) => columns[role] === index)

function settleRoles(block: Block, { serial }: Job): void {
  const { columns, headings, given } = block
  const isGuess = (role: Role) => !given.has(columns[role] ?? -1)
  const values = (role: Role) => valuesIn(block, columns[role])
  const free = (role: Role) =>
    hasAny(block, role)
      ? []
      : columnsOf(block).filter((index) => !roleOf(block, index) && !given.has(index))
  const hasCodes = hasAny(block, 'red')
  if (hasCodes && isGuess('pattern') && values('pattern').every(looksNumeric))
    columns.pattern = undefined
  columns.pattern ??= free('pattern').find((index) => {
    const heading = headings[index] ?? ''
    const mayName = isIndex(heading) || /^((colou?r)?ch(annel)?|name|item|)$/.test(plain(heading))
    const texts = mayName ? valuesIn(block, index) : []
    return texts.length > 0 && texts.every((text) => namesPattern(text) && !looksNumeric(text))
  })
  // Beside a pattern or a level, R, G and B may be worked out from the reading, as in HCFR.
  const areCodes = () => values('red').every((text) => /^\d+$/.test(text))
  if (isGuess('red') && (hasAny(block, 'pattern') || (hasAny(block, 'level') && !areCodes())))
    columns.red = columns.green = columns.blue = undefined
  if (hasAny(block, 'red')) columns.level = undefined
  columns.serial ??= free('serial').find(
    (index) =>
      serial &&
      /\p{L}|\d{4}/u.test(serial) &&
      valuesIn(block, index).some((text) => plain(text) === plain(serial))
  )
}

/** Takes the row of units off the block, if it has one. */
function unitsRowOf(block: Block, { ledger }: Job) {
  const [first] = block.lines
  if (!first || !scaleOf(first.cells[block.columns.luminance ?? -1])) return []
  block.lines.shift()
  ledger.leaveOutRow(block, first.number, 'it gives the units')
  return first.cells
}

/** A block with its columns settled. */
export interface Table extends Block {
  /** From the luminance column's unit to cd/m². */
  scale: number
  unitStated: boolean
  /** The heading and the unit of its levels. */
  levelWords: string
}

export function settleColumns(block: Block, job: Job): Table {
  const units = unitsRowOf(block, job)
  settleRoles(block, job)
  const { headings, columns } = block
  const light = columns.luminance ?? -1
  const stated =
    scaleOf(job.mapping.unit) ??
    scaleOf(units[light]) ??
    meaningOf(headings[light] ?? '').scale ??
    scaleOf(/[([](.*)/.exec(`${headings[light]}`)?.[1])
  const level = columns.level ?? columns.red
  const levelWords = `${textAt(headings, level)} ${textAt(units, level)}`
  return { ...block, scale: stated ?? 1, unitStated: stated !== undefined, levelWords }
}

function whyLeftOut(table: Table, index: number): string {
  const heading = table.headings[index] ?? ''
  if (table.given.get(index) === 'ignore') return 'you left it out'
  if (valuesIn(table, index).length === 0) return 'it is empty'
  if (isIndex(heading)) return 'it counts the rows'
  if (isWorkedOut(heading) || meaningOf(heading).role) return 'no check needs it'
  return heading === '' ? 'it has no heading' : 'its heading is not known'
}

function unitOf(table: Table, role: Role | undefined): string {
  if (role !== 'luminance') return ''
  const inCells = hasAny(table, 'unit') || valuesIn(table, table.columns.luminance).some(ownScaleOf)
  if (inCells) return 'as each row says'
  return table.scale === 1 ? `cd/m²${table.unitStated ? '' : ' (assumed)'}` : 'fL'
}

export function accountForColumns(table: Table, levelUnit: string, { ledger }: Job): void {
  const { part, headings } = table
  const indexes = columnsOf(table)
  const unused = indexes.filter((index) => !roleOf(table, index))
  const unlisted = new Set(unused.slice(MOST_LISTED))
  const within = part ? `${part}, ` : ''
  for (const index of indexes.filter((each) => !unlisted.has(each))) {
    const role = roleOf(table, index)
    if (!role) ledger.leaveOut(within + columnName(table, index), whyLeftOut(table, index))
    ledger.columns.push({
      ...(part && { part }),
      column: columnPlace(table, index).replace('column ', ''),
      heading: textAt(headings, index),
      meaning: ROLES[role ?? 'ignore'],
      unit: /^(level|red|green|blue)$/.test(role ?? '') ? levelUnit : unitOf(table, role),
      role: role ?? 'ignore',
      key: keyOfColumn(headings, index)
    })
  }
  if (unlisted.size > 0)
    ledger.leaveOut(`${within}${unlisted.size} more columns`, 'no check needs them')
}

function askForColumn(table: Table, role: Role, indexes: number[], why: string): never {
  throw new QuestionError(
    `${blockName(table)}: ${why}`,
    indexes.map((index) => ({
      label: `The ${ROLES[role]} is ${columnName(table, index)}`,
      answer: { columns: { [keyOfColumn(table.headings, index)]: role } }
    }))
  )
}

/** A guess at what "All values in fL" applies to, or at a Y of exactly 100, could change the verdict. */
function doubtAboutUnit(table: Table, job: Job): string | undefined {
  const { headings, columns, lines } = table
  const values = valuesIn(table, columns.luminance)
  if (table.unitStated || hasAny(table, 'unit') || values.some(ownScaleOf)) return undefined
  const remarks = lines.filter(({ cells }) => !looksNumeric(textAt(cells, columns.luminance)))
  const words = [...job.ledger.titles, captionOf(table), textOf(remarks), ...valuesOfRest(table)]
  if (FOOT_LAMBERTS.test(words.join(' ')))
    return 'the title speaks of foot-lamberts, or a remark does, and the luminance column names no unit.'
  const brightest = Math.max(...values.map((text) => Number(text.replace(',', '.')) || 0))
  if (plain(headings[columns.luminance ?? -1]) === 'y' && [1, 100].includes(brightest))
    return `the highest Y is exactly ${brightest}, so it may be relative to white. If it is, export absolute values.`
  return undefined
}

/** The texts of columns that have no role, where a unit may stand beside the first reading. */
const valuesOfRest = (table: Table): string[] =>
  (table.lines[0]?.cells ?? []).flatMap((cell, index) => (roleOf(table, index) ? [] : `${cell}`))

export function askAboutColumns(table: Table, job: Job): void {
  const { rivals, columns, oddUnit, headings } = table
  if (rivals) {
    const why = `there is more than one ${rivals.role} column. Say which counts, or give each reading a row of its own.`
    askForColumn(table, rivals.role, rivals.indexes, why)
  }
  if (columns.luminance === undefined) {
    const numeric = columnsOf(table).filter(
      (index) =>
        !roleOf(table, index) && index !== oddUnit && valuesIn(table, index).some(looksNumeric)
    )
    const why =
      oddUnit === undefined
        ? 'there is no luminance column. Head it "luminance", "Lv", "nits" or "cd/m2", or say which it is.'
        : `"${headings[oddUnit]}" is not in a unit of luminance. Use cd/m² or fL.`
    askForColumn(table, 'luminance', numeric, why)
  }
  const doubt = doubtAboutUnit(table, job)
  if (doubt)
    throw new QuestionError(
      `${blockName(table)}: ${doubt} Which unit is it in?`,
      (['cd/m2', 'fL'] as const).map((unit) => ({ label: LUMINANCE_UNITS[unit], answer: { unit } }))
    )
}
