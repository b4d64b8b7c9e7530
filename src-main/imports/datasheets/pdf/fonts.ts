import type { Glyph } from './typesetter'

/** A font with no Unicode map gives glyph numbers, and most fonts number ASCII in order. */
const TRUETYPE_SHIFT = 29
const SHIFTS = [0, TRUETYPE_SHIFT, 31, 30, 28]
const SAMPLE_GLYPHS = 20_000
const COMMON_WORDS = /the|and|tion|ing|Min|Max|Typ|Note|LCD|TFT|Unit|Symbol|Power|Volt|Color/g

/** Signs beyond ASCII, by their numbers in the usual TrueType order. */
const TRUETYPE_SIGNS: Record<number, string> = {
  131: '°',
  147: '±',
  148: '≤',
  149: '≥',
  151: 'μ',
  177: '-',
  237: '-',
  238: '×',
  240: '2'
}

/** The Symbol font's codes, which Word puts in Unicode's private area. */
const SYMBOL_CODES = 'qQfFjdDm\xa3\xb0\xb1\xb3\xb4'
const SYMBOL_SIGNS = 'θθφφφδΔμ≤°±≥×'
const UNREADABLE = '\ufffd'

const isUnmapped = ({ text, code }: Glyph): boolean => text.codePointAt(0) === code

function shifted(code: number, shift: number): string {
  if (code + shift >= 32 && code + shift < 127) return String.fromCharCode(code + shift)
  return (shift === TRUETYPE_SHIFT && TRUETYPE_SIGNS[code]) || UNREADABLE
}

/** The shift under which a font spells English; none if it has too few words to tell. */
function provenShift(codes: number[]): number | undefined {
  const sample = codes.slice(0, SAMPLE_GLYPHS)
  const hits = SHIFTS.map(
    (shift) =>
      sample
        .map((code) => shifted(code, shift))
        .join('')
        .match(COMMON_WORDS)?.length ?? 0
  )
  const most = Math.max(...hits)
  return most > 0 ? SHIFTS[hits.indexOf(most)] : undefined
}

function readable(text: string): string {
  return text
    .replace(/[\uf020-\uf0ff]/g, (sign) => {
      const code = String.fromCharCode(sign.charCodeAt(0) - 0xf000)
      return SYMBOL_SIGNS[SYMBOL_CODES.indexOf(code)] ?? (code < '\x7f' ? code : UNREADABLE)
    })
    .replace(/[^\P{Cc}\s]/gu, UNREADABLE)
}

/** Gives each glyph of a document the text that a reader sees. */
export function mendFonts(glyphs: Glyph[]): void {
  const codesByFont = new Map<string, number[]>()
  for (const { font, code } of glyphs.filter(isUnmapped)) {
    const codes = codesByFont.get(font) ?? []
    codesByFont.set(font, codes)
    codes.push(code)
  }
  const shifts = new Map([...codesByFont].map(([font, codes]) => [font, provenShift(codes)]))
  // A font used only for figures has no words, but its digits are control codes.
  if ([...shifts.values()].includes(TRUETYPE_SHIFT))
    for (const [font, codes] of codesByFont)
      if (shifts.get(font) === undefined && codes.some((code) => code < 32))
        shifts.set(font, TRUETYPE_SHIFT)

  for (const glyph of glyphs) {
    const shift = isUnmapped(glyph) && shifts.get(glyph.font)
    glyph.text = shift ? shifted(glyph.code, shift) : readable(glyph.text)
  }
}
