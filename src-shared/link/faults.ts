import type { Spec } from '../spec/schema'
import { COLORS, colorBit } from './slots'
import type { Mapping } from './slots'

export interface LinkPanel {
  depthBits: Spec['depthBits']
  link: Pick<Spec['link'], 'type' | 'channels' | 'mapping'>
}

/** Everything between the frame buffer and the panel's column drivers that can be set wrongly. */
export interface LinkState {
  source: Mapping
  receiver: Mapping
  /** `limited` squeezes the codes into 16 to 235; `clipped` stretches 16 to 235 over the range. */
  range: 'full' | 'limited' | 'clipped'
  redBlueSwapped: boolean
  /** Masks of the transmitter's parallel inputs that are stuck. */
  stuckLow: number
  stuckHigh: number
  /** For the first link, which carries the leftmost pixel, and for the second. */
  lostPairs: [number[], number[]]
  linksSwapped: boolean
}

/**
 * The faults that the virtual panel offers. Three take details after colons: `lost-pair:PAIR:LINK`
 * (from 0 and from 1), `dead-link:LINK` and `stuck-bit:G4:0` (a bit as the panel numbers it).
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

export const isDualLink = ({ link }: LinkPanel): boolean =>
  link.type === 'lvds' && link.channels > 1

/** The mapping that the spec implies. Three pairs leave no choice; with four, VESA is the usual. */
export const mappingOf = ({ depthBits, link }: LinkPanel): Mapping =>
  depthBits === 6 ? 'jeida-18' : link.mapping === 'jeida' ? 'jeida-24' : 'vesa-24'

/** What a link fault's id says, with the details that it leaves out filled in. */
export function parseFault(id: string, panel: LinkPanel) {
  const [kind = '', first, second] = id.split(':')
  return {
    kind,
    pair: Number(first ?? 0),
    link: Number(kind === 'dead-link' ? (first ?? 2) : (second ?? 1)),
    color: COLORS.find((color) => first?.startsWith(color)) ?? 'G',
    bit: first ? Number(first.slice(1)) : panel.depthBits - 2,
    high: second === '1'
  }
}

function changeFor(id: string, state: LinkState, panel: LinkPanel): Partial<LinkState> | undefined {
  const { kind, pair, link, color, bit, high } = parseFault(id, panel)
  const lose = (pairs: number[], onOneLink: boolean): Partial<LinkState> => {
    const of = (index: 0 | 1) =>
      onOneLink && link !== index + 1
        ? state.lostPairs[index]
        : [...state.lostPairs[index], ...pairs]
    return { lostPairs: [of(0), of(1)] }
  }
  switch (kind) {
    case 'jeida':
      return { source: 'vesa-24', receiver: panel.depthBits === 6 ? 'jeida-18' : 'jeida-24' }
    case 'vesa':
      return { source: 'jeida-24', receiver: 'vesa-24' }
    case '18-bit':
      return { source: 'jeida-18', receiver: 'vesa-24' }
    case '18-bit-jeida':
      return { source: 'jeida-18', receiver: 'jeida-24' }
    case 'swapped-links':
      return { linksSwapped: true }
    case 'lost-pair':
      return lose([pair], isDualLink(panel))
    case 'dead-link':
      return lose([0, 1, 2, 3], true)
    case 'stuck-bit': {
      const mask = colorBit(color, bit + 8 - panel.depthBits)
      return high ? { stuckHigh: state.stuckHigh | mask } : { stuckLow: state.stuckLow | mask }
    }
    case 'red-blue':
      return { redBlueSwapped: true }
    case 'limited-range':
      return { range: 'limited' }
    case 'clipped-range':
      return { range: 'clipped' }
    default:
      return undefined
  }
}

/** The link under these faults; undefined if none of them concerns the link. */
export function linkStateOf(faults: Iterable<string>, panel: LinkPanel): LinkState | undefined {
  const mapping = mappingOf(panel)
  const healthy: LinkState = {
    source: mapping,
    receiver: mapping,
    range: 'full',
    redBlueSwapped: false,
    stuckLow: 0,
    stuckHigh: 0,
    lostPairs: [[], []],
    linksSwapped: false
  }
  let state = healthy
  for (const id of faults) {
    const change = changeFor(id, state, panel)
    if (change) state = { ...state, ...change }
  }
  return state === healthy ? undefined : state
}
