import type { Spec } from '@shared/spec/schema'

interface RailKind {
  title: string
  /** Its symbols, and those of its current. Subscripts may stand apart, as in "V GH". */
  symbols?: RegExp
  /** How a row with no symbol names it. */
  words?: RegExp
  /** What any panel's lies within. */
  volts: [low: number, high: number]
}

/** The kinds of supply, in their usual power-up order. A kind's key is its rail's id. */
export const RAIL_KINDS = {
  vdd: {
    title: 'Logic supply',
    symbols: /\bi?(d?v[ _]?(dd|cc|lcd|in)|lcd_?v(cc|dd))(s|d|33?|3v3|18|12)?\b/,
    volts: [1.6, 14]
  },
  vdd2: { title: 'Second logic supply', volts: [1.1, 14] },
  vdd5: { title: '5 V logic supply', symbols: /\b[vi] ?(dd|cc)_?5v?\b/, volts: [4, 6] },
  iovdd: {
    title: 'I/O supply',
    symbols: /\bi?(io[ _]?v ?(cc|dd)|v[ _]?(dd|cc)[ _]?io?|v_?io)\b|\bi(dd|cc)io?\b/,
    words: /\bi\/?o\b/,
    volts: [1.1, 5.5]
  },
  vci: { title: 'Analogue input supply', symbols: /\b(i?v|i)[ _]?ci\b/, volts: [2, 6] },
  vbat: { title: 'Battery supply', symbols: /\b(i?v|i)[ _]?batt?\b/, volts: [2, 6] },
  avdd: {
    title: 'Positive analogue supply',
    symbols: /\bi?(av[ _]?(dd|cc)p?|v[ _]?(dda|cca|sp))\b(?!-(?!\w))|\bi(dda|sp)\b/,
    volts: [2, 20]
  },
  avee: {
    title: 'Negative analogue supply',
    symbols: /\bi?(av ?ee|v[ _]?(sn|ee)|avddn)\b|\bisn\b|\bav ?dd-(?!\w)/,
    words: /negative analog/,
    volts: [-20, -2]
  },
  vgl: {
    title: 'Gate-off supply',
    symbols: /\b(i?v|i)[ _]?(gl|goff|eeg)\b/,
    words: /\bgate\b.{0,12}\b(off|low)\b/,
    volts: [-20, -3]
  },
  vgh: {
    title: 'Gate-on supply',
    symbols: /\b(i?v|i)[ _]?(gh|gon|ddg)\b/,
    words: /\bgate\b.{0,12}\b(on|high)\b/,
    volts: [6, 40]
  },
  vcom: { title: 'Common electrode supply', symbols: /\b(i?v|i)[ _]?com\b/, volts: [-5, 10] },
  elvdd: { title: 'Positive emitter supply', symbols: /\b(i?el|o)vdd\b/, volts: [2, 30] },
  elvss: { title: 'Negative emitter supply', symbols: /\b(i?el|o)vss\b/, volts: [-12, 0] },
  vled: { title: 'Backlight supply', volts: [2.5, 60] }
} satisfies Record<string, RailKind>
export type RailId = keyof typeof RAIL_KINDS

const KINDS = Object.entries(RAIL_KINDS) as [RailId, RailKind][]

export const voltsOfRail = (id: string): RailKind['volts'] | undefined =>
  KINDS.find(([kind]) => kind === id)?.[1].volts

/** The kinds whose symbols a text in lower case holds. */
export function kindsBySymbol(text: string): RailId[] {
  let rest = text
  // VDD comes last, since the others' symbols may hold its own: "IO VDD".
  return [...KINDS]
    .reverse()
    .flatMap(([id, { symbols }]) => {
      if (!symbols?.test(rest)) return []
      rest = rest.replace(new RegExp(symbols, 'g'), ' ')
      return [id]
    })
    .reverse()
}

export const kindByWords = (text: string): RailId | undefined =>
  KINDS.find(([, { words }]) => words?.test(text))?.[0]

/** How one datasheet's symbols map to rails. The main logic rail is `vdd`, whatever its symbol. */
export interface RailNames {
  main: RailId
  /** The symbol of a second supply of VDD's kind, where a table has both VDD and VCC. */
  second?: RegExp
  /** A symbol of VDD's kind that only the backlight's table uses, as VIN often is. */
  backlight?: RegExp
}

export function railOfKind(kind: RailId, text: string, names: RailNames): RailId {
  const { main, second, backlight } = names
  if (kind === 'vdd' && backlight?.test(text)) return 'vled'
  if (kind === 'vdd' && second?.test(text)) return 'vdd2'
  return kind === main ? 'vdd' : kind
}

export const mainKindOf = (kinds: RailId[]): RailId | undefined =>
  (['vdd', 'vci', 'iovdd'] as const).find((kind) => kinds.includes(kind))

/** The rails with these ids, in their usual order. */
export const railsWith = (ids: (string | undefined)[]): Spec['rails'] =>
  KINDS.filter(([id]) => ids.includes(id)).map(([id, { title }]) => ({
    id,
    title,
    role: id === 'vled' ? 'backlight' : 'logic'
  }))
