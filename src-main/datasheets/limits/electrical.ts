import type { MethodOf } from '@shared/spec/method'
import { matching, notesBelow, sizeOf } from './candidate'
import type { Entry, Meaning, Surroundings, Vocabulary } from './candidate'
import { dimensionOf, scaleTo } from './units'
import type { Dimension } from './units'

type Quantity = MethodOf<'supply'>['quantity']

const NOTE_LINES = 14
/** "VLED" and "I_LED" name the LEDs, but "controlled" and "enabled" do not. */
const BACKLIGHT =
  /(?<![a-z]{2})led|(?:dd|cc|in)led|back ?-?light|\bb\/?lu?\b|\b[vip] ?bl|\b[vi]ddb\b|converter|inverter|lamp|ccfl|light ?bar/
const LAMP = /lamp|ccfl|\bc?fl\b/
const LOGIC_SYMBOL = /\b(d?v[ _]?(dd|cc|lcd|in|ci)|lcd_?v(cc|dd))(s|33|3v3|_?5v?)?\b/
const SUPPLY_WORDS =
  /(supply|input|logic|driv\w+|operating|digital|power|lcd|module) (supply )?volta?g|power supply|voltage of power/
const NOT_A_SUPPLY =
  /differential|thresh|\bhigh|\blow|common|signal|enable|_en\b|pwm|dimming|control|forward|gate|\bv ?g[hl]\b|vcom|edid|hpd|\bv ?[io][hl]\b|on\/off|output|touch|\bc?tp\b|reset|gamma|leak|sleep|stand.?by|string|\b[vi] ?f\b|\bdip\b|aux|lvds|swing|single\w?.end/
const SECONDARY = /analog|avdd|vdda|\bi\/?o\b|iovcc|vddi/
const PATTERNS = { black: /black/, white: /white/, mosaic: /mosaic|checker/, bars: /colou?r ?bar/ }

const UNITS: Record<Quantity, [Dimension, number]> = {
  voltage: ['volt', 1],
  ripple: ['volt', 1e-3],
  current: ['ampere', 1e-3],
  inrush: ['ampere', 1e-3],
  power: ['watt', 1]
}

function quantityOf({ name, label, unit }: Entry): Quantity | undefined {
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
    return /current|\b[il] ?(v?dd|cc|led|bl)/.test(name) ? 'current' : undefined
  if (is('watt', /consumption/)) return 'power'
  const isSupply =
    SUPPLY_WORDS.test(name) || LOGIC_SYMBOL.test(label) || /\bv ?(led|bl)\b/.test(label)
  return is('volt', /volta?g/) && isSupply && !/current/.test(label) ? 'voltage' : undefined
}

const withoutConditions = (text: string): string =>
  text.replace(
    /\w+ ?= ?[\d.]+ ?\w*|(without|w\/o|exclud\w+|except) (led|back ?-?light|b\/?lu?)/g,
    ' '
  )

function isBacklight({ label, name, row, section }: Entry): boolean {
  if (BACKLIGHT.test(withoutConditions(label))) return true
  if (/logic|\blcd\b|panel/.test(label)) return false
  const context = withoutConditions(`${name} ${row.subheading.toLowerCase()}`)
  return BACKLIGHT.test(context) || section.topic === 'backlight'
}

function railOf(entry: Entry): string {
  if (isBacklight(entry)) return 'vled'
  return /\b[vi] ?(dd|cc)_?5v?\b/.test(entry.label) ? 'vdd5' : 'vdd'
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

/** A table of the bare LEDs or lamp gives what they draw, which is not what a driver's rail does. */
function isOfBareEmitters({ table }: Surroundings): boolean {
  const isEmitter = ({ name }: Entry) =>
    /light ?bar|forward|string|lamp|\b[vi]f\b/.test(withoutConditions(name))
  const isRail = (other: Entry) =>
    !isEmitter(other) &&
    isBacklight(other) &&
    quantityOf(other) === 'voltage' &&
    other.range.min !== undefined
  return table.some(isEmitter) && !table.some(isRail)
}

function rankOf({ label, name, section }: Entry, id: string): number {
  // "Input voltage" alone may be that of a signal.
  const isVague =
    id === 'supply.vdd.voltage' && !LOGIC_SYMBOL.test(label) && !/supply|power|drive/.test(name)
  const isDoubtful = isVague || SECONDARY.test(label) || /^current\W*$|light ?bar/.test(label)
  const penalty = section.topic === 'other' ? 0.5 : 0
  if (isDoubtful) return -1 - penalty
  return (/analog/.test(name) ? -0.5 : 0) - penalty
}

/** A table with the storage temperature and no typical value holds ratings, whatever its heading. */
function doubtIfRating({ range }: Entry, { table }: Surroundings): Partial<Meaning> {
  const isRating = range.typ === undefined && table.some(({ name }) => /storage/.test(name))
  return isRating ? { rank: -2, doubt: 'Its table may be one of absolute ratings.' } : {}
}

/** A limit on the load is the one for the worst pattern, in the usual mode. */
const loadOf = ({ label, range }: Entry): number =>
  /\b3d\b|\bpeak/.test(label) ? 0 : (range.max ?? range.typ ?? 0)

function supply(entry: Entry, surroundings: Surroundings): Meaning[] {
  const { label, name } = entry
  const quantity = quantityOf(entry)
  if (!quantity || LAMP.test(name) || /tot ?al/.test(label)) return []
  if (NOT_A_SUPPLY.test(withoutConditions(label))) return []
  if (quantity === 'voltage' && NOT_A_SUPPLY.test(name) && !LOGIC_SYMBOL.test(label)) return []
  const rail = railOf(entry)
  if (rail === 'vled' && isOfBareEmitters(surroundings)) return []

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
      preference: isLoad ? loadOf(entry) : Number(LOGIC_SYMBOL.test(label))
    }
  ]
}

function backlightDrive({ name, unit }: Entry): Meaning[] {
  const dimension = dimensionOf(unit)
  if (LAMP.test(name) && dimension === 'ampere' && !/leak|rush/.test(name))
    return [{ id: 'backlight.lamp.current', ...scaleTo(unit, 'ampere', 1e-3) }]
  if (LAMP.test(name) && dimension === 'hertz')
    return [{ id: 'backlight.lamp.frequency', ...scaleTo(unit, 'hertz', 1e3) }]
  if (!/pwm|dimming|duty/.test(name)) return []
  if (dimension === 'hertz')
    return [{ id: 'backlight.pwm.frequency', ...scaleTo(unit, 'hertz', 1) }]
  return dimension === 'percent' && /duty/.test(name) && !/cl(oc)?k/.test(name)
    ? [{ id: 'backlight.pwm.duty' }]
    : []
}

function climateRating({ name, label }: Entry, quantity: string): Meaning[] {
  if (/surface|\btsur/.test(label)) return []
  if (/storage|non.?operat/.test(label)) return [{ id: `rating.${quantity}.storage` }]
  return /operat/.test(name) ? [{ id: `rating.${quantity}.operating` }] : []
}

function rating(entry: Entry): Meaning[] {
  const { name, range } = entry
  const [climate] = matching({ temperature: /temp/, humidity: /humid/ }, name)
  if (climate) return climateRating(entry, climate)
  if (quantityOf(entry) !== 'voltage' || NOT_A_SUPPLY.test(name) || LAMP.test(name)) return []
  const id = `rating.${railOf(entry)}`
  // A range that starts above 0 V is more likely the operating one.
  if ((range.min ?? 0) > 0 || SECONDARY.test(name) || /logic (input|signal)/.test(name))
    return [{ id, rank: -1 }]
  return [{ id, rank: /\bvin\b/.test(name) ? -0.5 : 0 }]
}

const doubtful = (meanings: Meaning[]): Meaning[] =>
  meanings.map((meaning) => ({ ...meaning, rank: (meaning.rank ?? 0) - 1 }))

export const electricalVocabulary: Vocabulary = (entry, surroundings) => {
  const { section, range, unit, label } = entry
  // No panel operates from 0 V, so such a range is a rating, or else a signal's level.
  const startsAtZero =
    dimensionOf(unit) === 'volt' && (range.min ?? 1) <= 0 && range.typ === undefined
  // A heading may be lost, or may cover several subjects. A rating has no typical value.
  const isLogicRange = range.typ !== undefined && (range.min ?? 0) > 0 && LOGIC_SYMBOL.test(label)
  const underOwnHeading = { ...entry, section: { ...section, topic: 'electrical' as const } }
  const misplaced = isLogicRange ? doubtful(supply(underOwnHeading, surroundings)) : []
  if (section.topic === 'optical' || section.topic === 'sequence') return misplaced
  if (section.topic === 'ratings') return isLogicRange ? misplaced : rating(entry)
  if (startsAtZero) return doubtful(rating(entry))
  if (sizeOf(entry) < 0) return []
  const drive = backlightDrive(entry)
  if (drive.length > 0) return drive
  return [...supply(entry, surroundings), ...(section.topic === 'backlight' ? misplaced : [])]
}
