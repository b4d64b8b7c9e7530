import { FRAME_BITS } from '../../patterns/frame'
import type { Frame } from '../../patterns/frame'
import type { Spec } from '../../spec/schema'
import type { Fault, LinkFaults } from '../link'
import { colorBitsOf, linkOf, LINKS } from '../links'
import { behindBridge } from '../lvds/behind-bridge'
import { BY_CHANNELS, likelyLink } from '../other/likely'
import { eachCode } from './effects'
import { widened } from './packing'
import { bitsOfColor, COLORS } from './pixel'
import type { Shift } from './shift'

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

/** What the panel's drivers receive. A link with fewer bits than the panel keeps the top ones. */
export function throughLink(frame: Frame, faults: string[], spec: Spec, porches?: Shift): Frame {
  const received = faultModelOf(spec).receive(frame, faults, spec, porches)
  const colorBits = colorBitsOf(spec)
  if (colorBits >= Math.min(spec.depthBits, FRAME_BITS)) return received
  const carried = COLORS.map((color) => bitsOfColor(color, colorBits))
  return eachCode((code, color) => {
    const bits = carried[color] ?? FRAME_BITS
    return widened(code >> (FRAME_BITS - bits), bits)
  })(received)
}
