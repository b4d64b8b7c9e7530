import { maxBy } from 'es-toolkit'
import type { Bound } from '@shared/spec/limits'
import { boundNamedBy, boundSets, isUnitHeading, loneBoundNamedBy, unitInHeading } from '../headers'
import { joinText } from '../sheet'
import type { Row } from '../sheet'
import { isChromaticity, isTolerance, readValue } from '../values'

export interface GridLine {
  number: number
  cells: string[]
  inherited?: Set<number>
}

interface Header {
  line: number
  columns: { bound: Bound; index: number }[]
  first: number
  /** The last column of values, those of further modes too. */
  last: number
  unitIndex: number
  unit: string
  /** The columns of each further mode. */
  further: Header['columns'][]
}

/** Converters drop the empty half of a merged cell, which moves a row against its header. */
const SHIFTS = [0, 1, -1, 2]
const SHIFTED = 'The row is out of line with its header, so a value may be in the wrong column.'

function headerAt(grid: GridLine[], line: number): Header | undefined {
  const cells = grid[line]?.cells ?? []
  const isLone =
    cells.some((text) => /^symbol/i.test(text)) &&
    ![...cells, ...(grid[line + 1]?.cells ?? [])].some(boundNamedBy)
  const headings = cells.flatMap((text, index) => {
    const bound = isLone ? loneBoundNamedBy(text) : boundNamedBy(text)
    return bound ? [{ bound, index }] : []
  })
  const [columns = [], ...further] = boundSets(headings)
  const [own, above] = [cells, grid[line - 1]?.cells ?? []].map((row) =>
    row.findIndex(isUnitHeading)
  )
  const unitIndex = (own === -1 ? above : own) ?? -1
  const first = columns[0]?.index
  if (first === undefined || (columns.length < 2 && own === -1)) return undefined
  const last = headings.at(-1)?.index ?? first
  const unit = unitInHeading(cells[first] ?? '')
  return { line, columns, first, last, unitIndex, unit, further }
}

const isNumber = (text = ''): boolean => readValue(text).kind === 'number'

/** How well a row's cells suit the header's columns when moved by `shift`. */
function fit({ columns, first, last, unitIndex }: Header, cells: string[], shift: number): number {
  const texts = columns.map(({ index }) => cells[index + shift] ?? '')
  // A figure that is in its place, however damaged, shows that the row is.
  if (shift !== 0 && /^\(?[-+]?\d/.test(cells[shift > 0 ? first : last] ?? '')) return -Infinity
  const count = (...kinds: string[]) =>
    texts.filter((text) => kinds.includes(readValue(text).kind)).length
  const dashes = texts.filter((text) => /^-+$/.test(text)).length
  const strays = [first - 1, ...(unitIndex === last + 1 ? [unitIndex] : [])].filter((index) =>
    isNumber(cells[index + shift])
  )
  // Empty cells fit anywhere, so they speak for no shift.
  const penalty = shift === 0 ? 0 : 0.6 + texts.filter((text) => text === '').length / 2
  return (
    count('number', 'tolerance') + dashes / 2 - count('unreadable') * 2 - strays.length - penalty
  )
}

/** Reads the rows under one header, and remembers what merged cells carry down to the next. */
class GridTable {
  private names: string[] = []
  private unit = ''
  private subheading = ''
  private readonly tolerances: Row['values'] = {}

  constructor(private readonly header: Header) {}

  read({ cells, number, inherited }: GridLine, line: number): Row | undefined {
    const { header } = this
    const shift = maxBy(SHIFTS, (each) => fit(header, cells, each)) ?? 0
    const unitIndex = header.unitIndex > header.first ? header.unitIndex + shift : header.unitIndex
    const withoutUnit = cells.map((text, index) => (index === unitIndex ? '' : text))
    const names = withoutUnit.slice(0, Math.max(header.first + shift, 0))
    const own = names.map((text, index) => (inherited?.has(index) ? '' : text))
    const indent = own.findIndex(Boolean)
    if (indent === 0) this.unit = ''
    this.names = names.map(
      (text, index) => text || (index < indent || indent < 0 ? (this.names[index] ?? '') : '')
    )
    this.unit = cells[unitIndex] || this.unit

    const texts = header.columns.map(({ index }) => cells[index + shift] ?? '')
    if (!texts.some((text) => /\d|tbd/i.test(text))) {
      if (!texts.some(Boolean)) this.subheading = joinText(own)
      return undefined
    }
    return {
      line,
      table: header.line,
      label: joinText(own),
      group: joinText(this.names.filter((_, index) => !own[index])),
      subheading: this.subheading,
      unit: this.unit || header.unit,
      remark: joinText(withoutUnit.slice(header.last + shift + 1)),
      values: this.valuesOf(texts),
      furtherValues: header.further.map((columns) =>
        Object.fromEntries(columns.map(({ bound, index }) => [bound, cells[index + shift] ?? '']))
      ),
      doubts: shift !== 0 && !texts.every(Boolean) ? [SHIFTED] : [],
      place: { line: number }
    }
  }

  private valuesOf(texts: string[]): Row['values'] {
    const isColor = texts.some(isChromaticity)
    return Object.fromEntries(
      this.header.columns.map(({ bound }, index) => {
        const text = texts[index] ?? ''
        if (isTolerance(text)) this.tolerances[bound] = text
        return [bound, text || (isColor && this.tolerances[bound]) || '']
      })
    )
  }
}

/** Prose ends a table. An empty line does too, unless the rows around it have as many cells. */
function endsTable(grid: GridLine[], line: number): boolean {
  const [before, own = [], after] = [-1, 0, 1].map((offset) => grid[line + offset]?.cells)
  return own.length < 2 && (Boolean(own[0]) || before?.length !== after?.length)
}

/** The rows of every table that has Min, Typ or Max columns. */
export function readGrids(grid: GridLine[]): Row[] {
  const rows: Row[] = []
  let table: GridTable | undefined
  grid.forEach((gridLine, line) => {
    const header = headerAt(grid, line)
    if (header) table = new GridTable(header)
    else if (endsTable(grid, line)) table = undefined
    else {
      const row = table?.read(gridLine, line)
      if (row) rows.push(row)
    }
  })
  return rows
}
