// The parts of an entry for Linux's panel-simple.c or panel-edp.c, in drivers/gpu/drm/panel.
import { limitsOf } from '../../spec/limits'
import type { Edge } from '../../spec/method'
import type { Spec } from '../../spec/schema'
import type { Timing } from '../timing'
import { compatibleOf, structure, variableOf } from './source-text'
import type { Fields } from './source-text'

/**
 * The longest wait that the intervals set between two edges, which read as "power rising". Least
 * waits add up along a chain, as from a rail over the end of a reset to the video.
 */
export function waitMs(spec: Spec, from: string, to: string, bound: 'min' | 'max' = 'min') {
  const logic = spec.rails.filter(({ role }) => role === 'logic').map(({ id }) => id)
  const nameOf = ({ signal, direction }: Edge) =>
    `${logic.includes(signal) ? 'power' : signal} ${direction}`
  const keyOf = ({ signal, direction }: Edge) => `${signal} ${direction}`
  const intervals = limitsOf(spec, 'interval').filter(
    ({ method }) => keyOf(method.from) !== keyOf(method.to)
  )
  const reachedMs = new Map<string, number>()
  let longestMs = 0
  // A chain passes each edge once at most, so this many rounds find the longest.
  for (let round = 0; round < (bound === 'min' ? intervals.length : 1); round++)
    for (const { method, [bound]: ms = 0 } of intervals) {
      const startMs = reachedMs.get(keyOf(method.from)) ?? -Infinity
      const endMs = Math.max(startMs, nameOf(method.from) === from ? 0 : -Infinity) + ms
      if (nameOf(method.to) === to) longestMs = Math.max(longestMs, endMs)
      else if (bound === 'min' && !method.to.nextCycle)
        reachedMs.set(keyOf(method.to), Math.max(endMs, reachedMs.get(keyOf(method.to)) ?? endMs))
    }
  return Math.ceil(longestMs) || undefined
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
