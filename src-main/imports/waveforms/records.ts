import { InputError } from '@shared/errors'
import { SEPARATORS, columnLetter, splitLine } from '../table/grid'
import { parseNumber } from '../table/numbers'
import { RowRanges } from './account'
import type { Capture, CaptureChannel } from './capture'
import { tooMany } from './limits'

// The raw files of the Open Source Response Time Tool. Each row is a capture of its own:
// from, to, duration in µs, count, then that many 16-bit samples.

export const RECORDS_LIMIT_MB = 20
/** A whole test of the tool has a few hundred. */
const MOST_RECORDS = 2000
const FULL_SCALE = 65_520
const LEAST_SAMPLES = 50
/** Some versions of its firmware count a sample or two more than they send. */
const COUNT_SLACK = 2
const COLUMNS = [
  ['A', 'the grey level before', ''],
  ['B', 'the grey level after', ''],
  ['C', 'the length of the capture', 'µs'],
  ['D', 'the count of samples', ''],
  ['E onwards', 'light', 'counts']
] as const

/** The numbers are whole, so a mark before three last digits can only be for thousands. */
const THOUSANDS = /(?<=^[1-9]\d{0,2})[.,](?=\d{3}$)/

function wholeNumber(cell: string): number {
  const value = /^\d+$/.test(cell) ? Number(cell) : parseNumber(cell.replace(THOUSANDS, ''), '.')
  return value !== undefined && Number.isInteger(value) && value >= 0 ? value : Number.NaN
}

function cellsOf(line: string, separator: string): string[] {
  const cells = splitLine(line.replace(/^[a-z]+: /i, ''), separator).map((cell) => cell.trim())
  while (cells.at(-1) === '') cells.pop()
  return cells
}

const countFits = (cells: string[]): boolean =>
  cells.length > LEAST_SAMPLES &&
  Math.abs(wholeNumber(cells[3] ?? '') - (cells.length - 4)) <= COUNT_SLACK

/** The separator, if these lines are such records. */
export const recordSeparatorOf = (lines: string[]): string | undefined =>
  SEPARATORS.find((separator) =>
    lines.some((line) => line.length > 2 * LEAST_SAMPLES && countFits(cellsOf(line, separator)))
  )

function recordName(from: number, to: number): string {
  if (from > 255) return 'latency'
  return from === to ? `${from}` : `${from} to ${to}`
}

function readRecord(cells: string[], name: string, row: number): CaptureChannel {
  const numbers = cells.map(wholeNumber)
  const bad = numbers.findIndex(Number.isNaN)
  if (bad >= 0)
    throw new InputError(
      `${name}, row ${row}, column ${columnLetter(bad)}: "${cells[bad]?.slice(0, 40)}" is not a whole number. Correct it, or delete the row.`
    )
  const [from = 0, to = 0, durationUs = 0, count = 0] = numbers
  if (!countFits(cells) || durationUs === 0)
    throw new InputError(
      `${name}, row ${row}: it states ${count} samples in ${durationUs} µs, and holds ${cells.length - 4}. The file was cut short or edited; delete that row or export it again.`
    )
  return {
    name: recordName(from, to),
    unit: '',
    values: Float32Array.from(numbers.slice(4)),
    record: { from, to, row, intervalS: durationUs / count / 1e6, fullScale: FULL_SCALE }
  }
}

export async function readRecords(
  name: string,
  batches: AsyncIterable<string[]>,
  separator: string
): Promise<Capture> {
  const channels: CaptureChannel[] = []
  const others = new RowRanges('A title, headings or settings')
  const unchanged = new RowRanges('Its two levels are the same, so it holds no transition')
  let row = 0
  for await (const lines of batches)
    for (const line of lines) {
      row++
      if (line === '') continue
      if (channels.length + others.count >= MOST_RECORDS) throw tooMany(name, MOST_RECORDS, 'rows')
      const cells = cellsOf(line, separator)
      // Titles, headings and the closing line of settings are not records.
      const numeric = cells.slice(0, 8).filter((cell) => wholeNumber(cell) >= 0).length
      if (numeric > 4) channels.push(readRecord(cells, name, row))
      else if (cells.length > 0) others.add(row)
      if (numeric > 4 && cells[0] === cells[1]) unchanged.add(row)
    }
  const account = {
    takenFor: 'A raw file of OSRTT, with a capture in each row',
    columns: COLUMNS.map(([column, meaning, unit]) => ({ column, heading: '', meaning, unit })),
    leftOut: [...others.leftOut(), ...unchanged.leftOut()]
  }
  const intervalS = channels[0]?.record?.intervalS ?? 0
  return { name, startS: 0, intervalS, channels, notes: [], account }
}
