import { BOUNDS } from '@shared/spec/limits'
import type { Range } from '@shared/spec/limits'
import { numbersOf } from '../values'
import { matching, notesBelow, sizeOf } from './candidate'
import type { Entry, Meaning, Vocabulary } from './candidate'
import { dimensionOf } from './units'

const USUAL_CONTRAST = 10

const WORDS = {
  right: /right|\b3( ?o'?clock|:00)|(^|angle)\W*[φψ] ?= ?0(?!\d)/,
  left: /left|\b9( ?o'?clock|:00)|= ?180(?!\d)/,
  up: /\bup(per|ward)?\b|\btop\b|\b12( ?o'?clock|:00)|= ?\+?90(?!\d)/,
  down: /down|\blow(er)?\b|bottom|\b6( ?o'?clock|:00)|= ?(270|-90)(?!\d)/
}
type Direction = keyof typeof WORDS

const SYMBOLS: Record<Direction, RegExp> = {
  right: /[^ -~] ?(r|3)\b|x ?\+|\+ ?x\b/,
  left: /[^ -~] ?(l|9)\b|x ?-|- ?x\b/,
  up: /[^ -~] ?(u|t|h|12)\b|y ?\+|\+ ?y\b/,
  down: /[^ -~] ?(d|b|6)\b|y ?-|- ?y\b/
}

const AXES = { horizontal: /\bhor/, vertical: /\bver/ }
const SIDES: Record<keyof typeof AXES, Direction[]> = {
  horizontal: ['right', 'left'],
  vertical: ['up', 'down']
}

const EVERY_SIDE = Object.values(SIDES).flat()

/** One row may list all four angles by number: "θ11, θ12, θ21, θ22". */
const isEverySide = ({ label }: Entry): boolean => label.match(/θ ?\d+/g)?.length === 4

function isAngle(entry: Entry): boolean {
  const dimension = dimensionOf(entry.unit)
  if (!(Math.abs(sizeOf(entry)) >= 5) || /half|1\/2|distrib|inversion|shift/.test(entry.name))
    return false
  if (dimension === 'degree') return entry.section.topic !== 'ratings'
  if (!dimension && entry.section.topic === 'optical' && /^θ ?[xy] ?[-+]$/.test(entry.label))
    return true
  if (dimension && !/view/.test(entry.name)) return false
  const name = `${entry.name} ${entry.row.subheading}`.replace(
    /normal (viewing )?angle|viewing normal/gi,
    ''
  )
  return (
    /view/i.test(name) &&
    (/[θφψ]|\bhor|\bver/.test(entry.name) || matching(WORDS, entry.label).length > 0)
  )
}

function axisOf({ label, name }: Entry): keyof typeof AXES | undefined {
  return [label, name].map((text) => matching(AXES, text)).find(({ length }) => length === 1)?.[0]
}

function directionsOf(entry: Entry, angles: Entry[]): Direction[] {
  const words = matching(WORDS, entry.label)
  if (words.length === 1) return words
  const symbols = matching(SYMBOLS, entry.label)
  // L is left in one row and low in another.
  const isLow =
    /[φψ] ?l\b/.test(entry.label) ||
    axisOf(entry) === 'vertical' ||
    (angles.indexOf(entry) === 3 && /[φψ]/.test(angles[2]?.label ?? ''))
  if (symbols.length === 1) return symbols[0] === 'left' && isLow ? ['down'] : symbols
  // One value may stand beside the symbols of several sides.
  return words.length > 0 ? words : symbols
}

function threshold({ name, row }: Entry): number | undefined {
  const found = /(?:c\/?r|contrast(?: ratio)?) ?[^\w\s]{0,2} ?(\d+)\b/.exec(
    `${name} ${row.remark.toLowerCase()}`
  )
  return found ? Number(found[1]) : undefined
}

/** Many datasheets give the contrast only in the note that defines the viewing angle. */
function thresholdIn(notes: string): number | undefined {
  const found = /(?:\bc\/?r|contrast(?: ratio)?) ?(?:[≥>]|is greater than) ?(\d+)\b/.exec(notes)
  return found ? Number(found[1]) : undefined
}

/** Some datasheets fix the angle, and limit the contrast that is seen from there. */
function contrastFromAngle(entry: Entry, angles: Entry[]): Meaning[] {
  const { label, name, unit, range } = entry
  const angle = Number(/= ?([1-8]\d) ?°/.exec(label)?.[1])
  const contrast = range.min
  if (!angle || !contrast || dimensionOf(unit) || !/contrast/.test(name) || threshold(entry))
    return []
  return directionsOf(entry, angles).map((direction) => ({
    id: `viewing.${direction}`,
    method: { kind: 'viewing', direction, contrast },
    range: { min: angle },
    doubt: `The row was read as a contrast of at least ${contrast} at ${angle}°.`
  }))
}

/** Cells such as "-65~70" or "40/-45" hold both sides of an axis. */
function bothSides(entry: Entry): Meaning[] {
  const axis = axisOf(entry)
  if (!axis || !/view/.test(entry.name)) return []
  const [positive, negative]: [Range, Range] = [{}, {}]
  for (const bound of BOUNDS) {
    const cell = entry.row.values[bound]?.replace(/[\s()]/g, '') ?? ''
    const pair = /^([-+]?\d+)[~/]([-+]?\d+)$/.exec(cell)?.slice(1).map(Number) ?? []
    if (Math.min(...pair) >= 0) continue
    positive[bound] = Math.max(...pair)
    negative[bound] = Math.min(...pair)
  }
  if (numbersOf(positive).length === 0) return []
  return SIDES[axis].map((direction, index) => ({
    id: `viewing.${direction}`,
    method: { kind: 'viewing', direction, contrast: threshold(entry) || USUAL_CONTRAST },
    range: index === 0 ? positive : negative,
    doubt: 'Right and up were taken as the positive angles.'
  }))
}

export const viewingVocabulary: Vocabulary = (entry, { table, lines }) => {
  const both = bothSides(entry)
  if (both.length > 0 || !isAngle(entry)) return both
  const fixed = contrastFromAngle(entry, table.filter(isAngle))
  if (fixed.length > 0) return fixed
  const stated = threshold(entry) || thresholdIn(notesBelow(entry, lines))
  const contrast = stated || USUAL_CONTRAST
  const assumption = stated ? undefined : `The contrast at the angle is taken as ${USUAL_CONTRAST}.`
  const toMeaning = (direction: Direction, rest: Partial<Meaning>): Meaning => ({
    id: `viewing.${direction}`,
    method: { kind: 'viewing', direction, contrast },
    assumption,
    rank: contrast === USUAL_CONTRAST ? 0 : -1,
    ...rest
  })
  const directions = isEverySide(entry) ? EVERY_SIDE : directionsOf(entry, table.filter(isAngle))
  const isWholeSpan = sizeOf(entry) > 90
  if (directions.length > 0 && !isWholeSpan) {
    const isNumbered =
      directions.length === 1 &&
      /θ ?12\b/.test(entry.label) &&
      table.some(({ label }) => /θ ?11\b/.test(label))
    const doubt = isNumbered ? 'Only the figure tells which side this angle is.' : undefined
    return directions.map((direction) => toMeaning(direction, { doubt }))
  }
  const axis = axisOf(entry)
  const doubt = isWholeSpan
    ? 'The datasheet gives the sum of both sides, and half of it was taken for each.'
    : 'The row does not say which side it is.'
  const sides = axis ? SIDES[axis] : directions
  return sides.map((side) => toMeaning(side, { doubt, rank: -2, scale: isWholeSpan ? 0.5 : 1 }))
}
