import type { Spec } from './schema'

const VIDEO_SIGNALS = ['video', 'hpd']
const BACKLIGHT_SIGNALS = ['backlight', 'pwm']
/** The signals that have the same name on every panel. */
export const FIXED_SIGNALS = [...VIDEO_SIGNALS, ...BACKLIGHT_SIGNALS]

export const hasBacklight = (spec: Pick<Spec, 'backlight'>): boolean => spec.backlight !== 'none'

export const controlLinesOf = (spec: Pick<Spec, 'controlLines'>) => spec.controlLines ?? []

/** All that an interval of this panel's power sequence can name. */
export const sequenceSignalsOf = (spec: Spec): string[] => [
  ...[...spec.rails, ...controlLinesOf(spec)].map(({ id }) => id),
  ...(hasBacklight(spec) ? FIXED_SIGNALS : VIDEO_SIGNALS)
]
