import { clamp } from 'es-toolkit'
import { limitsOf } from '@shared/spec/limits'
import { layoutPoints } from '@shared/spec/positions'
import { pointsOf } from '@shared/spec/sites'
import type { Position } from '@shared/spec/positions'
import { meanOf } from '../../analysis/signal'
import { toRatio } from '../../analysis/uniformity'
import { limitsFor } from './build'
import type { Build } from './build'
import { healthyValue, narrowest, variedValue } from './healthy'

const MINUTE_MS = 60_000
/** The share of light that a dark corner loses, and the width of its soft edge on a unit panel. */
const SHADOW_DEPTH = 0.7
const SHADOW_EDGE = 0.17

/** How the light falls off from the middle, as a share of the brightest it gets. */
function shading(
  build: Build,
  [deep = 0, right = 0, down = 0]: number[]
): (at: Position) => number {
  const { spec } = build
  const uniformities = limitsOf(spec, 'uniformity')
  const allowed = [...uniformities, ...limitsOf(spec, 'neighbor')].map(({ min, max, method }) => {
    const formula = 'formula' in method ? method.formula : 'max/min'
    const worst = formula === 'min/max' ? min : max
    return worst === undefined ? Infinity : toRatio(worst, formula)
  })
  const depth = Math.min(0.18, 0.6 * (1 - 1 / Math.min(...allowed))) * (0.85 + 0.15 * deep)
  const [tiltX, tiltY] = [0.15 * right, 0.15 * down]
  const fromCorner = ({ x, y }: Position) => Math.hypot(1 - x, 1 - y)
  const points = uniformities.flatMap(({ method }) => layoutPoints(spec, method.layout))
  // The shadow is as large as it must be to cover a measuring point of this spec.
  const reach = clamp(Math.min(...points.map(fromCorner)), 0.25, 0.5)
  return (at) => {
    const [x, y] = [2 * at.x - 1, 2 * at.y - 1]
    const even = 1 - (depth * (x * x + y * y + tiltX * x + tiltY * y)) / 2
    if (!build.has('dark-corner')) return even
    return (
      even * (1 - SHADOW_DEPTH * clamp((reach + SHADOW_EDGE - fromCorner(at)) / SHADOW_EDGE, 0, 1))
    )
  }
}

/** The brightest place's luminance that meets every limit, each of which has its own points. */
function peakOf(build: Build, sound: (at: Position) => number, departure: number): number {
  const limits = limitsFor(build, 'luminance').map(({ min, typ, max, method }) => {
    const share = meanOf(pointsOf(build.spec, method.at).map(sound))
    const atPeak = (value?: number) => (value === undefined ? undefined : value / share)
    return { min: atPeak(min), typ: atPeak(typ), max: atPeak(max) }
  })
  const limit = narrowest(limits)
  const healthy = variedValue(limit, healthyValue(limit, 250), 0.01, departure)
  return build.has('dim') ? 0.7 * (limit?.min ?? healthy) : healthy
}

/** The luminance of white, in cd/m², by place and time since the backlight lit. */
export function createBacklight(build: Build) {
  const { spec, vary } = build
  const departures = [vary(), vary(), vary()]
  const shade = shading(build, departures)
  const peak = peakOf(build, shading({ ...build, has: () => false }, departures), vary())
  // A lamp brightens as it warms and LEDs lose a little, both within the datasheet's warm-up.
  const [excess, minutes] = spec.backlight === 'ccfl' ? [-0.2, 5] : [0.04, 7]
  const settleMs = Math.min(minutes, spec.warmUpMinutes / 4.25) * MINUTE_MS
  return (at: Position, litForMs: number): number =>
    peak * shade(at) * (1 + (settleMs > 0 ? excess * Math.exp(-litForMs / settleMs) : 0))
}
