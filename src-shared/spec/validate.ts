import { isEqual } from 'es-toolkit'
import type { z } from 'zod'
import { railKey } from '../benches/schema'
import { messageOf } from '../errors'
import { linkOf } from '../link/links'
import { parsePattern } from '../patterns/patterns'
import type { Edge, Method, Sites } from './method'
import { layoutPoints } from './positions'
import { specSchema } from './schema'
import type { Limit, Spec } from './schema'
import { controlLinesOf, FIXED_SIGNALS, hasBacklight, sequenceSignalsOf } from './signals'
import { unitFits, unitOf } from './units'

export type FieldPath = (string | number)[]

/** Something that stops a spec from being used. A mere contradiction is a lint finding instead. */
export interface Problem {
  path: FieldPath
  message: string
}

const NO_BACKLIGHT = 'is for a backlight, and this panel has none'

export const fieldName = (path: FieldPath): string =>
  path.map((part) => (typeof part === 'number' ? `#${part + 1}` : part)).join(' > ') || 'spec'

const problemIf = (wrong: boolean, path: FieldPath, message: string): Problem[] =>
  wrong ? [{ path, message }] : []

const under = (prefix: FieldPath, problems: Problem[]): Problem[] =>
  problems.map(({ path, message }) => ({ path: [...prefix, ...path], message }))

function reference(path: FieldPath, what: string, name: string | undefined, known: string[]) {
  const choices = known.length > 0 ? `use one of ${known.join(', ')}, or add it` : 'add it first'
  const missing = name !== undefined && !known.includes(name)
  return problemIf(missing, path, `there is no ${what} "${name}"; ${choices}`)
}

const idsOf = (entries: { id: string }[]): string[] => entries.map(({ id }) => id)

function patternProblems(spec: Spec, path: FieldPath, name: string | undefined): Problem[] {
  try {
    if (name !== undefined) parsePattern(name, spec)
    return []
  } catch (error) {
    return [{ path, message: messageOf(error) }]
  }
}

function siteProblems(spec: Spec, { layout, points = [] }: Sites, fewest = 1): Problem[] {
  const count = layoutPoints(spec, layout).length
  if (count === 0) return reference(['layout'], 'layout', layout, Object.keys(spec.layouts))
  const beyond = points.find((point) => point > count)
  return [
    ...problemIf(count < fewest, ['layout'], `needs a layout of ${fewest} points or more`),
    ...problemIf(
      beyond !== undefined,
      ['points'],
      `layout ${layout} has ${count} points, so there is no point ${beyond}`
    ),
    ...problemIf(new Set(points).size < points.length, ['points'], 'names a point twice')
  ]
}

function edgeProblems(spec: Spec, end: 'from' | 'to', edge: Edge): Problem[] {
  return reference([end, 'signal'], 'rail or signal', edge.signal, sequenceSignalsOf(spec))
}

function methodProblems(spec: Spec, method: Method): Problem[] {
  switch (method.kind) {
    case 'luminance':
    case 'contrast':
    case 'chromaticity':
    case 'gamut':
      return method.at ? under(['at'], siteProblems(spec, method.at)) : []
    case 'uniformity':
    case 'neighbor':
      return siteProblems(spec, { layout: method.layout }, 2)
    case 'supply':
      return [
        ...reference(['rail'], 'rail', method.rail, idsOf(spec.rails)),
        ...patternProblems(spec, ['pattern'], method.pattern),
        ...patternProblems(spec, ['typPattern'], method.typPattern)
      ]
    case 'pwm':
    case 'lamp':
      return problemIf(!hasBacklight(spec), ['kind'], NO_BACKLIGHT)
    case 'rating':
      return reference(['rail'], 'rail', method.rail, idsOf(spec.rails))
    case 'interval':
      return [
        ...edgeProblems(spec, 'from', method.from),
        ...edgeProblems(spec, 'to', method.to),
        ...problemIf(
          isEqual(method.from, method.to),
          ['to'],
          'is the same edge as "from", so the interval is always 0'
        )
      ]
    case 'timing':
      // A datasheet can give ranges and yet too little to make up a mode to drive.
      return spec.timings.length === 0
        ? []
        : reference(['timing'], 'timing', method.timing, idsOf(spec.timings))
    case 'sticking':
      return [
        ...patternProblems(spec, ['agingPattern'], method.agingPattern),
        ...method.inspections.flatMap(({ pattern }, index) =>
          patternProblems(spec, ['inspections', index, 'pattern'], pattern)
        )
      ]
    default:
      return []
  }
}

/** A bound on the wrong side, or on the wrong scale, would pass every panel. */
function uniformityProblems({ method, min, max }: Limit): Problem[] {
  if (method.kind !== 'uniformity' && method.kind !== 'neighbor') return []
  const formula = method.kind === 'neighbor' ? 'max/min' : method.formula
  const wrong = (field: string, message: string): Problem[] => [{ path: [field], message }]
  if (formula === 'min/max') {
    if (min === undefined && max !== undefined)
      return wrong('max', 'min/max is 100 % at best, so its limit is a min; check the formula')
    if (min !== undefined && min > 0 && min <= 2)
      return wrong('min', 'min/max is a percentage, such as 80; for a ratio use max/min and a max')
    return []
  }
  if (max === undefined && min !== undefined)
    return wrong('min', `${formula} grows as a panel gets worse, so its limit is a max`)
  if (formula === 'max/min' && max !== undefined && (max < 1 || max >= 10))
    return wrong('max', 'max/min is a ratio, such as 1.25; for a percentage change the formula')
  return []
}

function limitProblems(spec: Spec, id: string, limit: Limit): Problem[] {
  const { method, unit } = limit
  const wanted = unitOf(method) ? `in ${unitOf(method)}` : 'without a unit'
  const suffixes = method.kind === 'timing' ? [method.timing] : []
  return [
    ...problemIf(
      !/^[\p{L}\p{N}][^\s@]*(@[^\s@]+)?$/u.test(id),
      [],
      'an id is one word, such as luminance.white or contrast@3d'
    ),
    ...reference([], 'mode', id.split('@')[1], [...Object.keys(spec.modes), ...suffixes]),
    ...problemIf(
      !unitFits(method, unit),
      ['unit'],
      `this method gives its result ${wanted}, not "${unit}"; write the values ${wanted}`
    ),
    ...under(['method'], methodProblems(spec, method)),
    ...uniformityProblems(limit)
  ]
}

function repeats<Key>(list: FieldPath, field: string, keys: Key[]): Problem[] {
  return keys.flatMap((key, index) =>
    problemIf(keys.indexOf(key) < index, [...list, index, field], `${key} is listed twice`)
  )
}

function layoutProblems(spec: Spec, name: string): Problem[] {
  return layoutPoints(spec, name).flatMap(({ x, y }, index) =>
    problemIf(
      Math.min(x, y) < 0 || Math.max(x, y) > 1,
      ['layouts', name, 'points', index],
      'lies outside the active area'
    )
  )
}

function timingProblems(spec: Spec): Problem[] {
  return spec.timings.flatMap(({ id, timing }, index) => [
    ...problemIf(
      Object.hasOwn(spec.modes, id),
      ['timings', index, 'id'],
      `"${id}" is also a mode; rename one of them`
    ),
    ...problemIf(
      timing.width !== spec.width || timing.height !== spec.height,
      ['timings', index, 'timing'],
      `is ${timing.width}x${timing.height} and the panel is ${spec.width}x${spec.height}; give the whole line, not one channel's share`
    )
  ])
}

function signalProblems(spec: Spec): Problem[] {
  const lines = idsOf(controlLinesOf(spec))
  const taken = [...idsOf(spec.rails), ...FIXED_SIGNALS]
  return [
    // A bench would feed two rails that differ only in case from one channel.
    ...repeats(['rails'], 'id', idsOf(spec.rails).map(railKey)),
    ...spec.rails.flatMap(({ role }, index) =>
      problemIf(role === 'backlight' && !hasBacklight(spec), ['rails', index, 'role'], NO_BACKLIGHT)
    ),
    ...repeats(['controlLines'], 'id', lines),
    ...lines.flatMap((id, index) =>
      problemIf(
        taken.includes(id),
        ['controlLines', index, 'id'],
        `"${id}" is a rail or another signal; rename the line`
      )
    )
  ]
}

function semanticProblems(spec: Spec): Problem[] {
  return [
    ...problemIf(spec.model.trim() === '', ['model'], 'is missing'),
    ...problemIf(
      (spec.crosstalkLevel ?? 0) >= 2 ** spec.depthBits,
      ['crosstalkLevel'],
      `is beyond the top level of a ${spec.depthBits}-bit panel`
    ),
    ...Object.keys(spec.layouts).flatMap((name) => layoutProblems(spec, name)),
    ...repeats(['timings'], 'id', idsOf(spec.timings)),
    ...signalProblems(spec),
    ...repeats(['reliability'], 'id', idsOf(spec.reliability)),
    ...timingProblems(spec),
    ...Object.entries(spec.modes).flatMap(([key, { timing }]) =>
      reference(['modes', key, 'timing'], 'timing', timing, idsOf(spec.timings))
    ),
    ...Object.entries(spec.limits).flatMap(([id, limit]) =>
      under(['limits', id], limitProblems(spec, id, limit))
    ),
    ...spec.connectors.flatMap(({ pins }, index) => [
      ...repeats(
        ['connectors', index, 'pins'],
        'pin',
        pins.map(({ pin }) => pin)
      ),
      ...pins.flatMap(({ rail }, at) =>
        reference(['connectors', index, 'pins', at, 'rail'], 'rail', rail, idsOf(spec.rails))
      )
    ])
  ]
}

function notANumber(input: unknown): string {
  if (typeof input === 'string' && /^-?\d+(\.\d+)?$/.test(input))
    return 'is a number, so it takes no quotes'
  return `must be a plain number with a decimal point and no unit, not "${String(input).slice(0, 40)}"`
}

function plainMessage(issue: z.core.$ZodIssue): string {
  const { input } = issue
  if (issue.code === 'invalid_type' && (input === undefined || input === null))
    return 'needs a value'
  if (issue.code === 'too_small' && input === '') return 'needs a value'
  if (issue.code === 'invalid_type' && issue.expected === 'number') return notANumber(input)
  if (issue.code === 'invalid_union' && issue.path[0] === 'layouts')
    return 'must have either points, each a pair such as [0.25, 10mm], or columns and rows'
  return issue.message.replace(/^Invalid (input|option): /, '')
}

function shapeProblems(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.filter((part) => typeof part !== 'symbol')
  if (issue.code !== 'unrecognized_keys') return [{ path, message: plainMessage(issue) }]
  return issue.keys.map((key) => ({
    path: [...path, key],
    message: 'is not a field here; check its spelling and indentation'
  }))
}

/** A timing that gives no polarity takes the one that the link states, and not the default. */
function withLinkPolarities(spec: Spec, written: z.input<typeof specSchema>): Spec {
  const stated = linkOf(spec).syncPolarities?.(spec)
  const timings = spec.timings.map((entry, index) => ({
    ...entry,
    timing: { ...entry.timing, ...stated, ...written.timings?.[index]?.timing }
  }))
  return stated ? { ...spec, timings } : spec
}

/** Checks a spec's shape, then its meaning. `spec` is there whenever the shape is right. */
export function validateSpec(value: unknown): { spec?: Spec; problems: Problem[] } {
  const parsed = specSchema.safeParse(value, { reportInput: true })
  if (!parsed.success) return { problems: parsed.error.issues.flatMap(shapeProblems) }
  const spec = withLinkPolarities(parsed.data, value as z.input<typeof specSchema>)
  return { spec, problems: semanticProblems(spec) }
}
