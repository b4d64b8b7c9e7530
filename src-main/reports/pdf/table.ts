import { sumBy } from 'es-toolkit'
import { PRINT } from '@shared/charts/theme'
import { INKS, cellOf } from '../document'
import type { Cell, Row, Table } from '../document'
import { SMALL } from './flow'
import type { Flow } from './flow'
import { lineHeight } from './pen'
import type { Style } from './pen'

const CELL: Style = { size: 8 }
const PAD = { x: 4, y: 2.6 }
/** A longer cell goes on in further rows, so that it can cross a page. */
const MOST_LINES = 30

interface Column {
  left: number
  width: number
  numeric?: boolean
}

interface SetCell extends Cell {
  column: Column
  style: Style
  lines: string[]
}

/** A number cut across two lines reads as another number, so it is set smaller instead. */
function unbrokenSize({ pen }: Flow, text: string, width: number, style: Style): number {
  const widest = Math.max(...text.split(' ').map((word) => pen.width(word, style)))
  return widest > width ? (0.99 * style.size * width) / widest : style.size
}

function setCells(flow: Flow, cells: Row['cells'], columns: Column[], base: Style): SetCell[] {
  return columns.map((column, index) => {
    const cell = cellOf(cells[index] ?? '')
    const color = cell.ink ? INKS[cell.ink].strong : base.color
    const style: Style = {
      ...base,
      color,
      bold: cell.bold,
      anchor: column.numeric ? 'end' : 'start'
    }
    if (column.numeric) style.size = unbrokenSize(flow, cell.text, column.width, style)
    return { ...cell, column, style, lines: flow.pen.wrap(cell.text, column.width, style) }
  })
}

const heightOf = (cells: SetCell[]): number =>
  Math.max(...cells.map(({ lines, style }) => lines.length * lineHeight(style)))

function drawCells({ pen }: Flow, cells: SetCell[], top: number): void {
  for (const { column, style, lines, drawing } of cells) {
    const { left, width, numeric } = column
    if (drawing) pen.drawing(drawing, left, top + 1, Math.min(0.75, width / drawing.width))
    else pen.lines(lines, numeric ? left + width : left, top, style)
  }
}

function slices(cells: SetCell[]): SetCell[][] {
  const count = Math.ceil(Math.max(...cells.map(({ lines }) => lines.length)) / MOST_LINES)
  return Array.from({ length: count }, (_, index) =>
    cells.map((cell) => ({
      ...cell,
      lines: cell.lines.slice(index * MOST_LINES, (index + 1) * MOST_LINES)
    }))
  )
}

export function drawTable(flow: Flow, table: Table): void {
  const total = sumBy(table.columns, ({ share }) => share)
  let edge = flow.left
  const columns = table.columns.map(({ share, numeric }) => {
    const [left, width] = [edge, (flow.width * share) / total]
    edge += width
    return { left: left + PAD.x, width: width - 2 * PAD.x, numeric }
  })
  const across = [{ left: flow.left + PAD.x, width: flow.width - 2 * PAD.x }]
  const titles = table.columns.map(({ title }) => ({ text: title, bold: true }))
  const head = setCells(flow, titles, columns, { size: 7.2 })
  const headHeight = heightOf(head) + 2 * PAD.y
  let headed = false
  /** Draws the table's head too, at its start and on each new page. */
  const makeRoom = (height: number) => {
    const turned = flow.need(height + (headed ? 0 : headHeight))
    if (headed && !turned) return
    flow.pen.fill(
      { x: flow.left, y: flow.y, width: flow.width, height: headHeight },
      INKS.neutral.soft
    )
    drawCells(flow, head, flow.y + PAD.y)
    flow.y += headHeight
    headed = true
  }

  for (const { cells, note } of table.rows) {
    const parts = [
      ...slices(setCells(flow, cells, columns, CELL)),
      ...(note ? slices(setCells(flow, [note], across, SMALL)) : [])
    ]
    // A row stays in one piece, unless that would leave much of a page empty.
    makeRoom(Math.min(flow.pageRoom / 2, sumBy(parts, heightOf) + 2 * PAD.y))
    flow.y += PAD.y
    for (const part of parts) {
      makeRoom(heightOf(part))
      drawCells(flow, part, flow.y)
      flow.y += heightOf(part)
    }
    flow.y += PAD.y
    flow.pen.rule(flow.left, flow.y, flow.width, PRINT.grid)
  }
  flow.y += 4
}
