import { InputError } from '@shared/errors'
import type { DecimalMark } from '../table/numbers'
import type { CaptureOptions } from './capture'
import { clockReader, isClock, isWhole, sampleReader } from './cells'
import type { Column, Layout } from './layout'

/** How a row's time is found, and which columns are left as channels. */
export interface TimeBase {
  /** Absent where rows are simply counted. */
  column?: Column
  /** What that column holds, if it is not plainly the time. */
  meaning?: string
  /** For a column that holds no plain numbers. */
  readCell?(cell: string | undefined): number
  secondsOf(value: number, row: number): number
  channels: Column[]
  unused: { column: Column; why: string }[]
  notes: string[]
  untimed?: boolean
}

const TIME_NAME = /time|^t$|^x$|x-axis|^zeit|^temps|^tiempo|时间|時間|시간/i
const INDEX_NAME = /^(index|idx|samples?|sequence|points?|no\.?|n|#|row)$/i
/** A word after the name of time, as in "time_ticks", is its unit. */
const TIME_SUFFIX =
  /^(?:time|t|zeit|temps|tiempo)\s*(?:[_/]|\sin\s)\s*(?!stamps?$|axis$|base$|rel|abs|elapsed$)(\p{L}+)$/iu
export const UNTIMED = 'The file has no time base. To time anything in it, give --interval.'

/** Some scopes give each channel its own copy of the times. */
function repeatsTime(name: string, other: Column, time: Column | undefined): boolean {
  const same = other.sample.join() === time?.sample.join()
  if (same && time.index + 1 < other.index) return true
  if (!same && other.name && other.name === time?.name && other.unit?.scale === time.unit?.scale)
    throw new InputError(
      `${name} has different times for each channel. Export it with one column of times, or one channel to a file.`
    )
  return other.unit?.base === 's'
}

/** From each of a column's first values to the next. */
function stepsOf({ sample }: Column, mark: DecimalMark): number[] {
  const read = sampleReader(mark)
  return sample.slice(1).map((cell, row) => read(cell) - read(sample[row]))
}

/** Whether a column only numbers the rows. */
const countsRows = (column: Column, mark: DecimalMark): boolean =>
  !column.unit &&
  Number.isInteger(sampleReader(mark)(column.sample[0])) &&
  stepsOf(column, mark).every((step) => step === 1)

/** By its form, its unit or its name; failing those, by the way that it grows. */
function timeColumnOf({ columns, mark }: Layout): Column | undefined {
  const grows = (column: Column, order: number) => {
    const steps = stepsOf(column, mark)
    if (order > 0) return !column.name && steps.every((step) => step > 0)
    // A rail that is switched on never falls either, but it rises only once.
    const third = Math.ceil(steps.length / 3)
    const ends = [steps.slice(0, third), steps.slice(-third)]
    if (!ends.every((part) => part.some((step) => step > 0))) return false
    // Rounded times may repeat, and a damaged row is better reported than taken for a channel's.
    return steps.filter((step) => step > 0).length > 20 * steps.filter((step) => step < 0).length
  }
  return (
    columns.find(({ sample }) => isClock(sample[0] ?? '')) ??
    columns.find(({ unit }) => unit?.base === 's') ??
    columns.find(({ name }) => TIME_NAME.test(name)) ??
    columns.find((column, order) => columns.length > 1 && !column.unit && grows(column, order))
  )
}

function channelColumnsOf(name: string, layout: Layout, time: Column | undefined): Column[] {
  const { columns, settings, mark } = layout
  const isIndex = (column: Column) =>
    countsRows(column, mark) && (column === columns[0] || INDEX_NAME.test(column.name))
  const channels = columns.filter(
    (column) => column !== time && !repeatsTime(name, column, time) && !isIndex(column)
  )
  if (
    !time &&
    settings.division &&
    channels.every(({ sample, unit }) => !unit && sample.every(isWhole))
  )
    throw new InputError(
      `${name} holds the converter's steps, and not volts. Save it again with its times, which some scopes call a detailed CSV.`
    )
  if (channels.length > 0) return channels
  throw new InputError(
    `${name} has a column of times but none of values. Export it again with a channel switched on.`
  )
}

type Timer = Omit<TimeBase, 'column' | 'channels' | 'unused'>

/** For rows that are only counted, by an index or by their order. */
function byInterval(
  name: string,
  layout: Layout,
  options: CaptureOptions,
  indexed: boolean
): Timer {
  const { startS = 0 } = layout.settings
  const intervalS = options.intervalS ?? layout.settings.intervalS
  if (!intervalS && options.untimed && layout.bare)
    return { untimed: true, notes: [UNTIMED], secondsOf: (_, row) => row }
  if (!intervalS || intervalS < 0)
    throw new InputError(
      `${name} has no time base: no column of rising times with a unit, and no sample interval. If it is a capture, head its time column "Time (s)" or "Time (ms)", or give --interval.`
    )
  const statedS = layout.settings.intervalS ?? intervalS
  const overruled = `It states ${statedS} s between samples, and was read with the ${intervalS} s that was given.`
  return {
    notes: Math.abs(statedS / intervalS - 1) > 1e-6 ? [overruled] : [],
    meaning: `the number of the sample, each ${intervalS} s after the last`,
    secondsOf: (index, row) => startS + (indexed ? index : row) * intervalS
  }
}

function byColumn(name: string, { settings }: Layout, column: Column): Timer {
  if (isClock(column.sample[0] ?? ''))
    return { notes: [], readCell: clockReader(), secondsOf: (seconds) => seconds }
  const unknownUnit = column.unknownUnit ?? TIME_SUFFIX.exec(column.name)?.[1]
  if (unknownUnit && !column.unit)
    throw new InputError(
      `${name}: the time column's unit, "${unknownUnit}", is not known. Use s, ms, us or ns.`
    )
  const scale = (column.unit ?? settings.timeUnit)?.scale
  const notes = scale ? [] : ['The time column names no unit, and was read as seconds.']
  return { notes, secondsOf: (time) => time * (scale ?? 1) }
}

export function findTimeBase(name: string, layout: Layout, options: CaptureOptions): TimeBase {
  const column = timeColumnOf(layout)
  const channels = channelColumnsOf(name, layout, column)
  const timer =
    column && !countsRows(column, layout.mark)
      ? byColumn(name, layout, column)
      : byInterval(name, layout, options, column !== undefined)
  const unused = layout.columns
    .filter((other) => other !== column && !channels.includes(other))
    .map((other) => ({
      column: other,
      why: countsRows(other, layout.mark) ? 'It only numbers the rows' : 'It is a further time'
    }))
  return { column, channels, unused, ...timer }
}
