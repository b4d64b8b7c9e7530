import type { Choice } from '@shared/imports/account'
import { LUMINANCE_UNITS, ROLES } from '@shared/imports/mapping'
import type { Role } from '@shared/imports/mapping'
import { QuestionError } from '../question'
import { looksNumeric } from '../table/numbers'
import {
  blockName,
  captionOf,
  columnName,
  columnsOf,
  roleOf,
  textAt,
  textOf,
  unexplainedColumnsOf,
  valuesIn
} from './block'
import { hasAny, isPrimed, keyOfColumn } from './columns'
import { isIndex, isSummary, isWorkedOut, meaningOf, plain } from './headings'
import type { Job } from './job'
import { ownScaleOf } from './light-cells'
import type { Table } from './settle-columns'

const FOOT_LAMBERTS = /(?<![\p{L}\d-])(fl|ft[-. ]?l|f(oo)?t[-. ]?lamberts?)(?![\p{L}\d])/iu
const OTHER_UNIT = /\b(in|units?\W+) ?(lux|lx|mcd|kcd)\b/i
/** A second reading of one point is within this factor of the first. */
const ALIKE = 1.5
const ROWS_COMPARED = 200

const toNumber = (text: string): number => Number(text.replace(',', '.'))

/** A column under an unknown heading, such as "Retest", whose numbers follow the luminance. */
function isSecondReading(table: Table, index: number): boolean {
  const heading = table.headings[index] ?? ''
  if (meaningOf(heading).role || /^([wrgb]|white|red|green|blue)[xy]$/.test(plain(heading)))
    return false
  if (heading === '' || isWorkedOut(heading) || isIndex(heading) || /\bmm\b|px/.test(`${heading}`))
    return false
  const ratios = table.lines.slice(0, ROWS_COMPARED).flatMap(({ cells }) => {
    const [own = '', light = ''] = [index, table.columns.luminance].map((at) => textAt(cells, at))
    return own && light ? [toNumber(own) / toNumber(light)] : []
  })
  return (
    ratios.some((ratio) => ratio !== 1) &&
    ratios.every((ratio) => ratio < ALIKE && ratio > 1 / ALIKE)
  )
}

function askForColumn(
  table: Table,
  role: Role,
  indexes: number[],
  why: string,
  more: Choice[] = []
): never {
  throw new QuestionError(`${blockName(table)}: ${why}`, [
    ...indexes.map((index) => ({
      label: `The ${ROLES[role]} is ${columnName(table, index)}`,
      answer: { columns: { [keyOfColumn(table.headings, index)]: role } }
    })),
    ...more
  ])
}

/** A guess at what "All values in fL" applies to, or at a Y of exactly 100, could change the verdict. */
function doubtAboutUnit(table: Table, job: Job): string | undefined {
  const { headings, columns, lines } = table
  const values = valuesIn(table, columns.luminance)
  if (table.unitStated || hasAny(table, 'unit') || values.some(ownScaleOf)) return undefined
  const remarks = lines.filter(({ cells }) => !looksNumeric(textAt(cells, columns.luminance)))
  const words = [...job.ledger.titles, captionOf(table), textOf(remarks), ...valuesOfRest(table)]
  if (FOOT_LAMBERTS.test(words.join(' ')))
    return 'a title speaks of foot-lamberts, or a remark or another sheet does, and the luminance column names no unit.'
  if (OTHER_UNIT.test(words.join(' ')))
    return 'a title names a unit that is not read, and the luminance column names none.'
  const brightest = Math.max(...values.map((text) => toNumber(text) || 0))
  if (plain(headings[columns.luminance ?? -1]) === 'y' && [1, 100].includes(brightest))
    return `the highest Y is exactly ${brightest}, so it may be relative to white. If it is, export absolute values.`
  return undefined
}

/** The texts of columns that have no role, where a unit may stand beside a reading. */
const valuesOfRest = (table: Table): string[] =>
  columnsOf(table).flatMap((index) =>
    roleOf(table, index) ? [] : valuesIn(table, index).join(' ')
  )

/** Plain u and v are often u' and v' that lost their marks. White's v' is 0.47; no v of 1960 reaches 0.4. */
function askAboutUv(table: Table): void {
  const { columns, headings, given } = table
  const { u, v } = columns
  if (u === undefined || v === undefined || hasAny(table, 'x', 'Z')) return
  if (
    given.has(v) ||
    isPrimed(headings[v]) ||
    valuesIn(table, v).some((text) => toNumber(text) >= 0.4)
  )
    return
  if (valuesIn(table, v).length === 0) return
  const [keyU, keyV] = [keyOfColumn(headings, u), keyOfColumn(headings, v)]
  throw new QuestionError(
    `${blockName(table)}: its u and v look like those of CIE 1960, which are not read. Export x and y, or u' and v'.`,
    [
      {
        label: 'Leave out the colour',
        answer: { columns: { [keyU]: 'ignore', [keyV]: 'ignore' } }
      },
      { label: "They are u' and v'", answer: { columns: { [keyU]: 'u', [keyV]: 'v' } } }
    ]
  )
}

export function askAboutColumns(table: Table, job: Job): void {
  const { rivals, columns, oddUnit, headings } = table
  if (rivals) {
    const why = `there is more than one ${rivals.role} column. Say which counts, or give each reading a row of its own.`
    askForColumn(table, rivals.role, rivals.indexes, why)
  }
  if (columns.luminance === undefined) {
    const numeric = columnsOf(table).filter(
      (index) =>
        !roleOf(table, index) &&
        index !== oddUnit &&
        (!isWorkedOut(headings[index] ?? '') || isSummary(headings[index])) &&
        valuesIn(table, index).some(looksNumeric)
    )
    const why =
      oddUnit === undefined
        ? 'there is no luminance column. Head it "luminance", "Lv", "nits" or "cd/m2", or say which it is.'
        : `"${headings[oddUnit]}" is not in a unit of luminance. Use cd/m² or fL.`
    const { otherBlocks: blocks = [], part } = table
    const leave = blocks.length > 0 ? [{ label: `Leave out ${part}`, answer: { blocks } }] : []
    askForColumn(table, 'luminance', numeric, why, leave)
  }
  const second = table.given.has(columns.luminance ?? -1)
    ? undefined
    : unexplainedColumnsOf(table).find((index) => isSecondReading(table, index))
  if (second !== undefined) {
    const why = `${columnName(table, second)} may be a second reading of luminance. Say which counts.`
    askForColumn(table, 'luminance', [columns.luminance ?? 0, second], why)
  }
  askAboutUv(table)
  const doubt = doubtAboutUnit(table, job)
  if (doubt)
    throw new QuestionError(
      `${blockName(table)}: ${doubt} Which unit is it in?`,
      (['cd/m2', 'fL'] as const).map((unit) => ({ label: LUMINANCE_UNITS[unit], answer: { unit } }))
    )
}
