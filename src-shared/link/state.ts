import { parseFault } from './faults'
import { isMultiChannel, jeidaFor, mappingOf } from './panel'
import type { LinkPanel } from './panel'
import { colorBit } from './slots'
import type { Mapping } from './slots'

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
  /** For the first channel, and for the second. */
  lostPairs: [number[], number[]]
  channelsSwapped: boolean
}

function changeFor(id: string, state: LinkState, panel: LinkPanel): Partial<LinkState> | undefined {
  const { kind, pair, channel, color, bit, high } = parseFault(id, panel)
  const lose = (pairs: number[], onOneChannel: boolean): Partial<LinkState> => {
    const of = (index: 0 | 1) =>
      onOneChannel && channel !== index + 1
        ? state.lostPairs[index]
        : [...state.lostPairs[index], ...pairs]
    return { lostPairs: [of(0), of(1)] }
  }
  switch (kind) {
    case 'jeida':
      return { source: 'vesa-24', receiver: jeidaFor(panel) }
    case 'vesa':
      return { source: 'jeida-24', receiver: 'vesa-24' }
    case '18-bit':
      return { source: 'jeida-18', receiver: 'vesa-24' }
    case '18-bit-jeida':
      return { source: 'jeida-18', receiver: 'jeida-24' }
    case 'swapped-links':
      return { channelsSwapped: true }
    case 'lost-pair':
      return lose([pair], isMultiChannel(panel))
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
    channelsSwapped: false
  }
  let state = healthy
  for (const id of faults) {
    const change = changeFor(id, state, panel)
    if (change) state = { ...state, ...change }
  }
  return state === healthy ? undefined : state
}
