import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { create } from 'fontkit'
import type { Font } from 'fontkit'

/** Each is found from its package's main file. */
const FILES = {
  regular: ['@expo-google-fonts/inter', '400Regular/Inter_400Regular.ttf'],
  bold: ['@expo-google-fonts/inter', '600SemiBold/Inter_600SemiBold.ttf'],
  zh: ['@embedpdf/fonts-sc', '../fonts/NotoSansHans-Regular.otf'],
  ja: ['@embedpdf/fonts-jp', '../fonts/NotoSansJP-Regular.otf'],
  ko: ['@embedpdf/fonts-kr', '../fonts/NotoSansKR-Regular.otf']
} as const
export type FontName = keyof typeof FILES

export interface TextRun {
  font: FontName
  text: string
}

const packages = createRequire(__filename)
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
  const [owner, file] = FILES[name]
  const font = create(readFileSync(join(dirname(packages.resolve(owner)), file))) as Font
  Object.assign(font, { layout: (text: string) => plainLayout(font, text) })
  opened.set(name, font)
  return font
}

const has = (name: FontName, character: string): boolean =>
  fontOf(name).hasGlyphForCodePoint(character.codePointAt(0) ?? 0)

/** The three languages draw some shared characters differently: go by the script, then the PC's language. */
function fallbacksFor(text: string): FontName[] {
  const language = Intl.DateTimeFormat().resolvedOptions().locale.slice(0, 2)
  const script = /\p{sc=Hangul}/u.test(text)
    ? 'ko'
    : /[\p{sc=Hira}\p{sc=Kana}]/u.test(text)
      ? 'ja'
      : language
  const order = (['zh', 'ja', 'ko'] as const).filter((name) => name !== script)
  const all: FontName[] =
    script === 'ja' || script === 'ko' || script === 'zh' ? [script, ...order] : order
  const han = text.match(/\p{sc=Han}/gu) ?? []
  const whole = all.find((name) => han.every((character) => has(name, character)))
  return whole ? [whole, ...all] : all
}

/** Splits text by the font that has each character. One that none has is written as its code point. */
export function textRuns(text: string, bold: boolean): TextRun[] {
  const main = bold ? 'bold' : 'regular'
  if (/^[ -~]*$/.test(text)) return [{ font: main, text }]
  const runs: TextRun[] = []
  let fallbacks: FontName[] | undefined
  for (const character of text.normalize('NFC').replace(/\p{Variation_Selector}/gu, '')) {
    const visible = !/\p{C}/u.test(character)
    const found = !visible
      ? undefined
      : has(main, character)
        ? main
        : (fallbacks ??= fallbacksFor(text)).find((name) => has(name, character))
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
    const run = found
      ? { font: found, text: character }
      : ({ font: main, text: `[U+${code}]` } as const)
    const last = runs.at(-1)
    if (last?.font === run.font) last.text += run.text
    else runs.push({ ...run })
  }
  return runs
}
