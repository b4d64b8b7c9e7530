import { sourceCause } from '../diagnosis/causes'
import { parseFault } from '../diagnosis/faults'
import type { Cause, LinkPanel } from '../link'
import { isMultiChannel, jeidaFor, MAPPING_TITLES, mappingOf, vesaFor } from './mapping'
import { SLOTS } from './slots'
import type { Mapping } from './slots'

const setMapping = (title: string, mapping: Mapping): Cause => ({
  title,
  mapping,
  fix: `Set the source's LVDS mapping to ${MAPPING_TITLES[mapping]}${mapping === 'jeida-18' ? ', or to JEIDA' : ''}. In a device tree: data-mapping = "${mapping}".`
})

const channelName = (channel: number): string =>
  channel === 1 ? 'the first channel (leftmost pixel)' : 'the second channel'

function lostPair(pair: number, channel: number, panel: LinkPanel): Cause {
  const where = isMultiChannel(panel) ? ` of ${channelName(channel)}` : ''
  if (pair === 2 && channel === 1)
    return {
      title: `No clock, or no data pair 2${where}`,
      fix: "Pair 2 carries data enable. Check it and the clock pair for a break or exchanged + and -. If a bridge's own test pattern shows, the fault is before the bridge."
    }
  return {
    title: `Data pair ${pair} (from 0)${where} is lost`,
    fix: 'Power down, reseat both ends of the cable, and check that pair for a break or a short. Check that the source has the pair switched on.'
  }
}

function stuckBit(color: string, bit: number, panel: LinkPanel): Cause {
  const signal = `${color}${bit + 8 - panel.depthBits}`
  const pairs = SLOTS[mappingOf(panel)]
  const pair = pairs.findIndex((slots) => slots.includes(signal))
  return {
    title: `Bit ${color}${bit} is stuck`,
    fix: `It travels in slot ${pairs[pair]?.indexOf(signal)} of pair ${pair} (both from 0), and the rest of that pair arrives. So look before the transmitter: at the pin multiplexing, and at the solder of its input for ${panel.depthBits === 10 ? `${color}${bit}` : `${signal} of a 24-bit bus`}.`
  }
}

/** What a link fault means to the person at the bench. */
export function causeOf(faultId: string, panel: LinkPanel): Cause {
  const { kind, pair, channel, color, bit } = parseFault(faultId, panel)
  switch (kind) {
    case 'jeida':
      return setMapping('The source sends VESA, and the panel takes JEIDA', jeidaFor(panel))
    case 'vesa':
      return setMapping('The source sends JEIDA, and the receiver takes VESA', vesaFor(panel))
    case '18-bit':
      return setMapping(
        `The source sends 18 bits, and the receiver takes ${panel.depthBits === 10 ? 30 : 24}-bit VESA`,
        vesaFor(panel)
      )
    case '18-bit-jeida':
      return setMapping(
        'The source sends 18 bits, or pair 3 is lost, on a 24-bit JEIDA panel',
        'jeida-24'
      )
    case 'lost-pair':
      return lostPair(pair, channel, panel)
    case 'stuck-bit':
      return stuckBit(color, bit, panel)
    case 'dead-link':
      return {
        title: 'The second channel is dead',
        fix: "Set the source to dual-channel LVDS. If it is already, check the second channel's clock pair and cable."
      }
    case 'swapped-links':
      return {
        title: 'Odd and even pixels are exchanged',
        fix: isMultiChannel(panel)
          ? "Turn the source's odd/even swap over, or exchange the two channels in the cable. The panel's first channel, which datasheets call odd, must carry the leftmost pixel."
          : 'The panel has no second LVDS channel, so the exchange is before it. Turn the odd/even swap over at the bridge or scaler that takes two pixels a clock.'
      }
    default:
      return sourceCause(faultId, panel)
  }
}
