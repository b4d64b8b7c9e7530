import type { LinkFaults } from '../link'
import { lvdsFaults } from './faults'
import { MAPPING_SETTING } from './mapping'
import { wireOf } from './wire'

// A panel with another link can stand behind a bridge whose input is LVDS. Its spec may give that
// mapping, and its virtual panel takes those faults by name. Its diagnosis never speaks of them.

export const BRIDGE_SETTINGS = { mapping: { ...MAPPING_SETTING, hidden: true } }

export const behindBridge = (own: LinkFaults): LinkFaults => ({
  ...own,
  alsoTaken: lvdsFaults.offered.map(({ id }) => id),
  receive: (frame, faults, panel, porches) =>
    (wireOf(faults, panel) ? lvdsFaults : own).receive(frame, faults, panel, porches)
})
