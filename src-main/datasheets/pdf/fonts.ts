import { TRUETYPE_SHIFT, calibri, shiftedAscii, symbol, symbolGlyphs } from './encodings'
import type { Encoding } from './encodings'
import type { Glyph } from './typesetter'

const COMMON_WORDS =
  'the and tion ing Min Max Typ Note LCD LED GND VDD Unit Symbol Power Volt ignal'.split(' ')
const SAMPLE_GLYPHS = 6000
/** The letters of common words that an encoding must give before it is believed. */
const PROOF_LETTERS = 9
const PRIVATE_SYMBOLS = 0xf000
const UNREADABLE = '\ufffd'

/** With no Unicode map, or one that maps each code to itself, pdf.js gives the code as the text. */
const isUnmapped = ({ text, code }: Glyph): boolean => text.codePointAt(0) === code

const lettersProved = (text: string, words: string[]): number =>
  words.reduce((sum, word) => sum + (text.split(word).length - 1) * word.length, 0)

/** Each shift that would make some run of the codes spell a common word. */
function possibleShifts(codes: number[]): number[] {
  const shifts = new Set<number>()
  for (const word of COMMON_WORDS) {
    const letters = [...word].map((letter) => letter.charCodeAt(0))
    codes.forEach((code, start) => {
      const shift = word.charCodeAt(0) - code
      if (letters.every((letter, index) => letter - shift === codes[start + index]))
        shifts.add(shift)
    })
  }
  return [...shifts]
}

/** The encoding under which a font spells English: null if it does as it is, undefined if none does. */
function provenEncoding(all: number[]): Encoding | null | undefined {
  const codes = all.slice(0, SAMPLE_GLYPHS)
  const asIs = codes
    .map((code) => String.fromCodePoint(code))
    .join('')
    .toLowerCase()
  const provedAsIs = lettersProved(
    asIs,
    COMMON_WORDS.map((word) => word.toLowerCase())
  )
  const encodings = [...possibleShifts(codes).map(shiftedAscii), calibri]
  const proofs = encodings.map((encoding) =>
    lettersProved(codes.map((code) => encoding(code) ?? UNREADABLE).join(''), COMMON_WORDS)
  )
  const best = Math.max(...proofs)
  if (best >= Math.max(PROOF_LETTERS, provedAsIs * 2)) return encodings[proofs.indexOf(best)]
  return provedAsIs > 0 ? null : undefined
}

function readable({ text, face }: Glyph): string {
  const code = text.codePointAt(0) ?? 0
  if (code > PRIVATE_SYMBOLS && code < PRIVATE_SYMBOLS + 256)
    return symbol(code - PRIVATE_SYMBOLS) ?? UNREADABLE
  if (face === 'symbol' && /^[a-z]$/i.test(text)) return symbol(code) ?? text
  return text.replace(/[^\P{Cc}\s]/gu, UNREADABLE)
}

/** The glyphs of each page, with the text that a reader sees. */
export function mendFonts(pages: Glyph[][]): Glyph[][] {
  const codesByFont = new Map<string, number[]>()
  for (const { font, code } of pages.flat().filter(isUnmapped)) {
    const codes = codesByFont.get(font) ?? []
    codesByFont.set(font, codes)
    codes.push(code)
  }
  const encodings = new Map([...codesByFont].map(([font, codes]) => [font, provenEncoding(codes)]))
  // A font used only for figures has no words, but TrueType's digits are control codes.
  const hasTrueTypeOrder = [...encodings.values()].some((encoding) => encoding?.(19) === '0')
  for (const [font, codes] of codesByFont)
    if (hasTrueTypeOrder && encodings.get(font) === undefined && codes.some((code) => code < 32))
      encodings.set(font, shiftedAscii(TRUETYPE_SHIFT))

  const textOf = (glyph: Glyph): string => {
    const encoding = glyph.face === 'symbol-glyphs' ? symbolGlyphs : encodings.get(glyph.font)
    return encoding && isUnmapped(glyph) ? (encoding(glyph.code) ?? UNREADABLE) : readable(glyph)
  }
  return pages.map((glyphs) => glyphs.map((glyph) => ({ ...glyph, text: textOf(glyph) })))
}
