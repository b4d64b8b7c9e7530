import { messageOf } from '@shared/errors'
import { byteToLevel, levelToByte, topLevel } from '@shared/patterns/frame'
import { parsePattern, patternName } from '@shared/patterns/patterns'
import { STANDARD_LAYOUTS } from '@shared/spec/catalog'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import type { Point } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { patternAt } from '../../checks/levels'
import { plain } from './columns'
import { CellError } from './light-row'

const PATTERN_ALIASES: [RegExp, string][] = [
  [/^(w|(full)?white|wei(ss|ß)|blanc|白色?|흰색)$/, 'white'],
  [/^(k|bk|blk|(full)?black|schwarz|noir|[黑黒]色?|검정)$/, 'black'],
  [/^(r|rot|rouge|[红紅赤]色?)$/, 'red'],
  [/^(g|grün|vert|[绿綠緑]色?)$/, 'green'],
  [/^(b|blau|bleu|[蓝藍青]色?)$/, 'blue'],
  [/^(crosstalk|xtalk|ct)a$/, 'crosstalk-a'],
  [/^(crosstalk|xtalk|ct)b$/, 'crosstalk-b']
]
const SIDES: Record<string, string> = { top: 'up', upper: 'up', bottom: 'down', lower: 'down' }
const IS_CENTER = /^(|c|cent(re|er)|middle|mitte|中心)$/

/** The name under which a grey that was sent as a byte is recorded. */
export function patternOfByte(spec: Spec, byte: number): string {
  const level = byteToLevel(byte, spec.depthBits)
  return levelToByte(level, spec.depthBits) === byte ? patternAt(spec, level) : `code:${byte}`
}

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
      `point "${cells.point}" needs its layout, since each numbers its points differently. ${spec.model} has: ${own}.`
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
