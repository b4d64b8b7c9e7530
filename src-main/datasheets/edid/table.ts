import { BLOCK_BYTES } from '../../edid/bytes'
import type { Cell, Line } from '../sheet'
import { CERTAIN, columnsOf, decimalIn, readAddress, votesOf } from './evidence'
import type { Columns, Votes } from './evidence'

export interface EdidTable {
  /** The index of its first line. */
  line: number
  /** By address. */
  votes: Map<number, Votes>
  /** Decimal values on lines that have lost their address, by the last address before them. */
  strays: Map<number, number[]>
}

const LONGEST_JUMP = 12
const LONGEST_SILENCE = 45
const ALL_ONES = /(^| )(0x)?ffh?( |$)|1111 ?1111/i
/** A row that a converter has run together with others: address, name, hex, binary. */
const RUN_ON = /(?:^| )([0-7][\dA-F]) (?:\D.{0,70}? )??([\dA-FO]{2}) ([01]{8})(?= |$)/g

/** A table's first cell may hold both the decimal and the hex address, or the name too. */
function splitAddress({ cells }: Line, before = Infinity): { words: string[]; rest: Cell[] } {
  const start = cells.findIndex(
    ({ text, at }) => at < before && /^(0x)?[\dA-F]{1,3}h?( |$)/i.test(text)
  )
  const [first, ...rest] = start === 0 || start === 1 ? cells.slice(start) : []
  const [word = '', ...others] = first?.text.split(' ') ?? []
  if (others.length > 0) rest.unshift({ text: others.join(' '), at: NaN })
  return { words: [word, rest[0]?.text.split(' ')[0] ?? ''], rest }
}

/** The header's six FF bytes are on lines of their own, numbered 1 to 6. */
function findStart(lines: Line[]): number {
  return lines.findIndex((_, index) => {
    const run = lines.slice(index, index + 8).filter(({ text }) => ALL_ONES.test(text))
    const [first] = run
    return (
      run.length >= 5 &&
      first === lines[index] &&
      run.filter((line) => /\d/.test(splitAddress(line).words[0] ?? '')).length >= 4
    )
  })
}

function walk(lines: Line[], start: number, base: 'hex' | 'decimal', columns: Columns): EdidTable {
  const table: EdidTable = { line: start, votes: new Map(), strays: new Map() }
  const vote = (address: number, votes: Votes) => {
    if (votes.size > 0 && !table.votes.get(address)?.size) table.votes.set(address, votes)
  }
  const unaddressed = new Map<number, Votes>()
  let last = 0
  let silence = 0
  for (const line of lines.slice(start)) {
    const runOns = base === 'hex' ? [...line.text.matchAll(RUN_ON)] : []
    const { words, rest } = splitAddress(line, (columns.hex ?? Infinity) - 0.5)
    const address = readAddress(words[0] ?? '', base) ?? -1
    const hasBothAddresses = base === 'decimal' && readAddress(words[1] ?? '', 'hex') === address
    const isSecondAddress = (cell: Cell) =>
      hasBothAddresses &&
      cell === rest[0] &&
      !(Math.abs(cell.at - (columns.hex ?? NaN)) < 1) &&
      !cell.text.includes(' ')
    // An address that comes twice has slipped, and its second values are the next row's.
    const follows =
      address >= last - 1 &&
      address <= last + LONGEST_JUMP &&
      !(address <= last && table.votes.has(address))
    if (runOns.length > 1)
      for (const [, at = '', hex = '', bits = ''] of runOns)
        vote(parseInt(at, 16), votesOf([{ text: `${hex} ${bits}`, at: NaN }], columns))
    else if (follows)
      vote(
        address,
        votesOf(
          rest.filter((cell) => !isSecondAddress(cell)),
          columns
        )
      )
    else {
      // An address that is centred on a tall row may come out on a line of its own, below.
      const votes = votesOf(line.cells, columns)
      if (Math.max(...votes.values()) >= CERTAIN) unaddressed.set(last + 1, votes)
    }
    if (!follows || runOns.length > 1)
      table.strays.set(last, [...(table.strays.get(last) ?? []), ...decimalIn(line)])
    if (follows) last = Math.max(last, address)
    silence = follows ? 0 : silence + 1
    if (silence > LONGEST_SILENCE) break
  }
  for (const [address, votes] of unaddressed) vote(address, votes)
  return table
}

/** Reads the byte-by-byte EDID table, whether its addresses are decimal or hex. */
export function readEdidTable(lines: Line[]): EdidTable | undefined {
  const start = findStart(lines)
  const sample = lines.slice(start, start + 8).filter(({ text }) => ALL_ONES.test(text))[2]
  if (start < 0 || !sample) return undefined
  const columns = columnsOf(sample.cells)
  const [hex, decimal] = [
    walk(lines, start, 'hex', columns),
    walk(lines, start, 'decimal', columns)
  ]
  const inBaseBlock = ({ votes }: EdidTable) =>
    [...votes.keys()].filter((address) => address < BLOCK_BYTES).length
  return inBaseBlock(hex) > inBaseBlock(decimal) ? hex : decimal
}
