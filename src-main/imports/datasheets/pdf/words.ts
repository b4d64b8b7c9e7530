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

/** Some writers make bold type by drawing each letter again, a little to the side. */
const overprints = (last: Glyph, glyph: Glyph): boolean =>
  glyph.text === last.text &&
  Math.abs(glyph.left - last.left) < (last.right - last.left) * 0.3 &&
  Math.abs(glyph.baseline - last.baseline) < last.size * 0.2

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
  for (const glyph of glyphs) {
    const run = runs.at(-1) ?? []
    const last = run.at(-1)
    if (glyph.text.trim() === '') runs.push([])
    else if (last && overprints(last, glyph)) continue
    else if (!last || continues(last, glyph)) run.push(glyph)
    else runs.push([glyph])
  }
  return runs.filter((run) => run.length > 0).map(toWord)
}
