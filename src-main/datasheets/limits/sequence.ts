import type { Line, Row } from '../sheet'
import { notesBelow } from './candidate'
import type { Entry, Vocabulary } from './candidate'
import { dimensionOf, scaleTo } from './units'

const LEGEND_LINES = 40
const SYMBOL = /\bt(?:p(?=\d)|[ _])?(\d{1,2}|[a-h])\b/
const AMOUNT = String.raw`\(?(\d+(?:\.\d+)?)\)? ?([mμu]?s(?:ec)?\b)?`
const BELOW = '[≤<]'
const INEQUALITY = new RegExp(
  String.raw`(?:${AMOUNT} ?${BELOW} ?)?\b(t ?\d{1,2})(?: ?${BELOW} ?${AMOUNT}| ?[≥>] ?${AMOUNT})?`,
  'gi'
)

const symbolOf = ({ label }: Entry): string | undefined => SYMBOL.exec(label)?.[1]

export const sequenceVocabulary: Vocabulary = (entry, { table, lines }) => {
  const symbol = symbolOf(entry)
  const dimension = dimensionOf(entry.unit)
  if (!symbol || (dimension ? dimension !== 'second' : /line|cl(oc)?k/.test(entry.unit))) return []
  const numbered = table.filter(
    (other) => /\d/.test(symbolOf(other) ?? '') && /^\W*m ?s/.test(other.unit)
  )
  if (entry.section.topic !== 'sequence' && numbered.length < 4) return []
  const legend = new RegExp(`^t${symbol} ?:.*`, 'm').exec(
    notesBelow(entry, lines, LEGEND_LINES)
  )?.[0]
  return [{ id: `sequence.t${symbol}`, legend, ...scaleTo(entry.unit, 'second', 1e-3) }]
}

/** Some datasheets have no table, but lines such as "0.5 ms ≤ T1 ≤ 10 ms". */
export function inequalityRows({ text, place }: Line, line: number, table: number): Row[] {
  return [...text.matchAll(INEQUALITY)].flatMap((found) => {
    const [, low, lowUnit, label = '', max, maxUnit, atLeast, atLeastUnit] = found
    const min = low ?? atLeast
    const minUnit = lowUnit ?? atLeastUnit ?? ''
    if (min === undefined && max === undefined) return []
    const values = { min: min && min + minUnit, max: max && max + (maxUnit ?? '') }
    // Zero is the same in any unit.
    const unit = Number(min) === 0 && max === undefined ? 'ms' : ''
    const isCut = /^ ?\S \(?\d/.test(text.slice(found.index + found[0].length))
    const doubts = isCut ? ['A sign in its line could not be read, so a bound may be missing.'] : []
    return [
      { line, table, label, group: '', subheading: '', unit, remark: '', values, doubts, place }
    ]
  })
}
