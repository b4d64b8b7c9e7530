import { STANDARD_LAYOUTS } from './catalog'
import { SPEC_FORMAT_VERSION } from './schema'
import type { Spec } from './schema'

/** A start for the editor: a common panel's frame, with no name and no limits. */
export const blankSpec = (): Spec => ({
  formatVersion: SPEC_FORMAT_VERSION,
  model: '',
  width: 1920,
  height: 1080,
  depthBits: 8,
  activeAreaMm: { width: 344.16, height: 193.59 },
  link: { type: 'edp', channels: 2, perChannel: [] },
  backlight: 'led-driver',
  warmUpMinutes: 30,
  modes: {},
  layouts: structuredClone({ '5': STANDARD_LAYOUTS[5], '13': STANDARD_LAYOUTS[13] }),
  timings: [],
  rails: [{ id: 'vdd', title: 'Logic supply', role: 'logic' }],
  limits: {},
  connectors: [],
  reliability: [],
  notes: []
})
