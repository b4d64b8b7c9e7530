import type { Word } from '../layout/page'
import { plainSpelling } from '../spelling'
import { PX_PER_PT, heightOf } from './bitmap'
import type { Bitmap } from './bitmap'
import { inkByColumn, widestBetween, withFaintSigns } from './figures'
import type { Character } from './model'
import { MARGIN_PX } from './picture'
import type { Phrase } from './picture'

const SURE = 0.9
/** Below this, what was read is a speck or a piece of a drawing. */
const LEAST_CONFIDENCE = 0.3
/** In ems. */
const CAPITAL = 0.72
const SMALL_LETTER = 0.52
const DESCENDER = 0.2
const SPACE = 0.27

export interface ReadWord extends Word {
  /** Why a figure in it may be wrong. */
  doubt?: string
}

const spell = (characters: Character[]): string => characters.map(({ text }) => text).join('')

/** The type's size and the middle of its capitals, from how far its letters reach. */
function typeOf(text: string, phrase: Phrase): Pick<Word, 'y' | 'size'> {
  if (/\p{sc=Han}/u.test(text))
    return { y: (phrase.top + phrase.bottom) / 2, size: heightOf(phrase) / 0.92 }
  const above = /^[acegmnopqrsuvwxyz.,~-]+$/.test(text) ? SMALL_LETTER : CAPITAL
  const below = /[gjpqyμ()[\]_]/.test(text) ? DESCENDER : 0
  const size = heightOf(phrase) / (above + below)
  return { y: phrase.bottom - size * (below + CAPITAL / 2), size }
}

/** Mends letters that look like digits, in what is otherwise a number. */
function mended(text: string): string {
  const isNumber = /^[-+(]*[\dOolI]+([.,:][\dOolI]+)?\)?$/.test(text) && /\d/.test(text)
  if (!isNumber || /^[IOl]+\d+$/.test(text)) return text.replace(/^[l1]tem/, 'Item')
  return text
    .replace(/[Oo]/g, '0')
    .replace(/[lI]/g, '1')
    .replace(/^([-+(]*\d)[:](?=\d)/, '$1.')
}

function doubtAbout(characters: Character[], text: string): string | undefined {
  if (!/^[-+(±≤≥<>]*\d/.test(text)) return undefined
  const added = characters.find(({ confidence }) => confidence === 0)
  if (added)
    return `The ${added.text === '.' ? 'decimal point' : 'minus sign'} in "${text}" is faint in the picture.`
  if (/^\W*0\d+\W*$/.test(text)) return `"${text}" may have lost its decimal point in the picture.`
  const isUnsure = characters.some(
    ({ text, confidence }) => /[\d.-]/.test(text) && confidence < SURE
  )
  return isUnsure || text !== plainSpelling(spell(characters))
    ? `"${text}" is hard to read in the picture.`
    : undefined
}

/** The model leaves out many spaces, so wide gaps in the ink count too. */
function splitAtSpaces(characters: Character[], cutOut: Bitmap, emPx: number) {
  const ink = inkByColumn(cutOut, 0, 1)
  const words = [{ characters: characters.slice(0, 1), from: MARGIN_PX.across, to: 0 }]
  for (const character of characters.slice(1)) {
    const word = words.at(-1)
    const last = word?.characters.at(-1)
    if (!word || !last) continue
    const gap = widestBetween(last, character, (x) => (ink[x] ?? 0) < 0.35)
    // A 1 or a point has room on either side, as has a Chinese character.
    const isRoomy = /^[\d.,]{2}$|\p{sc=Han}{2}/u.test(last.text + character.text)
    const isSpace = isRoomy
      ? gap.length > emPx * SPACE * 1.8 || (character.spaceBefore > 0.5 && last.text !== '.')
      : gap.length > emPx * SPACE || character.spaceBefore > 0.15
    if (!isSpace) word.characters.push(character)
    else {
      const centre = gap[Math.floor(gap.length / 2)] ?? (last.x + character.x) / 2
      const half = Math.max(gap.length, emPx * SPACE) / 2
      word.to = centre - half
      words.push({ characters: [character], from: centre + half, to: 0 })
    }
  }
  return words.map((word) => ({ ...word, to: word.to || cutOut.width - MARGIN_PX.across }))
}

export function wordsIn(phrase: Phrase, read: Character[]): ReadWord[] {
  const { cutOut } = phrase
  if (!cutOut || read.every(({ confidence }) => confidence < LEAST_CONFIDENCE)) return []
  const characters = withFaintSigns(read, cutOut)
  const { y, size } = typeOf(spell(characters), phrase)
  const onPage = (x: number) => phrase.left + (x - MARGIN_PX.across) / PX_PER_PT
  return splitAtSpaces(characters, cutOut, size * PX_PER_PT).map(({ characters, from, to }) => {
    const text = mended(plainSpelling(spell(characters)))
    const doubt = doubtAbout(characters, text)
    return { text, left: onPage(from), right: onPage(to), y, size, doubt }
  })
}
