import { readFileSync } from 'node:fs'
import { once, partition } from 'es-toolkit'
import { create } from 'fontkit'
import type { Font } from 'fontkit'
import { fontPath } from '../../support/font-files'
import type { FontName } from '../../support/font-files'

interface Stretch {
  font: FontName
  text: string
}

const opened = new Map<FontName, Font>()

/**
 * One glyph for each character, which is all that these scripts need. Full shaping takes a quarter
 * of a report's time, and would turn the x of a serial number such as 12x34 into a times sign.
 */
function plainLayout(font: Font, text: string) {
  const glyphs = font.glyphsForString(text)
  const positions = glyphs.map(({ advanceWidth }) => ({
    xAdvance: advanceWidth,
    yAdvance: 0,
    xOffset: 0,
    yOffset: 0
  }))
  return {
    glyphs,
    positions,
    // PDFKit scales the positions in place before it reads this.
    get advanceWidth() {
      return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0)
    }
  }
}

/** The large East Asian fonts are opened only when a character needs them. */
export function fontOf(name: FontName): Font {
  const known = opened.get(name)
  if (known) return known
  const font = create(readFileSync(fontPath(name))) as Font
  Object.assign(font, { layout: (text: string) => plainLayout(font, text) })
  opened.set(name, font)
  return font
}

const has = (name: FontName, character: string): boolean =>
  fontOf(name).hasGlyphForCodePoint(character.codePointAt(0) ?? 0)

const EAST_ASIAN = ['zh', 'ja', 'ko'] as const

/** By the script, or else the PC's own. */
function languageOf(text: string): string {
  if (/\p{sc=Hangul}/u.test(text)) return 'ko'
  if (/[\p{sc=Hira}\p{sc=Kana}]/u.test(text)) return 'ja'
  return Intl.DateTimeFormat().resolvedOptions().locale.slice(0, 2)
}

/** The three languages draw some shared characters differently, so a text keeps to one font if it can. */
function fallbacksFor(text: string): FontName[] {
  const language = languageOf(text)
  const fonts = partition(EAST_ASIAN, (name) => name === language).flat()
  const han = text.match(/\p{sc=Han}/gu) ?? []
  const whole = fonts.find((name) => han.every((character) => has(name, character)))
  return whole ? [whole, ...fonts] : fonts
}

const codePointOf = (character: string): string =>
  `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`

/** Splits text by the font that has each character. One that none has is written as its code point. */
export function stretchesOf(text: string, bold: boolean): Stretch[] {
  const main = bold ? 'bold' : 'regular'
  if (/^[ -~]*$/.test(text)) return [{ font: main, text }]
  const fallbacks = once(() => fallbacksFor(text))
  const fontFor = (character: string): FontName | undefined => {
    if (/\p{C}/u.test(character)) return undefined
    return has(main, character) ? main : fallbacks().find((name) => has(name, character))
  }
  const stretches: Stretch[] = []
  for (const character of text.normalize('NFC').replace(/\p{Variation_Selector}/gu, '')) {
    const font = fontFor(character)
    const next: Stretch = font
      ? { font, text: character }
      : { font: main, text: codePointOf(character) }
    const last = stretches.at(-1)
    if (last?.font === next.font) last.text += next.text
    else stretches.push(next)
  }
  return stretches
}
