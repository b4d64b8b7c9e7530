// The faults of data lines that carry one bit each.
import { byteSwap, lowBits, plainFault } from '../diagnosis/common-faults'
import { eachCode, eachRow } from '../diagnosis/effects'
import type { Effect } from '../diagnosis/effects'
import type { ModelledFault } from '../diagnosis/model'
import { packingOf, reversed, widened } from '../diagnosis/packing'
import type { LinkPanel } from '../link'
import type { Stated } from '../settings'
import type { settings } from './settings'

export type RgbPanel = LinkPanel<Stated<typeof settings>>

const busBitsOf = ({ link, depthBits }: RgbPanel): number =>
  link.busBits ?? 3 * Math.min(depthBits, 8)

const MEET_AT_TOP = "Wire the panel's top bit of each colour to the source's top bit."

/** A positive shift moves each bit to a higher line. Lines that get no bit are low. */
const shiftedBits = (id: string, places: number, title: string, fix: string, ramps: string) =>
  plainFault(id, title, fix, {
    effect: () => eachCode((code) => (places > 0 ? code << places : code >> -places)),
    seen: () => ({ ramps })
  })

export const BUS_FAULTS: ModelledFault[] = [
  shiftedBits(
    'top-bits',
    2,
    'The top two bits of each colour are dropped',
    "The source sends 8 bits a colour, and the panel takes the low 6 of them. Set the source to 18-bit colour, or wire the panel's top bit to the source's top bit.",
    'Each ramp repeats four times'
  ),
  shiftedBits(
    'bits-up',
    1,
    'Each bit arrives one line too high',
    MEET_AT_TOP,
    'Each ramp repeats twice'
  ),
  shiftedBits(
    'bits-down',
    -1,
    'Each bit arrives one line too low',
    MEET_AT_TOP,
    'Smooth, but white is a mid grey'
  ),
  shiftedBits(
    'dim-bits',
    -2,
    'Each bit arrives two lines too low',
    "The source sends 6 bits a colour on its low lines. Set it to 24-bit colour, or wire the panel's top bit to the highest line that the source drives.",
    'Smooth, but very dim'
  ),
  plainFault(
    'reversed-bits',
    'The bits of each colour are in reverse order',
    `The two ends number their lines from opposite ends. ${MEET_AT_TOP}`,
    {
      effect(panel) {
        const packing = packingOf(busBitsOf(panel))
        return eachCode((code, color) => {
          const bits = packing[color] ?? 8
          return widened(reversed(code >> (8 - bits), bits), bits)
        })
      },
      seen: () => ({ ramps: 'The ramps break into fine stripes' })
    }
  ),
  byteSwap((panel: RgbPanel) => (panel.link.busBits ?? 16) === 16),
  lowBits(
    (panel) => busBitsOf(panel) === 24 && panel.depthBits > 6,
    'Set the source to 24-bit colour, and check that the low two lines of each colour are connected.'
  ),
  plainFault(
    'rgb565-source',
    'The source sends RGB565 to a wider bus',
    "Set the source's pixel format to the full width of the bus, and check the low lines of red and blue.",
    {
      applies: (panel) => busBitsOf(panel) > 16,
      effect: () => eachCode((code, color) => code & (color === 1 ? 0xfc : 0xf8)),
      seen: () => ({
        shadows: 'Every second step is greenish',
        bits: 'The red and blue rows end in one more flat cell than the green'
      })
    }
  )
]

/** Which lines are slow depends on the board. These stand for any. */
const SLOW_LINES = [0xd5, 0x2a, 0x6a]

/** Sampled while the data changes, a slow line still holds the last pixel's bit. Flat areas stay clean. */
export const sampledEarly: Effect = eachRow((row) =>
  row.map((code, index) => {
    const slow = SLOW_LINES[index % 3] ?? 0
    return (code & ~slow) | ((row[index - 3] ?? 0) & slow)
  })
)

export const WRONG_EDGE_SEEN = {
  ramps: 'Thin coloured stripes cross the ramps, and the letters have fringes',
  lines: 'The lines are wider, with coloured fringes'
}
