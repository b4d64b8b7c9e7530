/** Panel makers, with the PNP ids that each puts in an EDID. */
const MAKERS = [
  { name: 'AUO', written: /\bauo\b|au\s*optronics/i, ids: ['AUO'] },
  { name: 'BOE', written: /\bboe\b|hydis/i, ids: ['BOE', 'HYD'] },
  { name: 'LG Display', written: /\blg[d.]?\b|\blpl\b/i, ids: ['LGD', 'LPL'] },
  { name: 'Innolux', written: /innolux|chi\s*mei|\bcm[oni]\b/i, ids: ['CMN', 'CMO', 'CMI', 'INL'] },
  { name: 'Samsung', written: /samsung/i, ids: ['SDC', 'SEC', 'SAM'] },
  { name: 'Sharp', written: /sharp/i, ids: ['SHP'] },
  { name: 'HannStar', written: /hannstar/i, ids: ['HSD'] },
  { name: 'Chunghwa', written: /chunghwa|\bcpt\b/i, ids: ['CPT'] },
  { name: 'InfoVision', written: /infovision|\bivo\b/i, ids: ['IVO'] },
  { name: 'Tianma', written: /tianma/i, ids: ['TMA', 'TMX', 'TLX'] },
  { name: 'CSOT', written: /csot|china star/i, ids: ['CSO', 'CSW'] }
]

export const makerOfId = (id: string): string | undefined =>
  MAKERS.find(({ ids }) => ids.includes(id))?.name

/** False also where neither the name nor the id is known, since nothing can then be told. */
export function isOtherMaker(maker: string, id: string): boolean {
  const known = MAKERS.find(({ written }) => written.test(maker))
  if (known) return !known.ids.includes(id)
  return makerOfId(id) !== undefined && maker.toUpperCase() !== id
}

/** Part numbers start with the maker's letters and the diagonal, as in "AB123". */
export const isPartNumber = (text: string): boolean => /^[A-Z]{1,4}\d{3}[A-Z\d]{2}/i.test(text)
