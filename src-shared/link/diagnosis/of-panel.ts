import type { Spec } from '../../spec/schema'
import type { Fault, LinkFaults } from '../link'
import { linkOf, LINKS } from '../links'
import { behindBridge } from '../lvds/behind-bridge'
import { BY_CHANNELS, likelyLink } from '../other/likely'

/** What a link of type `other` is diagnosed as. The number of channels alone is too weak a clue. */
export function assumedLink(spec: Spec): ReturnType<typeof likelyLink> | undefined {
  const likely = spec.link.type === 'other' ? likelyLink(spec) : undefined
  return likely?.because === BY_CHANNELS ? undefined : likely
}

export function faultModelOf(spec: Spec): LinkFaults {
  const assumed = assumedLink(spec)
  return assumed ? behindBridge(LINKS[assumed.type].faults) : linkOf(spec).faults
}

/** The faults that this panel's link can have. */
export const faultsOf = (spec: Spec): Fault[] =>
  faultModelOf(spec).offered.filter(({ applies }) => applies?.(spec) ?? true)
