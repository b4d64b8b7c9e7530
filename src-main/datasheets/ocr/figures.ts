import { range } from 'es-toolkit'
import { WHITE } from './bitmap'
import type { Bitmap } from './bitmap'
import type { Character } from './model'
import { MARGIN_PX } from './picture'

/** The darkest level in each column, from 0 to 1, between two shares of the writing's height. */
export function inkByColumn({ width, height, data }: Bitmap, from: number, to: number): number[] {
  const row = (share: number) => Math.round(MARGIN_PX.down + share * (height - MARGIN_PX.down * 2))
  const rows = range(row(from), Math.max(row(from) + 1, row(to)))
  return range(width).map(
    (x) => 1 - Math.min(...rows.map((y) => data[y * width + x] ?? WHITE)) / WHITE
  )
}

const isDigit = (character?: Character): character is Character => /\d/.test(character?.text ?? '')

/** The widest stretch of columns between two characters that pass a test. */
export function widestBetween(a: Character, b: Character, test: (x: number) => boolean): number[] {
  let [widest, stretch]: [number[], number[]] = [[], []]
  for (const x of range(Math.round(a.x), Math.round(b.x) + 1)) {
    stretch = test(x) ? [...stretch, x] : []
    if (stretch.length > widest.length) widest = stretch
  }
  return widest
}

/** A character that the model did not read is put in with no confidence. */
const restored = (text: string, x: number): Character => ({
  text,
  x,
  confidence: 0,
  spaceBefore: 0,
  pointBefore: 0
})

/** The model passes over a faint decimal point or minus sign, so the ink is searched for them. */
export function withFaintSigns(characters: Character[], cutOut: Bitmap): Character[] {
  if (!characters.some(isDigit)) return characters
  const height = cutOut.height - MARGIN_PX.down * 2
  const [top, waist, foot] = [
    inkByColumn(cutOut, 0, 0.3),
    inkByColumn(cutOut, 0.3, 0.68),
    inkByColumn(cutOut, 0.78, 1)
  ]
  const at = (ink: number[], x: number) => ink[x] ?? 0
  const hasPoint = (a: Character, b: Character): boolean => {
    const gap = widestBetween(a, b, (x) => Math.max(at(top, x), at(waist, x)) < 0.3)
    const centre = gap.slice(Math.floor(gap.length / 3), Math.ceil((gap.length * 2) / 3))
    const dot = Math.max(0, ...centre.map((x) => at(foot, x) - Math.max(at(top, x), at(waist, x))))
    // The foot of a 1 looks like a point, so beside one the model must have seen something too.
    const isSeen =
      b.pointBefore > 0.003 ? dot > 0.08 : dot > 0.12 && !(a.text + b.text).includes('1')
    return gap.length > height * 0.2 && (isSeen || b.pointBefore > 0.05)
  }
  const isDashColumn = (x: number) =>
    at(waist, x) > 0.25 && Math.max(at(top, x), at(foot, x)) < at(waist, x) * 0.35
  const hasMinus = range(MARGIN_PX.across + 1, MARGIN_PX.across + Math.ceil(height * 0.3)).every(
    isDashColumn
  )
  const isPlain = /^[^.,]*$/.test(characters.map(({ text }) => text).join(''))
  return characters.flatMap((character, index) => {
    const before = characters[index - 1]
    if (!isDigit(character)) return [character]
    if (index === 0 && hasMinus) {
      const isTheDash = character.text === '1' && character.x < MARGIN_PX.across + height * 0.45
      return [restored('-', MARGIN_PX.across), ...(isTheDash ? [] : [character])]
    }
    if (!isPlain || !isDigit(before) || !hasPoint(before, character)) return [character]
    return [restored('.', (before.x + character.x) / 2), { ...character, spaceBefore: 0 }]
  })
}
