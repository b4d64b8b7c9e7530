import type { Word } from '../layout/page'
import { plainSpelling } from '../spelling'
import type { Glyph } from './typesetter'

/** In ems. */
const WORD_GAP = 0.17
const SUBSCRIPT_DROP = 0.5
const HALF_CAPITAL = 0.35

function continues(last: Glyph, glyph: Glyph): boolean {
  const size = Math.max(last.size, glyph.size)
  const gap = (glyph.left - last.right) / size
  const drop = Math.abs(glyph.baseline - last.baseline) / size
  return gap < WORD_GAP && gap > -0.5 && drop < SUBSCRIPT_DROP
}

/** Writers draw text again for bold type, or in clipped pieces. */
function withoutOverprints(glyphs: Glyph[]): Glyph[] {
  const seen = new Map<string, Glyph[]>()
  return glyphs.filter((glyph) => {
    if (glyph.text.trim() === '') return true
    const band = Math.round(glyph.baseline)
    const alike = (offset: number) => seen.get(`${glyph.text} ${band + offset}`) ?? []
    const reach = (glyph.right - glyph.left) * 0.3
    if (
      [-1, 0, 1].some((offset) =>
        alike(offset).some(({ left }) => Math.abs(left - glyph.left) < reach)
      )
    )
      return false
    seen.set(`${glyph.text} ${band}`, [...alike(0), glyph])
    return true
  })
}

/** A raised mark after a figure points to a note, and must not become another digit of it. */
const isNoteMark = (last: Glyph, glyph: Glyph): boolean =>
  /\d/.test(last.text) &&
  /[\d*(),]/.test(glyph.text) &&
  glyph.size < last.size * 0.85 &&
  last.baseline - glyph.baseline > last.size * 0.15 &&
  Math.abs(glyph.left - last.right) < last.size * 2

function toWord(glyphs: Glyph[]): Word {
  const main = glyphs.reduce((large, glyph) => (glyph.size > large.size * 1.1 ? glyph : large))
  return {
    text: plainSpelling(glyphs.map(({ text }) => text).join('')),
    left: glyphs[0]?.left ?? main.left,
    right: glyphs.at(-1)?.right ?? main.right,
    y: main.baseline - main.size * HALF_CAPITAL,
    size: main.size
  }
}

/** Joins glyphs, in the order drawn, into words. A subscript stays with its symbol. */
export function wordsOf(glyphs: Glyph[]): Word[] {
  const runs: Glyph[][] = [[]]
  for (const glyph of withoutOverprints(glyphs)) {
    const run = runs.at(-1) ?? []
    const last = run.at(-1)
    if (glyph.text.trim() === '') runs.push([])
    else if (last && isNoteMark(last, glyph)) continue
    else if (!last || continues(last, glyph)) run.push(glyph)
    else runs.push([glyph])
  }
  return runs.filter((run) => run.length > 0).map(toWord)
}
