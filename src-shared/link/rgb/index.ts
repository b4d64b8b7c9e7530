import type { Link } from '../link'
import { rgbExports } from './exports'
import { rgbFaults } from './faults'
import { settings } from './settings'

const TIMED_BY = {
  de: "The clock and DE are connected, and the panel's mode pin, if it has one, selects DE.",
  sync: "The clock and both syncs are connected, and the panel's mode pin, if it has one, selects sync.",
  'sync-de': 'The clock, DE and both syncs are connected.',
  unstated: 'The clock is connected, with DE or the syncs as the datasheet asks.'
}

export const rgb: Link<typeof settings> = {
  name: 'parallel RGB',
  settings,
  words: /rgb|ttl|parallel|\bdpi\b/i,
  hasPins: (has) => has(/^(D?[RGB]|D)\d+$/i),
  colorBits: ({ link }) => link.busBits && Math.floor(link.busBits / 3),
  syncPolarities: ({ link: { hSyncActive, vSyncActive } }) => ({
    ...(hSyncActive && { hSyncPositive: hSyncActive === 'high' }),
    ...(vSyncActive && { vSyncPositive: vSyncActive === 'high' })
  }),
  load: ({ link }, timing) => ({
    label: `Each of the ${link.busBits ? `${link.busBits} ` : ''}data lines`,
    value: timing.pixelClockKHz / 1000,
    unit: 'Mbit/s'
  }),
  wiringCheck: ({ link }) =>
    `The source is parallel RGB at the panel's logic level, and the top bit of each colour meets the panel's top bit. Unused low bits are tied, not open. ${TIMED_BY[link.syncMode ?? 'unstated']}`,
  faults: rgbFaults,
  exports: rgbExports
}
