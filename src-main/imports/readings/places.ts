import { messageOf } from '@shared/errors'
import { byteToLevel, levelToByte, topLevel } from '@shared/patterns/frame'
import { parsePattern, patternName } from '@shared/patterns/patterns'
import { STANDARD_LAYOUTS } from '@shared/spec/catalog'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import type { Point } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { patternAt } from '../../checks/levels'
import { plain } from './headings'
import { CellError } from './light-row'

const PATTERN_ALIASES: [RegExp, string][] = [
  [/^(w|(full)?white|wei(ss|ß)|blanco?|白色?|흰색|백색|화이트)$/, 'white'],
  [/^(k|bk|blk|(full)?black|schwarz|noir|negro|[黑黒]色?|검정|흑색|블랙)$/, 'black'],
  [/^(r|red|rot|rouge|rojo|[红紅赤]色?|적색|레드)$/, 'red'],
  [/^(g|green|grün|vert|verde|[绿綠緑]色?|녹색|그린)$/, 'green'],
  [/^(b|blue|blau|bleu|azul|[蓝藍青]色?|청색|블루)$/, 'blue'],
  [/^(crosstalk|xtalk|ct)a$/, 'crosstalk-a'],
  [/^(crosstalk|xtalk|ct)b$/, 'crosstalk-b']
]
const SIDES: Record<string, string> = { top: 'up', upper: 'up', bottom: 'down', lower: 'down' }
const IS_CENTER = /^(|c|cent(re|er)|middle|mitte|中心)$/

/** The name under which a grey that was sent as a byte is recorded. */
function patternOfByte(spec: Spec, byte: number): string {
  const level = byteToLevel(byte, spec.depthBits)
  return levelToByte(level, spec.depthBits) === byte ? patternAt(spec, level) : `code:${byte}`
}

/** The top levels that names such as W255 run to. */
export const FULL_SCALES = [63, 100, 255, 1023]

export const UNUSED_PATCH = 'no check uses a patch that is not a grey or a full primary'

/** The pattern of red, green and blue from 0 to 1, if it is a grey or a full primary. */
export function patternOfDrives(spec: Spec, drives: number[]): string | undefined {
  const top = Math.max(255, topLevel(spec))
  const codes = drives.map((drive) => Math.round(drive * top))
  const [red = 0] = codes
  if (codes.some((code) => code < 0 || code > top)) return undefined
  if (codes.every((code) => code === red)) {
    const level = (drives[0] ?? 0) * topLevel(spec)
    const isOwn = top === topLevel(spec) || Math.abs(level - Math.round(level)) < 1e-6
    return isOwn ? patternAt(spec, Math.round(level)) : patternOfByte(spec, red)
  }
  const isPrimary = codes.filter((code) => code === 0).length === 2
  return isPrimary ? ['red', 'green', 'blue'][codes.indexOf(top)] : undefined
}

type Hue = 'white' | 'black' | 'red' | 'green' | 'blue' | 'mixed'

/** The colour that a word names. Grey is white at a level, and so is no word at all. */
export function hueIn(text: string): Hue | undefined {
  const word = plain(text)
  if (/^(|gr[ae]y(scale|level)?|grau|l|灰色?)$/.test(word)) return 'white'
  if (/^(cyan|magenta|yellow|[cmy])$/.test(word)) return 'mixed'
  const name = PATTERN_ALIASES.find(([spelling]) => spelling.test(word))?.[1]
  return name?.startsWith('crosstalk') ? undefined : (name as Hue | undefined)
}

/** The parts of "R255", "grey 50 %" or "75 IRE red". */
export function splitLevel(text: string): { name: string; level: string } | undefined {
  const [, before, level, after] =
    /^(\p{L}*)[\s_-]*(\d+(?:[.,]\d+)?(?: ?(?:%|ire))?) *(\p{L}*)$/iu.exec(text) ?? []
  return level && !(before && after) ? { name: before || (after ?? ''), level } : undefined
}

export const namesPattern = (text: string): boolean =>
  plain(text) !== '' &&
  (hueIn(splitLevel(text)?.name ?? text.replace(/:.*/, '')) !== undefined ||
    PATTERN_ALIASES.some(([spelling]) => spelling.test(plain(text))))

/** The one name of a pattern that the checks use, however the table spells it. */
export function patternIn(text: string, spec: Spec, column: number | undefined): string {
  const alias = PATTERN_ALIASES.find(([spelling]) => spelling.test(plain(text)))
  if (alias) return alias[1]
  try {
    const pattern = parsePattern(text.replace(/^(?:gr[ae]y|l)[\s_-]*(?=\d)/i, 'gray:'), spec)
    const [value = topLevel(spec)] = pattern.values
    if (pattern.kind.name === 'gray') return patternAt(spec, value)
    return pattern.kind.name === 'code' ? patternOfByte(spec, value) : patternName(pattern, spec)
  } catch (error) {
    const usual = 'white, black, red, green, blue, gray:N, crosstalk-a or crosstalk-b'
    const unknown = messageOf(error).startsWith('There is no pattern')
    throw new CellError(
      column,
      unknown ? `"${text.slice(0, 40)}" is not a pattern. Use ${usual}.` : messageOf(error)
    )
  }
}

/** The ninth of the screen that words such as "top left" name, as "up left"; the centre is empty. */
export function regionNamed(text: string): string | undefined {
  const parts = /^(top|upper|up|bottom|lower|down)?(cent(?:re|er)|middle)?(left|right)?$/.exec(
    plain(text)
  )
  const [all, down = '', , across = ''] = parts ?? []
  return all ? `${SIDES[down] ?? down} ${across}`.trim() : undefined
}

export function regionOf({ x, y }: Point): string {
  const third = (share: number, low: string, high: string) =>
    share < 0.4 ? low : share > 0.6 ? high : ''
  return `${third(y, 'up', 'down')} ${third(x, 'left', 'right')}`.trim()
}

export const namesCenter = (text: string): boolean => IS_CENTER.test(plain(text))

/** Takes "13", "13.0", "13 points" and "13pt" alike. */
export function layoutNameIn(text: string, spec: Spec): string {
  const name = text.trim().replace(/^(\d+)([.,]0+|[\s-]*(p|pts?|points?))$/i, '$1')
  const known = [...Object.keys(spec.layouts), 'crosstalk']
  return known.find((each) => plain(each) === plain(name)) ?? name
}

export const hasLayout = (spec: Spec, layout: string): boolean =>
  layoutPoints(spec, layout).length > 0

const withUsualLayouts = (spec: Spec): Spec => ({
  ...spec,
  layouts: { ...STANDARD_LAYOUTS, ...spec.layouts }
})

/** The layout that is a grid of this shape; the spec's own before a usual one. */
export function gridLayoutOf(spec: Spec, columns: number, rows: number): string | undefined {
  const known = withUsualLayouts(spec)
  return [...Object.keys(spec.layouts), ...Object.keys(known.layouts)].find((name) => {
    const points = layoutPoints(known, name)
    const inTopRow = points.filter(({ y }) => y === points[0]?.y).length
    return points.length === columns * rows && inTopRow === columns
  })
}

/** A layout that the spec lacks is taken in its usual form, so that its centre can still serve. */
export function pointIn(
  cells: { layout: string; point: string },
  spec: Spec,
  columns: { layout?: number; point?: number }
): Point {
  const word = plain(cells.point.replace(/[.,]0+$/, ''))
  const side = SIDES[word] ?? word
  const layout = cells.layout || (/^(up|down|left|right)$/.test(side) ? 'crosstalk' : '')
  if (namesCenter(cells.point) && (word !== '' || namesCenter(layout))) return CENTER
  const own = Object.keys(spec.layouts).join(', ')
  if (layout === '')
    throw new CellError(
      columns.layout ?? columns.point,
      `point "${cells.point}" needs its layout, since each numbers its points differently. ${spec.model} has: ${own}. Add a column for it, or give --layout.`
    )
  const points = layoutPoints(withUsualLayouts(spec), layout)
  if (points.length === 0)
    throw new CellError(
      columns.layout,
      `there is no layout "${layout.slice(0, 40)}". Use ${own} or crosstalk, or leave it empty for the centre.`
    )
  const label = /^[^-.,]*$|[.,]0+$/.test(cells.point)
    ? side.replace(/^(point|pt|p|l)?0*(?=\d)/, '')
    : cells.point
  const point = points.find((each) => each.label === label)
  if (point) return point
  const choices = layout === 'crosstalk' ? 'up, down, left or right' : `1 to ${points.length}`
  throw new CellError(
    columns.point,
    `layout ${layout} has no point "${cells.point.slice(0, 40)}". Use ${choices}.`
  )
}
