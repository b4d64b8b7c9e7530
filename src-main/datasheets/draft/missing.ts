import { STANDARD_IDS } from '@shared/spec/catalog'
import type { Spec } from '@shared/spec/schema'
import type { Section, Topic } from '../sections'
import type { Sheet } from '../sheet'
import type { Review } from './review'

const COLORS_AND_ANGLES = STANDARD_IDS.filter((id) => /^(color|viewing)\./.test(id))

interface Expected {
  ids: string[]
  topic: Topic
  /** Makes it expected only of a datasheet that uses these words. */
  words?: RegExp
  /** Other ids that do as well. */
  or?: RegExp
}

const EXPECTED: Expected[] = [
  { ids: ['luminance.white', 'contrast', ...COLORS_AND_ANGLES], topic: 'optical' },
  { ids: ['response.total'], topic: 'optical', or: /^response\.gray/ },
  { ids: ['crosstalk'], topic: 'optical', words: /cross.?talk/i },
  { ids: ['uniformity.5'], topic: 'optical', words: /uniformity|variation/i, or: /^uniformity/ },
  { ids: ['supply.vdd.voltage'], topic: 'electrical' },
  { ids: ['supply.vdd.current'], topic: 'electrical', or: /^supply\.vdd\.power/ },
  {
    ids: ['timing.clock', 'timing.h.total', 'timing.v.total'],
    topic: 'timing',
    or: /^timing\.h\.front/
  },
  { ids: ['sequence.t1'], topic: 'sequence', words: /sequence/i, or: /^sequence/ }
]

/** A rating that is lost without a word leaves a rail with nothing to be held against. */
const ratingsOf = (rails: Spec['rails']): Expected => ({
  ids: [...rails.map(({ id }) => id), 'temperature.operating', 'temperature.storage'].map(
    (name) => `rating.${name}`
  ),
  topic: 'ratings',
  words: /./
})

/** Asks for each usual limit that was not found, and points at the section where it should be. */
export function askForMissing(
  { limits, rails }: Spec,
  sheet: Sheet,
  sections: Section[],
  review: Review
): void {
  for (const { ids, topic, words, or } of [...EXPECTED, ratingsOf(rails)]) {
    const lines = sheet.lines.filter((_, index) => sections[index]?.topic === topic)
    // An optical table that gave no contrast is likely a picture, whose words are not known.
    const isUnread = topic === 'optical' && !limits.contrast
    const isExpected = !words || isUnread || lines.some(({ text }) => words.test(text))
    if (!isExpected || (or && Object.keys(limits).some((id) => or.test(id)))) continue
    // The contents come first, so the section is the last run of lines with its title.
    const titles = sections.filter(
      (section, line) => section.topic === topic && section.line === line
    )
    const title = titles.find(({ line }) => sections[line + 3]?.line === line) ?? titles.at(-1)
    const place = title && sheet.lines[title.line]?.place
    const doubt = place
      ? 'Not found. If its table is a picture, type it in from the page.'
      : 'Not found. Type it in if the datasheet gives it.'
    for (const id of ids) if (!limits[id] && !review.has(id)) review.take({ place, doubt }, id)
  }
}
