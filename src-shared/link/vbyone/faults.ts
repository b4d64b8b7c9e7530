import { countOf } from '../../format'
import { lowBits, plainFault, SERIAL_STUCK_BIT, swappedLanes } from '../diagnosis/common-faults'
import { movedColumns } from '../diagnosis/effects'
import { blankFault, modelOf } from '../diagnosis/model'
import type { ModelledFault } from '../diagnosis/model'
import type { LinkPanel } from '../link'

type VbyonePanel = LinkPanel<{ sections?: number; byteMode?: number }>

const sectionsOf = ({ link }: VbyonePanel) => link.sections ?? 1
/** The line is cut into sections, and the lanes of each take its pixels in turn. */
const lanesPerSection = (panel: VbyonePanel) =>
  Math.max(1, Math.floor(panel.link.channels / sectionsOf(panel)))

const SECTIONS: ModelledFault = {
  id: 'sections',
  description: 'The source cuts the line into the wrong number of sections',
  applies: ({ link }) => link.channels % 2 === 0,
  details: (panel) =>
    [1, 2, 4].filter((count) => count !== sectionsOf(panel) && panel.link.channels % count === 0),
  effect: (panel, sent) =>
    movedColumns((x, width) => {
      const [takenTurn, sentTurn] = [lanesPerSection(panel), panel.link.channels / sent]
      const takenWidth = Math.ceil(width / sectionsOf(panel))
      const lane = Math.floor(x / takenWidth) * takenTurn + ((x % takenWidth) % takenTurn)
      const clock = Math.floor((x % takenWidth) / takenTurn)
      return (
        Math.floor(lane / sentTurn) * Math.ceil(width / sent) + clock * sentTurn + (lane % sentTurn)
      )
    }),
  seen: (panel, sent) => ({
    ramps: `${sent < sectionsOf(panel) ? 'The picture repeats side by side' : 'Parts of the picture lie over each other'} (as from ${countOf(sent, 'section')})`
  }),
  cause: (panel: VbyonePanel, sent) => ({
    title: `The source sends the line as ${countOf(sent, 'section')}`,
    fix: `Set the source to ${countOf(sectionsOf(panel), 'section')}${panel.link.sections ? '' : ', or to the number in the datasheet; the spec does not say'}. Check the panel's section pins too, if it has any.`
  })
}

const REVERSED_LANES = plainFault(
  'reversed-lanes',
  'The lanes are in reverse order',
  "Lane 0 must carry the leftmost pixel. Turn the source's lane order over, or check which way round the cable is made.",
  {
    applies: (panel) => lanesPerSection(panel) >= 4,
    effect(panel) {
      const turn = lanesPerSection(panel)
      return movedColumns((x) => x + turn - 1 - 2 * (x % turn))
    },
    seen: () => ({ lines: 'The lower lines stand left of the upper ones, not right' })
  }
)

const NO_HOT_PLUG = blankFault(
  'no-htpdn',
  'HTPDN does not go low',
  () =>
    'Follow HTPDN from the connector to the source. If the panel has no such pin, tie it low at the source.'
)

const LANE_COUNT = blankFault(
  'lane-count',
  'The source uses the wrong number of lanes',
  ({ link }) =>
    `Set the source to ${countOf(link.channels, 'lane')}, and check that the cable carries that many.`
)

const BYTE_MODE = blankFault(
  'pixel-format',
  "The source's byte mode is not the panel's",
  ({ link }: VbyonePanel) =>
    `Set the source to ${link.byteMode ? `${link.byteMode}-byte mode` : "the datasheet's byte mode"}. If it is set so, check each lane for a break, or exchanged + and -.`
)

export const vbyoneFaults = modelOf({
  faults: [
    SECTIONS,
    swappedLanes(lanesPerSection),
    REVERSED_LANES,
    lowBits(({ depthBits }) => depthBits > 6, "Set the source's colour depth to the panel's."),
    NO_HOT_PLUG,
    LANE_COUNT,
    BYTE_MODE
  ],
  placedBy: () => 'enable',
  whenBlank: ({ link }) => [
    {
      text: 'Measure HTPDN at the source. It must be low, or the source sends nothing.',
      fault: NO_HOT_PLUG.id
    },
    {
      text: `Count the lanes that carry a signal. It must be ${link.channels}: one idle lane keeps LOCKN high.`,
      fault: LANE_COUNT.id
    },
    {
      text: "Measure LOCKN, which must go low and stay low. Compare the source's byte mode with the datasheet's.",
      fault: BYTE_MODE.id
    }
  ],
  stuckBitFix: SERIAL_STUCK_BIT,
  advice: {
    half: "The source's number of lanes or sections is not the panel's.",
    stripes: "The source's colour depth is not the panel's, or two lanes are exchanged."
  }
})
