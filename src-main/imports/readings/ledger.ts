import { groupBy, sortBy, uniqBy, upperFirst } from 'es-toolkit'
import type { Account, ColumnAccount, LeftOut } from '@shared/imports/account'
import { columnLetter } from '../table/grid'

const MOST_RANGES = 12

interface Where {
  grid?: { name: string; sheet?: string }
  /** The numbers are of columns. */
  sideways?: unknown
  /** Its block shares these rows with the one beside it, and is named as `part`. */
  isBeside?: boolean
  part?: string
}

const partOf = ({ grid, isBeside, part }: Where): string | undefined =>
  isBeside ? part : grid?.sheet && `sheet ${grid.sheet}`

/** As "3 to 7, 9". */
function rangesOf(numbers: number[], nameOf: (number: number) => string): string {
  const ranges: [number, number][] = []
  for (const number of [...numbers].sort((a, b) => a - b)) {
    const last = ranges.at(-1)
    if (last && number <= last[1] + 1) last[1] = number
    else ranges.push([number, number])
  }
  const texts = ranges
    .slice(0, MOST_RANGES)
    .map(([from, to]) => (from === to ? nameOf(from) : `${nameOf(from)} to ${nameOf(to)}`))
  return texts.join(', ') + (ranges.length > MOST_RANGES ? `, … (${numbers.length} in all)` : '')
}

/** A file's account, filled in as it is read, so that it stands even if the reading stops. */
export class Ledger {
  takenFor = ''
  columns: ColumnAccount[] = []
  readonly notes = new Set<string>()
  /** The text of every title, since one at the top may speak for all the blocks below. */
  readonly titles: string[] = []
  private readonly parts = new Map<string, LeftOut>()
  private readonly lines = new Map<string, { where: Where; why: string; numbers: Set<number> }>()

  leaveOut(what: string, why: string): void {
    this.parts.set(what + why, { what: upperFirst(what), why })
  }

  leaveOutRow(where: Where, number: number, why: string): void {
    const key = `${partOf(where)}\n${Boolean(where.sideways)}\n${why}`
    const group = this.lines.get(key) ?? { where, why, numbers: new Set() }
    this.lines.set(key, group)
    group.numbers.add(number)
  }

  account(): Account {
    const inOrder = sortBy(
      [...this.lines.values()],
      [({ where }) => partOf(where) ?? '', ({ numbers }) => Math.min(...numbers)]
    )
    const lines = inOrder.map(({ where, why, numbers }) => {
      const { sideways } = where
      const noun = (sideways ? 'column' : 'row') + (numbers.size > 1 ? 's' : '')
      const ranges = rangesOf(
        [...numbers],
        sideways ? (number) => columnLetter(number - 1) : String
      )
      const what = [partOf(where), `${noun} ${ranges}`].filter(Boolean).join(', ')
      return { what: upperFirst(what), why }
    })
    // Blocks that share their rows also share some of their columns.
    const once = uniqBy(this.columns, ({ part, column, heading }) =>
      [part, column, heading].join('\n')
    )
    const columns = Object.values(groupBy(once, ({ part }) => `part ${part}`)).flatMap((own) =>
      sortBy(own, [({ column }) => column.length, 'column'])
    )
    return { takenFor: this.takenFor, columns, leftOut: [...lines, ...this.parts.values()] }
  }
}
