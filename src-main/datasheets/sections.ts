import type { Line } from './sheet'

export type Topic =
  | 'revisions'
  | 'ratings'
  | 'optical'
  | 'sequence'
  | 'timing'
  | 'backlight'
  | 'electrical'
  | 'mechanical'
  | 'reliability'
  | 'inspection'
  | 'other'

export interface Section {
  title: string
  topic: Topic
  /** The index of its title's line. */
  line: number
}

/** The first that fits a title is its topic. */
const TOPICS: [Topic, RegExp][] = [
  [
    'revisions',
    /records? of revision|revision (history|record|status)|history of (revision|version)/i
  ],
  ['ratings', /absolute|max(imum|\.)? ratings?/i],
  ['reliability', /reliab|environment(al)? test/i],
  ['inspection', /inspection|cosmetic|quality (assur|spec|stand|level)/i],
  ['optical', /optic/i],
  ['sequence', /sequenc|power[ -]?(on|up)/i],
  ['timing', /timing/i],
  ['backlight', /back ?-?light|\bb\/?lu?\b|\bled\b|converter|inverter|\blamp\b/i],
  [
    'electrical',
    /electr(ic|onic)|power (spec|supply|consum)|operati\w+ (condition|range)|\b(dc|model|module) char/i
  ],
  ['mechanical', /mechanical|outline|physical/i],
  [
    'other',
    /general|overview|description|interface|pin|pack|precaution|feature|edid|diagram|touch/i
  ]
]

const NUMBERED = /^(\d{1,2}(?:[.-] ?\d{1,2})*)(?: ?[.)、])? ?(?=[A-Z])/
/** The name of a row, such as "3.3 V supply", which reads like a title's number. */
const VOLTAGE = /^[\d.]+ ?V\b(?!-)/
const UNNUMBERED =
  /^(\W*table ?[\d.-]+.*|\W*[\w/ -]{0,30}(characteristics?|specifications?|ratings?|sequence|history|revisions?)\W*)$/i

const TALLEST_ROW_PT = 120

const topicOf = (text: string): Topic | undefined =>
  TOPICS.find(([, words]) => words.test(text))?.[0]

/** A numbered note is a sentence, and an entry in the contents ends in a page number. */
export function isSectionTitle(text: string): boolean {
  const title = text.replace(/\(.*\)|\[.*\]|\bTa ?=.*/g, '').trim()
  if (VOLTAGE.test(title)) return false
  if (title.length > 70 || /\d$|\b(is|are|be|must|should|do|not|please)\b/i.test(title))
    return false
  return (NUMBERED.test(title) || UNNUMBERED.test(title)) && topicOf(title) !== undefined
}

/** "13 | VDD | Power supply" is a pin, however like a title it reads. */
const isNumberedRow = ({ cells }: Line): boolean =>
  cells.length > 2 &&
  /^\d+$/.test(cells[0]?.text ?? '') &&
  /^[A-Z][a-z]+ /.test(cells[2]?.text ?? '')

/** The section that each line is in. */
export function sectionsOf(lines: Line[]): Section[] {
  let section: Section = { title: '', topic: 'other', line: 0 }
  let ratingsNumber: string | undefined
  return lines.map((own, line) => {
    const { text, cells, place } = own
    const isInRevisions =
      section.topic === 'revisions' && place.page === lines[section.line]?.place.page
    // A record of revisions names other sections in its rows.
    if (!isSectionTitle(text) || isNumberedRow(own) || cells.length > (isInRevisions ? 1 : 3)) {
      if (section.topic === 'revisions' && !isInRevisions)
        section = { title: '', topic: 'other', line }
      return section
    }
    const number = NUMBERED.exec(text)?.[1]?.replace(/\.0$/, '').replaceAll('-', '.')
    const isUnderRatings = ratingsNumber !== undefined && number?.startsWith(`${ratingsNumber}.`)
    const topic = topicOf(text) ?? 'other'
    if (number && !isUnderRatings) ratingsNumber = topic === 'ratings' ? number : undefined
    const isRatingsCaption = section.topic === 'ratings' && /^\W*table/i.test(text)
    // These chapters name tests and defects in their rows and subheadings.
    const staysInChapter =
      ['reliability', 'inspection'].includes(section.topic) &&
      !['reliability', 'inspection'].includes(topic) &&
      cells.some(({ box }) => box && box.bottom - box.top < TALLEST_ROW_PT)
    if (staysInChapter && cells.length > 1) return section
    const staysRatings =
      (isUnderRatings || isRatingsCaption) &&
      !/typical|recommended|characteristic|operating/i.test(text)
    if (isUnderRatings && !staysRatings) ratingsNumber = undefined
    section = { title: text, topic: staysRatings ? 'ratings' : topic, line }
    return section
  })
}
