import { sum, uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { layoutPoints } from '@shared/spec/positions'
import { rangeOf } from '../../analysis/signal'
import { QuestionError } from '../question'
import { blockName, textAt } from './block'
import { PLACE_ROLES, hasAny } from './columns'
import { groupEntries, keyOfEntry } from './entries'
import type { Entry } from './entries'
import { isIndex } from './headings'
import type { Job } from './job'
import { gridLayoutOf, hasLayout, layoutNameIn, namesCenter, regionNamed, regionOf } from './places'
import { askIfContradicted } from './saved-mapping'
import type { Table } from './settle-columns'

/** No panel is more even than this, and none that lights up is less even than that. */
export const MOST_EVEN = 0.99
const LEAST_EVEN = 0.4
/** Of its whole way up and down, a drift covers this much from its first reading to its last. */
const DRIFT_SHARE = 0.7

const numberAt = ({ cells }: Entry, column: number | undefined): number =>
  parseFloat(textAt(cells, column).replace(',', '.'))

/** Points from a row and a column, each of which counts from 1 unless it holds a 0. */
function onGrid(table: Table, entries: Entry[], { spec }: Job): Entry[] {
  const [down, across] = [table.columns.row, table.columns.column].map((column) => {
    // Rows that are not filled in still show the grid's shape.
    const values = table.lines.map(({ cells }) => parseFloat(textAt(cells, column)))
    const { min, max } = rangeOf(values.filter(Number.isFinite))
    const first = min === 0 ? 0 : 1
    return { count: max + 1 - first, at: (entry: Entry) => numberAt(entry, column) - first }
  })
  const layout = down && across && gridLayoutOf(spec, across.count, down.count)
  if (!layout)
    throw new InputError(
      `${table.grid.name} is a grid of ${across?.count} columns by ${down?.count} rows, and ${spec.model} has no such layout. Check that rows and columns are not swapped, or give each reading its layout and point.`
    )
  const pointOf = (entry: Entry) => `${down.at(entry) * across.count + across.at(entry) + 1}`
  return entries.map((entry) => ({ ...entry, layout, point: pointOf(entry) }))
}

/** A log that names no points: its rows are the points of a layout in order, or repeats at one. */
function inOrder(table: Table, set: Entry[], { spec, mapping, ledger }: Job): Entry[] {
  const layout = layoutNameIn(mapping.layout ?? `${set.length}`, spec)
  const isBare = !hasAny(table, ...PLACE_ROLES)
  if (set.length === 1 || namesCenter(layout) || !(isBare || mapping.layout)) return set
  const fits = (name: string) => layoutPoints(spec, name).length === set.length
  // A log may be sorted, or list its latest reading first.
  const index = table.headings.findIndex(isIndex)
  const sorted = [...set].sort((a, b) => numberAt(a, index) - numberAt(b, index) || 0)
  const valuesIn = (column?: number) => sorted.map((entry) => numberAt(entry, column))
  const stepsIn = (column?: number) =>
    valuesIn(column)
      .map((value, at, all) => value - (all[at - 1] ?? NaN))
      .slice(1)
  const { min, max } = rangeOf(valuesIn(table.columns.luminance))
  const steps = stepsIn(table.columns.luminance)
  const drifts = Math.abs(sum(steps)) >= DRIFT_SHARE * sum(steps.map(Math.abs))
  const hasGap = stepsIn(index).some((step) => step === 0 || step > 1)
  const plausible = min / max <= MOST_EVEN && min / max >= LEAST_EVEN && !drifts && !hasGap
  if (!fits(layout) || !(mapping.layout || plausible))
    throw new QuestionError(
      `${blockName(table)}: its ${set.length} readings, from ${min} to ${max}, name no point${isBare ? ' and no pattern' : ''}. Add such columns, or say where they were taken.`,
      [
        ...Object.keys(spec.layouts)
          .filter(fits)
          .map((name) => ({
            label: `At the points of layout ${name}, in order`,
            answer: { layout: name }
          })),
        { label: 'All at the centre', answer: { layout: 'centre' } }
      ]
    )
  ledger.notes.add(
    `${table.grid.name} names no points, so its readings were taken to be the points of layout ${layout}, in order.`
  )
  return sorted.map((entry, at) => ({ ...entry, layout, point: `${at + 1}` }))
}

/** With no layout stated, a full set of points can belong to only one. */
function withCountedLayouts(entries: Entry[], job: Job): Entry[] {
  const { spec, mapping } = job
  const bare = entries.filter(({ layout, point }) => !layout && /\d/.test(point))
  // A block with no point 1 goes on from the one before, as on a second page.
  const starts = new Set(
    bare.filter(({ point }) => /^\D*0*1$/.test(point)).map(({ table }) => table)
  )
  let start: Table | undefined
  const sets = groupEntries(bare, (entry) => {
    if (starts.has(entry.table)) start = entry.table
    return `${start?.number}\n${keyOfEntry({ ...entry, point: '' })}`
  })
  const layouts = new Map<Entry, string>()
  for (const set of sets) {
    const counted = `${uniq(set.map(({ point }) => point)).length}`
    const layout = mapping.layout ? layoutNameIn(mapping.layout, spec) : counted
    const isWhole = layoutPoints(spec, layout).length === Number(counted)
    if (set[0] && !isWhole && hasLayout(spec, counted))
      askIfContradicted(set[0].table, job, 'layout', counted)
    if (mapping.layout || hasLayout(spec, layout))
      for (const entry of set) layouts.set(entry, layout)
  }
  return entries.map((entry) => ({ ...entry, layout: layouts.get(entry) ?? entry.layout }))
}

/** Points named "top left" and so on are those of the layout that has one in each of these regions. */
function withNamedRegions(entries: Entry[], { spec }: Job): Entry[] {
  const named = entries.filter(({ point }) => regionNamed(point) !== undefined)
  const placed = new Map<Entry, Entry>()
  for (const set of groupEntries(named, (entry) => keyOfEntry({ ...entry, point: '' }))) {
    const regions = `${uniq(set.map(({ point }) => regionNamed(point))).sort()}`
    const [layout, rival] = Object.keys(spec.layouts).filter(
      (name) =>
        [name, ''].includes(set[0]?.layout ?? '') &&
        `${layoutPoints(spec, name).map(regionOf).sort()}` === regions
    )
    if (!layout || rival) continue
    for (const entry of set) {
      const point = layoutPoints(spec, layout).find(
        (each) => regionOf(each) === regionNamed(entry.point)
      )
      placed.set(entry, { ...entry, layout, point: point?.label ?? '' })
    }
  }
  return entries.map((entry) => placed.get(entry) ?? entry)
}

/** Gives each entry its layout and point, where the table does not state both. */
export function withPoints(entries: Entry[], job: Job): Entry[] {
  const placed = groupEntries(entries, ({ table }) => table).flatMap((own) => {
    const table = own[0]?.table
    if (!table || table.point || hasAny(table, 'point')) return own
    if (hasAny(table, 'row') && hasAny(table, 'column')) return onGrid(table, own, job)
    const sets = groupEntries(own, keyOfEntry).flatMap((set) => inOrder(table, set, job))
    return sets.sort((a, b) => a.number - b.number)
  })
  return withCountedLayouts(withNamedRegions(placed, job), job)
}
