import { countOf } from '../format'
import type { Spec } from '../spec/schema'
import type { Timing } from './timing'

/** A rate against what is there to carry it. */
export interface Load {
  label: string
  value: number
  capacity: number
  unit: string
  /** What the capacity is. */
  against: string
}

const LVDS_BITS_PER_CLOCK = 7
/** Common LVDS transmitters stop here. The panel's own limit is in its ranges. */
const USUAL_LVDS_MHZ = 85
const EDP_RATES = [
  { name: 'RBR', gbps: 1.62 },
  { name: 'HBR', gbps: 2.7 },
  { name: 'HBR2', gbps: 5.4 },
  { name: 'HBR3', gbps: 8.1 }
]
const EDP_CODING = 8 / 10

/** What a timing asks of the panel's link. For eDP, against the slowest rate that carries it. */
export function linkLoad(
  { link, depthBits }: Pick<Spec, 'link' | 'depthBits'>,
  timing: Timing
): Load | undefined {
  const clockMHz = timing.pixelClockKHz / 1000
  if (link.type === 'lvds')
    return {
      label: `Each LVDS pair, at ${Number((clockMHz / link.channels).toFixed(3))} MHz a channel`,
      value: (clockMHz / link.channels) * LVDS_BITS_PER_CLOCK,
      capacity: USUAL_LVDS_MHZ * LVDS_BITS_PER_CLOCK,
      unit: 'Mbit/s',
      against: `a common ${USUAL_LVDS_MHZ} MHz transmitter`
    }
  if (link.type !== 'edp') return undefined
  const loads = EDP_RATES.map(({ name, gbps }) => ({
    label: `eDP, at ${3 * depthBits} bits a pixel`,
    value: clockMHz * 3 * depthBits,
    capacity: Math.round(gbps * 1000 * EDP_CODING * link.channels),
    unit: 'Mbit/s',
    against: `${countOf(link.channels, 'lane')} of ${name} (${gbps} Gbit/s)`
  }))
  return loads.find(({ value, capacity }) => value <= capacity) ?? loads.at(-1)
}
