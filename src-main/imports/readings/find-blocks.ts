import type { Mapping } from '@shared/imports/mapping'
import type { Cell, Grid } from '../table/grid'
import { looksNumeric } from '../table/numbers'
import { textAt } from './block'
import type { Block, Line } from './block'
import { countOfColumns, headsReadings, readHeader } from './columns'
import type { Header } from './columns'
import { isIndex, meaningOf, plain, scaleOf } from './headings'
import { namesCenter, namesPattern } from './places'

const KEY_WORD = /^(date|lot|model|operator|panel|dut|sample|unit|temp(erature)?)$/
const MOST_SIDEWAYS_ROWS = 500

const isNumber = (cell: Cell): boolean => typeof cell === 'number' || looksNumeric(cell)
const isWavelength = (cell: Cell): boolean => /^[3-8]\d\d$/.test(`${cell}`)
const holdsLight = ({ lightColumns }: Header, { cells }: Line): boolean =>
  lightColumns.some(({ index }) => /^<?\s*[-+]?[.,]?\d/.test(textAt(cells, index)))

/** Whether a row names a pattern or a place in the columns that these headings have for them. */
function isPlaced({ columns }: Header, { cells }: Line): boolean {
  const places = [columns.point, columns.level, columns.row, columns.red]
    .map((column) => textAt(cells, column))
    .filter(Boolean)
  return (
    namesPattern(textAt(cells, columns.pattern)) ||
    places.some((text) => /^(p|pt|point|#)? ?\d/i.test(text) || namesCenter(text))
  )
}

/** Whether a row has a number in each of several columns of luminance and colour. */
function fillsNumbers({ columns: { x, y, X, Z, u, v }, lightColumns }: Header, { cells }: Line) {
  const indexes = [x, y, X, Z, u, v].flatMap((index) => index ?? [])
  indexes.push(...lightColumns.map(({ index }) => index))
  return indexes.length > 1 && indexes.every((index) => isNumber(textAt(cells, index)))
}

/** Whether a row that stands under no headings would be a reading under these. */
export const fitsUnder = (header: Header, line: Line): boolean =>
  holdsLight(header, line) &&
  (isPlaced(header, line) ||
    fillsNumbers(header, line) ||
    line.cells.every((cell) => cell === '' || isNumber(cell)))

/** As "Serial, A001". */
const isKeyed = ({ cells: [first = ''] }: Line): boolean =>
  KEY_WORD.test(plain(first)) || meaningOf(first).role === 'serial'

/** A doubtful row stays in its block, where it is read or refused, and is not lost in a title. */
function belongsTo(block: Block, line: Line): boolean {
  if (isKeyed(line)) return false
  const filled = textAt(line.cells, block.columns.luminance) !== ''
  return holdsLight(block, line) || (isPlaced(block, line) && (filled || !isLone(line)))
}

const isLone = ({ cells }: Line): boolean => cells.filter((cell) => cell !== '').length === 1

/** A lone text among the rows, such as "Panel A002", begins a block under the same headings. */
function isSubtitle(block: Block, line: Line): boolean {
  const { serial, mode, luminance } = block.columns
  if (!isLone(line)) return line.cells.length === 2 && isKeyed(line)
  const inColumn = [serial, mode].some((column) => textAt(line.cells, column))
  const mayBeReading = textAt(line.cells, luminance) !== '' || isPlaced(block, line)
  return !inColumn && !mayBeReading && !line.cells.some(isNumber)
}

function headerIn(line: Line, mapping: Mapping, current?: Block): Header | undefined {
  const { cells, number } = line
  if (number === mapping.headingRow) return readHeader(cells, mapping)
  if (!current && mapping.headingRow !== undefined) return undefined
  if (current && holdsLight(current, line)) return undefined
  const numbers = cells.filter(isNumber)
  if (current && !numbers.every(isWavelength)) return undefined
  if (numbers.length === cells.length) return undefined
  const header = readHeader(cells, mapping, false)
  if (!headsReadings(header)) return undefined
  if (countOfColumns(header) < 2 && numbers.length > 0) return undefined
  // The row of units below the headings has the same words.
  const isUnits = current?.lines.length === 0 && scaleOf(cells[current.columns.luminance ?? -1])
  const isWeak = current && countOfColumns(header) < Math.min(2, countOfColumns(current))
  return isUnits || isWeak ? undefined : readHeader(cells, mapping)
}

/** Takes the rows after a block's last reading off it. */
function takeTail(block: Block): Line[] {
  let end = block.lines.length
  for (let line = block.lines[end - 1]; line && !belongsTo(block, line);)
    line = block.lines[--end - 1]
  return block.lines.splice(end)
}

function uprightBlocks(grid: Grid, lines: Line[], mapping: Mapping): Block[] {
  const blocks: Block[] = []
  let title: Line[] = []
  const begin = (header: Header, headingRow: number) => {
    blocks.push({ ...header, grid, title, headingRow, lines: [] })
    title = []
  }
  if (mapping.headingRow === 0) begin(readHeader([], mapping), 0)
  lines.forEach((line, index) => {
    const current = blocks.at(-1)
    const header = headerIn(line, mapping, current)
    const next = lines[index + 1]
    if (header) {
      if (current && isFalseStart(current, header)) {
        blocks.pop()
        title = [...current.title, { number: current.headingRow, cells: current.headings }]
        title.push(...current.lines)
      } else if (current) title = takeTail(current)
      begin(header, line.number)
    } else if (current && next && isSubtitle(current, line) && holdsLight(current, next)) {
      title = [...takeTail(current), line]
      if (current.lines.length > 0) begin(current, current.headingRow)
      else current.title.push(...title.splice(0))
    } else (current?.lines ?? title).push(line)
  })
  return blocks
}

/** A title may hold some of the words of headings, but fewer, and has no readings under it. */
const isFalseStart = (block: Block, next: Header): boolean =>
  countOfColumns(block) <= countOfColumns(next) &&
  block.headingRow > 0 &&
  !block.lines.some((line) =>
    countOfColumns(block) > 1 || `${block.headings}` === `${next.headings}`
      ? holdsLight(block, line) && !isKeyed(line)
      : fitsUnder(block, line)
  )

function turned(grid: Grid, rows: Line[], title: Line[], mapping: Mapping, from: number): Block {
  const width = Math.max(...rows.map(({ cells }) => cells.length))
  const [headings = [], ...patches] = Array.from({ length: width - from }, (_, index) =>
    rows.map(({ cells }) => cells[from + index] ?? '')
  )
  return {
    ...readHeader(headings, mapping),
    grid,
    title,
    headingRow: rows[0]?.number ?? 0,
    sideways: rows.map(({ number }) => number),
    lines: patches
      .map((cells, index) => ({ number: from + index + 2, cells }))
      .filter(({ cells }) => cells.some((cell) => cell !== ''))
  }
}

/** Headings down the first column and a patch in each of the others, as HCFR writes. */
function sidewaysBlocks(grid: Grid, lines: Line[], mapping: Mapping): Block[] {
  const start = lines.findIndex((line) => !isLone(line))
  if (start < 0 || lines.length > MOST_SIDEWAYS_ROWS) return []
  const from = lines[start]?.cells.findIndex((cell) => cell !== '') ?? 0
  const labelOf = ({ cells }: Line) => `${cells[from] ?? ''}`
  const sets: Line[][] = [[]]
  for (const line of lines.slice(start)) {
    const set = sets.at(-1) ?? []
    const [first] = set
    const repeated = labelOf(line) !== '' && set.map(labelOf).includes(labelOf(line))
    // A further set of measurements does not repeat the row that names the patches.
    const shared = first && labelOf(first) !== labelOf(line) && isIndex(labelOf(first))
    if (repeated) sets.push(shared ? [first, line] : [line])
    else set.push(line)
  }
  const title = lines.slice(0, start)
  const blocks = sets.map((rows, index) => turned(grid, rows, index ? [] : title, mapping, from))
  const [first] = blocks
  const lit = first?.lines.filter((line) => holdsLight(first, line)).length ?? 0
  const isTable = first && headsReadings(first) && lit > first.lines.length / 2
  return isTable && (lit > 1 || countOfColumns(first) > 2) ? blocks : []
}

/** The blocks of readings in a sheet's rows; none if it has no headings of such a table. */
export function findBlocks(grid: Grid, lines: Line[], mapping: Mapping): Block[] {
  const upright = uprightBlocks(grid, lines, mapping)
  const isSound = (block: Block) =>
    countOfColumns(block) > 1 && block.lines.some((line) => holdsLight(block, line))
  if (upright.some(isSound) || mapping.headingRow !== undefined) return upright
  const sideways = sidewaysBlocks(grid, lines, mapping)
  return sideways.length > 0 ? sideways : upright
}
