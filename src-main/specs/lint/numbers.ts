import type { Finding } from '@shared/finding'
import { formatLimit, formatLimits, formatNumber, withUnit } from '@shared/format'
import { BOUNDS, isBounded, limitsOf, signOf } from '@shared/spec/limits'
import type { Range } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import { signDoubt } from '@shared/spec/signs'

/** Datasheets round their derived figures, so those may differ by this share. */
const ROUNDING = 0.1

const findingIf = (found: boolean, code: string, ids: string[], message: string): Finding[] =>
  found ? [{ code, ids, message }] : []

const ascends = ({ min, typ, max }: Range): boolean =>
  [min, typ, max]
    .filter((value) => value !== undefined)
    .every((value, index, values) => value >= (values[index - 1] ?? value))

function spell(range: Range, unit: string, bounds: readonly (keyof Range)[] = BOUNDS): string {
  const parts = bounds.flatMap((bound) => {
    const value = range[bound]
    return value === undefined ? [] : [`${bound} ${formatLimit(value)}`]
  })
  return withUnit(parts.join(', '), unit)
}

export const order = (spec: Spec): Finding[] =>
  Object.entries(spec.limits).flatMap(([id, limit]) =>
    findingIf(
      !ascends(limit),
      'order',
      [id],
      `${limit.title} is not in rising order: ${spell(limit, limit.unit)}.`
    )
  )

export const restatements = (spec: Spec): Finding[] =>
  Object.entries(spec.limits).flatMap(([id, limit]) =>
    (limit.elsewhere ?? []).flatMap((other) => {
      const differing = BOUNDS.filter(
        (bound) =>
          limit[bound] !== undefined && other[bound] !== undefined && limit[bound] !== other[bound]
      )
      const merged = Object.fromEntries(
        BOUNDS.map((bound) => [bound, limit[bound] ?? other[bound]])
      )
      const shown = differing.length > 0 ? differing : BOUNDS
      return findingIf(
        differing.length > 0 || (ascends(limit) && !ascends(merged)),
        'restated',
        [id],
        `${limit.title} is ${spell(limit, limit.unit, shown)} in section ${limit.section}, but ${spell(other, limit.unit, shown)} in section ${other.section}. The first is the one applied.`
      )
    })
  )

/** The sides on which a panel can be at fault, for the methods that leave no doubt. */
function guardedSides(limit: Limit): ('min' | 'max')[] {
  const { method } = limit
  switch (method.kind) {
    case 'chromaticity':
      return ['min', 'max']
    case 'luminance':
    case 'contrast':
    case 'gamut':
    case 'viewing':
      return ['min']
    case 'crosstalk':
    case 'response':
    case 'sticking':
    case 'defects':
      return ['max']
    case 'supply':
      return method.quantity === 'voltage' ? ['min', 'max'] : [signOf(limit) < 0 ? 'min' : 'max']
    default:
      return []
  }
}

/** A value that was lost, or that stands in the wrong column. */
export const openSides = (spec: Spec): Finding[] =>
  Object.entries(spec.limits).flatMap(([id, limit]) =>
    guardedSides(limit).flatMap((side) =>
      findingIf(
        isBounded(limit) && limit[side] === undefined && !signDoubt(spec, limit),
        'one-sided',
        [id],
        `${limit.title} has ${side === 'min' ? 'a maximum but no minimum' : 'a minimum but no maximum'}, so a panel that is too ${side === 'min' ? 'low' : 'high'} passes.`
      )
    )
  )

export const signs = (spec: Spec): Finding[] =>
  Object.entries(spec.limits).flatMap(([id, limit]) => {
    const doubt = signDoubt(spec, limit)
    return findingIf(doubt !== undefined, 'sign', [id], `${limit.title} is not judged. ${doubt}`)
  })

export const impossibleColors = (spec: Spec): Finding[] =>
  limitsOf(spec, 'chromaticity').flatMap((limit) =>
    findingIf(
      BOUNDS.some((bound) => !ascends({ min: 0, typ: limit[bound], max: 1 })),
      'impossible',
      [limit.id],
      `${limit.title} is ${spell(limit, '')}, but a colour coordinate lies between 0 and 1.`
    )
  )

export function responseSums(spec: Spec): Finding[] {
  const limits = limitsOf(spec, 'response')
  return limits.flatMap(({ id, typ, method, mode }) => {
    const [down, up] = ['white-to-black', 'black-to-white'].map((edge) =>
      limits.find((limit) => limit.method.edge === edge && limit.mode === mode)
    )
    if (method.edge !== 'sum' || !typ || !down?.typ || !up?.typ) return []
    return findingIf(
      Math.abs(down.typ + up.typ - typ) > ROUNDING * typ,
      'response-sum',
      [id, down.id, up.id],
      `The typical edges of ${down.typ} and ${up.typ} ms do not add up to the typical total of ${typ} ms.`
    )
  })
}

const supplyOf = (spec: Spec, rail: string | undefined, quantity: string) =>
  limitsOf(spec, 'supply').filter(
    ({ method }) => method.rail === rail && method.quantity === quantity
  )

export const ratings = (spec: Spec): Finding[] =>
  limitsOf(spec, 'rating').flatMap((rating) =>
    supplyOf(spec, rating.method.rail, 'voltage').flatMap((voltage) =>
      findingIf(
        BOUNDS.some((bound) => !ascends({ min: rating.min, typ: voltage[bound], max: rating.max })),
        'rating',
        [voltage.id, rating.id],
        `${voltage.title} (${spell(voltage, 'V')}) goes beyond its absolute rating of ${formatLimits(rating)} V.`
      )
    )
  )

/** A sheet may state power at any voltage in the rail's range. */
export const powers = (spec: Spec): Finding[] =>
  limitsOf(spec, 'supply').flatMap((power) => {
    const { rail, quantity, pattern } = power.method
    const [voltage] = supplyOf(spec, rail, 'voltage')
    const current = supplyOf(spec, rail, 'current').find(
      ({ method, mode }) => method.pattern === pattern && mode === power.mode
    )
    if (quantity !== 'power' || !current || !voltage?.min || !voltage.max) return []
    const [low, high] = [voltage.min * (1 - ROUNDING), voltage.max * (1 + ROUNDING)]
    return (['typ', 'max'] as const).flatMap((bound) => {
      const [watts, milliamps] = [power[bound], current[bound]]
      if (!watts || !milliamps) return []
      const volts = (watts / milliamps) * 1000
      return findingIf(
        volts < low || volts > high,
        'power',
        [power.id, current.id],
        `${power.title} of ${watts} W at ${milliamps} mA (both ${bound}) implies ${formatNumber(volts, 3)} V, but the rail is ${formatLimits(voltage)} V.`
      )
    })
  })

export const nothingToJudge = (spec: Spec): Finding[] =>
  findingIf(
    !Object.values(spec.limits).some(isBounded),
    'no-limits',
    ['limits'],
    'No limit has a minimum or a maximum, so no panel can fail. A typical value is never a limit.'
  )
