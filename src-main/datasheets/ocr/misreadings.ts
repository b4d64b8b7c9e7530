import { middleOf } from '../layout/page'
import type { Word } from '../layout/page'

/** The words by which rows and columns are known. None is one letter from another common word. */
const VOCABULARY =
  `voltage supply current symbol condition contrast ratio luminance brightness uniformity response viewing
  angle green white blue horizontal vertical frequency period digital analog forward display absolute
  maximum electrical optical characteristics chromaticity temperature backlight`.split(/\s+/)
const OTHER_WORDS = /^(while|write|radio|ankle|glue|blur)$/i

const UNITS: [RegExp, string][] = [
  [/^[Yv]$/, 'V'],
  [/^cd\/m\W?$/, 'cd/m2'],
  [/^m[56]$/, 'ms'],
  [/^(96|%6|9%)$/, '%'],
  [/^[HUp]A$/, 'μA']
]

/** Whether one letter changed, or one lost from within, makes `read` of `word`. */
const isSlipOf = (read: string, word: string): boolean =>
  [...word].some((_, at) => {
    const [before, after] = [word.slice(0, at), word.slice(at + 1)]
    if (read.length === word.length) return read.startsWith(before) && read.endsWith(after)
    return before !== '' && after !== '' && read === before + after
  })

function respelt(text: string): string {
  const read = text.toLowerCase()
  const isPlain = /^[A-Za-z][a-z]{3,}$/.test(text) && !OTHER_WORDS.test(text)
  const word =
    isPlain && !VOCABULARY.includes(read) && VOCABULARY.find((one) => isSlipOf(read, one))
  if (!word) return text
  return text === read ? word : word.charAt(0).toUpperCase() + word.slice(1)
}

/** Mends the usual slips in names and units. Figures are left as they were read. */
export function withoutSlips<Read extends Word>(words: Read[]): Read[] {
  const headings = words.filter(({ text }) => /^(min|typ|max|units?|symbol)\W*$/i.test(text))
  const isUnit = (word: Word): boolean => {
    const above = headings.filter(({ y }) => y < word.y)
    const lowest = Math.max(...above.map(({ y }) => y))
    return above.some(
      (heading) =>
        /^unit/i.test(heading.text) &&
        heading.y > lowest - heading.size * 2 &&
        Math.abs(middleOf(heading) - middleOf(word)) < heading.size
    )
  }
  return words.map((word) => {
    const unit = UNITS.find(([slip]) => slip.test(word.text))?.[1]
    return { ...word, text: unit && isUnit(word) ? unit : respelt(word.text) }
  })
}
