import { maxBy, range, sum } from 'es-toolkit'
import { BLOCK_BYTES, HEADER } from '../../edid/bytes'
import { CERTAIN } from './evidence'
import type { EdidTable } from './table'

/** One way to read a run of bytes, and how much evidence it goes against. */
interface Option {
  bytes: number[]
  cost: number
}

interface MendedBlock {
  bytes: number[]
  /** The addresses whose values rest on the checksum and not on their own rows. */
  mended: number[]
}

const BLANK_COST = 0.3
const GUESS_COST = 4
const DEAREST_MEND = 6
const MOST_STRAYS = 12

function* subsequences(values: number[], length: number): Generator<number[]> {
  if (length === 0) yield []
  else
    for (const [index, value] of values.entries())
      for (const rest of subsequences(values.slice(index + 1), length - 1)) yield [value, ...rest]
}

function readOptions(votes: Map<number, number>): Option[] {
  const top = Math.max(...votes.values())
  const options = [...votes].map(([byte, weight]) => ({ bytes: [byte], cost: top - weight }))
  if (top >= CERTAIN) return options.filter(({ cost }) => cost < 1)
  // Recognition often turns 00 into 8 or 88.
  return votes.has(0) ? options : [...options, { bytes: [0], cost: top }]
}

/** For a run of addresses without rows: the stray values near them, zeros, or for one byte, any. */
function gapOptions({ strays }: EdidTable, start: number, length: number): Option[] {
  const near = [-2, -1, 0, 1, 2, 3, 4].flatMap((offset) =>
    offset <= length ? (strays.get(start + offset) ?? []) : []
  )
  const fromStrays = near.length <= MOST_STRAYS ? [...subsequences(near, length)] : []
  const any = length === 1 ? range(256).map((byte) => [byte]) : []
  return [
    { bytes: Array<number>(length).fill(0), cost: BLANK_COST },
    ...fromStrays
      .filter((bytes) => sum(bytes) > 0)
      .map((bytes) => ({ bytes, cost: BLANK_COST * 2 })),
    ...any.map((bytes) => ({ bytes, cost: GUESS_COST }))
  ]
}

function slotsOf(table: EdidTable, block: number): Option[][] {
  const slots: Option[][] = []
  const end = (block + 1) * BLOCK_BYTES
  for (let address = block * BLOCK_BYTES; address < end;) {
    const [fixed, votes] = [HEADER[address], table.votes.get(address)]
    let length = 1
    if (fixed !== undefined) slots.push([{ bytes: [fixed], cost: 0 }])
    else if (votes) slots.push(readOptions(votes))
    else {
      while (address + length < end && !table.votes.has(address + length)) length++
      slots.push(gapOptions(table, address, length))
    }
    address += length
  }
  return slots
}

/** The cheapest reading of a block whose bytes sum to zero. */
export function mendBlock(table: EdidTable, block: number): MendedBlock | undefined {
  let bySum = new Map<number, Option>([[0, { bytes: [], cost: 0 }]])
  for (const options of slotsOf(table, block)) {
    const next = new Map<number, Option>()
    for (const [sumSoFar, path] of bySum)
      for (const option of options) {
        const [total, cost] = [(sumSoFar + sum(option.bytes)) % 256, path.cost + option.cost]
        if (cost < (next.get(total)?.cost ?? DEAREST_MEND))
          next.set(total, { bytes: [...path.bytes, ...option.bytes], cost })
      }
    bySum = next
  }
  const bytes = bySum.get(0)?.bytes
  const printed = printedBlock(table, block)
  const differs = (byte: number, index: number) =>
    byte === printed[index] ? [] : [block * BLOCK_BYTES + index]
  return bytes && { bytes, mended: bytes.flatMap(differs) }
}

/** A block as its rows give it, with undefined where a row is lost. */
export function printedBlock({ votes }: EdidTable, block: number): (number | undefined)[] {
  return Array.from({ length: BLOCK_BYTES }, (_, index) => {
    const address = block * BLOCK_BYTES + index
    const [likeliest] = maxBy([...(votes.get(address) ?? [])], ([, weight]) => weight) ?? []
    return HEADER[address] ?? likeliest
  })
}
