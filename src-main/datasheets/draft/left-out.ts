import { uniq } from 'es-toolkit'
import { leftOutId } from '@shared/review'
import type { Spec } from '@shared/spec/schema'
import type { Entry } from '../limits/candidate'
import { dimensionOf } from '../limits/units'
import { describePlace } from '../sheet'
import { numbersOf } from '../values'
import type { Review } from './review'

/** With these, a message stays within the length that the spec format allows. */
const LONGEST_NAME = 48
const MOST_NAMES = 30

/** A bound may be a formula, as "0.7 VDD". A supply is needed even if only its typical is given. */
function isLimit({ row: { values }, unit, range }: Entry): boolean {
  const isBounded =
    /\d/.test(`${values.min} ${values.max}`) || (range.min ?? range.max) !== undefined
  return isBounded || (dimensionOf(unit) === 'volt' && range.typ !== undefined)
}

/** A timing table gives the active pixels, which the spec holds as its width and height. */
function isPanelSize({ range }: Entry, { width, height }: Spec): boolean {
  const [size, ...others] = uniq(numbersOf(range))
  return others.length === 0 && size !== undefined && [width, width / 2, height].includes(size)
}

function nameOf({ row }: Entry): string {
  const name = (row.label || row.group).replace(/( -+)+$/, '')
  const short =
    name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME).replace(/ ?\S{0,15}$/, '…') : name
  return name ? `"${short}"` : 'a row with no name'
}

function listNames(entries: Entry[]): string {
  const names = uniq(entries.map(nameOf))
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : ''
  return names.slice(0, MOST_NAMES).join(', ') + more
}

/** A limit that is left out is never judged, so a panel could pass without meeting it. */
export function askAboutLeftOut(passedOver: Entry[][], spec: Spec, review: Review): void {
  const tables = passedOver
    .map((table) => table.filter((entry) => isLimit(entry) && !isPanelSize(entry, spec)))
    .filter((table) => table.length > 0)
  tables.forEach((table, index) => {
    const place = table[0]?.row.place ?? {}
    const doubt = `Not imported from ${describePlace(place)}: ${listNames(table)}. Add any that a panel must meet.`
    review.take({ place, doubt }, leftOutId(index))
  })
}
