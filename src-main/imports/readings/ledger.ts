import { upperFirst } from 'es-toolkit'
import type { Account, ColumnAccount, LeftOut } from '@shared/imports/account'
import { columnLetter } from '../table/grid'

const MOST_RANGES = 12

interface Where {
  grid?: { name: string; sheet?: string }
  /** The numbers are of columns. */
  sideways?: unknown
}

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
  private readonly parts: LeftOut[] = []
  private readonly lines = new Map<string, { where: Where; why: string; numbers: number[] }>()

  leaveOut(what: string, why: string): void {
    this.parts.push({ what: upperFirst(what), why })
  }

  leaveOutRow(where: Where, number: number, why: string): void {
    const key = `${where.grid?.sheet}\n${Boolean(where.sideways)}\n${why}`
    const group = this.lines.get(key) ?? { where, why, numbers: [] }
    this.lines.set(key, group)
    group.numbers.push(number)
  }

  account(): Account {
    const lines = [...this.lines.values()].map(({ where: { grid, sideways }, why, numbers }) => {
      const noun = (sideways ? 'column' : 'row') + (numbers.length > 1 ? 's' : '')
      const ranges = rangesOf(numbers, sideways ? (number) => columnLetter(number - 1) : String)
      const what = `${grid?.sheet ? `sheet ${grid.sheet}, ` : ''}${noun} ${ranges}`
      return { what: upperFirst(what), why }
    })
    return { takenFor: this.takenFor, columns: this.columns, leftOut: [...lines, ...this.parts] }
  }
}
