import { countOf } from '../../format'
import type { Link } from '../link'
import { choice } from '../settings'
import { vbyoneFaults } from './faults'

/** Each byte goes as ten bits. */
const BITS_PER_BYTE = 10
const TOP_LANE_MBPS = 4000

const settings = {
  byteMode: choice('Byte mode', [3, '3 bytes'], [4, '4 bytes'], [5, '5 bytes']),
  sections: choice('Sections', [1, 'one'], [2, 'two'], [4, 'four'], [8, 'eight'])
}

export const vbyone: Link<typeof settings> = {
  name: 'V-by-One',
  channels: { noun: 'lane', most: 64 },
  settings,
  words: /v-?\s?by-?\s?(one|1)|vx1/i,
  hasPins: (has) => has(/lockn|htpdn|vx1|vby1/i),
  colorBits: ({ link }) => (link.byteMode === 3 ? 8 : undefined),
  pixelsPerClock: ({ link }) => link.channels,
  load({ link, depthBits }, timing) {
    const bytes = link.byteMode ?? (depthBits > 8 ? 4 : 3)
    return {
      label: `Each V-by-One lane, in ${bytes}-byte mode${link.byteMode ? '' : ' (assumed)'}`,
      value: (timing.pixelClockKHz / 1000 / link.channels) * bytes * BITS_PER_BYTE,
      unit: 'Mbit/s',
      capacity: TOP_LANE_MBPS,
      against: `V-by-One HS's ${TOP_LANE_MBPS / 1000} Gbit/s`
    }
  },
  wiringCheck: ({ link }) =>
    `The source is V-by-One, with ${countOf(link.channels, 'lane')} in order, + to +, and HTPDN and LOCKN connected.`,
  faults: vbyoneFaults,
  exports: {}
}
