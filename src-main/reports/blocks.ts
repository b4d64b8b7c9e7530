import { formatVerdict } from '@shared/format'
import type { Block, Cell, Ink, Table } from './document'

export const heading = (text: string): Block => ({ kind: 'heading', text })
export const paragraph = (text: string): Block => ({ kind: 'paragraph', text })
export const smallPrint = (text: string): Block => ({ kind: 'paragraph', text, small: true })

export const cautionList = (items: string[]): Block[] =>
  items.length ? [{ kind: 'list', items, ink: 'warn' }] : []

function isEmpty(block: Block): boolean {
  if (block.kind === 'table') return block.rows.length === 0
  if (block.kind === 'figures') return block.figures.length === 0
  return block.kind === 'list' && block.items.length === 0
}

/** A heading with its content, or nothing where the first block would be empty. */
export const section = (title: string, block: Block, ...after: Block[]): Block[] =>
  isEmpty(block) ? [] : [heading(title), block, ...after]

export function inkOf(verdict: string): Ink {
  if (verdict === 'pass' || verdict === 'fail') return verdict
  return verdict === 'info' ? 'neutral' : 'warn'
}

export const verdictCell = (judged: { verdict: string; marginal?: boolean }): Cell => ({
  text: formatVerdict(judged),
  ink: inkOf(judged.verdict),
  bold: judged.verdict !== 'info'
})

/** A table of plain text, from each column's title and share of the width. */
export const textTable = (shares: Record<string, number>, rows: (Cell | string)[][]): Table => ({
  kind: 'table',
  columns: Object.entries(shares).map(([title, share]) => ({ title, share })),
  rows: rows.map((cells) => ({ cells }))
})
