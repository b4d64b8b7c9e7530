import { countOf } from '../../format'
import type { Link } from '../link'
import { behindBridge, BRIDGE_SETTINGS } from '../lvds/behind-bridge'
import { edpExports } from './exports'
import { edpFaults } from './faults'

const RATES = [
  { name: 'RBR', gbps: 1.62 },
  { name: 'HBR', gbps: 2.7 },
  { name: 'HBR2', gbps: 5.4 },
  { name: 'HBR3', gbps: 8.1 }
]
const CODING = 8 / 10

export const edp: Link<typeof BRIDGE_SETTINGS> = {
  name: 'eDP',
  channels: { noun: 'lane', most: 8 },
  settings: BRIDGE_SETTINGS,
  hasEdid: true,
  words: /e-?dp|display ?port/i,
  hasPins: (has) => has(/aux/i),
  /** Against the slowest rate that carries it. */
  load({ link, depthBits }, timing) {
    const loads = RATES.map(({ name, gbps }) => ({
      label: `eDP, at ${3 * depthBits} bits a pixel`,
      value: (timing.pixelClockKHz / 1000) * 3 * depthBits,
      capacity: Math.round(gbps * 1000 * CODING * link.channels),
      unit: 'Mbit/s',
      against: `${countOf(link.channels, 'lane')} of ${name} (${gbps} Gbit/s)`
    }))
    return loads.find(({ value, capacity }) => value <= capacity) ?? loads.at(-1)
  },
  wiringCheck: ({ link }) =>
    `The source is eDP, with ${countOf(link.channels, 'lane')} in order, AUX and HPD connected, and + to +.`,
  faults: behindBridge(edpFaults),
  exports: edpExports
}
