import { isChromaticity } from '../values'
import { OTHER_POINTS, matching, notesBelow, sizeOf } from './candidate'
import type { Entry, Vocabulary } from './candidate'

const COLORS = { red: /\bred\b/, green: /\bgreen\b/, blue: /\bblue\b/, white: /\bwhite\b/ }
type Color = keyof typeof COLORS
const colorOf = (initial = ''): Color | undefined =>
  (Object.keys(COLORS) as Color[]).find((color) => color[0] === initial)

/** Where each colour of any LCD lies: x from, x to, y from, y to. */
export const COLOR_REGIONS: Record<Color, [number, number, number, number]> = {
  red: [0.5, 0.73, 0.26, 0.4],
  green: [0.13, 0.4, 0.48, 0.8],
  blue: [0.1, 0.2, 0.02, 0.22],
  white: [0.24, 0.37, 0.24, 0.39]
}

/** Conditions such as "θx=0" name an axis too. */
const withoutConditions = (text: string): string =>
  text.replace(/[θφ\ufffd] ?[xy]\b|\b[xy] ?=|\bx ?, ?y\b/g, ' ')

function named(label: string, name: string): [Color | undefined, string | undefined] {
  const initialFirst = /\b([rgbw])[ _c]?([xy])\b/.exec(label)
  if (initialFirst) return [colorOf(initialFirst[1]), initialFirst[2]]
  const axisFirst = /\b([xy])[ _]?([rgbw])\b/.exec(label)
  if (axisFirst) return [colorOf(axisFirst[2]), axisFirst[1]]
  const spaced = label.replace(/(red|green|blue|white)_?([xy])\b/, '$1 $2')
  const colors = [spaced, name]
    .map((text) => matching(COLORS, text))
    .find(({ length }) => length === 1)
  const initials = new Set(withoutConditions(name).match(/\b[rgbw]\b/g))
  return [
    colors?.[0] ?? (initials.size === 1 ? colorOf([...initials][0]) : undefined),
    /\b([xy])\b/.exec(spaced)?.[1]
  ]
}

const isCoordinate = (entry: Entry): boolean =>
  Object.values(entry.row.values).some(isChromaticity) && !(sizeOf(entry) >= 0.9)

/** Rows whose names are lost still come in pairs, x then y, and each pair lies in one region. */
function byPosition(entry: Entry, table: Entry[]): string | undefined {
  const coordinates = table.filter(isCoordinate)
  const index = coordinates.indexOf(entry)
  const [x = NaN, y = NaN] = coordinates.slice(index - (index % 2)).map(sizeOf)
  const regions = Object.entries(COLOR_REGIONS)
  const [color] =
    regions.find(([, [left, right, low, high]]) => x > left && x < right && y > low && y < high) ??
    []
  return color && coordinates.length % 2 === 0 ? `color.${color}.${'xy'[index % 2]}` : undefined
}

export const colorVocabulary: Vocabulary = (entry, { table, lines }) => {
  if (
    !isCoordinate(entry) ||
    /\b[rgbw]?[uv]'|\b[rgbw][uv]\b|[δΔ]|unif|variation|shift/.test(entry.label)
  )
    return []
  // Rx is a receiver too.
  const isColorRow =
    entry.section.topic === 'optical' ||
    table.some(({ name }) => /chroma|colou?r|cie|contrast/.test(name))
  if (!isColorRow) return []
  const [color, axis] = named(withoutConditions(entry.label), entry.name)
  const isMean = /chromaticity[^\n]{0,50}average/.test(notesBelow(entry, lines))
  const assumption = isMean ? OTHER_POINTS : undefined
  if (color && axis) return [{ id: `color.${color}.${axis}`, assumption }]
  const id = byPosition(entry, table)
  return id
    ? [
        {
          id,
          assumption,
          rank: -1,
          doubt: 'The row was recognised by its values, not by its name.'
        }
      ]
    : []
}
