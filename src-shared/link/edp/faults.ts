import { range } from 'es-toolkit'
import { countOf } from '../../format'
import { lowBits, SERIAL_STUCK_BIT, swappedLanes } from '../diagnosis/common-faults'
import { eachRow } from '../diagnosis/effects'
import { blankFault, modelOf } from '../diagnosis/model'
import type { ModelledFault } from '../diagnosis/model'
import { pack, unpack } from '../diagnosis/packing'
import type { LinkPanel } from '../link'

const lanesOf = ({ link }: LinkPanel) => countOf(link.channels, 'lane')

/** The lanes take whole pixels in turn, and each packs its own. */
function repacked(row: Uint8Array, lanes: number, sentBits: number, takenBits: number): Uint8Array {
  const byLane = range(lanes).map((lane) => {
    const codes = row.filter((_, index) => Math.floor(index / 3) % lanes === lane)
    return unpack(pack(codes, sentBits), takenBits, codes.length)
  })
  return row.map((_, index) => {
    const x = Math.floor(index / 3)
    return byLane[x % lanes]?.[3 * Math.floor(x / lanes) + (index % 3)] ?? 0
  })
}

/** A panel takes fewer bits than its own, but need not understand more. */
const COLOR_DEPTH: ModelledFault = {
  id: 'pixel-format',
  description: "The source's pixel format is not the panel's",
  applies: ({ depthBits }) => depthBits < 10,
  effect: ({ link, depthBits }) =>
    eachRow((row) => repacked(row, link.channels, 3 * Math.min(depthBits + 2, 10), 3 * depthBits)),
  seen: () => ({ ramps: 'Too wide, with fine coloured stripes' }),
  cause: ({ depthBits }) => ({
    title: 'The source sends more bits a colour than the panel takes',
    fix: `Set the source to ${depthBits} bits a colour. On Linux that is "bpc" in the panel's description, or the output's "max bpc".`
  })
}

const NO_HPD = blankFault(
  'no-hpd',
  'HPD does not reach the source',
  () =>
    'Follow HPD from the connector to the source. If it is not wired, tell the source to wait a fixed time instead (no-hpd in a device tree).'
)

const LANE_COUNT = blankFault(
  'lane-count',
  'The source uses the wrong number of lanes',
  (panel) => `Set the source to ${lanesOf(panel)}, and check that the cable carries that many.`
)

const NO_TRAINING = blankFault(
  'no-training',
  'The link does not train',
  () =>
    'Check the lane that fails for a break, or exchanged + and -. Then try a shorter cable, or the lowest rate that carries the mode.'
)

export const edpFaults = modelOf({
  faults: [
    COLOR_DEPTH,
    swappedLanes(({ link }) => link.channels),
    lowBits(
      ({ depthBits }) => depthBits > 6,
      'The source has fallen back to 6 bits a colour. Check its depth setting, and that the link trained with all lanes at its full rate.'
    ),
    NO_HPD,
    LANE_COUNT,
    NO_TRAINING
  ],
  placedBy: () => 'enable',
  whenBlank: (panel) => [
    {
      text: 'Measure HPD at the source. It must go high after the supply does. Until then, the source reads nothing over AUX.',
      fault: NO_HPD.id
    },
    {
      text: `Read DPCD address 101h. Its low five bits are the lanes in use, and the spec has ${lanesOf(panel)}. If there is no reply, check AUX.`,
      fault: LANE_COUNT.id
    },
    {
      text: 'Read DPCD addresses 202h and 203h. Each lane in use has one hex digit there, which must be 7.',
      fault: NO_TRAINING.id
    }
  ],
  stuckBitFix: SERIAL_STUCK_BIT,
  advice: {
    half: "The source's mode is not the panel's size.",
    stripes: "The source's colour depth is not the panel's. Set it to the datasheet's."
  }
})
