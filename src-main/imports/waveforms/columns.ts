import { compact } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Account } from '@shared/imports/account'
import type { Source } from '../source'
import { columnLetter } from '../table/grid'
import { pinOverRange } from './capture'
import type { Capture, CaptureChannel } from './capture'
import type { Column, Layout } from './layout'
import { RowReader } from './rows'
import type { TimeBase } from './time-base'
import { TimeLog } from './time-log'
import { unitSymbol } from './units'

function placeOf({ index, name, unit }: Column, { headings, settings }: Layout) {
  const heading = headings[index] || name
  return { column: columnLetter(index), heading, unit: unitSymbol(unit ?? settings.valueUnit) }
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
    place: placeOf(column, layout),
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

function accountFor(layout: Layout, timeBase: TimeBase, reader: RowReader): Account {
  const { column, meaning = 'time', unused } = timeBase
  const unit = unitSymbol(column?.unit ?? layout.settings.timeUnit)
  const others = unused.map(({ column: other, why }) => {
    const place = placeOf(other, layout)
    return { what: `Column ${place.column}${place.heading && ` (${place.heading})`}`, why }
  })
  return {
    takenFor: 'A capture',
    columns: column ? [{ ...placeOf(column, layout), unit, meaning }] : [],
    leftOut: [...reader.leftOut(), ...others]
  }
}

/** Reads a table with one row for each sample. `begin` is called before each pass over the file. */
export async function readColumns(
  source: Source,
  layout: Layout,
  expectedRows: number,
  begin: () => TimeBase
): Promise<Capture & { account: Account }> {
  const { name } = source
  const { settings } = layout
  const readInto = async (times: TimeLog) => {
    const timeBase = begin()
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
    const notes = [
      ...timeBase.notes,
      ...lossNotes(times.count, reader.incomplete.count, settings.length)
    ]
    const account = accountFor(layout, timeBase, reader)
    return base && { name, ...base, channels, notes, account, untimed: timeBase.untimed }
  }
  const times = new TimeLog()
  // A long capture whose times turn out uneven is read again, with room to keep them all.
  const capture = (await readInto(times)) ?? (await readInto(new TimeLog(times.count)))
  if (!capture || !(capture.intervalS > 0))
    throw new InputError(`${name}: the time never advances. Export it again with more digits.`)
  return capture
}
