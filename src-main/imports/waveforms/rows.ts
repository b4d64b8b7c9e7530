import { InputError } from '@shared/errors'
import type { LeftOut } from '@shared/imports/account'
import { linesOf } from '../source'
import type { Source } from '../source'
import { columnLetter, splitLine } from '../table/grid'
import { isAmbiguous } from '../table/numbers'
import { RowRanges } from './account'
import { isBlank, isSample, sampleReader } from './cells'
import type { Layout } from './layout'
import { MOST_CHANNELS, MOST_ROWS, MOST_SAMPLES, MOST_SLOW_ROWS, tooMany } from './limits'
import { EMPTY, rowScanner } from './scan'
import type { TimeBase } from './time-base'
import type { TimeLog } from './time-log'

/** A size foretells the count of rows only roughly. */
const GUESS_SLACK = 1.5
/** A longer row counts as several, and so does one with quotes. */
const SLOW_ROW_CHARS = 64
const QUOTED_ROWS = 4
const MOST_CELLS = 4 * MOST_CHANNELS

/** Reads the table's rows into one array for each channel, and their times into a log. */
export class RowReader {
  readonly incomplete = new RowRanges('A cell is empty, or holds no number')
  private readonly above = new RowRanges('Settings and headings, above the samples')
  private readonly other = new RowRanges('No sample in any column that is read')
  /** Whether each column that is not read was seen to hold something. */
  private readonly filled = new Uint8Array(MOST_CELLS)
  private readonly cells = new Float64Array(MOST_CELLS)
  private arrays: Float32Array[]
  private line = 0
  private row = 0
  private slowRows = 0
  /** Text after the table is a footer, but text with more samples after it is damage. */
  private stray?: string
  private readonly read: (cell: string | undefined) => number
  private readonly scan: ReturnType<typeof rowScanner>
  private readonly indexes: number[]
  private readonly scales: number[]

  constructor(
    private readonly source: Source,
    private readonly layout: Layout,
    private readonly timeBase: TimeBase,
    private readonly times: TimeLog,
    expectedRows: number
  ) {
    const { channels } = timeBase
    this.read = sampleReader(layout.mark)
    this.scan = rowScanner(layout.separator, layout.mark)
    this.indexes = channels.map(({ index }) => index)
    this.scales = channels.map(({ unit }) => (unit ?? layout.settings.valueUnit)?.scale ?? 1)
    if (expectedRows > GUESS_SLACK * this.mostRows) throw this.tooLong()
    // Pages that are never written cost no memory, so a generous guess is free.
    const capacity = Math.min(2 * expectedRows + 16, this.mostRows)
    this.arrays = channels.map(() => new Float32Array(capacity))
  }

  async readAll(): Promise<Float32Array[]> {
    const { firstLine, takesAside } = this.layout
    for await (const lines of linesOf(this.source)) {
      for (const line of lines) {
        this.line++
        if (line === '' || takesAside?.(line)) continue
        if (this.line > firstLine) this.take(line)
        else this.above.add(this.line)
      }
      if (this.line > 2 * MOST_ROWS) throw tooMany(this.source.name, MOST_ROWS, 'rows')
    }
    return this.arrays.map((array) => array.subarray(0, this.times.count))
  }

  /** The rows and columns that hold something and gave no sample. */
  leftOut(): LeftOut[] {
    const { columns, headings } = this.layout
    const unread = [...this.filled.keys()]
      .filter((index) => this.filled[index] && !columns.some((column) => column.index === index))
      .map((index) => ({
        what: `Column ${columnLetter(index)}${headings[index] ? ` (${headings[index]})` : ''}`,
        why: 'It holds text, or is empty in most of the first rows'
      }))
    return [...[this.above, this.incomplete, this.other].flatMap((one) => one.leftOut()), ...unread]
  }

  private get mostRows(): number {
    return Math.min(MOST_ROWS, Math.floor(MOST_SAMPLES / this.indexes.length))
  }

  private tooLong(): InputError {
    const { name } = this.source
    if (this.mostRows === MOST_ROWS) return tooMany(name, MOST_ROWS, 'rows')
    return tooMany(name, MOST_SAMPLES, 'samples')
  }

  private take(line: string): void {
    const { times, timeBase, indexes, cells } = this
    let count = this.scan(line, cells)
    if (!this.isPlain(count)) count = this.readSlowly(line)
    if (count === 0) return
    if (this.stray) throw new InputError(this.stray)
    const timeS = timeBase.secondsOf(cells[timeBase.column?.index ?? 0] ?? 0, this.row)
    if (timeS < times.lastS)
      throw new InputError(
        `${this.source.name}, row ${this.line}: the time goes backwards. Sort the rows by time, or save each capture in a file of its own.`
      )
    if (times.count === this.arrays[0]?.length) this.grow()
    for (let channel = 0; channel < indexes.length; channel++) {
      const array = this.arrays[channel]
      if (array)
        array[times.count] = (cells[indexes[channel] ?? 0] ?? 0) * (this.scales[channel] ?? 1)
    }
    for (let index = 0; index < count; index++) if (cells[index] !== EMPTY) this.filled[index] = 1
    times.add(timeS)
    this.row++
  }

  private isPlain(count: number): boolean {
    const { cells, indexes } = this
    const time = this.timeBase.column?.index ?? indexes[0] ?? 0
    if (time >= count || !Number.isFinite(cells[time])) return false
    for (const index of indexes) if (index >= count || !Number.isFinite(cells[index])) return false
    return true
  }

  /** Fills `cells` and gives their count, or leaves the row out and gives 0. */
  private readSlowly(line: string): number {
    this.slowRows +=
      Math.ceil(line.length / SLOW_ROW_CHARS) * (line.includes('"') ? QUOTED_ROWS : 1)
    if (this.slowRows > MOST_SLOW_ROWS)
      throw tooMany(this.source.name, MOST_SLOW_ROWS, 'rows with dates, gaps or text')
    const { cells, indexes } = this
    const { column, readCell = this.read } = this.timeBase
    const texts = splitLine(line, this.layout.separator).slice(0, MOST_CELLS)
    texts.forEach((text, index) => (cells[index] = text.trim() ? NaN : EMPTY))
    for (const index of indexes) cells[index] = this.read(texts[index])
    if (column) cells[column.index] = readCell(texts[column.index])
    const timed = !column || Number.isFinite(cells[column.index])
    if (timed && indexes.every((index) => !Number.isNaN(cells[index]))) return texts.length
    this.leaveOut(texts)
    return 0
  }

  private leaveOut(cells: string[]): void {
    const { column } = this.timeBase
    const used = column ? [column.index, ...this.indexes] : this.indexes
    const filled = used.filter((index) => !isBlank(cells[index]))
    const { mark } = this.layout
    const bad = filled.find(
      (index) => !isSample(cells[index]?.trim() ?? '') || isAmbiguous(cells[index] ?? '', mark)
    )
    if (bad !== undefined) {
      const cell = cells[bad]?.trim() ?? ''
      const why = isAmbiguous(cell, mark) ? 'could be a decimal or thousands' : 'is not a number'
      this.stray ??= `${this.source.name}, row ${this.line}, column ${columnLetter(bad)}: "${cell.slice(0, 40)}" ${why}. Correct it, or delete the row.`
    }
    // Where rows are only counted, one that says NaN in every column still took its time.
    const unknown = !column && bad === undefined && used.some((index) => cells[index]?.trim())
    if (unknown || filled.some((index) => isSample(cells[index]?.trim() ?? ''))) {
      this.incomplete.add(this.line)
      this.row++
    } else if (cells.some((cell) => cell.trim())) this.other.add(this.line)
  }

  private grow(): void {
    const { count } = this.times
    if (count >= this.mostRows) throw this.tooLong()
    this.arrays = this.arrays.map((array) => {
      const larger = new Float32Array(Math.min(2 * count, this.mostRows))
      larger.set(array)
      return larger
    })
  }
}
