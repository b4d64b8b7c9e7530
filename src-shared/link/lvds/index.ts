import type { Link } from '../link'
import { lvdsExports } from './exports'
import { lvdsFaults } from './faults'
import { MAPPING_SETTING } from './mapping'

const BITS_PER_CLOCK = 7
/** Common transmitters stop here. The panel's own limit is in its ranges. */
const USUAL_MHZ = 85

const settings = { mapping: MAPPING_SETTING }

export const lvds: Link<typeof settings> = {
  name: 'LVDS',
  channels: { noun: 'channel', most: 8 },
  settings,
  words: /lvds/i,
  hasPins: (has) => has(/cl?k/i) && !has(/aux|mipi|dsi|^D?[RGB]\d$/i),
  hasEdid: true,
  pixelsPerClock: ({ link }) => link.channels,
  load({ link }, timing) {
    const channelMHz = timing.pixelClockKHz / 1000 / link.channels
    return {
      label: `Each LVDS pair, at ${Number(channelMHz.toFixed(3))} MHz a channel`,
      value: channelMHz * BITS_PER_CLOCK,
      capacity: USUAL_MHZ * BITS_PER_CLOCK,
      unit: 'Mbit/s',
      against: `a common ${USUAL_MHZ} MHz transmitter`
    }
  },
  wiringCheck: ({ link: { channels } }) =>
    channels > 1
      ? `The source is ${channels}-channel LVDS, + to + on every pair, with the leftmost pixel on the first (odd) channel.`
      : 'The source is single-channel LVDS, with + to + on every pair.',
  faults: lvdsFaults,
  exports: lvdsExports
}
