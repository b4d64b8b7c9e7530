import type { Drawing } from '@shared/charts/drawing'
import type { Figure, Tone } from '@shared/charts/figure'
import { PRINT } from '@shared/charts/theme'
import type { Lab } from '@shared/records/settings'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import type { Fact } from '@shared/records/wording'

export type Ink = Tone | 'warn' | 'simulated'

export const INKS: Record<Ink, { strong: string; soft: string }> = {
  neutral: { strong: PRINT.text, soft: '#f1f3f6' },
  pass: { strong: PRINT.tones.pass, soft: '#e6f4ea' },
  fail: { strong: PRINT.tones.fail, soft: '#fcebe9' },
  warn: { strong: '#7d5200', soft: '#fdf3dc' },
  simulated: { strong: '#5b2fb0', soft: '#efe9fb' }
}

export const inkOf = (verdict: string): Ink =>
  verdict === 'pass' || verdict === 'fail' ? verdict : verdict === 'info' ? 'neutral' : 'warn'

export interface Cell {
  text: string
  ink?: Ink
  bold?: boolean
  drawing?: Drawing
}

export interface Row {
  cells: (Cell | string)[]
  /** Small print across the table, under the cells. */
  note?: string
}

export interface Table {
  kind: 'table'
  /** `share` is a column's width against the others'. */
  columns: { title: string; share: number; numeric?: boolean }[]
  rows: Row[]
}

export type Block =
  | { kind: 'banner'; word: string; text: string; ink: Ink }
  | { kind: 'heading'; text: string; newPage?: boolean }
  | { kind: 'paragraph'; text: string; small?: boolean }
  | { kind: 'list'; items: string[]; ink?: Ink }
  | { kind: 'facts'; facts: Fact[] }
  | Table
  | { kind: 'figures'; figures: Figure[] }
  | { kind: 'signatures'; signers: { role: string; name?: string }[] }

/** What a report says, apart from how it looks. The PDF and the HTML file are both made from it. */
export interface Document {
  title: string
  subtitle: string
  /** Stands on every page, and ties them together. */
  reference: string
  issuedAt: string
  lab: Lab
  simulated: boolean
  blocks: Block[]
}

export const cellOf = (cell: Cell | string): Cell =>
  typeof cell === 'string' ? { text: cell } : cell

export const heading = (text: string): Block => ({ kind: 'heading', text })
export const paragraph = (text: string): Block => ({ kind: 'paragraph', text })
export const smallPrint = (text: string): Block => ({ kind: 'paragraph', text, small: true })

export const cautionList = (items: string[]): Block[] =>
  items.length ? [{ kind: 'list', items, ink: 'warn' }] : []

/** A heading with its content, or nothing where a table or list would be empty. */
export function section(title: string, block: Block, ...after: Block[]): Block[] {
  const content =
    'rows' in block
      ? block.rows
      : 'items' in block
        ? block.items
        : 'figures' in block
          ? block.figures
          : [block]
  return content.length ? [heading(title), block, ...after] : []
}

export type SheetValue = string | number | boolean | null | undefined

export interface Sheet {
  name: string
  columns: string[]
  rows: SheetValue[][]
}

/** One subject in the three shapes that the five formats are written from. */
export interface Report {
  /** What a file of it is named after. */
  nameParts: string[]
  simulated: boolean
  document(): Document
  /** The first stands alone as the CSV file, so each of its rows says what it belongs to. */
  sheets(): [Sheet, ...Sheet[]]
  data(): object
}

/** Who issues a report, and when. */
export type Issue = Pick<Document, 'lab' | 'issuedAt'>

export const REPORT_FORMAT_VERSION = 1

/** A sheet whose columns are the keys of its rows. */
export const sheetOf = (name: string, rows: Record<string, SheetValue>[]): Sheet => ({
  name,
  columns: Object.keys(rows[0] ?? { empty: '' }),
  rows: rows.map((row) => Object.values(row))
})

/** For a column of its own, so that a row copied out of a sheet still says it. */
export const originOf = ({ simulated }: { simulated: boolean }): string =>
  simulated ? 'SIMULATED' : 'measured'

export const jsonNotice = (simulated: boolean) => ({
  simulated,
  notice: simulated ? SIMULATED_NOTICE : undefined
})
