// The faults that several kinds of link share. Each link gives its own words for the fix.
import type { LinkPanel } from '../link'
import { eachCode, eachRow, movedColumns } from './effects'
import { SHIFTED } from './faults'
import { blankFault } from './model'
import type { ModelledFault } from './model'
import { pack, unpack } from './packing'
import { shiftedBy } from './shift'
import type { PlacedBy } from './shift'

type Applies = (panel: LinkPanel) => boolean

/** A fault that is the same on every panel that can have it. */
export const plainFault = (
  id: string,
  title: string,
  fix: string,
  rest: Pick<ModelledFault, 'effect' | 'seen' | 'applies'>
): ModelledFault => ({ id, description: title, cause: () => ({ title, fix }), ...rest })

export const SERIAL_STUCK_BIT =
  "All bits share the same wires on this link, so the cable is not the cause. Look before the transmitter: at the source's pixel format, and at the inputs of any bridge."

export const negative = (fix: string): ModelledFault =>
  plainFault('negative', 'The picture is a negative', fix, {
    effect: () => eachCode((code) => 255 - code),
    seen: () => ({ ramps: 'A negative: black letters, and ramps that fall from white' })
  })

export const INVERSION_COMMAND =
  'Turn the inversion over in the init sequence: command 21h switches it on, and 20h off. Which one is right depends on the glass.'

export const byteSwap = (applies: Applies): ModelledFault =>
  plainFault(
    'byte-swap',
    'The two bytes of each RGB565 pixel are exchanged',
    "Turn the byte swap over in one place only: the graphics library, the source's driver, or the wiring of the two halves of the bus.",
    {
      applies,
      effect: () =>
        eachRow((row) => {
          const bytes = pack(row, 16)
          return unpack(
            bytes.map((_, index) => bytes[index ^ 1] ?? 0),
            16,
            row.length
          )
        }),
      seen: () => ({ ramps: 'The letters are clean, and the ramps are bands of wrong colours' })
    }
  )

export const lowBits = (applies: Applies, fix: string): ModelledFault =>
  plainFault('low-bits', 'The low two bits of each colour are dropped', fix, {
    applies,
    effect: () => eachCode((code) => code & 0xfc),
    seen: () => ({ bits: 'The last two cells of every row are flat' })
  })

/** `turn` is the number of lanes that take pixels in turn. */
export const swappedLanes = (turn: (panel: LinkPanel) => number): ModelledFault =>
  plainFault(
    'swapped-lanes',
    'Two lanes are exchanged',
    "Lane 0 must carry the leftmost pixel. Check the order of the lanes in the cable, and the source's lane mapping.",
    {
      applies: (panel) => turn(panel) > 1,
      effect: (panel) =>
        movedColumns((x) => (x % turn(panel) < 2 ? x + 1 - 2 * (x % turn(panel)) : x)),
      seen: () => ({ lines: 'The upper lines are split in two' })
    }
  )

/** How far the virtual panel's own count is from its datasheet's. */
const PRACTICE_SHIFT = { x: 12, y: -3 }

export const shifted = (placedBy: (panel: LinkPanel) => PlacedBy): ModelledFault =>
  plainFault(SHIFTED, 'The picture is shifted', 'Read the shift off the ruler.', {
    applies: (panel) => placedBy(panel) !== 'enable',
    effect(panel, _, porches) {
      const { x, y } = placedBy(panel) === 'syncs' ? porches : { x: 0, y: 0 }
      return shiftedBy({ x: PRACTICE_SHIFT.x + x, y: PRACTICE_SHIFT.y + y })
    },
    seen: () => ({ ramps: 'Shifted: one edge is cut off, and the other has a gap' })
  })

export const NO_INIT = blankFault(
  'no-init',
  'The panel is still asleep',
  () =>
    "Send the maker's init sequence after the reset. It must end with sleep out (11h), a wait of 120 ms unless the datasheet gives another, and display on (29h)."
)

export const READ_POWER_MODE =
  'Read the power mode (command 0Ah). It is 9Ch on most panels that are awake with the display on, and 08h straight after a reset.'
