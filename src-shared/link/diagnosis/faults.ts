import type { Fault, LinkPanel } from '../link'
import { COLORS } from './pixel'

/**
 * The faults of the source, which any link can have. `stuck-bit:G4:0` names a bit as the panel
 * numbers it, and its level.
 */
export const SOURCE_FAULTS: Fault[] = [
  { id: 'stuck-bit', description: 'One green bit is stuck low' },
  { id: 'red-blue', description: 'Red and blue are exchanged' },
  { id: 'limited-range', description: 'The source sends levels 16 to 235' },
  { id: 'clipped-range', description: 'Full-range video is treated as 16 to 235' }
]

/** The fault that is read off the ruler. */
export const SHIFTED = 'shifted'

/** What a link fault's id says, with the details that it leaves out filled in. */
export function parseFault(id: string, panel: LinkPanel) {
  const [kind = '', first, second] = id.split(':')
  return {
    kind,
    pair: Number(first ?? 0),
    channel: Number(kind === 'dead-link' ? (first ?? 2) : (second ?? 1)),
    color: COLORS.find((color) => first?.startsWith(color)) ?? 'G',
    bit: first ? Number(first.slice(1)) : panel.depthBits - 2,
    high: second === '1'
  }
}

/** One id for all the ways of writing a fault. Which way a bit is stuck makes no difference. */
export function faultKey(id: string, panel: LinkPanel): string {
  const { kind, pair, channel, color, bit } = parseFault(id, panel)
  if (kind === 'stuck-bit') return `${kind}:${color}${bit}`
  if (kind === 'lost-pair') return `${kind}:${pair}:${channel}`
  return kind === 'dead-link' ? `${kind}:${channel}` : kind
}
