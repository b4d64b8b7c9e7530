import type { Choice } from '@shared/imports/account'
import { QuestionError } from '../question'
import { SEPARATORS, splitLine } from '../table/grid'
import type { Grid } from '../table/grid'
import type { Block, Line } from './block'
import { fitsUnder } from './find-blocks'
import type { Job } from './job'

// A row that may be a reading is left out only if the user says so.

/** Takes out the rows that the user left out. */
export function withoutSkipped<Row extends Line>(
  grid: Block['grid'],
  lines: Row[],
  job: Job
): Row[] {
  const ranges = job.mapping.skipRows?.split(',').map((range) => range.split('-').map(Number)) ?? []
  return lines.filter(({ number }) => {
    const skipped = ranges.some(([from = 0, to = from]) => number >= from && number <= to)
    if (skipped) job.ledger.leaveOutRow({ grid }, number, 'you left it out')
    return !skipped
  })
}

export const skipping = ({ mapping }: Job, first: Line, last = first): Choice => ({
  label: 'Leave out those rows',
  answer: { skipRows: [mapping.skipRows ?? [], `${first.number}-${last.number}`].flat().join() }
})

/** Rows under no headings are left out as a title, unless they look like readings. */
export function refuseUnheaded(grid: Grid, lines: Line[], blocks: Block[], job: Job): void {
  // Files that were joined into one may differ in their separators.
  const resplit = ({ number, cells }: Line) =>
    cells.length > 1
      ? []
      : SEPARATORS.slice(0, -1).map((separator) => ({
          number,
          cells: splitLine(`${cells[0]}`, separator)
        }))
  const strays = lines.filter((line) =>
    [line, ...resplit(line)].some((form) => blocks.some((block) => fitsUnder(block, form)))
  )
  const [first] = strays
  if (!first) return
  const others = [...new Set(blocks.flatMap((block) => block.grid.sheet ?? []))]
  throw new QuestionError(
    `${grid.name}, row ${first.number}: this looks like a reading, and has no headings above it. Put headings there, or leave it out.`,
    [
      blocks.some((block) => block.grid === grid)
        ? skipping(job, first, strays.at(-1))
        : { label: 'Leave out that sheet', answer: { sheets: others } }
    ]
  )
}
