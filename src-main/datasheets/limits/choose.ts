import { groupBy, isEqual, uniqBy } from 'es-toolkit'
import { isBounded } from '@shared/spec/limits'
import type { Range } from '@shared/spec/limits'
import { ACROSS_COLUMNS } from '../headers'
import { describeRange, mapRange, numbersOf } from '../values'
import type { Candidate, Entry, Surroundings, Vocabulary } from './candidate'
import { electricalVocabulary } from './electrical'
import { mechanicalVocabulary } from './mechanical'
import { withModes } from './modes'
import { opticalVocabulary } from './optical'
import { sequenceVocabulary } from './sequence'
import { timingVocabulary } from './timing'

/** A candidate with its values in the result's unit. */
export type Ranged = Candidate & { range: Range }

/** The row that a result's limit is taken from. */
export interface Chosen extends Ranged {
  doubts: string[]
  /** The rows that fit as well, and give other values. */
  rivals: Ranged[]
}

const VOCABULARIES: Vocabulary[] = [
  sequenceVocabulary,
  mechanicalVocabulary,
  opticalVocabulary,
  timingVocabulary,
  electricalVocabulary
]

function candidatesOf(entry: Entry, surroundings: Surroundings): Candidate[] {
  for (const vocabulary of VOCABULARIES) {
    const meanings = vocabulary(entry, surroundings)
    if (meanings.length > 0) return meanings.map((meaning) => ({ ...meaning, entry }))
  }
  return []
}

function rangeOf({ id, entry, range = entry.range, scale = 1 }: Candidate): Range {
  return mapRange(range, (value) => (id.startsWith('viewing') ? Math.abs(value) : value) * scale)
}

const hasNumbers = (candidate: Candidate): boolean => numbersOf(rangeOf(candidate)).length > 0

/** A row of lower rank gives way without a word, unless it alone has a bound that a panel could fail. */
function isRival(other: Candidate, best: Candidate): boolean {
  const isNearInRank = (other.rank ?? 0) > (best.rank ?? 0) - 1
  const addsBound = isBounded(rangeOf(other)) && !isBounded(rangeOf(best))
  return (isNearInRank && hasNumbers(other)) || addsBound
}

function choose(candidates: Candidate[]): Chosen[] {
  const [best, ...others] = [...candidates].sort(
    (a, b) =>
      Number(hasNumbers(b)) - Number(hasNumbers(a)) ||
      (b.rank ?? 0) - (a.rank ?? 0) ||
      (b.preference ?? 0) - (a.preference ?? 0)
  )
  if (!best) return []
  const rivals = others.filter((other) => isRival(other, best))
  const isWeak = (best.rank ?? 0) <= -1
  const doubt =
    best.doubt ??
    (isWeak
      ? `Check that the row "${best.entry.row.label.slice(0, 60)}" is the right one.`
      : undefined)
  // Blanking is often bounded by a formula, which says no more than the total does, and a count
  // that stands across the columns is simply fixed.
  const isNeedless = (doubt: string) =>
    (best.id.includes('.blank') && /"t\w* ?-/i.test(doubt)) ||
    (/^timing\.[hv]\./.test(best.id) && doubt === ACROSS_COLUMNS && !isBounded(best.entry.range))
  const own = best.range ? [] : best.entry.doubts.filter((doubt) => !isNeedless(doubt))
  const range = rangeOf(best)
  const differing = rivals
    .map((rival) => ({ ...rival, range: rangeOf(rival) }))
    .filter((rival) => !isEqual(rival.range, range))
  return [
    {
      ...best,
      range,
      doubts: [...own, ...(doubt ? [doubt] : [])],
      rivals: uniqBy(differing, (rival) => describeRange(rival.range))
    }
  ]
}

export interface Choice {
  /** By result id. */
  rows: Map<string, Chosen>
  /** All that each row may mean, in the result's unit. */
  meanings: Map<Entry, Ranged[]>
}

/** Finds what each row of the sheet means, and takes one row for each result id. */
export function chooseRows(around: Omit<Surroundings, 'table'>): Choice {
  const candidates = withModes(
    around.tables.map((table) =>
      table.flatMap((entry) => candidatesOf(entry, { ...around, table }))
    )
  )
  const chosen = Object.values(groupBy(candidates, ({ id }) => id)).flatMap(choose)
  const meanings = new Map(around.tables.flat().map((entry): [Entry, Ranged[]] => [entry, []]))
  for (const candidate of candidates)
    meanings.get(candidate.entry)?.push({ ...candidate, range: rangeOf(candidate) })
  return { rows: new Map(chosen.map((row) => [row.id, row])), meanings }
}
