import { InputError } from '@shared/errors'
import { SEPARATORS, splitLine } from '../table/grid'
import { decimalMarkOf } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'
import { isBlank, isSample, isWhole } from './cells'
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
  columns: Column[]
  /** No text stands among the samples, as it would in a table of something else. */
  bare: boolean
  settings: Settings
}

/** Some scopes write their settings beside the first rows of samples. */
const SETTINGS_ROWS = 30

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
function headingsOf(above: string[][], indexes: number[]): Heading[] {
  const rows = above
    .map((row) => indexes.map((index) => row[index] ?? ''))
    .filter((cells) => cells.some(Boolean))
  const last = rows.at(-1) ?? []
  const ofUnits = last.some((cell) => parseUnit(cell) && !/^a$/i.test(cell)) && !last.some(isName)
  const names = (ofUnits ? rows.at(-2) : last) ?? []
  return indexes.map((_, order) => {
    const heading = parseHeading(names[order] ?? '')
    const below = parseHeading(ofUnits ? (last[order] ?? '') : '')
    return {
      name: heading.name,
      unit: below.unit ?? heading.unit,
      unknownUnit: below.unknownUnit ?? heading.unknownUnit
    }
  })
}

export function findLayout(name: string, lines: string[]): Layout {
  const separator = separatorOf(lines)
  const rows = lines.map((line) => splitLine(line, separator).map((cell) => cell.trim()))
  const indexes = numericColumns(rows)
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
  const headings = headingsOf(above, indexes)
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
