import type { Figure } from '@shared/charts/figure'
import { withAimingMark } from '@shared/patterns/aiming'
import { buildPattern } from '@shared/patterns/patterns'
import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import { CENTRE } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { angleOfFall } from '../../analysis/angles'
import type { Check, Evidence, Measured, StepContext, Unmeasured } from '../check'
import { READING_MS, noMeter, readMeter } from '../light'

const DIRECTIONS = {
  left: { axis: 'horizontal', sign: -1, words: 'to the left of' },
  right: { axis: 'horizontal', sign: 1, words: 'to the right of' },
  up: { axis: 'vertical', sign: 1, words: 'above' },
  down: { axis: 'vertical', sign: -1, words: 'below' }
} as const
type Direction = keyof typeof DIRECTIONS
type Row = Record<string, number>

const SET_ANGLES_DEG = [0, 10, 20, 30, 40, 50, 60, 70, 80, 85]
const stepIdOf = (direction: Direction) => `viewing/${direction}`

function limitsToward(spec: Spec, direction: Direction) {
  const { axis } = DIRECTIONS[direction]
  return {
    contrast: limitsOf(spec, 'viewing').filter(({ method }) => method.direction === direction),
    half: limitsOf(spec, 'half-luminance').filter(({ method }) => method.axis === axis)
  }
}

const directionsOf = (spec: Spec): Direction[] =>
  (Object.keys(DIRECTIONS) as Direction[]).filter(
    (direction) => Object.values(limitsToward(spec, direction)).flat().length > 0
  )

/** Each limit's own angle is one of them, so that a verdict never rests on interpolation. */
function anglesOf(spec: Spec, direction: Direction): number[] {
  const { contrast, half } = limitsToward(spec, direction)
  const own = [
    ...contrast.map(({ min = 0 }) => min),
    ...half.map(({ min = 0, method }) => (method.span === 'full' ? min / 2 : min))
  ]
  return [...new Set([...SET_ANGLES_DEG, ...own])].filter((deg) => deg < 90).sort((a, b) => a - b)
}

const contrastOf = ({ white = NaN, black = NaN }: Row): number => white / black

async function sweep(context: StepContext, direction: Direction): Promise<ReadingValue> {
  const { axis, sign, words } = DIRECTIONS[direction]
  const { contrast, half } = limitsToward(context.spec, direction)
  const rows: Row[] = []
  for (const angleDeg of anglesOf(context.spec, direction)) {
    const angle = { horizontalDeg: 0, verticalDeg: 0, [`${axis}Deg`]: sign * angleDeg }
    const from = angleDeg === 0 ? 'straight on' : `from ${angleDeg}° ${words} the normal`
    await context.show('white', withAimingMark(buildPattern('white', context.spec), CENTRE))
    const task = { type: 'aim' as const, position: CENTRE, angle }
    await context.ask({ kind: 'confirm', text: `Aim the meter at the centre, ${from}.`, task })
    await context.show('white')
    const white = await readMeter(context)
    await context.show('black')
    const black = await readMeter(context)
    if (!(white.luminanceCdM2 > 0 && black.luminanceCdM2 > 0) || (white.belowFloor && !angleDeg))
      return { kind: 'error', reason: `The meter saw no light at ${angleDeg}°. Check its aim.` }
    const row = { angleDeg, white: white.luminanceCdM2, black: black.luminanceCdM2 }
    rows.push({ ...row, floored: Number(black.belowFloor ?? false) })
    const min = contrast[0]?.method.contrast
    context.live({ label: `Contrast at ${angleDeg}°`, value: contrastOf(row), unit: '', min })
    const halved = half.length === 0 || row.white < (rows[0]?.white ?? 0) / 2
    if (halved && contrast.every(({ method }) => contrastOf(row) < method.contrast)) break
  }
  return { kind: 'table', rows }
}

function angleToward(
  { readings }: Evidence,
  direction: Direction,
  valueOf: (row: Row) => number,
  threshold: (normal: Row) => number
): Measured | Unmeasured {
  const rows = readings.value(stepIdOf(direction), 'table')?.rows
  if (!rows?.[0]) return readings.whyMissing([stepIdOf(direction)], `the angles ${direction}`)
  const values = rows.map((row) => ({ angleDeg: row.angleDeg ?? 0, value: valueOf(row) }))
  const { angleDeg, reached, gapDeg } = angleOfFall(values, threshold(rows[0]))
  if (!reached) return { value: angleDeg, bound: 'at-least', reason: 'The last angle read.' }
  if (valueOf === contrastOf && rows.some((row) => row.floored && row.angleDeg !== 0))
    return { value: angleDeg, bound: 'at-least', reason: "Black is under the meter's floor." }
  return { value: angleDeg, reason: `Interpolated between readings ${gapDeg}° apart.` }
}

function halfLuminance(
  evidence: Evidence,
  limit: LimitOf<'half-luminance'>
): Measured | Unmeasured {
  const sides: Measured[] = []
  for (const direction of directionsOf(evidence.spec)) {
    if (DIRECTIONS[direction].axis !== limit.method.axis) continue
    const whiteOf = (row: Row) => row.white ?? NaN
    const side = angleToward(evidence, direction, whiteOf, (normal) => whiteOf(normal) / 2)
    if ('verdict' in side) return side
    sides.push(side)
  }
  const [narrower = { value: NaN }, wider = narrower] = sides.sort((a, b) => a.value - b.value)
  if (limit.method.span === 'side') return narrower
  return { ...wider, value: narrower.value + wider.value }
}

function plots({ spec, readings }: Evidence): Figure[] {
  const series = (valueOf: (row: Row) => number) =>
    directionsOf(spec).flatMap((name) => {
      const rows = readings.value(stepIdOf(name), 'table')?.rows
      return rows ? [{ name, x: rows.map((row) => row.angleDeg ?? 0), y: rows.map(valueOf) }] : []
    })
  if (series(contrastOf).length === 0) return []
  const x = { label: 'Angle from the normal (degrees)' }
  const at = limitsOf(spec, 'viewing')[0]?.method.contrast ?? 10
  return [
    {
      id: 'viewing.contrast',
      title: 'Contrast by angle',
      kind: 'plot',
      x,
      y: { label: 'Contrast', log: true },
      series: series(contrastOf),
      rules: [{ axis: 'y', at, label: `contrast ${at}` }]
    },
    {
      id: 'viewing.luminance',
      title: 'White by angle',
      kind: 'plot',
      x,
      y: { label: 'Luminance (cd/m²)', min: 0 },
      series: series((row) => row.white ?? 0)
    }
  ]
}

export const viewingCheck: Check = {
  id: 'viewing',
  title: 'Viewing angle',
  methods: ['viewing', 'half-luminance'],
  steps: (spec) =>
    directionsOf(spec).map((direction) => ({
      id: stepIdOf(direction),
      title: `Viewing angle, ${direction}`,
      phase: 'bench',
      obstacle: noMeter,
      source: (bench) => bench.meter?.identity.model ?? '',
      limitId: limitsToward(spec, direction).contrast[0]?.id,
      estimateMs: 7 * (10_000 + 2 * READING_MS),
      take: (context) => sweep(context, direction)
    })),
  results(evidence) {
    // The sweeps are taken in the usual mode, so they cannot speak for another.
    const usual = <L extends { mode?: string }>(limits: L[]) => limits.filter(({ mode }) => !mode)
    return [
      ...usual(limitsOf(evidence.spec, 'viewing')).map(({ id, method }) => ({
        id,
        ...angleToward(evidence, method.direction, contrastOf, () => method.contrast)
      })),
      ...usual(limitsOf(evidence.spec, 'half-luminance')).map((limit) => ({
        id: limit.id,
        ...halfLuminance(evidence, limit)
      }))
    ]
  },
  figures: plots
}
