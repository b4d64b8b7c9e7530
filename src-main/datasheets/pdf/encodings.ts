/** Turns a font's glyph number into text; undefined where it has no such glyph. */
export type Encoding = (code: number) => string | undefined

/** Most fonts number the ASCII characters in order, and most TrueType ones from this far below. */
export const TRUETYPE_SHIFT = 29

const tableOf = (characters: string, codes: number[]): Map<number, string> =>
  new Map(codes.map((code, index) => [code, characters.charAt(index)]))

const TRUETYPE_SIGNS = tableOf('°±≤≥μ--×2', [131, 147, 148, 149, 151, 177, 237, 238, 240])

export const shiftedAscii =
  (shift: number): Encoding =>
  (code) => {
    if (code + shift >= 32 && code + shift < 127) return String.fromCharCode(code + shift)
    return shift === TRUETYPE_SHIFT ? TRUETYPE_SIGNS.get(code) : undefined
  }

/** Calibri, the default of Microsoft Office, keeps each letter's accented forms next to it. */
const CALIBRI = new Map([
  ...tableOf(' ABCDEFGHIJKLM', [3, 4, 17, 18, 24, 28, 38, 39, 44, 47, 58, 60, 62, 68]),
  ...tableOf('NOPQRSTUVWXYZ', [69, 75, 87, 89, 90, 94, 100, 104, 115, 116, 121, 122, 127]),
  ...tableOf('abcdefghijklm', [258, 271, 272, 282, 286, 296, 336, 346, 349, 361, 364, 367, 373]),
  ...tableOf('nopqrstuvwxyz', [374, 381, 393, 395, 396, 400, 410, 437, 448, 449, 454, 455, 460]),
  ...tableOf('0123456789', [1004, 1005, 1006, 1007, 1008, 1009, 1010, 1011, 1012, 1013]),
  ...tableOf(',:./-_()%+=', [853, 855, 856, 876, 882, 890, 894, 895, 1081, 1085, 1089])
])
export const calibri: Encoding = (code) => CALIBRI.get(code)

const SYMBOL_CODES = [...'qQfFjydDmt\xa3\xb0\xb1\xb3\xb4'].map((code) => code.charCodeAt(0))
const SYMBOL_SIGNS = tableOf('θθφφφψδΔμτ≤°±≥×', SYMBOL_CODES)

/** The Symbol font by its character codes, where q is θ. */
export const symbol: Encoding = (code) => SYMBOL_SIGNS.get(code) ?? shiftedAscii(0)(code)

const SYMBOL_GLYPH_SIGNS = tableOf('≤°±≥×', [100, 113, 114, 116, 117])

/** The Symbol font by its glyph numbers. */
export const symbolGlyphs: Encoding = (code) =>
  SYMBOL_GLYPH_SIGNS.get(code) ?? (code < 98 ? symbol(code + TRUETYPE_SHIFT) : undefined)
