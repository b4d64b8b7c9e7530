import type { Link } from '../link'
import { behindBridge, BRIDGE_SETTINGS } from '../lvds/behind-bridge'
import { otherFaults } from './faults'

/** A link of which the spec says nothing more. Most such links start as a parallel bus. */
export const other: Link<typeof BRIDGE_SETTINGS> = {
  name: 'another link',
  channels: { noun: 'channel', most: 8 },
  settings: BRIDGE_SETTINGS,
  hasEdid: true,
  wiringCheck: () => 'The video signals are of the kind and the level that the datasheet gives.',
  faults: behindBridge(otherFaults),
  // It is exported as the kind that it most likely is: see `likely.ts`.
  exports: {}
}
