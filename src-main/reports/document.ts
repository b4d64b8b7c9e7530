import type { Drawing } from '@shared/charts/drawing'
import type { Figure, Tone } from '@shared/charts/figure'
import { PRINT } from '@shared/charts/theme'
import type { Lab } from '@shared/records/settings'
import type { Fact } from '@shared/records/wording'

export type Ink = Tone | 'warn' | 'simulated'

export const INKS: Record<Ink, { strong: string; soft: string }> = {
  neutral: { strong: PRINT.text, soft: '#f1f3f6' },
  pass: { strong: PRINT.tones.pass, soft: '#e6f4ea' },
  fail: { strong: PRINT.tones.fail, soft: '#fcebe9' },
  warn: { strong: '#7d5200', soft: '#fdf3dc' },
  simulated: { strong: '#5b2fb0', soft: '#efe9fb' }
}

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

/** What a viewer's title bar shows. */
export const fileTitleOf = ({ title, subtitle, simulated }: Document): string =>
  `${simulated ? 'SIMULATED ' : ''}${title}: ${subtitle}`
