import { parallelFormat } from '../../timing/exports/nodes'
import type { Link } from '../link'
import { lvdsFaults } from '../lvds/faults'
import { MAPPING_SETTING } from '../lvds/mapping'

const settings = { mapping: MAPPING_SETTING }

/** A link of which the spec says nothing more. */
export const other: Link<typeof settings> = {
  name: 'another link',
  channels: { noun: 'channel', most: 8 },
  settings,
  wiringCheck: () => 'The video signals are of the kind and the level that the datasheet gives.',
  faults: lvdsFaults,
  exports: {
    deviceTree: () => ({ compatible: 'panel-dpi' }),
    panelSimple: ({ spec }) => ({ ...parallelFormat(spec.depthBits), connector: 'DPI' })
  }
}
