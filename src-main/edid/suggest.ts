import type { EdidReport } from '@shared/bringup/views'
import type { Edid } from '@shared/edid'
import type { Spec } from '@shared/spec/schema'
import { compareEdids } from './compare'
import { edidOfSpec } from './of-spec'

const SHORTEST_NAME = 6

const squeezed = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9]/g, '')

/** Likeliest first. A product code alone proves little, since makers reuse them. */
const REASONS = {
  same: 'Its EDID is the same.',
  named: 'The EDID names this model, but differs from its datasheet. Check the version.',
  code: 'The maker, product code and size are the same. Check the label.'
}

function reasonFor(edid: Edid, spec: Spec): string | undefined {
  const own = edidOfSpec(spec)
  if (own && compareEdids(own, edid).length === 0) return REASONS.same
  if (!edid.timings.some(({ width, height }) => width === spec.width && height === spec.height))
    return undefined
  const names = [edid.name ?? '', ...edid.texts].map(squeezed)
  const family = squeezed(spec.model.split(/\s/)[0] ?? '')
  if (family.length >= SHORTEST_NAME && names.some((name) => name.includes(family)))
    return REASONS.named
  const sameCode = own?.manufacturer === edid.manufacturer && own.productCode === edid.productCode
  return sameCode ? REASONS.code : undefined
}

export function suggestSpecs(edid: Edid, specs: Spec[]): EdidReport['suggestions'] {
  const reasons = specs.map((spec) => reasonFor(edid, spec))
  return Object.values(REASONS).flatMap((reason) =>
    specs.filter((_, index) => reasons[index] === reason).map(({ model }) => ({ model, reason }))
  )
}
