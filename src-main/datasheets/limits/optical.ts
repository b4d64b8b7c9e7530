import { CD_M2_PER_FOOT_LAMBERT } from '@shared/units'
import { OTHER_POINTS, notesBelow, sizeOf } from './candidate'
import type { Entry, Meaning, Surroundings, Vocabulary } from './candidate'
import { colorVocabulary } from './color'
import { responseVocabulary } from './response'
import { uniformityVocabulary } from './uniformity'
import { dimensionOf } from './units'
import { viewingVocabulary } from './viewing'

/** Rows for the bare backlight, or for a mode that is not the usual one. */
const OTHER_LIGHT = /^(back ?-?light|blu|b\/l) (lumin|bright)|reflect|boost|\bhdr|\bpeak/
const LIGHT_GUIDE = /\bl\/g\b|light ?guide|(without|w\/o) (the )?(lcd|panel)/
const MEAN_OF = /(?<![\d.])(5|9|13|160|five)[ -]?(?:p\b|point)/
const CONTRAST_AT_POINTS =
  /\bcr ?\(\d+\) ?\+|(brightness|luminance) (of|at) point \d\d|contrast[^\n]{0,50}average/

const meanIn = (label: string): string | undefined => MEAN_OF.exec(label)?.[1]?.replace('five', '5')

function luminance(entry: Entry, { lines }: Surroundings): Meaning[] {
  const { name, label, unit } = entry
  const dimension = dimensionOf(unit) ?? dimensionOf(/cd ?\//.exec(label)?.[0] ?? '')
  const isNamed =
    /lumin|brightness/.test(name) && !/unif|variation|contrast|ratio|life|control/.test(name)
  if (!(dimension === 'luminance' || (isNamed && !dimension && sizeOf(entry) >= 50))) return []
  if (/black|dark/.test(label) || LIGHT_GUIDE.test(label) || sizeOf(entry) < 10) return []

  const isCenter = /cent(er|re)|\b1 ?p/.test(label)
  const isMean = /aver|\bave\b|avg|mean|l ?ave/.test(label)
  const notes = notesBelow(entry, lines)
  const meanInNotes = /(average|mean)[^\n]{0,50}\b(5|five) ?(point|location)|\] ?\/ ?5\b/.test(
    notes
  )
  const stated = meanIn(label)
  const layout = isCenter ? undefined : (stated ?? (isMean || meanInNotes ? '5' : undefined))
  const place = layout ? `the mean of ${layout} points` : 'the centre'
  const assumption =
    isCenter || stated || (isMean && meanInNotes)
      ? undefined
      : `Taken as ${place}, which its row does not say.`
  const method = { kind: 'luminance', ...(layout && { at: { layout } }) } as const
  const scale = /^\W*f(oo)?t?[ -]?l/.test(unit) ? CD_M2_PER_FOOT_LAMBERT : 1
  const rank = OTHER_LIGHT.test(label) ? -1 : 0
  return [{ id: 'luminance.white', method, assumption, scale, rank, preference: isCenter ? 1 : 0 }]
}

function contrast(entry: Entry, { lines }: Surroundings): Meaning[] {
  const { label, name, unit } = entry
  const isNamed =
    /contrast(?! ?(ratio)? ?[>≥])/.test(name) || /^c\/?r\b(?! ?[^\w\s-])|\bc\/?r$/.test(label)
  const isRatio =
    !dimensionOf(unit) && !(sizeOf(entry) < 20) && !/variation|unif|dynamic|dcr/.test(label)
  if (!isNamed || !isRatio) return []
  const layout = meanIn(label)
  const isElsewhere = !layout && CONTRAST_AT_POINTS.test(notesBelow(entry, lines))
  return [
    {
      id: 'contrast',
      method: { kind: 'contrast', ...(layout && { at: { layout } }) },
      assumption: isElsewhere ? OTHER_POINTS : undefined,
      rank: OTHER_LIGHT.test(label) ? -1 : 0
    }
  ]
}

function crosstalk({ label, name }: Entry): Meaning[] {
  const isNamed =
    /cross.?talk/.test(label || name) ||
    (/cross.?talk/.test(name) && /\bct\b|dsha|hor|ver/.test(label))
  const assumption =
    'The usual patterns and points, since the datasheet shows its own only in a figure.'
  return isNamed ? [{ id: 'crosstalk', assumption }] : []
}

function gamut(entry: Entry): Meaning[] {
  const { label, row } = entry
  const isNamed = /ntsc|gamut|colou?r (reproduc|saturat)/.test(label)
  if (!isNamed || !(sizeOf(entry) > 20)) return []
  const text = `${label} ${row.remark.toLowerCase()}`
  const isOtherSpace = /srgb|adobe|dci|p3|709|2020/.test(text) && !/ntsc/.test(text)
  const space = /u'[, ]*v'|1976/.test(text) ? 'uv' : 'xy'
  const isUnnamedAndWide = !/ntsc/.test(text) && sizeOf(entry) > 90
  const doubt = isUnnamedAndWide
    ? 'The row does not say that its gamut is against NTSC.'
    : undefined
  return isOtherSpace ? [] : [{ id: 'gamut.ntsc', method: { kind: 'gamut', space }, doubt }]
}

const VOCABULARIES: Vocabulary[] = [
  viewingVocabulary,
  uniformityVocabulary,
  colorVocabulary,
  gamut,
  crosstalk,
  responseVocabulary,
  luminance,
  contrast
]

/** The summary on the first pages may have Min and Max columns too, but it has no colours. */
function penaltyOf({ section }: Entry, { table }: Surroundings): number {
  if (section.topic === 'optical') return 0
  return table.some(({ name }) => /chroma|colou?r coord|\bw ?x\b/.test(name)) ? 0.5 : 3
}

export const opticalVocabulary: Vocabulary = (entry, surroundings) => {
  const meanings =
    VOCABULARIES.map((vocabulary) => vocabulary(entry, surroundings)).find(
      ({ length }) => length > 0
    ) ?? []
  const suffix = /\b3d\b/.test(entry.label) ? '@3d' : ''
  const penalty = penaltyOf(entry, surroundings)
  return meanings.map((meaning) => ({
    ...meaning,
    id: meaning.id + suffix,
    rank: (meaning.rank ?? 0) - penalty
  }))
}
