import { sendableLevel } from '../patterns/frame'
import { DEFAULT_TIMING_ID, STANDARD_LAYOUTS, standardLimit } from './catalog'
import { withoutDust } from './limits'
import type { Method, MethodKind, MethodOf } from './method'
import type { Layout, Limit, Spec } from './schema'
import { unitOf } from './units'

export const layoutFor = (name: string): Layout =>
  structuredClone(
    Object.entries(STANDARD_LAYOUTS).find(([standard]) => standard === name)?.[1] ?? {
      points: [[0.5, 0.5]]
    }
  )

/** A method of one kind with usual settings, using what the spec already has. */
export function startingMethod(kind: MethodKind, spec: Spec): Method {
  const layout = Object.keys(spec.layouts)[0] ?? '5'
  const rail = spec.rails[0]?.id ?? 'vdd'
  const edge = (percent: number) => ({ signal: rail, direction: 'rising' as const, percent })
  const midGray = `gray:${sendableLevel(spec, 2 ** (spec.depthBits - 1) - 1)}`
  const settings: { [Kind in MethodKind]: Omit<MethodOf<Kind>, 'kind'> } = {
    luminance: {},
    uniformity: { layout, formula: 'max/min' },
    neighbor: { layout },
    contrast: {},
    chromaticity: { pattern: 'white', axis: 'x' },
    gamut: { space: 'xy' },
    crosstalk: { divideBy: 'a' },
    response: { edge: 'sum' },
    viewing: { direction: 'left', contrast: 10 },
    'half-luminance': { axis: 'horizontal', span: 'side' },
    supply: { rail, quantity: 'current' },
    pwm: { quantity: 'frequency' },
    lamp: { quantity: 'current' },
    interval: { from: edge(10), to: edge(90) },
    timing: { timing: spec.timings[0]?.id ?? DEFAULT_TIMING_ID, quantity: 'clock' },
    sticking: {
      agingHours: 1,
      agingPattern: 'mosaic',
      inspections: [{ afterMinutes: 0, pattern: midGray, question: 'Is a ghost visible?' }]
    },
    defects: { type: 'bright' },
    typed: { instruction: '' },
    rating: {},
    untestable: { reason: '' }
  }
  return { kind, ...settings[kind] } as Method
}

function startingLimit(id: string, spec: Spec): Limit {
  const standard = standardLimit(id)
  if (standard) return { ...standard, section: '' }
  const method = startingMethod(id.startsWith('sequence.') ? 'interval' : 'typed', spec)
  return { title: id, unit: unitOf(method) ?? '', method, section: '' }
}

/** Adds an empty limit to a draft, with the standard layout or the rail that it needs. */
export function addLimit(draft: Spec, id: string): void {
  const limit = startingLimit(id, draft)
  const { method } = limit
  if (method.kind === 'timing')
    method.timing = id.split('@')[1] ?? draft.timings[0]?.id ?? method.timing
  if ('layout' in method) draft.layouts[method.layout] ??= layoutFor(method.layout)
  const rail = 'rail' in method ? method.rail : undefined
  if (rail !== undefined && !draft.rails.some((each) => each.id === rail))
    draft.rails.push({
      id: rail,
      title: rail.toUpperCase(),
      role: rail === 'vled' ? 'backlight' : 'logic'
    })
  draft.limits[id] = limit
}

/** Moves each bound part of the way to the typical value. It never loosens one. */
export function tightened(limit: Limit, percent: number): Limit {
  const { min, typ, max } = limit
  if (typ === undefined) return limit
  const moved = (bound: number): number => withoutDust(bound + ((typ - bound) * percent) / 100)
  return {
    ...limit,
    ...(min !== undefined && min < typ && { min: moved(min) }),
    ...(max !== undefined && max > typ && { max: moved(max) })
  }
}
