import type { Light } from '@shared/runs/reading'
import type { Evidence } from '../check'

// All of these give undefined as soon as one input is unknown: unknown is not zero.

/** One meter's errors move together, so averaging its readings does not shrink them. */
export function largest(uncertainties: (number | undefined)[]): number | undefined {
  const known = uncertainties.filter((uncertainty) => uncertainty !== undefined)
  return known.length === uncertainties.length ? Math.max(...known) : undefined
}

export const luminancePercent = (lights: Light[]): number | undefined =>
  largest(lights.map((light) => light.uncertaintyPercent))

export const percentOf = (value: number, percent: number | undefined): number | undefined =>
  percent === undefined ? undefined : (Math.abs(value) * percent) / 100

export const inQuadrature = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : Math.hypot(a, b)

/**
 * For the ratio of two readings of similar brightness. The meter's scale error cancels there, which
 * leaves its repeatability; where the bench states none, its whole accuracy is counted instead.
 */
export function likeRatioPercent(lights: Light[], { run }: Evidence): number | undefined {
  const each = run.bench.setup?.meter?.repeatabilityPercent ?? luminancePercent(lights)
  return inQuadrature(each, each)
}
