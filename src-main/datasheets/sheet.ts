import type { Bound } from '@shared/spec/limits'
import type { Place } from '@shared/spec/schema'
import type { Box } from './layout/page'

export interface Cell {
  text: string
  /** Where it stands across the line, in units such that one column is at least 1 from the next. */
  at: number
  /** The ruled cell that it stands in. */
  box?: Box
}

export interface Line {
  text: string
  cells: Cell[]
  place: Place
}

/** One row of a table that has Min, Typ or Max columns. */
export interface Row {
  /** Its index in the sheet's lines. */
  line: number
  /** The index of its table's header line. */
  table: number
  /** The name, symbol and condition that belong to this row alone. */
  label: string
  /** The text of the cells that it shares with the rows around it. */
  group: string
  /** The last line above it in the table that had a name and no values. */
  subheading: string
  unit: string
  remark: string
  values: Partial<Record<Bound, string>>
  /** The same under each further set of Min, Typ and Max columns. */
  furtherValues?: Partial<Record<Bound, string>>[]
  /** Why the values may have been taken from the wrong cells. */
  doubts: string[]
  place: Place
}

/** A datasheet, whatever file it came from. */
export interface Sheet {
  lines: Line[]
  rows: Row[]
  /** Pages with no text to read. */
  picturePages: number[]
}

export const joinText = (parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ')

export function describePlace({ page, line }: Place): string {
  return page === undefined ? `line ${line}` : `page ${page}`
}
