import { limitsOf } from '@shared/spec/limits'
import { layoutPoints } from '@shared/spec/positions'
import { pointsOf } from '@shared/spec/sites'
import type { Position } from '@shared/spec/positions'
import { mean } from '../../analysis/mean'
import { toRatio } from '../../analysis/uniformity'
import { limitFor } from './build'
import type { Build } from './build'
import { healthyValue } from './healthy'

const MINUTE_MS = 60_000

/** How the light falls off from the middle, as a share of the brightest it gets. */
function shading(build: Build): (at: Position) => number {
  const { spec, vary } = build
  const uniformities = limitsOf(spec, 'uniformity')
  const allowed = uniformities.map(({ min, max, method: { formula } }) => {
    const worst = formula === 'min/max' ? min : max
    return worst === undefined ? Infinity : toRatio(worst, formula)
  })
  const depth = Math.min(0.18, 0.6 * (1 - 1 / Math.min(...allowed))) * (0.85 + 0.15 * vary())
  const [tiltX, tiltY] = [0.15 * vary(), 0.15 * vary()]
  const fromCorner = ({ x, y }: Position) => Math.hypot(1 - x, 1 - y)
  const points = uniformities.flatMap(({ method }) => layoutPoints(spec, method.layout))
  // The shadow is as large as it must be to cover a measuring point of this spec.
  const reach = Math.max(0.25, Math.min(0.5, ...points.map(fromCorner)))
  return (at) => {
    const [x, y] = [2 * at.x - 1, 2 * at.y - 1]
    const even = 1 - (depth * (x * x + y * y + tiltX * x + tiltY * y)) / 2
    if (!build.has('dark-corner')) return even
    return even * (1 - 0.7 * Math.min(1, Math.max(0, (reach + 0.17 - fromCorner(at)) / 0.17)))
  }
}

/** The luminance of white, in cd/m², by place, operating mode and time since the backlight lit. */
export function createBacklight(build: Build) {
  const { spec, vary } = build
  const shade = shading(build)
  const sound = shading({ ...build, has: () => false })
  const spread = 1 + 0.01 * vary()
  const peaks = new Map(
    [undefined, ...Object.keys(spec.modes)].map((mode) => {
      const limit = limitFor(build, 'luminance', undefined, mode)
      const healthy = healthyValue(limit, 250) * spread
      const level = build.has('dim') ? 0.7 * (limit?.min ?? healthy) : healthy
      return [mode, level / mean(pointsOf(spec, limit?.method.at).map(sound))]
    })
  )
  // A lamp brightens as it warms; LEDs lose a little.
  const [excess, settleMs] =
    spec.backlight === 'ccfl' ? [-0.2, 5 * MINUTE_MS] : [0.04, 7 * MINUTE_MS]
  return (at: Position, mode: string | undefined, litForMs: number): number =>
    (peaks.get(mode) ?? 0) * shade(at) * (1 + excess * Math.exp(-litForMs / settleMs))
}
