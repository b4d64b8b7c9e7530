import type { Method } from '@shared/spec/method'
import type { Range } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { RailNames } from '../rails'
import type { Section } from '../sections'
import type { Line, Row } from '../sheet'

/** A row with its numbers read, and its words in lower case for the vocabulary. */
export interface Entry {
  row: Row
  section: Section
  range: Range
  /** The row's own name, symbol and condition. */
  label: string
  /** The same with the cells that it shares with other rows. */
  name: string
  unit: string
  doubts: string[]
  /** The short lines just above its table's header, in lower case. */
  caption: string
  /** Which set of Min, Typ and Max columns it is from, counted from 0. */
  columns: number
}

/** What a row means. Several rows may be candidates for one id. */
export interface Meaning {
  id: string
  /** What the values must be multiplied by to be in the result's unit. */
  scale?: number
  /** In place of the row's own values. */
  range?: Range
  /** In place of the standard method of that id. */
  method?: Method
  /** For an id that is not a standard one. */
  title?: string
  unit?: string
  conditions?: string
  /** Of several rows for one id, a lower rank gives way without a word. One under 0 is doubtful alone. */
  rank?: number
  /** Of several rows of one rank, the highest is taken, and the choice goes to review. */
  preference?: number
  assumption?: string
  /** What a note says that the row's symbol stands for. */
  legend?: string
  doubt?: string
}

export interface Candidate extends Meaning {
  entry: Entry
}

/** What the vocabulary may look at beyond the row. */
export interface Surroundings {
  lines: Line[]
  /** The rows of the same table. */
  table: Entry[]
  tables: Entry[][]
  rails: RailNames
  backlight: Spec['backlight']
  width?: number
  height?: number
}

export type Vocabulary = (entry: Entry, surroundings: Surroundings) => Meaning[]

export const OTHER_POINTS = 'Taken at the centre, though the notes seem to name other points.'

/** The value that tells what kind of quantity a row holds. */
export const sizeOf = ({ range }: Entry): number => range.typ ?? range.min ?? range.max ?? NaN

const USUAL_NOTE_LINES = 160

/** The text of some lines below a row, where the notes on its table are. */
export const notesBelow = ({ row }: Entry, lines: Line[], count = USUAL_NOTE_LINES): string =>
  lines
    .slice(row.line + 1, row.line + count)
    .map(({ text }) => text.toLowerCase())
    .join('\n')

/** The keys of the patterns that the text fits. */
export const matching = <Key extends string>(patterns: Record<Key, RegExp>, text: string): Key[] =>
  (Object.keys(patterns) as Key[]).filter((key) => patterns[key].test(text))
