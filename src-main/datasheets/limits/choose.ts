import { groupBy, isEqual } from 'es-toolkit'
import { isBounded } from '@shared/spec/limits'
import type { Range } from '@shared/spec/limits'
import { SEVERAL_MODES } from '../headers'
import type { Section } from '../sections'
import { describePlace, joinText } from '../sheet'
import type { Row, Sheet } from '../sheet'
import { describeRange, mapRange, numbersOf, readValues } from '../values'
import type { Candidate, Entry, Surroundings, Vocabulary } from './candidate'
import { electricalVocabulary } from './electrical'
import { mechanicalVocabulary } from './mechanical'
import { opticalVocabulary } from './optical'
import { inequalityRows, sequenceVocabulary } from './sequence'
import { timingVocabulary } from './timing'
import { readUnit } from './units'

/** The row that a result's limit is taken from. */
export interface Chosen extends Candidate {
  /** In the result's unit. */
  range: Range
  doubts: string[]
  /** Other rows or columns give other values for it. */
  isContested: boolean
}

const VOCABULARIES: Vocabulary[] = [
  sequenceVocabulary,
  mechanicalVocabulary,
  opticalVocabulary,
  timingVocabulary,
  electricalVocabulary
]
const RIVALS_SHOWN = 3
const FEWEST_DASHES = 4

function toEntry(row: Row, section: Section): Entry {
  const { range, unit, doubts } = readValues(row)
  const unitInName =
    /[[(]([^\])]{1,8})[\])]/.exec(joinText([row.label, row.group]))?.[1]?.toLowerCase() ?? ''
  return {
    row,
    section,
    range,
    label: row.label.toLowerCase(),
    name: joinText([row.group, row.label]).toLowerCase(),
    unit:
      (unit || row.unit).toLowerCase() ||
      (readUnit(unitInName) && unitInName.length > 1 ? unitInName : ''),
    doubts: [...row.doubts, ...doubts]
  }
}

/** A sign from a font with no Unicode map that fills many cells alone is the dash of an empty one. */
function withPlainDashes(rows: Row[]): Row[] {
  const signs = rows
    .flatMap(({ values }) => Object.values(values))
    .filter((text) => /^[^ -~]$/.test(text))
  const isDash = (text = '') => signs.filter((sign) => sign === text).length >= FEWEST_DASHES
  return rows.map((row) => ({
    ...row,
    values: Object.fromEntries(Object.entries(row.values).filter(([, text]) => !isDash(text)))
  }))
}

/** A timing table whose heading was lost lies in the section before it. Its clock gives it away. */
function withOwnTopic(table: Entry[]): Entry[] {
  const isTiming =
    table.some(({ unit }) => /mhz/.test(unit)) &&
    !table.some(({ name }) => /contrast|lumin|respon/.test(name))
  return table.map((entry) =>
    isTiming && entry.section.topic === 'optical'
      ? { ...entry, section: { ...entry.section, topic: 'timing' } }
      : entry
  )
}

function tablesOf({ rows, lines }: Sheet, sections: Section[]): Entry[][] {
  const inequalities = lines.flatMap((line, index) => {
    const section = sections[index]
    const isTabled = () =>
      rows.some((row) => sections[row.line] === section && /^t ?\d/i.test(row.label))
    return section?.topic === 'sequence' && !isTabled()
      ? inequalityRows(line, index, section.line)
      : []
  })
  const tables = new Map<number, Entry[]>()
  for (const row of [...withPlainDashes(rows), ...inequalities]) {
    const section = sections[row.table]
    if (!section || section.topic === 'revisions') continue
    const entry = toEntry(row, section)
    const hasFigure = Object.values(row.values).some((text) => /\d|tbd/i.test(text ?? ''))
    if (hasFigure) tables.set(row.table, [...(tables.get(row.table) ?? []), entry])
  }
  return [...tables.values()].map(withOwnTopic)
}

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

function describeRivals(chosen: Candidate, rivals: Candidate[]): string[] {
  const describe = (candidate: Candidate) => {
    const { label, group, place } = candidate.entry.row
    return `"${(label || group).slice(0, 40)}" on ${describePlace(place)} (${describeRange(rangeOf(candidate))})`
  }
  const differing = rivals.filter(
    (rival) => describeRange(rangeOf(rival)) !== describeRange(rangeOf(chosen))
  )
  if (differing.length === 0) return []
  const others = differing.slice(0, RIVALS_SHOWN).map(describe).join(', ')
  const more = differing.length > RIVALS_SHOWN ? ` and ${differing.length - RIVALS_SHOWN} more` : ''
  return [`Several rows fit. Taken: ${describe(chosen)}. Not taken: ${others}${more}.`]
}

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
  // Blanking is often bounded by a formula, which says no more than the total does.
  const own = best.entry.doubts.filter(
    (doubt) => !best.range && !(best.id.endsWith('.blank') && /"t\w* ?-/i.test(doubt))
  )
  const rivalry = describeRivals(best, rivals)
  const doubts = [...own, ...(doubt ? [doubt] : []), ...rivalry]
  const isContested = rivalry.length > 0 || own.includes(SEVERAL_MODES)
  return [{ ...best, range: rangeOf(best), doubts, isContested }]
}

interface Choice {
  /** By result id. */
  rows: Map<string, Chosen>
  /** Table by table, the rows that were neither taken nor named as rivals, and repeat none that was. */
  passedOver: Entry[][]
}

/** Finds what each row of the sheet means, and takes one row for each result id. */
export function chooseRows(
  sheet: Sheet,
  sections: Section[],
  size: Pick<Surroundings, 'width' | 'height'>
): Choice {
  const tables = tablesOf(sheet, sections)
  const candidates = tables.flatMap((table) =>
    table.flatMap((entry) => candidatesOf(entry, { ...size, lines: sheet.lines, table, tables }))
  )
  const chosen = Object.values(groupBy(candidates, ({ id }) => id)).flatMap(choose)
  const rows = new Map(chosen.map((row) => [row.id, row]))
  const isAccountedFor = (other: Candidate) => {
    const taken = rows.get(other.id)
    return !!taken && (isRival(other, taken) || isEqual(rangeOf(other), taken.range))
  }
  const accountedFor = new Set(candidates.filter(isAccountedFor).map(({ entry }) => entry))
  const passedOver = tables.map((table) => table.filter((entry) => !accountedFor.has(entry)))
  return { rows, passedOver }
}
