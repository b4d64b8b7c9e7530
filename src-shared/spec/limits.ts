import type { MethodKind, MethodOf } from './method'
import type { Limit, Spec } from './schema'

export interface LimitOf<Kind extends MethodKind> extends Limit {
  id: string
  /** The operating mode, where the id's suffix names one. */
  mode?: string
  method: MethodOf<Kind>
}

/** The limits that use one method, in the spec's order. */
export function limitsOf<Kind extends MethodKind>(spec: Spec, kind: Kind): LimitOf<Kind>[] {
  return Object.entries(spec.limits)
    .filter(([, limit]) => limit.method.kind === kind)
    .map(([id, limit]) => ({ ...limit, id, mode: modeOf(spec, id) }) as LimitOf<Kind>)
}

export function modeOf(spec: Spec, resultId: string): string | undefined {
  const suffix = resultId.split('@')[1]
  return suffix !== undefined && Object.hasOwn(spec.modes, suffix) ? suffix : undefined
}

/** A typical value alone is never a limit. */
export const isBounded = (limit: { min?: number; max?: number }): boolean =>
  limit.min !== undefined || limit.max !== undefined

export const BOUNDS = ['min', 'typ', 'max'] as const
export type Bound = (typeof BOUNDS)[number]
export type Range = Pick<Limit, Bound>

/** -1 for a range below zero, as of a negative rail or of a current that is printed with a sign. */
export const signOf = ({ min, typ, max }: Range = {}): 1 | -1 =>
  (typ ?? (min ?? 0) + (max ?? 0)) < 0 ? -1 : 1

/** The same range seen from the other side of zero, if the sign is -1. */
export function magnitudeOf<Of extends Range>(range: Of, sign = signOf(range)): Of {
  const negated = (value?: number) => (value === undefined ? undefined : -value)
  const { min, typ, max } = range
  return sign > 0 ? range : { ...range, min: negated(max), typ: negated(typ), max: negated(min) }
}

/** Drops the dust that binary fractions leave in a sum or a product of printed values. */
export const withoutDust = (value: number): number => Number(value.toPrecision(10))

export const BACKLIGHT_NAMES = {
  'led-driver': 'LED, driver on board',
  'led-strings': 'Bare LED strings',
  ccfl: 'CCFL',
  none: 'No backlight'
}
