import type { LinkPanel } from './panel'
import { COLORS } from './slots'

/**
 * The faults that the virtual panel offers. Three take details after colons: `lost-pair:PAIR:CHANNEL`
 * (from 0 and from 1), `dead-link:CHANNEL` and `stuck-bit:G4:0` (a bit as the panel numbers it).
 */
export const linkFaults: { id: string; description: string }[] = [
  { id: 'jeida', description: 'The source sends VESA to a JEIDA or 18-bit panel' },
  { id: 'vesa', description: 'The source sends JEIDA to a VESA panel' },
  { id: '18-bit', description: 'The source sends 18 bits to a 24-bit VESA panel' },
  { id: 'swapped-links', description: 'Odd and even pixels change places' },
  { id: 'lost-pair', description: 'The first data pair is open' },
  { id: 'dead-link', description: 'Every second pixel is missing' },
  { id: 'stuck-bit', description: 'One green bit is stuck low' },
  { id: 'red-blue', description: 'Red and blue are exchanged' },
  { id: 'limited-range', description: 'The source sends levels 16 to 235' },
  { id: 'clipped-range', description: 'Full-range video is treated as 16 to 235' }
]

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
