import type { EdidReport } from '@shared/bringup/views'
import type { Edid } from '@shared/edid'
import type { Spec } from '@shared/spec/schema'
import { fromHex } from './bytes'
import { compareEdids } from './compare'
import { decodeEdid } from './decode'

const SHORTEST_NAME = 6

const squeezed = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9]/g, '')

/** The spec's own EDID; undefined if it has none, or only a blank one. */
export function edidOfSpec(spec: Spec): Edid | undefined {
  if (!spec.edid || /^(..)\1*$/.test(spec.edid)) return undefined
  return decodeEdid(fromHex(spec.edid))
}

/** Likeliest first. A product code alone proves little, since makers reuse them. */
function likeness(edid: Edid, spec: Spec): [rank: number, reason: string] | undefined {
  const own = edidOfSpec(spec)
  if (own && compareEdids(own, edid).length === 0) return [0, 'Its EDID is the same.']
  if (!edid.timings.some(({ width, height }) => width === spec.width && height === spec.height))
    return undefined
  const names = [edid.name ?? '', ...edid.texts].map(squeezed)
  const family = squeezed(spec.model.split(/\s/)[0] ?? '')
  if (family.length >= SHORTEST_NAME && names.some((name) => name.includes(family)))
    return [1, 'The EDID names this model, but differs from its datasheet. Check the version.']
  if (own?.manufacturer === edid.manufacturer && own.productCode === edid.productCode)
    return [2, 'The maker, product code and size are the same. Check the label.']
  return undefined
}

export const suggestSpecs = (edid: Edid, specs: Spec[]): EdidReport['suggestions'] =>
  specs
    .flatMap((spec) => {
      const found = likeness(edid, spec)
      return found ? [{ model: spec.model, rank: found[0], reason: found[1] }] : []
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ model, reason }) => ({ model, reason }))
