import type { MethodOf } from '@shared/spec/method'
import { joinText } from '../sheet'
import { numbersOf } from '../values'
import { notesBelow } from './candidate'
import type { Entry, Meaning, Vocabulary } from './candidate'

type Formula = Pick<Meaning, 'scale' | 'doubt'> & { formula: MethodOf<'uniformity'>['formula'] }

const USUAL_POINTS = '9'
const POINT_WORDS: Record<string, string> = { five: '5', nine: '9', thirteen: '13' }
const POINTS =
  /(?<![\d.])(5|9|13|15|17|25|160|five|nine|thirteen)[ -]?(?:measur\w+ )?(?:p\b|pts?\b|point|position|spot)/

/** A fraction's bar is no text, so its two halves are only lines near each other. */
const OVER_MEAN = /\b([lby]) ?min\b(?![^]*\b\1 ?max)[^]*\b\1 ?av[eg]\b/

function pointsIn(text: string): string | undefined {
  const count =
    POINTS.exec(text)?.[1] ?? /(?:[δΔ\ufffd]|\b)[ylw]{1,2} ?(5|9|13|17)\b/.exec(text)?.[1]
  return count && (POINT_WORDS[count] ?? count)
}

/** The sentences of the notes that define uniformity. */
function definitionIn(notes: string): string {
  const lines = notes.split('\n')
  const isNear = (index: number) =>
    lines.slice(Math.max(0, index - 3), index + 1).some((line) => /uniform|variation/.test(line))
  return lines.filter((_, index) => isNear(index)).join('\n')
}

/** The side of the bound and the size of the numbers tell the three usual formulas apart. */
function formulaOf({ range }: Entry, definition: string): Formula {
  const values = numbersOf(range)
  const asks = (guess: string) => `Check the formula: the values suggest ${guess}.`
  const usesMean =
    /\/ ?\(?(l|b|y)? ?(ave|avg|mean)|max\w* ?\+ ?\w*min/.test(definition) ||
    OVER_MEAN.test(definition)
  const other = usesMean
    ? 'The notes seem to define a formula that Panelbench does not have.'
    : undefined
  if (values.every((value) => value >= 1 && value < 4))
    return { formula: 'max/min', doubt: range.min === undefined ? other : asks('Lmax / Lmin') }
  if (values.every((value) => value < 1))
    return { formula: 'min/max', scale: 100, doubt: asks('Lmin / Lmax, here turned into percent') }
  if (range.min !== undefined || (range.max === undefined && (range.typ ?? 0) > 50))
    return { formula: 'min/max', doubt: other }
  const isSpread = /max\w* ?- ?\w*min/.test(definition)
  return { formula: 'spread', doubt: isSpread ? other : asks('100 (Lmax - Lmin) / Lmax') }
}

function doubtAboutPoints(label: string, points: string | undefined): string | undefined {
  const named = new Set([...label.matchAll(new RegExp(POINTS, 'g'))].map(([, count]) => count))
  if (named.size > 1) return 'The row names two sets of points.'
  return points ? undefined : `The number of points is not stated, and ${USUAL_POINTS} was assumed.`
}

export const uniformityVocabulary: Vocabulary = (entry, { lines }) => {
  const { label, name } = entry
  if (/\bwnu\b|neighbo|adjacent/.test(label) && entry.section.topic === 'optical') {
    const assumption = 'The largest ratio, brighter over darker, between neighbouring points.'
    return [{ id: 'uniformity.neighbor', assumption, doubt: `Check the formula. ${assumption}` }]
  }
  const isUniformity = /\bunif[oi]|(lumin\w+|white|brightness) variation|homogen/.test(name)
  if (
    !isUniformity ||
    /colou?r|chroma|black|contrast|\bcr\b(?! ?[=≥>])|cd\//.test(`${label} ${entry.unit}`)
  )
    return []

  const definition = definitionIn(notesBelow(entry, lines))
  const points =
    pointsIn(label) ?? pointsIn(`${name} ${entry.row.remark.toLowerCase()}`) ?? pointsIn(definition)
  const layout = points ?? USUAL_POINTS
  const { formula, scale, doubt } = formulaOf(entry, definition)
  return [
    {
      id: `uniformity.${layout}`,
      method: { kind: 'uniformity', layout, formula },
      scale,
      doubt: joinText([doubtAboutPoints(label, points), doubt]) || undefined
    }
  ]
}
