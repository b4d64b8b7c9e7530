import { InputError } from '@shared/errors'
import { SEPARATORS, columnLetter, splitLine } from '../table/grid'
import { decimalMarkOf } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'
import { isBlank, isSample, isWhole } from './cells'
import { MOST_CHANNELS } from './limits'
import { readSettings } from './settings'
import type { Settings } from './settings'
import { parseHeading, parseUnit } from './units'
import type { Heading } from './units'

export interface Column extends Heading {
  index: number
  /** Its cells in the first rows of the table. */
  sample: string[]
}

/** Where the table of samples lies in a file, and what stands around it. */
export interface Layout {
  separator: string
  mark: DecimalMark
  /** Counted from 0. */
  firstLine: number
  /** Those that hold numbers. */
  columns: Column[]
  /** Of every column, as the file has them. */
  headings: string[]
  /** Sees each line first, and says whether it is no part of the table. */
  takesAside?(line: string): boolean
  /** No text stands among the samples, as it would in a table of something else. */
  bare: boolean
  settings: Settings
}

/** Some scopes write their settings beside the first rows of samples. */
const SETTINGS_ROWS = 30
/** No number, heading or row of samples is longer. The rest would only slow the search. */
const LONGEST_CELL = 120
const LONGEST_ROW = 10_000

/** No row of units has these, whatever else is in it. */
const isName = (cell: string): boolean => /^time|^t(\b|_)|\d|\w\s*[([]/i.test(cell)

/** Channels may be headed by numbers, but then the heading of time is a word such as these. */
const headsAxis = (cell: string): boolean =>
  /^[\p{L}([][^\d#]*$/u.test(cell) && !/^(nan|n\/?a)$/i.test(cell)

/** The later lines are the likeliest to be past any preamble. */
const laterHalf = <T>(items: T[]): T[] => items.slice(items.length >> 1)

function separatorOf(lines: string[]): string {
  const body = laterHalf(lines.filter((line) => /\d/.test(line))).slice(-40)
  const scores = SEPARATORS.map((separator) => {
    const rows = body.map((line) => splitLine(line, separator).map((cell) => cell.trim()))
    const cells = rows.flat().filter(Boolean)
    const split = rows.filter((row) => row.length > 1).length > rows.length / 2
    // "0,5" alone is two columns before it is one with a decimal comma.
    return Math.round((20 * cells.filter(isSample).length) / cells.length) + Number(split) / 2
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ','
}

function numericColumns(rows: string[][]): number[] {
  const body = laterHalf(rows.filter((row) => row.some(isSample)))
  const width = body.reduce((most, row) => Math.max(most, row.length), 0)
  return Array.from({ length: width }, (_, index) => index).filter(
    (index) => body.filter((row) => isSample(row[index] ?? '')).length > body.length / 2
  )
}

/** Headings are the last row above the table, or the last two if the last is of units. */
function headingsOf(above: string[][], indexes: number[]): { parsed: Heading[]; row: string[] } {
  const whole = above.filter((row) => indexes.some((index) => row[index]))
  const rows = whole.map((row) => indexes.map((index) => row[index] ?? ''))
  const last = rows.at(-1) ?? []
  const ofUnits = last.some((cell) => parseUnit(cell) && !/^a$/i.test(cell)) && !last.some(isName)
  const names = (ofUnits ? rows.at(-2) : last) ?? []
  const parsed = indexes.map((_, order) => {
    const heading = parseHeading(names[order] ?? '')
    const below = parseHeading(ofUnits ? (last[order] ?? '') : '')
    return {
      name: heading.name,
      unit: below.unit ?? heading.unit,
      unknownUnit: below.unknownUnit ?? heading.unknownUnit
    }
  })
  return { parsed, row: whole.at(ofUnits ? -2 : -1) ?? [] }
}

/** One row for each channel at each time, with a column that names the channel, is not one signal. */
function refuseInterleaved(name: string, data: string[][], headings: string[]): void {
  const [first = []] = data
  const cycles = (index: number, period: number) =>
    first[index] !== data[1]?.[index] &&
    data.every((row, order) => row[index] === data[order % period]?.[index])
  for (const time of first.keys()) {
    const period = data.findIndex((row) => row[time] !== first[time])
    if (period < 2 || period > MOST_CHANNELS || data.length < 3 * period) continue
    const steps = (row: string[], order: number) =>
      (row[time] === data[order - 1]?.[time]) === order % period > 0
    const grows = new Set(data.map((row) => row[time])).size >= data.length / period
    if (!grows || !data.every(steps)) continue
    const index = [...first.keys()].find((each) => cycles(each, period))
    if (index !== undefined)
      throw new InputError(
        `${name}: column ${columnLetter(index)} (${headings[index] || first[index]}) splits its rows into ${period} groups with the same times. Give each channel a column of its own.`
      )
  }
}

export function findLayout(name: string, wholeLines: string[]): Layout {
  const lines = wholeLines.map((line) => line.slice(0, LONGEST_ROW))
  const separator = separatorOf(lines)
  const rows = lines.map((line) =>
    splitLine(line, separator)
      .slice(0, 2 * MOST_CHANNELS)
      .map((cell) => cell.trim().slice(0, LONGEST_CELL))
  )
  const indexes = numericColumns(rows)
  if (indexes.length > MOST_CHANNELS + 1)
    throw new InputError(
      `${name} has over ${MOST_CHANNELS} columns of numbers. A capture needs a row for each sample, and a column for each channel.`
    )
  const isData = (row: string[]) =>
    indexes.every((index) => isSample(row[index] ?? '') || isBlank(row[index])) &&
    indexes.filter((index) => !isBlank(row[index])).length >= Math.min(2, indexes.length)
  const firstWhole = rows.findIndex(isData)
  // A damaged first row must be reported as such, and not taken for the headings.
  const before = indexes.map((index) => rows[firstWhole - 1]?.[index] ?? '')
  const damaged = before.some(isSample) && !before.some(headsAxis)
  const firstLine = damaged ? firstWhole - 1 : firstWhole
  const data = rows.filter(isData)
  if (indexes.length === 0 || data.length < 2)
    throw new InputError(
      `${name} holds no table of samples. A capture needs rows of numbers: a time and one value for each channel.`
    )
  const samples = indexes.map((index) => data.map((row) => row[index] ?? '').filter(isSample))
  const mark = decimalMarkOf(samples.flat(), separator)
  // A row that only lacks its values belongs to the table, not to its headings.
  const above = rows
    .slice(0, firstLine)
    .filter((row) => !row.every((cell) => isBlank(cell) || isSample(cell)))
  const { parsed: headings, row: headingRow } = headingsOf(above, indexes)
  refuseInterleaved(name, data, headingRow)
  const headed = headings.filter((heading) => heading.name || heading.unit).length
  if (
    separator === ',' &&
    headed > 1 &&
    indexes.length === 2 * headed &&
    samples.flat().every(isWhole)
  )
    throw new InputError(
      `${name} seems to use commas both between columns and as decimal marks. Export it again with semicolons, or with decimal points.`
    )
  return {
    separator,
    mark,
    firstLine,
    headings: headingRow,
    bare: laterHalf(data).every((row) => row.every((cell) => !cell || isSample(cell))),
    columns: indexes.map((index, order) => ({
      name: '',
      ...headings[order],
      index,
      sample: samples[order] ?? []
    })),
    settings: readSettings(rows.slice(0, firstLine + SETTINGS_ROWS), mark)
  }
}
