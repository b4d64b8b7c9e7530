import { countOf } from '../../format'
import {
  INVERSION_COMMAND,
  lowBits,
  negative,
  NO_INIT,
  READ_POWER_MODE,
  SERIAL_STUCK_BIT,
  shifted
} from '../diagnosis/common-faults'
import { eachRow } from '../diagnosis/effects'
import { blankFault, modelOf } from '../diagnosis/model'
import type { ModelledFault } from '../diagnosis/model'
import { pack, unpack } from '../diagnosis/packing'
import { wordsFor } from '../settings'
import { PIXEL_FORMATS, pixelFormatOf } from './load'
import type { DsiPanel } from './load'
import { settings } from './settings'

const wireBitsOf = (panel: DsiPanel) => PIXEL_FORMATS[pixelFormatOf(panel)].wireBits
const lanesOf = ({ link }: DsiPanel) => countOf(link.channels, 'lane')
const placedBy = ({ link }: DsiPanel) => (link.mode === 'command' ? 'window' : 'syncs')

/** The source deals a line's bytes to its lanes in turn. The panel collects from its own; an idle lane gives zeros. */
const overLanes = (bytes: Uint8Array, sent: number, taken: number): Uint8Array =>
  bytes.map((_, index) =>
    index % taken < sent ? (bytes[Math.floor(index / taken) * sent + (index % taken)] ?? 0) : 0
  )

const LANE_COUNT: ModelledFault = {
  id: 'lane-count',
  description: 'The source uses the wrong number of lanes',
  details: ({ link }) => [4, 2, 1, 3].filter((lanes) => lanes !== link.channels),
  effect(panel, lanes) {
    const bits = wireBitsOf(panel)
    return eachRow((row) =>
      unpack(overLanes(pack(row, bits, true), lanes, panel.link.channels), bits, row.length, true)
    )
  },
  seen: ({ link }, lanes) => ({
    ramps: `${lanes > link.channels ? 'Squeezed to the left' : 'Stretched and dim'}, in wrong colours (as from ${countOf(lanes, 'lane')})`
  }),
  cause: (panel) => ({
    title: 'The source and the panel use different numbers of lanes',
    fix: `Set the source to ${lanesOf(panel)}${panel.link.channels > 1 ? '' : ' only'}, as the spec says. If it is set so already, the panel's init sequence or its strap pins select another number: make the two agree.`
  })
}

const FORMAT_NAMES: Record<number, string> = { 16: 'RGB565', 18: 'packed RGB666', 24: 'RGB888' }

const PIXEL_FORMAT: ModelledFault = {
  id: 'pixel-format',
  description: "The source's pixel format is not the panel's",
  details: (panel) => [24, 16, 18].filter((bits) => bits !== wireBitsOf(panel)),
  effect: (panel, bits) =>
    eachRow((row) => unpack(pack(row, bits, true), wireBitsOf(panel), row.length, true)),
  seen: (panel, bits) => ({
    ramps: `${bits < wireBitsOf(panel) ? 'Too narrow' : 'Too wide'}, with fine coloured stripes (as from ${FORMAT_NAMES[bits]})`
  }),
  cause: (panel: DsiPanel, bits) => ({
    title: `The source sends ${FORMAT_NAMES[bits]}, and the panel takes another format`,
    fix: `Set the source to ${wordsFor(settings.pixelFormat, pixelFormatOf(panel))}${panel.link.pixelFormat ? '' : ', which is usual at this depth; the spec does not say'}. Check that the init sequence sets the same (command 3Ah).`
  })
}

const NO_CLOCK = blankFault(
  'no-clock',
  'The clock lane does not run at high speed',
  () =>
    'Check that the source starts its video after the init sequence. Then check the clock lane for a break, or exchanged + and -.'
)

export const dsiFaults = modelOf({
  faults: [
    LANE_COUNT,
    PIXEL_FORMAT,
    lowBits(
      (panel: DsiPanel) => panel.depthBits > 6 && PIXEL_FORMATS[pixelFormatOf(panel)].colorBits > 6,
      'The source or the init sequence (command 3Ah) selects RGB666. Set both to the full depth.'
    ),
    negative(INVERSION_COMMAND),
    shifted(placedBy),
    NO_INIT,
    NO_CLOCK
  ],
  placedBy,
  whenBlank: (panel: DsiPanel) => [
    { text: `${READ_POWER_MODE} If there is no reply, check lane 0.`, fault: NO_INIT.id },
    {
      text: `Measure the clock lane. It rests near 1.2 V, and must drop to a swing of about 200 mV ${panel.link.continuousClock ? 'and stay there' : 'while pixels are sent'}.`,
      fault: NO_CLOCK.id
    },
    {
      text: `Count the data lanes that drop to that swing. It must be ${lanesOf(panel)}${panel.link.ports === 2 ? ' on each port' : ''}: with another number, most panels reject every packet.`,
      fault: LANE_COUNT.id
    }
  ],
  sourceSettings: ['channels', 'pixelFormat'],
  stuckBitFix: SERIAL_STUCK_BIT,
  advice: {
    half: "The source's number of lanes, ports or pixel format is not the one that the init sequence sets.",
    stripes: "The source's pixel format is not the panel's. Compare both with the datasheet.",
    rolling:
      "Check that the source's DSI mode is the panel's: video or command, burst or not. Then raise the lane rate, within the panel's limit."
  }
})
