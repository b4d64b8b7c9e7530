import { minBy } from 'es-toolkit'
import type { Page, Rules, Word } from './page'
import { isRuledBetween } from './rules'

/** In ems. */
const SAME_LINE = 0.42
const TOUCHING = 0.1
const CELL_GAP = 0.9

/** Words that stand level, from left to right. */
export interface WordLine {
  y: number
  words: Word[]
}

/** Drops words that are drawn twice, and joins those that are drawn in pieces. */
function withoutRepeats(words: Word[], rules: Rules): Word[] {
  const tidied: Word[] = []
  for (const word of words.sort((a, b) => a.left - b.left)) {
    const last = tidied.at(-1)
    if (last?.text === word.text && word.left - last.left < word.size * 0.2) continue
    const touches = last && Math.abs(word.left - last.right) < word.size * TOUCHING
    if (last && touches && !isRuledBetween(rules, last, word))
      Object.assign(last, { text: last.text + word.text, right: word.right })
    else tidied.push({ ...word })
  }
  return tidied
}

/** From the top of the page. Type of very different sizes, as of a watermark, never shares a line. */
export function linesOf({ words, rules }: Page): WordLine[] {
  const lines: (WordLine & { size: number })[] = []
  for (const word of [...words].sort((a, b) => a.y - b.y)) {
    const distance = ({ y }: WordLine) => word.y - y
    const level = lines.slice(-3).filter((line) => {
      const [small, large] = [Math.min(line.size, word.size), Math.max(line.size, word.size)]
      return distance(line) < large * SAME_LINE && large < small * 2
    })
    const line = minBy(level, distance)
    if (!line) lines.push({ y: word.y, size: word.size, words: [word] })
    else {
      line.y += (word.y - line.y) / line.words.push(word)
      line.size = Math.max(line.size, word.size)
    }
  }
  return lines
    .filter((line) => line.words.some(({ text }) => /[^\ufffd]/.test(text)))
    .map((line) => ({ y: line.y, words: withoutRepeats(line.words, rules) }))
}

/** Splits a line where a rule or a wide gap parts two words. */
export function phrasesOf(words: Word[], rules: Rules): Word[][] {
  const phrases: Word[][] = []
  for (const word of words) {
    const phrase = phrases.at(-1)
    const last = phrase?.at(-1)
    const isNear = last && word.left - last.right < last.size * CELL_GAP
    if (phrase && isNear && !isRuledBetween(rules, last, word)) phrase.push(word)
    else phrases.push([word])
  }
  return phrases
}
