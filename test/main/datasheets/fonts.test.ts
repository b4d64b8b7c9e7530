import { describe, expect, it } from 'vitest'
import { mendFonts } from '@main/datasheets/pdf/fonts'

/** What a font with no Unicode map gives for these codes, once mended. */
function mended(codes, face = 'text') {
  const glyphs = codes.map((code) => ({ text: String.fromCodePoint(code), code, font: 'f1', face }))
  return mendFonts([glyphs])[0]
    .map(({ text }) => text)
    .join('')
}
const codesOf = (text, shift = 0) => [...text].map((letter) => letter.codePointAt(0) + shift)
const SENTENCE = 'Symbol Min 0.283 Typ Max Unit'

describe('a font with no Unicode map', () => {
  it.each([-29, 39, 2236])('is read when its glyphs are %d from ASCII', (shift) => {
    expect(mended(codesOf(SENTENCE, shift))).toBe(SENTENCE)
  })

  it('is left alone when it reads well, even in capitals', () => {
    expect(mended(codesOf('THE TIMING AND THE RATING'))).toBe('THE TIMING AND THE RATING')
  })

  it('gives no digits that words have not proved', () => {
    expect(mended(codesOf('300', -29))).not.toMatch(/\d/)
  })

  it('gives Greek for the Symbol font', () => {
    expect(mended(codesOf('qf'), 'symbol')).toBe('θφ')
  })
})
