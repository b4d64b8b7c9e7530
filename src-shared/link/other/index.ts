import { symptomsWith } from '../diagnosis/symptoms'
import type { Link } from '../link'
import { behindBridge, BRIDGE_SETTINGS } from '../lvds/behind-bridge'
import { rgbFaults } from '../rgb/faults'

/** A link of which the spec says nothing more. Most such links start as a parallel bus. */
export const other: Link<typeof BRIDGE_SETTINGS> = {
  name: 'another link',
  channels: { noun: 'channel', most: 8 },
  settings: BRIDGE_SETTINGS,
  hasEdid: true,
  wiringCheck: () => 'The video signals are of the kind and the level that the datasheet gives.',
  faults: behindBridge({
    ...rgbFaults,
    symptoms: symptomsWith({
      blank:
        'The clock is missing, the mode is out of range, or the panel is held in reset or waits for an init sequence.',
      half: "The source's width, or its number of lanes or channels, is wrong. The ruler pattern shows which columns arrive.",
      stripes: "The source's pixel format or clock edge is not the panel's."
    })
  }),
  // It is exported as the kind that it most likely is: see `likely.ts`.
  exports: {}
}
