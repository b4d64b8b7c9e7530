import { parseFault } from '../diagnosis/faults'
import type { Wire } from '../diagnosis/receive'
import { isMultiChannel, jeidaFor, mappingOf, vesaFor } from './mapping'
import type { LvdsPanel } from './mapping'
import { DATA_ENABLE, deserialize, serialize } from './slots'
import type { Mapping } from './slots'

/** What can be set or wired wrongly between the transmitter and the receiver. */
interface WireState {
  source: Mapping
  receiver: Mapping
  /** For the first channel, and for the second. */
  lostPairs: [number[], number[]]
  channelsSwapped: boolean
}

function changeFor(id: string, state: WireState, panel: LvdsPanel): Partial<WireState> | undefined {
  const { kind, pair, channel } = parseFault(id, panel)
  const lose = (pairs: number[], onOneChannel: boolean): Partial<WireState> => {
    const of = (index: 0 | 1) =>
      onOneChannel && channel !== index + 1
        ? state.lostPairs[index]
        : [...state.lostPairs[index], ...pairs]
    return { lostPairs: [of(0), of(1)] }
  }
  switch (kind) {
    case 'jeida':
      return { source: vesaFor(panel), receiver: jeidaFor(panel) }
    case 'vesa':
      return { source: panel.depthBits === 10 ? 'jeida-30' : 'jeida-24', receiver: vesaFor(panel) }
    case '18-bit':
      return { source: 'jeida-18', receiver: vesaFor(panel) }
    case '18-bit-jeida':
      return { source: 'jeida-18', receiver: 'jeida-24' }
    case 'swapped-links':
      return { channelsSwapped: true }
    case 'lost-pair':
      return lose([pair], isMultiChannel(panel))
    case 'dead-link':
      return lose([0, 1, 2, 3, 4], true)
    default:
      return undefined
  }
}

function overPairs(pixel: number, state: WireState, channel: 0 | 1): number {
  const pairs = serialize(pixel | DATA_ENABLE, state.source).map((slots, pair) =>
    state.lostPairs[channel].includes(pair) ? [] : slots
  )
  return deserialize(pairs, state.receiver)
}

/** The wire under these faults; undefined if none of them concerns it. */
export function wireOf(faults: string[], panel: LvdsPanel): Wire | undefined {
  const mapping = mappingOf(panel)
  const healthy: WireState = {
    source: mapping,
    receiver: mapping,
    lostPairs: [[], []],
    channelsSwapped: false
  }
  let state = healthy
  for (const id of faults) {
    const change = changeFor(id, state, panel)
    if (change) state = { ...state, ...change }
  }
  if (state === healthy) return undefined
  // The panel takes data enable from the first channel; without it, it draws nothing.
  const enabled = (overPairs(0, state, 0) & DATA_ENABLE) !== 0
  return {
    key: JSON.stringify(state),
    carry: (pixel, channel) => (enabled ? overPairs(pixel, state, channel) : 0),
    columnsSwapped: state.channelsSwapped
  }
}
