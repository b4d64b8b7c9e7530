import { matching, notesBelow, sizeOf } from './candidate'
import type { Entry, Meaning, Surroundings, Vocabulary } from './candidate'
import { colorVocabulary } from './color'
import { uniformityVocabulary } from './uniformity'
import { dimensionOf, scaleTo } from './units'
import { viewingVocabulary } from './viewing'

const NOTE_LINES = 160
const MEAN_OF = /(?<![\d.])(5|9|13|160|five)[ -]?(?:p\b|point)/

function luminance(entry: Entry, { lines }: Surroundings): Meaning[] {
  const { name, label, unit } = entry
  const dimension = dimensionOf(unit) ?? dimensionOf(/cd ?\//.exec(label)?.[0] ?? '')
  const isNamed =
    /lumin|brightness/.test(name) && !/unif|variation|contrast|ratio|life|control/.test(name)
  if (!(dimension === 'luminance' || (isNamed && !dimension && sizeOf(entry) >= 50))) return []
  if (/black|dark/.test(label) || sizeOf(entry) < 10) return []

  const isCenter = /cent(er|re)|\b1 ?p/.test(label)
  const isMean = /aver|\bave\b|avg|mean|l ?ave/.test(label)
  const notes = notesBelow(entry, lines, NOTE_LINES)
  const meanInNotes = /(average|mean)[^\n]{0,50}\b(5|five) ?(point|location)|\] ?\/ ?5\b/.test(
    notes
  )
  const stated = MEAN_OF.exec(label)?.[1]?.replace('five', '5')
  const layout = isCenter ? undefined : (stated ?? (isMean || meanInNotes ? '5' : undefined))
  const place = layout ? `the mean of ${layout} points` : 'at the centre'
  const assumption =
    isCenter || stated ? undefined : `The row does not say where: taken as ${place}.`
  const method = { kind: 'luminance', ...(layout && { at: { layout } }) } as const
  return [{ id: 'luminance.white', method, assumption, preference: isCenter ? 1 : 0 }]
}

function contrast(entry: Entry): Meaning[] {
  const { label, name, unit } = entry
  const isNamed = /contrast/.test(name) || /^c\/?r\b(?! ?[^\w\s-])|\bc\/?r$/.test(label)
  const isRatio =
    !dimensionOf(unit) && !(sizeOf(entry) < 20) && !/variation|unif|dynamic|dcr/.test(label)
  return isNamed && isRatio ? [{ id: 'contrast' }] : []
}

const EDGES = {
  rise: /\bra?is(e|ing)|\bt[ _]?(r|on|rr)\b|τ ?r\b|\bturn.?on|\bon\b|white to black/,
  fall: /\bfall|decay|\bt[ _]?(f|d|off|r[fd])\b|τ ?[df]\b|\bturn.?off|\boff\b|black to white/
}
const GRAY_TO_GRAY = /g ?(to|2|-) ?g|gr[ae]y|\bt ?g\b|mprt/

function response(entry: Entry): Meaning[] {
  const { label, name, unit, section, row } = entry
  const dimension = dimensionOf(unit)
  const isNamed = /respon[sc]e/i.test(`${name} ${dimension ? row.subheading : ''}`)
  if (!(isNamed || (section.topic === 'optical' && dimension === 'second'))) return []
  if (dimension && dimension !== 'second') return []
  const edges = matching(EDGES, label.replace(/on ?\/ ?off/, 'rise fall'))
  const isSum = edges.length === 2 || /\+|total|\bt ?rt\b/.test(label)
  const part = GRAY_TO_GRAY.test(label) ? 'gray' : isSum ? 'total' : (edges[0] ?? 'total')
  const isEither = edges.length === 2 && !/\+|total|on ?\/ ?off|\bt ?rt\b/.test(label)
  const isUnnamed = edges.length === 0 && !isSum && GRAY_TO_GRAY.test(name) && part !== 'gray'
  const doubt =
    isEither || isUnnamed ? 'The row does not say that it is the sum of rise and fall.' : undefined
  const isCold = /-\d+ ?°? ?c\b|\b0 ?° ?c\b/.test(label)
  const { scale } = scaleTo(unit, 'second', 1e-3)
  return [{ id: `response.${part}`, scale, doubt, rank: isCold ? -1 : 0 }]
}

function crosstalk({ label, name }: Entry): Meaning[] {
  return /cross.?talk/.test(label || name) ||
    (/cross.?talk/.test(name) && /\bct\b|dsha|hor|ver/.test(label))
    ? [{ id: 'crosstalk' }]
    : []
}

function gamut(entry: Entry): Meaning[] {
  const { label, row } = entry
  const isNamed = /ntsc|gamut|colou?r (reproduc|saturat)/.test(label)
  if (!isNamed || !(sizeOf(entry) > 20)) return []
  const text = `${label} ${row.remark.toLowerCase()}`
  const isOtherSpace = /srgb|adobe|dci|p3|709|2020/.test(text) && !/ntsc/.test(text)
  const space = /u' ?v'|1976/.test(text) ? 'uv' : 'xy'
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
  response,
  luminance,
  contrast
]

export const opticalVocabulary: Vocabulary = (entry, surroundings) => {
  const meanings =
    VOCABULARIES.map((vocabulary) => vocabulary(entry, surroundings)).find(
      ({ length }) => length > 0
    ) ?? []
  const suffix = /\b3d\b/.test(entry.label) ? '@3d' : ''
  // The summary on the first pages may have Min and Max columns too.
  const isDetailed = surroundings.table.some(({ name }) =>
    /chroma|colou?r coord|\bw ?x\b/.test(name)
  )
  const penalty = entry.section.topic === 'optical' || isDetailed ? 0 : 3
  return meanings.map((meaning) => ({
    ...meaning,
    id: meaning.id + suffix,
    rank: (meaning.rank ?? 0) - penalty
  }))
}
