import { matching, notesBelow } from './candidate'
import type { Meaning, Vocabulary } from './candidate'
import { dimensionOf, scaleTo } from './units'

const NOTE_LINES = 200
const EDGES = {
  rise: /\bra?is(e|ing)|\bt[ _]?(r|on|rr)\b|τ ?r\b|\bturn.?on|\bon\b/,
  fall: /\bfall|decay|\bt[ _]?(f|d|off|r[fd])\b|τ ?[df]\b|\bturn.?off|\boff\b/
}
const SUM = /\+|total|on ?\/ ?off|\bt ?rt\b/
const GRAY_TO_GRAY = /g[ -]?(to?|2|-)[ -]?g|gr[ae]y|\bt ?(g\b|γ)|mprt/
/** An average or an overdriven time is usually between greys, and a named colour marks one edge. */
const UNCLEAR = /black|white|\bt ?(bw|wb)\b|aver|av[eg]\b|\bod\b|over ?driv|drv/
const DEFINITION = /(black|white)\W+to\W+(?:black|white)\W{0,4}(ra?is|fall|decay)/

/** Some makers call white to black the rise, and others the fall. */
function directionOf(part: keyof typeof EDGES, notes: string): Partial<Meaning> {
  const [, from, named] = DEFINITION.exec(notes) ?? []
  const risesFromWhite = named === undefined || (from === 'white') === named.startsWith('r')
  const edge = risesFromWhite === (part === 'rise') ? 'white-to-black' : 'black-to-white'
  const assumption = named
    ? undefined
    : 'Rise is taken as white to black, and fall as black to white.'
  return { method: { kind: 'response', edge }, assumption }
}

export const responseVocabulary: Vocabulary = (entry, { lines }) => {
  const { label, name, unit, section, row } = entry
  const dimension = dimensionOf(unit)
  const isNamed = /respon[sc]e/i.test(`${name} ${dimension ? row.subheading : ''}`)
  // Nanoseconds are a bus's timing, from a table whose title was missed.
  const mayBeTime = section.topic === 'optical' && dimension === 'second' && !/\bns/.test(unit)
  if (!isNamed && !mayBeTime) return []
  if ((dimension && dimension !== 'second') || /stick|warm|life|stabil/.test(label)) return []

  const isCold = /-\d+ ?°? ?c\b|\b0 ?° ?c\b/.test(label)
  const common = { scale: scaleTo(unit, 'second', 1e-3).scale, rank: isCold ? -1 : 0 }
  if (GRAY_TO_GRAY.test(label)) return [{ id: 'response.gray', ...common }]
  if (SUM.test(label)) return [{ id: 'response.total', ...common }]
  const [edge, other] = matching(EDGES, label)
  if (edge && !other)
    return [
      {
        id: `response.${edge}`,
        ...common,
        ...directionOf(edge, notesBelow(entry, lines, NOTE_LINES))
      }
    ]
  const isClear = isNamed && !other && !GRAY_TO_GRAY.test(name) && !UNCLEAR.test(label)
  const doubt = isClear ? undefined : 'The row does not say that it is the sum of rise and fall.'
  return [{ id: 'response.total', ...common, doubt }]
}
