import { countOf } from '../../format'
import { parallelFormat } from '../../timing/exports/nodes'
import type { Link } from '../link'
import { lvdsFaults } from '../lvds/faults'
import { MAPPING_SETTING } from '../lvds/mapping'

const RATES = [
  { name: 'RBR', gbps: 1.62 },
  { name: 'HBR', gbps: 2.7 },
  { name: 'HBR2', gbps: 5.4 },
  { name: 'HBR3', gbps: 8.1 }
]
const CODING = 8 / 10

const settings = { mapping: MAPPING_SETTING }

export const edp: Link<typeof settings> = {
  name: 'eDP',
  channels: { noun: 'lane', most: 8 },
  settings,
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
    `The source is eDP, not LVDS, with ${countOf(link.channels, 'lane')} in order, AUX and HPD connected, and + to +.`,
  faults: lvdsFaults,
  exports: {
    deviceTree: () => ({
      compatible: 'edp-panel',
      remarks: [
        'Put the node under the aux-bus of the eDP controller. Linux then prefers the modes in the EDID.'
      ]
    }),
    panelSimple: ({ spec }) => ({
      ...parallelFormat(spec.depthBits),
      connector: 'eDP',
      remarks: [
        'Since Linux 5.16, eDP panels belong in panel-edp.c, which has no bus or connector fields.'
      ]
    })
  }
}
