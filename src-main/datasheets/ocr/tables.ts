import type { Box, Rule } from '../layout/page'
import { heightOf, union } from './bitmap'
import type { Phrase, Picture } from './picture'

const LONGEST_GAP_PT = 60
const LONGEST_UNRULED_GAP_PT = 24
const SAME_COLUMN_PT = 4
const WIDEST_BREAK_PT = 8

/** Phrases that stand level, from left to right. */
export interface PhraseLine extends Box {
  phrases: Phrase[]
}

export interface Table {
  lines: PhraseLine[]
  /** The vertical rules between its phrases. */
  dividers: Rule[]
}

const middle = ({ top, bottom }: Box): number => (top + bottom) / 2

/** A double line under a table's head breaks its vertical rules. */
const continues = (upper: Rule, lower: Rule): boolean =>
  Math.abs(upper.at - lower.at) < 1.5 && lower.from - upper.to < WIDEST_BREAK_PT

export function linesOf(phrases: Phrase[]): PhraseLine[] {
  const lines: Phrase[][] = []
  for (const phrase of [...phrases].sort((a, b) => middle(a) - middle(b))) {
    const line = lines.at(-1)
    const first = line?.[0]
    if (first && middle(phrase) - middle(first) < Math.max(3, heightOf(phrase) * 0.45))
      line.push(phrase)
    else lines.push([phrase])
  }
  return lines.map((line) => ({
    ...line.reduce<Box>(union, line[0] as Box),
    phrases: line.sort((a, b) => a.left - b.left)
  }))
}

/** Lines that share dividers, or that have several columns and follow closely. Before any is read. */
export function findTables(lines: PhraseLine[], { rules }: Picture): Table[] {
  const tables: Table[] = []
  lines.forEach((line, index) => {
    const crossing = rules.vertical.filter(
      ({ from, to }) => from < middle(line) && to > middle(line)
    )
    const dividers = crossing.filter(({ at }) => at > line.left && at < line.right)
    const table = tables.at(-1)
    const last = table?.lines.at(-1)
    const gap = line.top - (last?.bottom ?? -Infinity)
    const isInColumns = line.phrases.length >= 3
    const goesOn = table?.dividers.length
      ? gap < LONGEST_GAP_PT &&
        crossing.some((rule) => table.dividers.some((own) => continues(own, rule)))
      : gap < LONGEST_UNRULED_GAP_PT && isInColumns && dividers.length === 0
    if (table && last && goesOn) {
      table.lines.push(...lines.slice(lines.indexOf(last) + 1, index + 1))
      table.dividers = [...new Set([...table.dividers, ...dividers])]
    } else if (isInColumns || dividers.length > 0) tables.push({ lines: [line], dividers })
  })
  return tables
}

/** As when a table goes on overleaf, or below a subheading. The page may lie further to one side. */
export function haveSameColumns(a: Table, b: Table): boolean {
  const [first, second] = [a, b].map(({ dividers }) => dividers.map(({ at }) => at))
  if (!first || !second || second.length < 2) return false
  const shift = Math.min(...first) - Math.min(...second)
  return second.every((x) => first.some((other) => Math.abs(other - x - shift) < SAME_COLUMN_PT))
}
