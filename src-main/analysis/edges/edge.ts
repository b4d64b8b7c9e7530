import { maxBy } from 'es-toolkit'
import type { Signal } from '../signal'
import type { Arrival } from './saturation'

/** What each flag tells the user. */
export const FLAG_MEANINGS = {
  'no-edge': 'the light does not change from one level to another',
  clipped: 'the sensor or the scope ran out of range; lower the gain',
  'ac-coupled':
    'the signal sinks back after the edge; set DC coupling, or capture for longer if it is overshoot',
  unsettled: 'the light is not steady before and after the edge; capture for longer',
  noisy: 'noise is large against the step; raise the gain or shield the sensor',
  hum: 'mains hum was subtracted; shade and shield the sensor',
  undersampled:
    'the edge spans too few samples, or is aliased PWM; sample faster, or set full duty',
  pwm: 'the backlight is modulated; measure at full duty if it can be set',
  aliased:
    'the light is chopped out of step with the samples; set full duty, or sample at 20 times the PWM frequency',
  overshoot: 'the light passes its final level before it settles',
  inverted: "the sensor's output falls as the light rises"
} as const
export type EdgeFlag = keyof typeof FLAG_MEANINGS

export interface EdgeTiming {
  /** From the 10 % to the 90 % crossing. */
  timeMs: number
  /** Expanded (k = 2), from noise, sampling, settling and ripple; not the sensor's own speed. */
  uncertaintyMs: number
  at10S: number
  at90S: number
  /** In percent of the step. */
  overshootPercent: number
  /** The width of the moving mean. */
  filterMs: number
}

export interface Edge {
  /** The steady levels, in the signal's unit. */
  before: number
  after: number
  flags: EdgeFlag[]
  /** Absent where the trace cannot support a time. */
  timing?: EdgeTiming
  /** Between the crossings, however doubtful they are. It ranks edges, and is never a result. */
  roughMs: number
  arrival: Arrival
  rippleHz?: number
  /** The samples that were measured, and the same after filtering. */
  signal: Signal
  filtered: Float64Array
}

export const rises = (edge: Edge): boolean => edge.after > edge.before

/** These describe a trace without putting its time in doubt. */
const REMARKS: EdgeFlag[] = ['overshoot', 'inverted', 'hum']

/** The flags that keep a time from passing a limit, even where there is one. */
export const doubtsOf = (edge: Edge): EdgeFlag[] =>
  edge.flags.filter((flag) => (flag === 'pwm' ? !edge.timing : !REMARKS.includes(flag)))

/** The same edge without its time, for a cause that shows only outside its own samples. */
export const declined = (edge: Edge, flag: EdgeFlag): Edge => ({
  ...edge,
  timing: undefined,
  flags: [...new Set([flag, ...edge.flags])]
})

/** Of an edge's step: a level this near to a rail lies on it. */
const NEAR_RAIL = 0.03

/** The levels at which a sensor saturates. A straight edge counts beside a curved one: crystal has no such pair. */
export function saturatedLevels(edges: Edge[]): number[] {
  const curved = edges.some(({ arrival }) => arrival === 'gradual')
  return edges
    .filter(({ arrival }) => arrival === 'cut off' || (curved && arrival === 'straight'))
    .map(({ after }) => after)
}

/** A rail that cut one edge short also hides the start of those that leave it. */
export function heldAgainst(edge: Edge, saturated: number[]): Edge {
  const reach = NEAR_RAIL * Math.abs(edge.after - edge.before)
  const touches = (rail: number) =>
    [edge.before, edge.after].some((level) => Math.abs(level - rail) < reach)
  return saturated.some(touches) ? declined(edge, 'clipped') : edge
}

export const explainFlags = (flags: EdgeFlag[]): string =>
  flags.map((flag) => `${flag} (${FLAG_MEANINGS[flag]})`).join(', ')

/** The edge that speaks for several of one kind: the slowest with a time, so that none is hidden. */
export const slowestOf = (edges: Edge[]): Edge | undefined =>
  maxBy(edges, ({ timing }) => timing?.timeMs ?? 0)

/** A guess from the levels alone: a sensor without offset reads further from zero in brighter light. */
export const seemsInverted = ({ before, after }: Edge): boolean => before + after < 0
