import {
  byteSwap,
  INVERSION_COMMAND,
  negative,
  NO_INIT,
  plainFault,
  READ_POWER_MODE,
  shifted
} from '../diagnosis/common-faults'
import { eachRow, wholeFrame } from '../diagnosis/effects'
import { blankFault, modelOf } from '../diagnosis/model'
import type { ModelledFault } from '../diagnosis/model'
import { pack, reversed, unpack } from '../diagnosis/packing'
import type { LinkPanel } from '../link'
import type { Stated } from '../settings'
import type { settings } from './settings'

type DbiPanel = LinkPanel<Stated<typeof settings>>

/** RGB666 goes as three bytes, like RGB888. Where the spec does not say, RGB565 is the usual. */
const wireBitsOf = ({ link }: DbiPanel) => ((link.pixelFormat ?? 'rgb565') === 'rgb565' ? 16 : 24)
const isSerial = ({ link }: DbiPanel) => link.bus?.includes('spi') ?? false
const isParallel = ({ link }: DbiPanel) => link.bus?.startsWith('8080') ?? false
const placedBy = () => 'window' as const

const eachByte = (panel: DbiPanel, change: (byte: number, before: number) => number) =>
  eachRow((row) => {
    const bytes = pack(row, wireBitsOf(panel))
    return unpack(
      bytes.map((byte, index) => change(byte, bytes[index - 1] ?? 0)),
      wireBitsOf(panel),
      row.length
    )
  })

const PIXEL_FORMAT: ModelledFault = {
  id: 'pixel-format',
  description: "The source's pixel format is not the panel's",
  details: (panel) => [wireBitsOf(panel) === 16 ? 24 : 16],
  // The panel fills its window from one stream, and drops what is left over.
  effect: (panel, bits) =>
    wholeFrame((codes) => unpack(pack(codes, bits), wireBitsOf(panel), codes.length)),
  seen: (_, bits) => ({
    ramps: `Torn into stripes, and ${bits === 16 ? 'the bottom third is not drawn' : 'the last ramp is missing'}`
  }),
  cause: (_, bits) => ({
    title: `The source sends ${bits / 8} bytes a pixel, and the panel takes ${bits === 16 ? 3 : 2}`,
    fix: 'Make the source and the init sequence agree. Command 3Ah takes 55h for RGB565 in two bytes, and 66h for RGB666 in three.'
  })
}

const NO_WRITES = blankFault(
  'no-clock',
  'The writes do not reach the panel',
  () =>
    "Check that the source's pins are given to this bus, and follow each line to the connector. Then try a tenth of the clock."
)

function writeSignals(panel: DbiPanel): string {
  const strobe = isParallel(panel)
    ? 'write strobe'
    : isSerial(panel)
      ? 'clock'
      : 'clock or write strobe'
  const hasLine = isParallel(panel) || panel.link.bus === 'spi-4-wire'
  return `Measure during a write. Chip select must be low while the ${strobe} runs${hasLine ? ', and the data/command line low for a command and high for its data' : ''}.`
}

export const dbiFaults = modelOf({
  faults: [
    byteSwap((panel) => wireBitsOf(panel) === 16),
    PIXEL_FORMAT,
    plainFault(
      'reversed-bits',
      'The bits of each pixel byte are in reverse order',
      'Set the source to send pixel data with the top bit first. The commands arrive, or there would be no picture, so the wiring is right.',
      {
        effect: (panel) => eachByte(panel, (byte) => reversed(byte, 8)),
        seen: () => ({ ramps: 'The ramps break into fine stripes' })
      }
    ),
    plainFault(
      'clock-edge',
      'The data is sampled on the wrong clock edge',
      "Set the source's SPI mode to the datasheet's: 0 or 3 for a panel that samples on the rising edge. If it is set so, slow the clock.",
      {
        applies: (panel) => !isParallel(panel),
        // The panel takes each bit one clock late.
        effect: (panel) => eachByte(panel, (byte, before) => (before << 7) | (byte >> 1)),
        seen: () => ({ ramps: 'The ramps are dimmer, and flecked with other colours' })
      }
    ),
    negative(INVERSION_COMMAND),
    shifted(placedBy),
    NO_WRITES,
    NO_INIT
  ],
  placedBy,
  whenBlank: (panel: DbiPanel) => [
    {
      text: "Measure the panel's interface pins, if it has any. They must select the bus that the source uses."
    },
    { text: writeSignals(panel), fault: NO_WRITES.id },
    {
      text: `${READ_POWER_MODE} If the bus cannot read, check that the init sequence sends 11h and 29h.`,
      fault: NO_INIT.id
    }
  ],
  stuckBitFix:
    "Check the source's pixel format. If that bit has a data line of its own, check it for a break or a short.",
  advice: {
    half: "The source's pixel format or address window is not the one that the init sequence sets.",
    stripes:
      'The two bytes of each RGB565 pixel are exchanged. Turn the byte swap over at the source.',
    rolling:
      "The writes cross the panel's own refresh. Start each frame on the panel's tearing signal (TE), if it has one."
  }
})
