interface Maker {
  name: string
  /** How people write its name in a spec. */
  written: RegExp
  /** For a datasheet's text, where a short name can be an ordinary word or a signal's name. */
  inProse?: RegExp
  /** The PNP ids that it puts in an EDID, where they are known. */
  ids: string[]
}

/** Of two that share an id, the first is the likelier. */
export const MAKERS: Maker[] = [
  { name: 'AUO', written: /\bauo\b|au\s*optronics/i, ids: ['AUO'] },
  { name: 'BOE', written: /\bboe\b(?! hydis)/i, ids: ['BOE', 'HYD'] },
  { name: 'BOE Hydis', written: /hydis/i, ids: ['BOE', 'HYD'] },
  { name: 'Chunghwa', written: /chunghwa|\bcpt\b/i, ids: ['CPT'] },
  { name: 'CSOT', written: /csot|china star/i, ids: ['CSO', 'CSW'] },
  { name: 'HannStar', written: /hannstar/i, ids: ['HSD'] },
  { name: 'InfoVision', written: /infovision|\bivo\b/i, ids: ['IVO'] },
  {
    name: 'Innolux',
    written: /innolux|chi\s*mei|\bcm[oni]\b/i,
    inProse: /innolux|chi\s*mei|^cm[oni]$/i,
    ids: ['CMN', 'CMO', 'CMI', 'INL']
  },
  { name: 'JDI', written: /japan display/i, ids: [] },
  { name: 'Kyocera', written: /kyocera/i, ids: [] },
  {
    name: 'LG Display',
    written: /\blg[d.]?\b|\blpl\b|\blg(display|philips)/i,
    inProse: /\blg[ .]?(display|philips)|^(lgd?|lpl)$/i,
    ids: ['LGD', 'LPL']
  },
  { name: 'Mitsubishi', written: /mitsubishi/i, ids: [] },
  { name: 'NEC', written: /\bNEC\b|\bNLT\b/, ids: [] },
  { name: 'Panasonic', written: /panasonic liquid/i, ids: [] },
  { name: 'Panda', written: /\bpanda\b/i, ids: [] },
  { name: 'Samsung', written: /samsung/i, ids: ['SDC', 'SEC', 'SAM'] },
  {
    name: 'Sharp',
    written: /sharp/i,
    inProse: /^[Ss]harp$|[Ss]harp [Cc]orp|\bSHARP\b/,
    ids: ['SHP']
  },
  { name: 'Tianma', written: /tianma/i, ids: ['TMA', 'TMX', 'TLX'] }
]

export const makerOfId = (id: string): string | undefined =>
  MAKERS.find(({ ids }) => ids.includes(id))?.name

/** False also where neither the name nor the id is known, since nothing can then be told. */
export function isOtherMaker(maker: string, id: string): boolean {
  const known = MAKERS.find(({ written, ids }) => ids.length > 0 && written.test(maker))
  if (known) return !known.ids.includes(id)
  return makerOfId(id) !== undefined && maker.toUpperCase() !== id
}

/** Part numbers start with the maker's letters and the diagonal, as in "AB123". */
export const isPartNumber = (text: string): boolean => /^[A-Z]{1,4}\d{3}[A-Z\d]{2}/i.test(text)
