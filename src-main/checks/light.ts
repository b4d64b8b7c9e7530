import { upperFirst } from 'es-toolkit'
import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import type { Point, Position } from '@shared/spec/positions'
import { pointsOf } from '@shared/spec/sites'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../benches/bench'
import type { Step, StepContext } from './check'
import { titleInMode } from './in-mode'
import { lightStepId } from './readings'

/** Above the slowest meter's own deadline, so that its clearer message comes first. */
const METER_DEADLINE_MS = 120_000
export const READING_MS = 1500

export const samePlace = (a: Position, b: Position): boolean =>
  lightStepId('', a) === lightStepId('', b)

/** Where the meter waits during the warm-up: the contrast point, which it has to visit anyway. */
export const anchorPoint = (spec: Spec): Point =>
  pointsOf(spec, limitsOf(spec, 'contrast')[0]?.method.at)[0] ?? CENTER

const SIDES: Record<string, string> = { up: 'top', down: 'bottom' }
const TITLES: Record<string, string> = {
  'crosstalk-a': 'Crosstalk A',
  'crosstalk-b': 'Crosstalk B'
}

export function describePoint({ label, ...position }: Point): string {
  if (samePlace(position, CENTER)) return 'the centre'
  return /^\d+$/.test(label) ? `point ${label}` : `the ${SIDES[label] ?? label}`
}

/** Layouts number one place differently, so steps use the numbers of the largest that has it. */
function renumber(spec: Spec, point: Point): Point {
  const [largest] = Object.keys(spec.layouts)
    .map((name) => layoutPoints(spec, name))
    .sort((a, b) => b.length - a.length)
  const near = (other: Point) => Math.hypot(other.x - point.x, other.y - point.y) < 1e-6
  return largest?.find(near) ?? point
}

export const noMeter = (bench: Bench): string | undefined =>
  bench.meter ? undefined : 'The bench has no light meter.'

/** A capped meter or an unlit backlight reads under this; the dimmest panel's blue is well over it. */
const DARK_CD_M2 = 0.5
const BRIGHT_PATTERN = /^(white|red|green|blue|crosstalk-[ab])$/

export const isDark = (light: Light): boolean =>
  light.belowFloor || light.luminanceCdM2 < DARK_CD_M2

/** Says so if a pattern that must give light gave none, which is the bench's doing. */
export function noLight(light: Light, pattern: string, where: string): string | undefined {
  if (!isDark(light) || !BRIGHT_PATTERN.test(pattern)) return undefined
  return `The meter saw almost no light on ${pattern} at ${where}. Check the backlight, the meter's cap and its aim, then retake.`
}

/** No working panel is this poor, seen straight on. */
const LEAST_CONTRAST = 1.2

/** Says so if a contrast shows that the picture did not change between white and black. */
export const unchangedPicture = (contrast: number): string | undefined =>
  contrast < LEAST_CONTRAST
    ? 'Black reads as bright as white. Check that the patterns reach the panel, then retake both.'
    : undefined

export function readMeter(context: StepContext): Promise<Light> {
  const { meter } = context.bench
  if (!meter) throw new BenchError('absent', 'The bench has no light meter. Add one in its set-up.')
  // A typed reading is a prompt, which has its own deadline.
  if (meter.typed) return meter.read()
  return context.during(`${meter.identity.model} to read`, METER_DEADLINE_MS, () => meter.read())
}

/** One reading of one pattern at one point. */
export function lightStep(
  spec: Spec,
  target: { pattern: string; point: Point; mode?: string; limitId?: string }
): Step {
  const { pattern, mode, limitId } = target
  const point = renumber(spec, target.point)
  const name = TITLES[pattern] ?? upperFirst(pattern)
  return {
    id: lightStepId(pattern, point, mode),
    title: titleInMode(spec, `${name} at ${describePoint(point)}`, mode),
    phase: 'light',
    mode,
    aim: { sensor: 'meter', point },
    pattern,
    limitId,
    estimateMs: READING_MS,
    take: async (context) => ({ kind: 'light', ...(await readMeter(context)) }),
    problem: (value) =>
      value.kind === 'light' ? noLight(value, pattern, describePoint(point)) : undefined
  }
}
