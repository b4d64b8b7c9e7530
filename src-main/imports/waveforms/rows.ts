import { InputError } from '@shared/errors'
import { linesOf } from '../source'
import type { Source } from '../source'
import { columnLetter, splitLine } from '../table/grid'
import { isAmbiguous } from '../table/numbers'
import { isBlank, isSample, sampleReader } from './cells'
import type { Layout } from './layout'
import type { TimeBase } from './time-base'
import type { TimeLog } from './time-log'

const MOST_SAMPLES = 100e6

/** Reads the table's rows into one array for each channel, and their times into a log. */
export class RowReader {
  /** Rows left out because a cell was empty or, in the last row, cut short. */
  incomplete = 0
  private arrays: Float32Array[]
  private line = 0
  private row = 0
  /** Text after the table is a footer, but text with more samples after it is damage. */
  private stray?: string
  private readonly read: (cell: string | undefined) => number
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
    this.indexes = channels.map(({ index }) => index)
    this.scales = channels.map(({ unit }) => (unit ?? layout.settings.valueUnit)?.scale ?? 1)
    // Pages that are never written cost no memory, so a generous guess is free.
    const capacity = Math.min(2 * expectedRows + 16, MOST_SAMPLES / channels.length)
    this.arrays = channels.map(() => new Float32Array(capacity))
  }

  async readAll(): Promise<Float32Array[]> {
    for await (const lines of linesOf(this.source))
      for (const line of lines) if (this.line++ >= this.layout.firstLine) this.take(line)
    return this.arrays.map((array) => array.subarray(0, this.times.count))
  }

  private take(line: string): void {
    const { times, timeBase, indexes } = this
    if (times.count === this.arrays[0]?.length) this.grow()
    const cells = splitLine(line, this.layout.separator)
    const timeS = timeBase.secondsOf(cells[timeBase.column?.index ?? 0], this.row)
    let whole = Number.isFinite(timeS)
    for (let channel = 0; channel < indexes.length; channel++) {
      const value = this.read(cells[indexes[channel] ?? 0]) * (this.scales[channel] ?? 1)
      const array = this.arrays[channel]
      if (array) array[times.count] = value
      whole &&= !Number.isNaN(value)
    }
    if (!whole) return this.leaveOut(cells)
    if (this.stray) throw new InputError(this.stray)
    if (timeS < times.lastS)
      throw new InputError(
        `${this.source.name}, row ${this.line}: the time goes backwards. Sort the rows by time, or save each capture in a file of its own.`
      )
    times.add(timeS)
    this.row++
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
    if (filled.some((index) => isSample(cells[index]?.trim() ?? ''))) {
      this.incomplete++
      this.row++
    }
  }

  private grow(): void {
    const { count } = this.times
    const most = Math.floor(MOST_SAMPLES / this.arrays.length)
    if (count >= most)
      throw new InputError(
        `${this.source.name} has over ${MOST_SAMPLES / 1e6} million samples. Export a shorter part of it, or fewer channels.`
      )
    this.arrays = this.arrays.map((array) => {
      const larger = new Float32Array(Math.min(2 * count, most))
      larger.set(array)
      return larger
    })
  }
}
