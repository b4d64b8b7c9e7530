import type { Cell } from '../table/grid'
import { scaleOf } from './headings'
import { FULL_SCALES, namesPattern, splitLevel } from './places'

/** A column of luminance whose heading says what was read, as "Black", "P3" or "White P3" does. */
export interface LightColumn {
  index: number
  pattern?: string
  point?: string
  /** As L1 or Lv1, whose number could count repeats too. */
  doubtful?: boolean
}

const LIGHT_WORDS = /[([].*|\b(lv|luminance|nits?)\b/gi
const POINT = /^(.*?) ?(?:\bp|\bpt|point|pos|#) ?0*(\d{1,3})$/i
const NUMBERED = /^(?:l|lv|y|w|white) ?0*(\d{1,3})(?: ?[([].*)?$/i
/** The smallest usual layout. */
const LEAST_POINTS = 5

const patternInHeading = (heading: Cell): string =>
  `${heading}`.replaceAll('_', ' ').replace(LIGHT_WORDS, '').trim()

const isPattern = (name: string): boolean => /\p{L}/u.test(name) && namesPattern(name)

export const countsFromOne = (columns: LightColumn[]): boolean =>
  columns.every((_, at) => columns.some(({ point }) => point === `${at + 1}`))

function hasOtherUnit(heading: Cell): boolean {
  const unit = /[([](.*)/.exec(`${heading}`)?.[1] ?? ''
  return /[\p{L}%]/u.test(unit) && !scaleOf(unit)
}

/** Among the columns at `among`, those that hold the luminance of one pattern or point. */
export function lightColumnsIn(headings: Cell[], among: number[]): LightColumn[] {
  const free = among.filter((index) => !hasOtherUnit(headings[index] ?? ''))
  const numbered = free.flatMap((index) => {
    const point = NUMBERED.exec(`${headings[index]}`.replaceAll('_', ' '))?.[1]
    return point ? [{ index, point, doubtful: true }] : []
  })
  const counts = numbered.length >= LEAST_POINTS && countsFromOne(numbered)
  const found = free.flatMap((index): LightColumn[] => {
    const own = counts && numbered.find((each) => each.index === index)
    if (own) return [own]
    const name = patternInHeading(headings[index] ?? '')
    const [, pattern, point] = POINT.exec(name) ?? []
    if (point && (!pattern || isPattern(pattern)))
      return [{ index, point, pattern: pattern || undefined }]
    return isPattern(name) ? [{ index, pattern: name }] : []
  })
  // K17 and B002 are serial numbers, unless such names run up to a top level.
  const levelOf = ({ pattern = '' }: LightColumn) => parseFloat(splitLevel(pattern)?.level ?? '0')
  const areLevels = FULL_SCALES.includes(Math.max(...found.map(levelOf)))
  return found.filter((each) => areLevels || !levelOf(each) || /^(gr|l)/i.test(each.pattern ?? ''))
}
