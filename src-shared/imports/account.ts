import type { Mapping, Role } from './mapping'

/** What one column, or one channel of a capture, was taken to hold. */
export interface ColumnAccount {
  /** The sheet or block, where the file has several. */
  part?: string
  /** Where it is: a letter as in a spreadsheet, or a channel's number. */
  column: string
  /** As the file has it; empty if it has none. */
  heading: string
  /** In plain words: "luminance", "time", "the signal vdd". */
  meaning: string
  /** As the file has it, before any conversion; empty if it has none. */
  unit: string
  /** In a table whose columns the user can correct: its role, and its name in a mapping. */
  role?: Role
  key?: string
}

/** Rows, a block, a column or a sheet that gave no reading. */
export interface LeftOut {
  /** "Rows 3 to 7", "Column F (duv)", "Sheet Cover". */
  what: string
  why: string
}

/** How a reader accounts for the whole of one file. */
export interface Account {
  /** "A table of readings", "A capture of light, used for response time". */
  takenFor: string
  columns: ColumnAccount[]
  leftOut: LeftOut[]
}

export interface Choice {
  label: string
  /** What to add to the file's mapping, or the serial number to give. */
  answer: Mapping & { serial?: string }
}

/** A guess that could change a verdict, and is left to the user. */
export interface Question {
  text: string
  choices: Choice[]
}

export interface FileAccount extends Account {
  name: string
  /** What it gave, as "25 readings of light"; empty if it could not be read. */
  summary: string
  /** What had to be assumed. A run records these as deviations. */
  notes: string[]
  /** Why it could not be read. */
  problem?: string
  question?: Question
}
