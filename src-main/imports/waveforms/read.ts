import { compact, maxBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { rangeOf } from '../../analysis/signal'
import { refuseOversize } from '../../support/files'
import { bytesSource, firstLines, headOf, linesOf } from '../source'
import type { Source } from '../source'
import { isWorkbook, readWorkbook } from '../table/grid'
import type { Grid } from '../table/grid'
import type { Capture, CaptureChannel, CaptureOptions } from './capture'
import { findLayout } from './layout'
import type { Column, Layout } from './layout'
import { readRecords, recordSeparatorOf } from './records'
import { RowReader } from './rows'
import { findTimeBase } from './time-base'
import { TimeLog } from './time-log'

const CAPTURE_LIMIT_MB = 4000

/** A sample that was out of range takes the channel's furthest value, and marks it clipped. */
function pinOverRange(values: Float32Array): boolean {
  const { min, max } = rangeOf(values)
  if (Number.isFinite(max - min)) return false
  const finite = rangeOf(values.filter(Number.isFinite))
  values.forEach((value, index) => {
    if (!Number.isFinite(value)) values[index] = (value > 0 ? finite.max : finite.min) || 0
  })
  return true
}

function toChannel(
  column: Column,
  values: Float32Array,
  name: string,
  layout: Layout
): CaptureChannel {
  const unit = (column.unit ?? layout.settings.valueUnit)?.base ?? ''
  const logic = !unit && values.every((value) => value === 0 || value === 1)
  return {
    name,
    unit,
    values,
    ...(logic && { logic }),
    ...(pinOverRange(values) && { clipped: true })
  }
}

/** A column's own name, unless it has none or shares it. */
function channelName(column: Column, columns: Column[], { settings }: Layout): string {
  const shared = columns.some((other) => other !== column && other.name === column.name)
  const fallback = (columns.length === 1 && settings.source) || `CH${columns.indexOf(column) + 1}`
  return (!shared && column.name) || fallback
}

function lossNotes(whole: number, incomplete: number, stated = 0): string[] {
  return compact([
    incomplete > 0 && `Left out: ${countOf(incomplete, 'incomplete row')}.`,
    stated > whole + incomplete &&
      `The file states ${stated} samples and holds ${whole}; it may have been cut short.`
  ])
}

async function readColumns(
  source: Source,
  lines: string[],
  options: CaptureOptions
): Promise<Capture> {
  const { name } = source
  const layout = findLayout(name, lines)
  const { settings } = layout
  const body = lines.slice(layout.firstLine)
  const expectedRows = Math.ceil((source.size * body.length) / (body.join('\n').length + 1))
  const readInto = async (times: TimeLog) => {
    const timeBase = findTimeBase(name, layout, options)
    const reader = new RowReader(source, layout, timeBase, times, expectedRows)
    const arrays = await reader.readAll()
    if (times.count < 2)
      throw new InputError(`${name} has fewer than two whole rows of samples. Export it again.`)
    const channels = timeBase.channels.map((column, order, all) =>
      toChannel(
        column,
        arrays[order] ?? new Float32Array(),
        channelName(column, all, layout),
        layout
      )
    )
    const allLogic = channels.every(({ logic }) => logic)
    const base = times.timeBase(settings.intervalS, allLogic)
    const notes = [...timeBase.notes, ...lossNotes(times.count, reader.incomplete, settings.length)]
    return base && { name, ...base, channels, notes, untimed: timeBase.untimed }
  }
  const times = new TimeLog()
  // A long capture whose times turn out uneven is read again, with room to keep them all.
  const capture = (await readInto(times)) ?? (await readInto(new TimeLog(times.count)))
  if (!capture || !(capture.intervalS > 0))
    throw new InputError(`${name}: the time never advances. Export it again with more digits.`)
  return capture
}

/** The longest sheet of a workbook, as text. */
function sheetSource(name: string, grids: Grid[]): Source {
  const longest = maxBy(grids, ({ rows }) => rows.length)
  const text = longest?.rows.map((row) => row.join('\t')).join('\n') ?? ''
  return bytesSource(name, Buffer.from(text))
}

/** Reads any export of a scope, a logic analyser or a response-time tool, without holding its text. */
export async function readCapture(source: Source, options: CaptureOptions = {}): Promise<Capture> {
  refuseOversize(source.name, source.size, CAPTURE_LIMIT_MB)
  if (isWorkbook(source.name, await headOf(source)))
    return readCapture(sheetSource(source.name, await readWorkbook(source)), options)
  const lines = await firstLines(source)
  const separator = recordSeparatorOf(lines)
  if (separator) return readRecords(source.name, linesOf(source), separator)
  return readColumns(source, lines, options)
}
