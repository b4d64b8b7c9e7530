import { maxBy, sumBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import type { Mapping } from '@shared/imports/mapping'
import { QuestionError } from '../question'
import { SEPARATORS, splitText } from '../table/grid'
import type { Grid } from '../table/grid'
import { looksNumeric } from '../table/numbers'
import { textOf } from './block'
import type { Block, Line } from './block'
import { PLACE_ROLES, countOfColumns, hasAny, hasColor, readHeader } from './columns'
import { findBlocks } from './find-blocks'
import { isTime, meaningOf, plain } from './headings'
import type { Job } from './job'
import { refuseUnheaded, withoutSkipped } from './stray-rows'
import { splitByColumn, splitSideBySide } from './wide'

/** A lot of 1,000 panels with 20 readings each. */
const MOST = { rows: 20_000, readings: 30_000, cells: 500_000, blocks: 500, textMb: 5 }
const HEAD = { rows: 200, columns: 500, characters: 200_000 }
const LONGEST_CELL = 200
/** The points of the largest usual layout. A longer list of luminances alone is a capture. */
const LONGEST_BARE_LOG = 160

export const tooLarge = (name: string, what: string) =>
  new InputError(
    `${name} holds over ${what}, which is the limit for a table of readings. Keep the rows of one panel, and try again.`
  )

/** The first rows that are not empty, without the empty cells at their ends. */
function filledLines({ rows }: Grid, most: number, widest = Infinity): Line[] {
  const lines: Line[] = []
  for (let index = 0; index < rows.length && lines.length < most; index++) {
    const row = rows[index] ?? []
    let end = Math.min(row.length, widest)
    while (end > 0 && `${row[end - 1]}`.trim() === '') end--
    if (end === 0) continue
    const cells = row
      .slice(0, end)
      .map((cell) => (typeof cell === 'string' ? cell.trim().slice(0, LONGEST_CELL) : cell))
    lines.push({ number: index + 1, cells })
  }
  return lines
}

const hasNumber = ({ cells }: Line): boolean => cells.some((cell) => looksNumeric(`${cell}`))

/** Headings of a short table that name a pattern, a point or a panel, and no luminance. */
function weakHeadingRow(lines: Line[]): number | undefined {
  if (lines.length > LONGEST_BARE_LOG) return undefined
  return lines.find((line, at) => {
    const { cells } = line
    const next = lines[at + 1]
    if (cells.length < 2 || hasNumber(line) || !next || !hasNumber(next) || cells.some(isTime))
      return false
    const roles = cells.map((cell) => meaningOf(cell).role)
    const isSweep =
      roles[0] === 'level' && readHeader(cells, {}).lightColumns.length === cells.length - 1
    return (
      isSweep ||
      roles.includes('pattern') ||
      roles.includes('point') ||
      (roles.includes('serial') && cells.length > 3)
    )
  })?.number
}

/** How many columns of a table of readings the start of a grid has; 0 if it is none. */
export function likeness(grid: Grid, mapping: Mapping): number {
  const blocks = blocksOf(grid, filledLines(grid, HEAD.rows, HEAD.columns), mapping).filter(
    (block) =>
      hasAny(block, 'serial', ...PLACE_ROLES) ||
      hasColor(block) ||
      block.lines.length <= LONGEST_BARE_LOG
  )
  return Math.max(0, ...blocks.map(countOfColumns))
}

/** The separator that gives a text the most headings; none if it is no table of readings. */
export function separatorOf(name: string, head: string, mapping: Mapping): string | undefined {
  const grids = SEPARATORS.map((separator) => {
    const grid = { name, separator, rows: splitText(head.slice(0, HEAD.characters), separator) }
    const splits = grid.rows.filter((row) => row.length > 1).length > grid.rows.length / 2
    return { separator, splits, score: likeness(grid, { ...mapping, headingRow: undefined }) }
  })
  const best = maxBy(grids, ({ score }) => score)
  if (best?.score) return best.separator
  return isTableByOrder(mapping)
    ? (grids.find(({ splits }) => splits)?.separator ?? '\t')
    : undefined
}

export const isTableByOrder = ({ as, headingRow }: Mapping): boolean =>
  as === 'table' || headingRow !== undefined

export function gridOfText(name: string, whole: string, separator: string): Grid {
  // A spreadsheet may save a million empty rows below its table.
  let end = whole.length
  while (end > 0 && ' \t\n,;|'.includes(whole.charAt(end - 1))) end--
  const text = whole.slice(0, end).replace(/^[\t,;|]+$/gm, '')
  if (text.length > MOST.textMb * 1e6) throw tooLarge(name, `${MOST.textMb} MB of text`)
  if (text.split('\n', 2 ** 20 + 1).length > 2 ** 20) throw tooLarge(name, 'a million lines')
  return { name, separator, rows: splitText(text, separator) }
}

function chosenSheets(grids: Grid[], { name, mapping: { sheets }, ledger }: Job): Grid[] {
  if (!sheets?.length || grids.length === 1) return grids
  const isNamed = (wanted: string) => (grid: Grid) => plain(grid.sheet) === plain(wanted)
  const absent = sheets.find((wanted) => !grids.some(isNamed(wanted)))
  if (absent !== undefined)
    throw new QuestionError(
      `${name} has no sheet "${absent}". Which one holds the readings?`,
      grids.map(({ sheet = '' }) => ({ label: `Sheet ${sheet}`, answer: { sheets: [sheet] } }))
    )
  return grids.filter((grid) => {
    const chosen = sheets.some((wanted) => isNamed(wanted)(grid))
    if (!chosen) ledger.leaveOut(`sheet ${grid.sheet}`, 'you chose another sheet')
    return chosen
  })
}

/** Where the user says that it is a table, its headings are the row above the first with a number. */
const orderedHeadingRow = (lines: Line[]): number =>
  lines[lines.findIndex(hasNumber) - 1]?.number ?? 0

function blocksOf(grid: Grid, lines: Line[], mapping: Mapping): Block[] {
  const found = findBlocks(grid, lines, mapping)
  const headingRow = found.length === 0 ? weakHeadingRow(lines) : undefined
  return headingRow ? findBlocks(grid, lines, { ...mapping, headingRow }) : found
}

/** Every block of readings in a file's sheets, numbered and named. */
export function blocksIn(grids: Grid[], job: Job): Block[] {
  const { name, mapping, ledger } = job
  let [rows, cells] = [0, 0]
  const sheets = chosenSheets(grids, job).map((grid) => {
    // A long sheet of something else, such as a capture, is not held to a table's limits.
    const isTable = grids.length === 1 || isTableByOrder(mapping) || likeness(grid, mapping) > 0
    const all = isTable ? filledLines(grid, MOST.rows + 1) : filledLines(grid, HEAD.rows)
    if (isTable) for (const line of all) [rows, cells] = [rows + 1, cells + line.cells.length]
    if (rows > MOST.rows) throw tooLarge(name, `${MOST.rows.toLocaleString('en')} rows`)
    if (cells > MOST.cells) throw tooLarge(name, `${MOST.cells.toLocaleString('en')} cells`)
    const lines = withoutSkipped(grid, all, job)
    return { grid, lines, blocks: isTable ? blocksOf(grid, lines, mapping) : [] }
  })
  if (sheets.every(({ blocks }) => blocks.length === 0))
    for (const sheet of sheets)
      sheet.blocks = findBlocks(sheet.grid, sheet.lines, {
        ...mapping,
        headingRow: orderedHeadingRow(sheet.lines)
      })
  for (const sheet of sheets)
    sheet.blocks = sheet.blocks.flatMap((block) => splitSideBySide(block, job))
  const all = sheets.flatMap(({ blocks }) => blocks)
  if (all.length > MOST.blocks) throw tooLarge(name, `${MOST.blocks} blocks`)
  all.forEach((block, index) => (block.number = index + 1))
  for (const { grid, lines, blocks } of sheets) {
    const [first] = blocks
    const sheet = grid.sheet === undefined ? [] : [`sheet ${grid.sheet}`]
    if (first) refuseUnheaded(grid, first.title, [first], job)
    else {
      refuseUnheaded(grid, lines.slice(0, 1), all, job)
      ledger.titles.push(textOf(lines))
      ledger.leaveOut(sheet.join(), lines[0] ? 'it has no headings of readings' : 'it is empty')
    }
    for (const block of blocks) {
      block.otherBlocks = all.flatMap((other) => (other === block ? [] : (other.number ?? [])))
      block.part = [...sheet, ...(blocks.length > 1 ? [`block ${block.number}`] : [])].join(', ')
      for (const { number } of block.title) ledger.leaveOutRow({ grid }, number, 'a title')
      ledger.titles.push(
        textOf(block.title),
        block.lines.length > 0 ? '' : block.headings.join(' ')
      )
    }
  }
  const count = sumBy(all, ({ lines, lightColumns }) => lines.length * lightColumns.length)
  if (count > MOST.readings) throw tooLarge(name, `${MOST.readings.toLocaleString('en')} readings`)
  return all.flatMap((block) => splitByColumn(block, job))
}
