import { InputError } from '@shared/errors'
import type { CaptureOptions } from './capture'
import { clockReader, isClock, isWhole, sampleReader } from './cells'
import type { Column, Layout } from './layout'

/** How a row's time is found, and which columns are left as channels. */
export interface TimeBase {
  /** Absent where rows are simply counted. */
  column?: Column
  secondsOf(cell: string | undefined, row: number): number
  channels: Column[]
  notes: string[]
  untimed?: boolean
}

const TIME_NAME = /time|^t$|^x$|x-axis|^zeit|^temps|^tiempo|时间|時間|시간/i
const INDEX_NAME = /^(index|idx|samples?|sequence|points?|no\.?|n|#|row)$/i
/** A word after the name of time, as in "time_ticks", is its unit. */
const TIME_SUFFIX =
  /^(?:time|t|zeit|temps|tiempo)\s*(?:[_/]|\sin\s)\s*(?!stamps?$|axis$|base$|rel|abs|elapsed$)(\p{L}+)$/iu
const UNTIMED = 'The file has no time base. To time anything in it, give --interval.'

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

export function findTimeBase(name: string, layout: Layout, options: CaptureOptions): TimeBase {
  const { columns, settings, mark } = layout
  const read = sampleReader(mark)
  const steps = ({ sample }: Column) =>
    sample.slice(1).map((cell, row) => read(cell) - read(sample[row]))
  const counts = (column: Column) =>
    Number.isInteger(read(column.sample[0])) && steps(column).every((step) => step === 1)
  const advances = (column: Column) => {
    const all = steps(column)
    const forward = all.filter((step) => step > 0).length
    return forward > 20 * all.filter((step) => step < 0).length
  }
  const clock = columns.find(({ sample }) => isClock(sample[0] ?? ''))
  const named =
    columns.find((column) => column.unit?.base === 's') ??
    columns.find((column) => TIME_NAME.test(column.name))
  const [first] = columns
  const climbs = (column: Column) => steps(column).every((step) => step > 0)
  const unnamed = columns.find(
    (other) =>
      columns.length > 1 &&
      !other.unit &&
      (other === first ? advances(other) : !other.name && climbs(other))
  )
  const column = clock ?? named ?? unnamed
  const channels = columns.filter(
    (other) =>
      other !== column &&
      !repeatsTime(name, other, column) &&
      !(counts(other) && (other === first || INDEX_NAME.test(other.name)) && !other.unit)
  )
  if (
    !column &&
    settings.division &&
    channels.every(({ sample, unit }) => !unit && sample.every(isWhole))
  )
    throw new InputError(
      `${name} holds the converter's steps, and not volts. Save it again with its times, which some scopes call a detailed CSV.`
    )
  if (channels.length === 0)
    throw new InputError(
      `${name} has a column of times but none of values. Export it again with a channel switched on.`
    )
  const base = { column, channels, notes: [] }
  if (clock) return { ...base, secondsOf: clockReader() }

  const indexed = column && counts(column) && !column.unit
  const intervalS = options.intervalS ?? settings.intervalS
  const startS = settings.startS ?? 0
  if (!column || indexed) {
    if (!intervalS && options.untimed && layout.bare)
      return { ...base, untimed: true, notes: [UNTIMED], secondsOf: (_, row) => row }
    if (!intervalS || intervalS < 0)
      throw new InputError(
        `${name} has no time base: no column of rising times with a unit, and no sample interval. If it is a capture, head its time column "Time (s)" or "Time (ms)", or give --interval.`
      )
    return { ...base, secondsOf: (cell, row) => startS + (column ? read(cell) : row) * intervalS }
  }
  const unknownUnit = column.unknownUnit ?? TIME_SUFFIX.exec(column.name)?.[1]
  if (unknownUnit && !column.unit)
    throw new InputError(
      `${name}: the time column's unit, "${unknownUnit}", is not known. Use s, ms, us or ns.`
    )
  const scale = (column.unit ?? settings.timeUnit)?.scale
  const notes = scale ? [] : ['The time column names no unit, and was read as seconds.']
  return { ...base, notes, secondsOf: (cell) => read(cell) * (scale ?? 1) }
}
