/** In pixels, from the top left. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export type Xy = readonly [x: number, y: number]

export interface Paint {
  fill?: string
  stroke?: string
  lineWidth?: number
  dashed?: boolean
}

export interface TextStyle {
  color: string
  size?: number
  anchor?: 'start' | 'middle' | 'end'
  bold?: boolean
}

export type Shape =
  /** `outline` is SVG path data. */
  | ({ kind: 'path'; outline: string } & Paint)
  /** `y` is the baseline. */
  | ({ kind: 'text'; x: number; y: number; text: string } & Required<TextStyle>)
  | ({ kind: 'image'; dataUrl: string } & Box)

/** A figure as shapes, which the screen, the HTML report and the PDF each put on their own page. */
export interface Drawing {
  width: number
  height: number
  shapes: Shape[]
}

const TEXT_SIZE = 11

const round = (value: number): number => Math.round(value * 100) / 100
const pair = ([x, y]: Xy): string => `${round(x)} ${round(y)}`
const through = (points: readonly Xy[]): string => `M${points.map(pair).join('L')}`

export const line = (points: readonly Xy[], paint: Paint): Shape => ({
  kind: 'path',
  outline: through(points),
  ...paint
})

export const polygon = (points: readonly Xy[], paint: Paint): Shape => ({
  kind: 'path',
  outline: `${through(points)}Z`,
  ...paint
})

export function rectangle({ x, y, width, height }: Box, paint: Paint): Shape {
  const outline = `M${pair([x, y])}h${round(width)}v${round(height)}h${round(-width)}Z`
  return { kind: 'path', outline, ...paint }
}

export function dots(centers: readonly Xy[], radius: number, paint: Paint): Shape {
  const half = (across: number) => `a${radius} ${radius} 0 1 0 ${across} 0`
  const circle = ([x, y]: Xy) => `M${pair([x - radius, y])}${half(2 * radius)}${half(-2 * radius)}Z`
  return { kind: 'path', outline: centers.map(circle).join(''), ...paint }
}

export function cross([x, y]: Xy, reach: number, paint: Paint): Shape {
  const stroke = (slope: number) => `M${pair([x - reach, y - slope])}l${2 * reach} ${2 * slope}`
  return { kind: 'path', outline: stroke(reach) + stroke(-reach), ...paint }
}

/** Text whose middle is at the given height. */
export function label([x, y]: Xy, text: string, style: TextStyle): Shape {
  const { color, size = TEXT_SIZE, anchor = 'start', bold = false } = style
  return { kind: 'text', x: round(x), y: round(y + size * 0.36), text, color, size, anchor, bold }
}

/** An estimate, as no font is at hand here. East Asian characters are square. */
export const textWidth = (text: string, size = TEXT_SIZE): number =>
  [...text].reduce((sum, character) => sum + (character > '\u2e7f' ? 1 : 0.55), 0) * size

export function shorten(text: string, width: number): string {
  if (textWidth(text) <= width) return text
  const characters = [...text].slice(0, Math.floor(width / 6))
  while (characters.length && textWidth(`${characters.join('')}…`) > width) characters.pop()
  return `${characters.join('')}…`
}

/** The least and the greatest of the finite values; infinite if there is none. */
export function extent(values: Iterable<number | null | undefined>): [number, number] {
  let least = Infinity
  let most = -Infinity
  for (const value of values) {
    if (typeof value !== 'number' || !Number.isFinite(value)) continue
    if (value < least) least = value
    if (value > most) most = value
  }
  return [least, most]
}
