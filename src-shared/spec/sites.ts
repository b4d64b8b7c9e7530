import type { Sites } from './method'
import { CENTER, layoutPoints } from './positions'
import type { Point } from './positions'
import type { Spec } from './schema'

/** The points that a method's `at` names. */
export function pointsOf(spec: Spec, sites: Sites | undefined): Point[] {
  if (!sites) return [CENTER]
  const points = layoutPoints(spec, sites.layout)
  return sites.points ? sites.points.flatMap((number) => points[number - 1] ?? []) : points
}
