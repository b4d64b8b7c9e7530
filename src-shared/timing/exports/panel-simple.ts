// The parts of an entry for Linux's panel-simple.c or panel-edp.c, in drivers/gpu/drm/panel.
import { limitsOf } from '../../spec/limits'
import type { Edge } from '../../spec/method'
import type { Spec } from '../../spec/schema'
import type { Timing } from '../timing'
import { compatibleOf, structure, variableOf } from './source-text'
import type { Fields } from './source-text'

/** The longest that any interval between two edges has as this bound. Edges read "power rising". */
export function waitMs(spec: Spec, from: string, to: string, bound: 'min' | 'max' = 'min') {
  const logic = spec.rails.filter(({ role }) => role === 'logic').map(({ id }) => id)
  const nameOf = ({ signal, direction }: Edge) =>
    `${logic.includes(signal) ? 'power' : signal} ${direction}`
  const bounds = limitsOf(spec, 'interval')
    .filter(({ method }) => nameOf(method.from) === from && nameOf(method.to) === to)
    .map((limit) => limit[bound] ?? 0)
  return Math.ceil(Math.max(0, ...bounds)) || undefined
}

/** The waits that both drivers have. */
export const sharedDelays = (spec: Spec): Fields => ({
  enable: waitMs(spec, 'video rising', 'backlight rising'),
  disable: waitMs(spec, 'backlight falling', 'video falling'),
  unprepare: waitMs(spec, 'power falling', 'power rising')
})

export function displayMode(spec: Spec, timing: Timing): string[] {
  const axis = (letter: string, ...parts: number[]) =>
    Object.fromEntries(
      ['display', 'sync_start', 'sync_end', 'total'].map((name, index) => [
        `${letter}${name}`,
        parts.slice(0, index + 1).join(' + ')
      ])
    )
  const sign = (positive: boolean) => (positive ? 'P' : 'N')
  return structure('struct drm_display_mode', `${variableOf(spec)}_mode`, {
    clock: Math.round(timing.pixelClockKHz),
    ...axis('h', timing.width, timing.hFront, timing.hSync, timing.hBack),
    ...axis('v', timing.height, timing.vFront, timing.vSync, timing.vBack),
    flags: `DRM_MODE_FLAG_${sign(timing.hSyncPositive)}HSYNC | DRM_MODE_FLAG_${sign(timing.vSyncPositive)}VSYNC`
  })
}

/** The fields of a `panel_desc` that any link has. */
export const description = (spec: Spec, bitsPerColor: number): Fields => ({
  modes: `&${variableOf(spec)}_mode`,
  num_modes: 1,
  bpc: bitsPerColor,
  size: {
    width: Math.round(spec.activeAreaMm.width),
    height: Math.round(spec.activeAreaMm.height)
  },
  delay: { prepare: waitMs(spec, 'power rising', 'video rising'), ...sharedDelays(spec) }
})

/** With a fixed mode in the entry, the driver warns of a second one in the tree. */
export const PANEL_SIMPLE_USE =
  'For drivers/gpu/drm/panel/panel-simple.c. Give the node only this compatible, and no panel-timing.'

export const matchLine = (spec: Spec, table = 'platform_of_match'): string =>
  `/* In ${table}[]: { .compatible = "${compatibleOf(spec)}", .data = &${variableOf(spec)} }, */`

/** The mode, the description that points at it, and the line for the driver's table. */
export const entry = (spec: Spec, mode: string[], fields: Fields): string[] => [
  ...mode,
  '',
  ...structure('struct panel_desc', variableOf(spec), fields),
  '',
  matchLine(spec)
]
