export type Dimension =
  'volt' | 'ampere' | 'watt' | 'second' | 'hertz' | 'luminance' | 'degree' | 'percent' | 'celsius'

export interface Unit {
  dimension: Dimension
  /** In the base unit, as 0.001 for mA. */
  factor: number
}

const PREFIXES: Record<string, number> = { n: 1e-9, u: 1e-6, μ: 1e-6, m: 1e-3, k: 1e3 }

const UNITS: [Dimension, RegExp][] = [
  ['luminance', /^(?:cd|nit)/],
  ['celsius', /^(?:[°o\ufffd]|deg\.?)? ?c$|^(?:[°o\ufffd]|deg\.?) ?c\b/],
  ['degree', /^(?:deg|°)/],
  ['percent', /^%/],
  ['hertz', /^([km]?) ?hz/],
  ['volt', /^([mk]?) ?v(?:olts?|dc|rms|p-?p|o-p|\b)/],
  ['ampere', /^([muμ]?) ?a(?:mps?|dc|rms|peak|mean|avg|\b)/],
  ['watt', /^(m?) ?w(?:atts?|\b)/],
  ['second', /^([muμn]?) ?s(?:ec|\b)/]
]

/** Reads "[mV] p-p", "Vdc", "(ms)" or "MHz", in lower case. */
export function readUnit(text: string): Unit | undefined {
  const bare = text.replace(/^[^\p{L}%°\ufffd]+/u, '')
  for (const [dimension, pattern] of UNITS) {
    const [found, prefix = ''] = pattern.exec(bare) ?? []
    if (found === undefined) continue
    const isMega = dimension === 'hertz' && prefix === 'm'
    return { dimension, factor: isMega ? 1e6 : (PREFIXES[prefix] ?? 1) }
  }
  return undefined
}

export const dimensionOf = (text: string): Dimension | undefined => readUnit(text)?.dimension

/** The scale from a row's unit to `target` base units, or a doubt if the row has no such unit. */
export function scaleTo(
  text: string,
  dimension: Dimension,
  target: number
): { scale?: number; doubt?: string } {
  const unit = readUnit(text)
  if (unit?.dimension === dimension) return { scale: unit.factor / target }
  return { doubt: 'The unit could not be read, so the numbers are taken as they stand.' }
}
