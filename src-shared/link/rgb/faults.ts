import { negative, shifted } from '../diagnosis/common-faults'
import { blankFault, modelOf } from '../diagnosis/model'
import type { ModelledFault } from '../diagnosis/model'
import type { Measurement } from '../link'
import { BUS_FAULTS, sampledEarly, WRONG_EDGE_SEEN } from './bus-faults'
import type { RgbPanel } from './bus-faults'

const usesDe = ({ link }: RgbPanel) => link.syncMode !== 'sync'
const placedBy = ({ link }: RgbPanel) => (link.syncMode === 'de' ? 'enable' : 'syncs')

/** A datasheet names the edge that samples the data, and most sources the edge that drives it. */
function edgeFix({ link: { sampleEdge } }: RgbPanel): string {
  const turn = 'Turn the clock edge over at the source.'
  if (!sampleEdge) return `${turn} The spec does not say which edge the panel samples on.`
  const falling = sampleEdge === 'falling'
  return `${turn} By the spec, the panel samples on the ${sampleEdge} edge, so the source must change its data on the ${falling ? 'rising' : 'falling'} edge. In a device tree: pixelclk-active = <${Number(falling)}>. In ESP-IDF: pclk_active_neg = ${Number(!falling)}.`
}

const WRONG_EDGE = 'The data is sampled on the wrong clock edge'
const CLOCK_EDGE: ModelledFault = {
  id: 'clock-edge',
  description: WRONG_EDGE,
  effect: () => sampledEarly,
  seen: () => WRONG_EDGE_SEEN,
  cause: (panel) => ({ title: WRONG_EDGE, fix: edgeFix(panel) })
}

/** The panel then takes the blanking, which is black, for the picture. */
const DE_POLARITY: ModelledFault = {
  ...blankFault('de-polarity', 'DE is upside down', ({ link: { deActive } }: RgbPanel) =>
    deActive
      ? `Set the source's DE to active ${deActive}. In a device tree: de-active = <${Number(deActive === 'high')}>.`
      : "Turn the source's DE polarity over. The spec does not say which the panel takes; most take active high."
  ),
  applies: usesDe
}

const NO_CLOCK = blankFault(
  'no-clock',
  'The pixel clock does not arrive',
  () =>
    "Check that the source's display output is on, and that its clock pin is given to it. Then follow the line to the connector."
)

function whenBlank(panel: RgbPanel): Measurement[] {
  const { deActive, syncMode, hSyncActive, vSyncActive } = panel.link
  const de = {
    text: `Measure DE. It must be ${deActive ?? 'at its active level'} for most of each line.`,
    fault: DE_POLARITY.id
  }
  const level = (active?: string) => (active ? `pulses ${active}` : 'pulses')
  const syncs = {
    text: `Measure the syncs. H sync ${level(hSyncActive)} once a line, and V sync ${level(vSyncActive)} once a frame. A mode pin, if the panel has one, must select the signals that you send.`
  }
  return [
    {
      text: "Measure the pixel clock. It must run at the mode's rate, with the panel's full logic swing.",
      fault: NO_CLOCK.id
    },
    ...(usesDe(panel) ? [de] : []),
    ...(syncMode === 'de' ? [] : [syncs])
  ]
}

export const rgbFaults = modelOf({
  faults: [
    ...BUS_FAULTS,
    CLOCK_EDGE,
    negative(
      "Turn the panel's inversion over, by its pin or in its init sequence. If it has neither, look for a setting or a buffer that inverts the data lines."
    ),
    shifted(placedBy),
    NO_CLOCK,
    DE_POLARITY
  ],
  placedBy,
  whenBlank,
  sourceSettings: ['sampleEdge', 'deActive'],
  stuckBitFix:
    "Check that the source's pin is given to the display. Then power down, and check that line for a break, or a short to its neighbour.",
  advice: {
    half: "The source's width, or its number of clocks for each pixel, is wrong.",
    stripes: 'The data is sampled on the wrong clock edge. Turn the edge over at the source.'
  }
})
