import { ROLES } from '@shared/imports/mapping'
import type { Mapping, Role } from '@shared/imports/mapping'
import type { Cell } from '../table/grid'
import { looksNumeric } from '../table/numbers'
import { columnName, columnPlace, columnsOf, roleOf, textAt, valuesIn } from './block'
import type { Block } from './block'
import { columnNamed, hasAny, keyOfColumn } from './columns'
import {
  isDistance,
  isIndex,
  isRemark,
  isTime,
  isWorkedOut,
  meaningOf,
  plain,
  scaleOf,
  shapeOf
} from './headings'
import type { Job } from './job'
import { ownScaleOf } from './light-cells'
import { namesPattern } from './places'
import { askAboutSavedPlaces, askIfContradicted } from './saved-mapping'

// Headings alone can mislead, so each block's columns are held against what is in them.

const MOST_LISTED = 40

const isSerial = (text: Cell | undefined, serial = ''): boolean =>
  /\p{L}|\d{4}/u.test(serial) && plain(text) === plain(serial)

function settleRoles(block: Block, { serial }: Job): void {
  const { columns, headings, given } = block
  const isGuess = (role: Role) => !given.has(columns[role] ?? -1)
  const values = (role: Role) => valuesIn(block, columns[role])
  const free = (role: Role) =>
    hasAny(block, role)
      ? []
      : columnsOf(block).filter((index) => !roleOf(block, index) && !given.has(index))
  // "Unit" may mean the one under test.
  if (isGuess('unit') && values('unit').every((text) => /\d$/.test(text) && !/cd|m/i.test(text)))
    columns.unit = undefined
  columns.luminance ??= free('luminance').find((index) => isSerial(headings[index], serial))
  if (isSerial(headings[columns.luminance ?? -1], serial))
    block.otherPanels = columnsOf(block).filter(
      (index) => !roleOf(block, index) && shapeOf(headings[index]) === shapeOf(serial)
    )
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
  columns.serial ??= free('serial').find((index) =>
    valuesIn(block, index).some((text) => isSerial(text, serial))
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
  askAboutSavedPlaces(block, job)
  const units = unitsRowOf(block, job)
  settleRoles(block, job)
  const { headings, columns } = block
  const light = columns.luminance ?? -1
  const own =
    scaleOf(units[light]) ??
    meaningOf(headings[light] ?? '').scale ??
    scaleOf(/[([](.*)/.exec(`${headings[light]}`)?.[1])
  if (own) askIfContradicted(block, job, 'unit', own === 1 ? 'cd/m2' : 'fL')
  const stated = scaleOf(job.mapping.unit) ?? own
  const level = columns.level ?? columns.red
  const levelWords = `${textAt(headings, level)} ${textAt(units, level)}`
  return { ...block, scale: stated ?? 1, unitStated: stated !== undefined, levelWords }
}

function whyLeftOut(table: Table, index: number, { only = {} }: Mapping): string {
  const heading = table.headings[index] ?? ''
  const picks = Object.keys(only).some((key) => columnNamed(table.headings, key) === index)
  if (picks) return 'it only picks the rows'
  if (table.given.get(index) === 'ignore') return 'you left it out'
  if (table.otherPanels?.includes(index)) return 'it is of another panel'
  if (valuesIn(table, index).length === 0) return 'it is empty'
  if (isIndex(heading)) return 'it counts the rows'
  if (
    [isWorkedOut, isDistance, isTime, isRemark].some((is) => is(heading)) ||
    meaningOf(heading).role
  )
    return 'no check needs it'
  return heading === '' ? 'it has no heading' : 'its heading is not known'
}

function unitOf(table: Table, role: Role | undefined): string {
  if (role !== 'luminance') return ''
  const inCells = hasAny(table, 'unit') || valuesIn(table, table.columns.luminance).some(ownScaleOf)
  if (inCells) return 'as each row says'
  return table.scale === 1 ? `cd/m²${table.unitStated ? '' : ' (assumed)'}` : 'fL'
}

export function accountForColumns(table: Table, levelUnit: string, { ledger, mapping }: Job): void {
  const { part, headings } = table
  const indexes = columnsOf(table)
  const unused = indexes.filter((index) => !roleOf(table, index))
  const unlisted = new Set(unused.slice(MOST_LISTED))
  const subject =
    (table.pattern ? ` of ${table.pattern}` : '') + (table.point ? ` at point ${table.point}` : '')
  const within = part ? `${part}, ` : ''
  for (const index of indexes.filter((each) => !unlisted.has(each))) {
    const role = roleOf(table, index)
    if (!role) ledger.leaveOut(within + columnName(table, index), whyLeftOut(table, index, mapping))
    ledger.columns.push({
      ...(part && { part }),
      column: columnPlace(table, index).replace('column ', ''),
      heading: textAt(headings, index),
      meaning: ROLES[role ?? 'ignore'] + (/^(luminance|x|y)$/.test(role ?? '') ? subject : ''),
      unit: /^(level|red|green|blue)$/.test(role ?? '') ? levelUnit : unitOf(table, role),
      role: role ?? 'ignore',
      key: keyOfColumn(headings, index)
    })
  }
  if (unlisted.size > 0)
    ledger.leaveOut(`${within}${unlisted.size} more columns`, 'no check needs them')
}
