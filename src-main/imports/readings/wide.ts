import { looksNumeric } from '../table/numbers'
import { columnsOf, roleOf, textAt, valuesIn } from './block'
import type { Block } from './block'
import { hasAny, hasColor } from './columns'
import { namesPattern } from './places'

const LIGHT_WORDS = /[([].*|\b(lv|luminance|nits?)\b/gi

export const patternInHeading = (heading: string): string => heading.replace(LIGHT_WORDS, '').trim()

/** A block with a column of luminance for each pattern, as one block for each. Others stay whole. */
export function splitByPattern(block: Block): Block[] {
  if (hasAny(block, 'luminance', 'pattern') || hasColor(block)) return [block]
  const columns = { ...block.columns, red: undefined, green: undefined, blue: undefined }
  const free = columnsOf(block).filter(
    (index) =>
      !roleOf({ ...block, columns }, index) &&
      !block.given.has(index) &&
      valuesIn(block, index).some(looksNumeric)
  )
  const patterns = free.map((index) => patternInHeading(textAt(block.headings, index)))
  // Whole numbers under R, G and B alone are the codes that were sent.
  const areCodes =
    patterns.every((name) => /^(r|g|b|red|green|blue)$/i.test(name)) &&
    free.every((index) => valuesIn(block, index).every((text) => /^\d+$/.test(text)))
  if (areCodes || !patterns.every((name) => /\p{L}/u.test(name) && namesPattern(name)))
    return [block]
  return free.map((luminance, at) => ({
    ...block,
    lines: [...block.lines],
    columns: { ...columns, luminance },
    pattern: patterns[at],
    siblings: free.filter((index) => index !== luminance)
  }))
}
