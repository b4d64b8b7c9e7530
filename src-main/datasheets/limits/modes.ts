import { isEqual } from 'es-toolkit'
import type { Candidate } from './candidate'

const isTiming = ({ id }: Candidate): boolean => id.startsWith('timing.')
const isCount = ({ id }: Candidate): boolean => /^timing\.[hv]\./.test(id)

const contradicts = (a: Candidate, b: Candidate): boolean =>
  a.id === b.id && !isEqual(a.entry.range, b.entry.range)

/** A table may list one mode after another. One row that repeats alone is only a rival. */
function blocksOf(rows: Candidate[]): Candidate[][] {
  const blocks: Candidate[][] = []
  for (const [index, row] of rows.entries()) {
    const turn = rows.slice(0, index).filter(({ id }) => id === row.id).length
    ;(blocks[turn] ??= []).push(row)
  }
  const [first = [], ...later] = blocks
  const isMode = (block: Candidate[]) => block.length >= Math.max(2, first.length / 2)
  return [[...first, ...later.filter((block) => !isMode(block)).flat()], ...later.filter(isMode)]
}

/**
 * The candidates of all tables, with `@mode-2` and so on after the ids of further timing modes. A
 * table joins the mode before it unless it contradicts it, as a vertical table joins a horizontal.
 */
export function withModes(tables: Candidate[][]): Candidate[] {
  const modes: Candidate[][] = []
  for (const table of tables.filter((table) => table.some(isCount))) {
    // Horizontal and vertical tables with a set of columns for each mode pair up by their columns.
    const columns = table[0]?.entry.columns
    for (const block of blocksOf(table.filter(isTiming))) {
      const last = modes.filter((mode) => mode[0]?.entry.columns === columns).at(-1)
      const fits = (mode: Candidate[]) =>
        !block.some((row) => mode.some((other) => contradicts(row, other)))
      const repeated = modes.find(
        (mode) => fits(mode) && block.every((row) => mode.some(({ id }) => id === row.id))
      )
      const joined = repeated ?? (last && fits(last) ? last : undefined)
      if (joined) joined.push(...block)
      else modes.push([...block])
    }
  }
  return tables.flat().map((candidate) => {
    const index = modes.findIndex((mode) => mode.includes(candidate))
    return index > 0 ? { ...candidate, id: `${candidate.id}@mode-${index + 1}` } : candidate
  })
}
