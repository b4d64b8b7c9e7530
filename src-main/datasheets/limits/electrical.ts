import type { MethodOf } from '@shared/spec/method'
import { isBounded } from '@shared/spec/limits'
import { RAIL_KINDS, kindsBySymbol } from '../rails'
import { backlightDrive, isOfEmitters, ledDrive } from './backlight'
import { matching, notesBelow, sizeOf } from './candidate'
import type { Entry, Meaning, Surroundings, Vocabulary } from './candidate'
import {
  LAMP,
  NOT_A_SUPPLY,
  SUPPLY_WORDS,
  isNoSupply,
  namedKind,
  railOf,
  withoutConditions
} from './rail-rows'
import { rating } from './ratings'
import { dimensionOf, scaleTo } from './units'
import type { Dimension } from './units'

type Quantity = MethodOf<'supply'>['quantity']

const NOTE_LINES = 14
const PATTERNS = { black: /black/, white: /white/, mosaic: /mosaic|checker/, bars: /colou?r ?bar/ }

const UNITS: Record<Quantity, [Dimension, number]> = {
  voltage: ['volt', 1],
  ripple: ['volt', 1e-3],
  current: ['ampere', 1e-3],
  inrush: ['ampere', 1e-3],
  power: ['watt', 1]
}

function quantityOf(entry: Entry): Quantity | undefined {
  const { name, label, unit } = entry
  const hasSymbol = kindsBySymbol(withoutConditions(label)).length > 0
  const dimension = dimensionOf(unit)
  const is = (wanted: Dimension, words: RegExp) =>
    dimension ? dimension === wanted : words.test(name)
  if (
    is('volt', /ripple/) &&
    /ripple|\bv\w*rp\b|noise/.test(SUPPLY_WORDS.test(label) ? label : name)
  )
    return 'ripple'
  if (is('ampere', /rush/) && /rush/.test(label || name)) return 'inrush'
  if (is('ampere', /current/))
    return hasSymbol || /current|\b[il] ?(v?dd|cc|led|bl)/.test(name) ? 'current' : undefined
  if (is('watt', /consumption/)) return 'power'
  const isSupply = SUPPLY_WORDS.test(name) || hasSymbol || /\bv ?(led|bl)\b|gate/.test(label)
  return is('volt', /volta?g/) && isSupply && !/current/.test(label) ? 'voltage' : undefined
}

/** The pattern that a load's maximum is stated on, if the row or its notes name just one. */
function patternOf(entry: Entry, { lines }: Surroundings): string | undefined {
  const [own] = matching(PATTERNS, `${entry.label} ${entry.row.remark.toLowerCase()}`)
  if (own) return own
  const clauses = notesBelow(entry, lines, NOTE_LINES)
    .split(/[\n;]/)
    .filter((clause) => /pattern/.test(clause) && !/\btyp/.test(clause))
  const ofMaximum = clauses.filter((clause) => /\bmax/.test(clause))
  const named = matching(PATTERNS, (ofMaximum.length > 0 ? ofMaximum : clauses).join(' '))
  return named.length === 1 ? named[0] : undefined
}

function assumptionOf(quantity: Quantity, lacksPattern: boolean): string | undefined {
  if (quantity === 'inrush') return 'The rail is taken to rise in 0.5 ms.'
  return lacksPattern ? 'The pattern was not found, so white is used.' : undefined
}

function rankOf(entry: Entry, id: string): number {
  const { label, name, section } = entry
  const kind = namedKind(entry)
  // "Input voltage" alone may be that of a signal.
  const isVague = id === 'supply.vdd.voltage' && !kind && !/supply|power|drive/.test(name)
  const penalty = section.topic === 'other' ? 0.5 : 0
  if (isVague || (!kind && /analog|^current\W*$/.test(label))) return -1 - penalty
  const isLesser = (id.includes('.vdd.') && /analog/.test(name)) || /overshoot/.test(label)
  return (isLesser ? -0.5 : 0) - penalty
}

/** A table with the storage temperature and no typical value holds ratings, whatever its heading. */
function doubtIfRating({ range }: Entry, { table }: Surroundings): Partial<Meaning> {
  const isRating = range.typ === undefined && table.some(({ name }) => /storage/.test(name))
  return isRating ? { rank: -2, doubt: 'Its table may be one of absolute ratings.' } : {}
}

/** A limit on the load is the one for the worst pattern, in the usual mode. */
const loadOf = ({ label, range }: Entry): number =>
  /\b3d\b|\bpeak/.test(label) ? 0 : Math.abs(range.max ?? range.typ ?? 0)

function supply(entry: Entry, surroundings: Surroundings): Meaning[] {
  const { label, name } = entry
  const quantity = quantityOf(entry)
  if (!quantity || LAMP.test(name) || /tot ?al/.test(label)) return []
  const kind = namedKind(entry)
  // An input's leakage is in microamperes, and no load.
  if (isNoSupply(entry) || /\bi ?[io][hl]\b/.test(label)) return []
  if (!kind && NOT_A_SUPPLY.test(withoutConditions(name)) && quantity === 'voltage') return []
  if (!kind && /^current\W*$/.test(label) && NOT_A_SUPPLY.test(name)) return []
  const rail = railOf(entry, surroundings.rails)
  if (rail === 'vled' && isOfEmitters(entry, surroundings)) return []

  const id = `supply.${rail}.${quantity}`
  const isLoad = quantity === 'current' || quantity === 'power'
  const needsPattern = isLoad && rail !== 'vled'
  const pattern = needsPattern ? patternOf(entry, surroundings) : undefined
  return [
    {
      id,
      method: { kind: 'supply', rail, quantity, ...(pattern && { pattern }) },
      assumption: assumptionOf(quantity, needsPattern && !pattern),
      ...scaleTo(entry.unit, ...UNITS[quantity]),
      rank: rankOf(entry, id),
      ...doubtIfRating(entry, surroundings),
      preference: isLoad ? loadOf(entry) : Number(kind !== undefined)
    }
  ]
}

const doubtful = (meanings: Meaning[]): Meaning[] =>
  meanings.map((meaning) => ({ ...meaning, rank: (meaning.rank ?? 0) - 1 }))

export const electricalVocabulary: Vocabulary = (entry, surroundings) => {
  const { section, range, unit } = entry
  const kind = namedKind(entry)
  const mayBeNegative = kind !== undefined && RAIL_KINDS[kind].volts[0] < 0
  // No panel operates from 0 V, so such a range is a rating, or else a signal's level.
  const spansZero =
    dimensionOf(unit) === 'volt' &&
    (range.min ?? 1) <= 0 &&
    (range.max ?? 0) >= 0 &&
    range.typ === undefined
  // A heading may be lost, or may cover several subjects. A rating has no typical value.
  const isOperating = range.typ !== undefined && ((range.min ?? 1) > 0 || mayBeNegative)
  const underOwnHeading = { ...entry, section: { ...section, topic: 'electrical' as const } }
  const misplaced =
    isOperating && kind && range.min !== undefined
      ? doubtful(supply(underOwnHeading, surroundings))
      : []
  if (section.topic === 'optical' || section.topic === 'sequence') return misplaced
  const isEmitter = isOfEmitters(entry, surroundings)
  if (section.topic === 'ratings') {
    if (isOperating && isEmitter) return ledDrive(entry, surroundings)
    if (misplaced.length > 0) return misplaced
    return isBounded(range) ? rating(entry, surroundings) : doubtful(supply(entry, surroundings))
  }
  if (spansZero) return section.topic === 'timing' ? [] : doubtful(rating(entry, surroundings))
  if (sizeOf(entry) < 0 && !mayBeNegative) return []
  const drive = surroundings.backlight === 'none' ? [] : backlightDrive(entry)
  if (drive.length > 0) return drive
  const supplies = isEmitter ? ledDrive(entry, surroundings) : supply(entry, surroundings)
  return [...supplies, ...(section.topic === 'backlight' && !isEmitter ? misplaced : [])]
}
