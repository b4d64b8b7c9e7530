import type { ControlLine, Spec } from './schema'

const VIDEO_SIGNALS = ['video', 'hpd']
const BACKLIGHT_SIGNALS = ['backlight', 'pwm']
/** The signals that have the same name on every panel. */
export const FIXED_SIGNALS = [...VIDEO_SIGNALS, ...BACKLIGHT_SIGNALS]

export const hasBacklight = (spec: Pick<Spec, 'backlight'>): boolean => spec.backlight !== 'none'

export const controlLinesOf = (spec: Pick<Spec, 'controlLines'>) => spec.controlLines ?? []

/** Whether the line is low while the panel runs. One whose level is unstated is taken to be high. */
export const isLowWhenRunning = ({ role, active }: ControlLine): boolean =>
  active === (role === 'reset' ? 'high' : 'low')

/** As "Reset (RESX, active low)". */
export const controlLineTitle = ({ id, title, active }: ControlLine): string =>
  `${title} (${id.toUpperCase()}, ${active ? `active ${active}` : 'active level not stated'})`

/** All that an interval of this panel's power sequence can name. */
export const sequenceSignalsOf = (spec: Spec): string[] => [
  ...[...spec.rails, ...controlLinesOf(spec)].map(({ id }) => id),
  ...(hasBacklight(spec) ? FIXED_SIGNALS : VIDEO_SIGNALS)
]
