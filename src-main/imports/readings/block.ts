import { range } from 'es-toolkit'
import type { Role } from '@shared/imports/mapping'
import { columnLetter } from '../table/grid'
import type { Cell, Grid } from '../table/grid'
import type { Header } from './columns'
import { isEmpty } from './light-cells'

/** A row that is not empty. In a block that lies sideways, a column. */
export interface Line {
  /** Counted from 1. */
  number: number
  cells: Cell[]
}

/** Readings under one set of headings. */
export interface Block extends Header {
  grid: Omit<Grid, 'rows'>
  /** The rows between the block before and this one's headings. */
  title: Line[]
  /** 0 if it has none. */
  headingRow: number
  lines: Line[]
  /** Where each patch is a column: the row that each heading stands in. */
  sideways?: number[]
  /** Counted from 1 through the file. */
  number?: number
  /** "sheet Data, block 2"; empty if it is the file's only one. */
  part?: string
  /** It shares its rows with a block beside it. */
  isBeside?: boolean
  /** The numbers of the file's other blocks. */
  otherBlocks?: number[]
  /** Where each pattern or point has a column: this one's, and the columns of the others. */
  pattern?: string
  point?: string
  layout?: string
  siblings?: number[]
  /** Where each panel has a column: those of the others. */
  otherPanels?: number[]
}

export const textAt = (cells: Cell[], column: number | undefined): string =>
  isEmpty(cells[column ?? -1]) ? '' : `${cells[column ?? -1]}`.trim()

export const valuesIn = ({ lines }: Block, column: number | undefined): string[] =>
  lines.map(({ cells }) => textAt(cells, column)).filter(Boolean)

/** The columns that have a heading or a value. */
export function columnsOf({ headings, lines, siblings }: Block): number[] {
  const used = new Set(range(headings.length).filter((index) => headings[index] !== ''))
  for (const { cells } of lines) cells.forEach((cell, index) => cell !== '' && used.add(index))
  return [...used].filter((index) => !siblings?.includes(index)).sort((a, b) => a - b)
}

/** The columns that have no role, and of which the user has said nothing. */
export const unexplainedColumnsOf = (block: Block): number[] =>
  columnsOf(block).filter(
    (index) =>
      !roleOf(block, index) && !block.given.has(index) && !block.otherPanels?.includes(index)
  )

export const roleOf = ({ columns }: Block, index: number): Role | undefined =>
  columns.luminance === index
    ? 'luminance'
    : (Object.keys(columns) as Role[]).find((role) => columns[role] === index)

export const textOf = (lines: Line[]): string =>
  lines.map(({ cells }) => cells.filter((cell) => cell !== '').join(' ')).join(' ')

/** The sheet's name and the title, which may say what the block is of. */
export const captionOf = ({ grid, title }: Block): string =>
  `${grid.sheet ?? grid.onlySheet ?? ''} ${textOf(title)}`.trim()

export const lineName = ({ sideways }: Block, number: number): string =>
  sideways ? `column ${columnLetter(number - 1)}` : `row ${number}`

export const columnPlace = ({ sideways }: Block, index: number): string =>
  sideways ? `row ${sideways[index]}` : `column ${columnLetter(index)}`

/** As "column D (Lv)". */
export function columnName(block: Block, index: number): string {
  const heading = textAt(block.headings, index)
  return columnPlace(block, index) + (heading && ` (${heading})`)
}

export const blockName = ({ grid, headingRow }: Block): string =>
  headingRow ? `${grid.name}, row ${headingRow}` : grid.name
