import { isEqual, kebabCase, uniq } from 'es-toolkit'
import { countOf } from '@shared/format'
import { leftOutId } from '@shared/review'
import type { ImportRecord, LeftOutRow } from '@shared/spec/imported'
import { BOUNDS } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { Entry } from '../limits/candidate'
import type { Choice, Ranged } from '../limits/choose'
import { readOtherRow, titleOf } from '../limits/other-rows'
import type { VoltsOf } from '../limits/other-rows'
import { isNoSupply } from '../limits/rail-rows'
import { dimensionOf } from '../limits/units'
import { kindsBySymbol, railOfKind } from '../rails'
import type { RailNames } from '../rails'
import { joinText } from '../sheet'
import { numbersOf } from '../values'
import { sectionOf } from './limits'
import type { Review } from './review'

const LONGEST_ID = 48

/** A timing table gives the active pixels, which the spec holds as its width and height. */
function isPanelSize({ range, unit }: Entry, { width, height, link }: Spec): boolean {
  const [size, ...others] = uniq(numbersOf(range))
  const sizes = [width, width / link.channels, height]
  return others.length === 0 && size !== undefined && sizes.includes(size) && !dimensionOf(unit)
}

function freeId(group: string, title: string, { limits }: Spec): string {
  const name = kebabCase(title.replace(/[^a-z\d]+/gi, ' ').toLowerCase()).slice(0, LONGEST_ID)
  const stem = `${group}.other.${name.replace(/-$/, '') || 'row'}`
  let id = stem
  for (let count = 2; id in limits; count++) id = `${stem}-${count}`
  return id
}

const voltsIn =
  ({ limits }: Spec, rails: RailNames): VoltsOf =>
  (symbol) => {
    const [kind] = kindsBySymbol(symbol)
    return kind && limits[`supply.${railOfKind(kind, symbol, rails)}.voltage`]?.typ
  }

/** Why a row that has a meaning is in no limit; nothing if it is in one, or repeats one. */
function whyPassedOver(entry: Entry, meanings: Ranged[], { rows }: Choice): string | undefined {
  if (meanings.every(({ range }) => numbersOf(range).length === 0))
    return entry.doubts[0] ?? 'A value could not be read.'
  const isTaken = ({ id, range }: Ranged) => isEqual(rows.get(id)?.range, range)
  if (meanings.some(isTaken)) return undefined
  const taken = rows.get(meanings[0]?.id ?? '')?.entry
  return `Another row was taken for the same result: "${taken && titleOf(taken)}".`
}

function describe(entry: Entry, reason: string): LeftOutRow {
  const { values, unit, place } = entry.row
  const printed = BOUNDS.map((bound) => values[bound] || '-').join(' / ')
  return {
    name: titleOf(entry) || 'A row with no name',
    values: joinText([printed, unit]).slice(0, 200),
    reason: reason.slice(0, 400),
    place
  }
}

/** A voltage that may be a supply's, or an electrical rating, can harm a panel by its absence. */
function mayHarm(entry: Entry): boolean {
  const dimension = dimensionOf(entry.unit)
  if (entry.section.topic === 'ratings') return dimension === 'volt' || dimension === 'ampere'
  return dimension === 'volt' && /supply|power/.test(entry.name) && !isNoSupply(entry)
}

/**
 * Makes a limit of each row that the vocabulary did not know, and lists those that are left. A
 * limit that is left out is never judged, so a panel could pass without meeting it.
 */
export function accountForRows(
  spec: Spec,
  choice: Choice,
  rails: RailNames,
  outsideTables: { taken: number; leftOut: LeftOutRow[] },
  review: Review
): Pick<ImportRecord, 'rows' | 'leftOut'> {
  const leftOut: LeftOutRow[] = []
  const harmful: LeftOutRow[] = []
  for (const [entry, meanings] of choice.meanings) {
    if (meanings.length > 0) {
      const reason = whyPassedOver(entry, meanings, choice)
      if (reason) leftOut.push(describe(entry, reason))
      continue
    }
    if (isPanelSize(entry, spec)) continue
    const other = readOtherRow(entry, voltsIn(spec, rails))
    if ('reason' in other) {
      leftOut.push(describe(entry, other.reason))
      if (mayHarm(entry)) harmful.push(describe(entry, other.reason))
      continue
    }
    const id = freeId(other.group, other.limit.title, spec)
    spec.limits[id] = { ...other.limit, section: sectionOf(entry) }
    const isUnknownSupply = other.group !== 'rating' && mayHarm(entry)
    const doubt = isUnknownSupply ? 'If this is a supply of its own, add its rail.' : undefined
    review.take({ place: entry.row.place, doubt }, id)
  }
  leftOut.push(...outsideTables.leftOut)
  const found = choice.meanings.size + outsideTables.taken + outsideTables.leftOut.length

  if (leftOut[0]) {
    const doubt = `Left out: ${leftOut.length} of the datasheet's ${countOf(found, 'row')} of limits. Add any that a panel must meet.`
    review.take({ place: leftOut[0].place, doubt }, leftOutId(0))
  }
  harmful.forEach(({ name, values, reason, place }, index) => {
    const doubt = `"${name}" (${values}) was left out. ${reason} Add it if it bounds a supply.`
    review.take({ place, doubt }, leftOutId(index + 1))
  })
  return { rows: { found, taken: found - leftOut.length, leftOut: leftOut.length }, leftOut }
}
