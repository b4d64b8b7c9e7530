import { negative, plainFault, shifted } from '../diagnosis/common-faults'
import { blankFault, modelOf } from '../diagnosis/model'
import { BUS_FAULTS, sampledEarly, WRONG_EDGE_SEEN } from '../rgb/bus-faults'

const placedBy = () => 'syncs' as const

const NO_VIDEO = blankFault(
  'no-clock',
  'The video does not arrive',
  () => "Check that the source's display output is on. Then follow its signals to the connector."
)

/** Most links start as a bus of data lines. No word here names a kind of link. */
export const otherFaults = modelOf({
  faults: [
    ...BUS_FAULTS,
    plainFault(
      'clock-edge',
      'The data is sampled on the wrong clock edge',
      'Turn the clock edge over at the source.',
      {
        effect: () => sampledEarly,
        seen: () => WRONG_EDGE_SEEN
      }
    ),
    negative("Turn the panel's inversion over, by its pin or in its init sequence."),
    shifted(placedBy),
    NO_VIDEO
  ],
  placedBy,
  whenBlank: () => [
    {
      text: 'Measure the video signals at the connector. Each must be active, at the level that the datasheet gives.',
      fault: NO_VIDEO.id
    },
    {
      text: "Check whether the panel waits for an init sequence. For closer steps, name the kind of link in the panel's spec."
    }
  ],
  stuckBitFix:
    "Check the source's pixel format and pin settings. If that bit has a line of its own, check it for a break or a short.",
  advice: {
    half: "The source's width or its pixel format is wrong.",
    stripes: "The source's pixel format or clock edge is not the panel's."
  }
})
