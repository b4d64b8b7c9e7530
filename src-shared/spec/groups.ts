import type { MethodKind } from './method'
import type { Limit, Spec } from './schema'

export const GROUPS = [
  'Optical',
  'Supply',
  'Backlight',
  'Signals',
  'Timing',
  'Power sequence',
  'Ratings',
  'Mechanical',
  'Other'
] as const
export type Group = (typeof GROUPS)[number]

const BY_PREFIX = new Map<string, Group>([
  ['supply', 'Supply'],
  ['backlight', 'Backlight'],
  ['signal', 'Signals'],
  ['timing', 'Timing'],
  ['sequence', 'Power sequence'],
  ['rating', 'Ratings'],
  ['dimension', 'Mechanical']
])

const BY_METHOD: Partial<Record<MethodKind, Group>> = {
  supply: 'Supply',
  pwm: 'Backlight',
  lamp: 'Backlight',
  timing: 'Timing',
  interval: 'Power sequence',
  rating: 'Ratings',
  typed: 'Other',
  untestable: 'Other'
}

export const groupOf = (id: string, { method }: Limit): Group =>
  BY_PREFIX.get(id.split('.')[0] ?? '') ?? BY_METHOD[method.kind] ?? 'Optical'

/** The groups that have limits, each with its limits in the spec's order. */
export function groupLimits(spec: Spec): { group: Group; limits: [string, Limit][] }[] {
  const entries = Object.entries(spec.limits)
  return GROUPS.map((group) => ({
    group,
    limits: entries.filter(([id, limit]) => groupOf(id, limit) === group)
  })).filter(({ limits }) => limits.length > 0)
}
