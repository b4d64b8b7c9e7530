import type { Figure } from '@shared/charts/figure'
import { withAimingMark } from '@shared/patterns/aiming'
import { buildPattern } from '@shared/patterns/patterns'
import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { angleOfFall } from '../../analysis/angles'
import type { Check, Evidence, StepContext } from '../check'
import type { Measured, Unmeasured } from '../outcome'
import { idInMode, modesOf, titleInMode } from '../in-mode'
import { READING_MS, readMeter } from '../light'
import { unusable } from '../outcome'
import { contrastOf, slipAt, unlit } from './viewing-slips'
import type { Row } from './viewing-slips'

const DIRECTIONS = {
  left: { axis: 'horizontal', sign: -1, words: 'to the left of' },
  right: { axis: 'horizontal', sign: 1, words: 'to the right of' },
  up: { axis: 'vertical', sign: 1, words: 'above' },
  down: { axis: 'vertical', sign: -1, words: 'below' }
} as const
type Direction = keyof typeof DIRECTIONS

const SET_ANGLES_DEG = [0, 10, 20, 30, 40, 50, 60, 70, 80, 85]

/** The readings from the normal outwards in one direction. */
interface Sweep {
  direction: Direction
  mode?: string
}

const stepIdOf = ({ direction, mode }: Sweep) => idInMode(`viewing/${direction}`, mode)

function limitsToward(spec: Spec, { direction, mode }: Sweep) {
  const { axis } = DIRECTIONS[direction]
  return {
    contrast: limitsOf(spec, 'viewing').filter(
      (limit) => limit.mode === mode && limit.method.direction === direction
    ),
    half: limitsOf(spec, 'half-luminance').filter(
      (limit) => limit.mode === mode && limit.method.axis === axis
    )
  }
}

const sweepsOf = (spec: Spec): Sweep[] =>
  modesOf([...limitsOf(spec, 'viewing'), ...limitsOf(spec, 'half-luminance')])
    .flatMap((mode) =>
      (Object.keys(DIRECTIONS) as Direction[]).map((direction) => ({ direction, mode }))
    )
    .filter((sweep) => Object.values(limitsToward(spec, sweep)).flat().length > 0)

/** Each limit's own angle is one of them, so that a verdict never rests on interpolation. */
function anglesOf(spec: Spec, sweep: Sweep): number[] {
  const { contrast, half } = limitsToward(spec, sweep)
  const own = [
    ...contrast.map(({ min = 0 }) => min),
    ...half.map(({ min = 0, method }) => (method.span === 'full' ? min / 2 : min))
  ]
  return [...new Set([...SET_ANGLES_DEG, ...own])].filter((deg) => deg < 90).sort((a, b) => a - b)
}

async function aimFrom(context: StepContext, direction: Direction, angleDeg: number) {
  const { axis, sign, words } = DIRECTIONS[direction]
  const angle = { horizontalDeg: 0, verticalDeg: 0, [`${axis}Deg`]: sign * angleDeg }
  await context.show('white', withAimingMark(buildPattern('white', context.spec), CENTER))
  await context.ask({
    kind: 'confirm',
    text: `Aim the meter at the centre, from ${angleDeg}° ${words} the normal.`,
    task: { type: 'aim', position: CENTER, angle }
  })
}

/** The brightest white that the other sweeps of this mode read straight on. */
function normalCdM2({ spec, readings }: Pick<Evidence, 'spec' | 'readings'>, own: Sweep): number {
  const whites = sweepsOf(spec)
    .filter(({ direction, mode }) => mode === own.mode && direction !== own.direction)
    .map((sweep) => readings.value(stepIdOf(sweep), 'table')?.rows[0]?.white ?? 0)
  return Math.max(0, ...whites)
}

/** The runner aims the meter straight on. Each angle is kept as it is read, and a break loses none. */
async function takeSweep(context: StepContext, sweep: Sweep): Promise<ReadingValue> {
  const { contrast, half } = limitsToward(context.spec, sweep)
  const rows = [...(context.readings.soFar(stepIdOf(sweep), 'table')?.rows ?? [])]
  for (const angleDeg of anglesOf(context.spec, sweep).slice(rows.length)) {
    if (angleDeg > 0) await aimFrom(context, sweep.direction, angleDeg)
    await context.show('white')
    const white = await readMeter(context)
    await context.show('black')
    const black = await readMeter(context)
    const row = { angleDeg, white: white.luminanceCdM2, black: black.luminanceCdM2 }
    const reason =
      unlit(white, black, angleDeg) ?? slipAt(row, rows.at(-1), normalCdM2(context, sweep))
    if (reason) return { kind: 'error', reason }
    rows.push({ ...row, floored: Number(black.belowFloor ?? false) })
    const min = contrast[0]?.method.contrast
    context.live({ label: `Contrast at ${angleDeg}°`, value: contrastOf(row), unit: '', min })
    const halved = half.length === 0 || row.white < (rows[0]?.white ?? 0) / 2
    if (halved && contrast.every(({ method }) => contrastOf(row) < method.contrast)) break
    context.checkpoint({ kind: 'table', rows: [...rows] })
  }
  return { kind: 'table', rows }
}

function angleToward(
  evidence: Evidence,
  sweep: Sweep,
  valueOf: (row: Row) => number,
  threshold: (normal: Row) => number
): Measured | Unmeasured {
  const { readings } = evidence
  const rows = readings.value(stepIdOf(sweep), 'table')?.rows
  if (!rows?.[0]) return readings.whyMissing([stepIdOf(sweep)], `the angles ${sweep.direction}`)
  const normal = normalCdM2(evidence, sweep)
  const slip = rows.map((row, at) => slipAt(row, rows[at - 1], normal)).find(Boolean)
  if (slip) return unusable(slip)
  const values = rows.map((row) => ({ angleDeg: row.angleDeg ?? 0, value: valueOf(row) }))
  const least = threshold(rows[0])
  const { angleDeg, reached, gapDeg } = angleOfFall(values, least)
  if (!reached) return { value: angleDeg, bound: 'at-least', reason: 'The last angle read.' }
  if (valueOf === contrastOf && rows.find((row) => contrastOf(row) < least)?.floored)
    return { value: angleDeg, bound: 'at-least', reason: "Black is under the meter's floor." }
  return { value: angleDeg, reason: `Interpolated between readings ${gapDeg}° apart.` }
}

function halfLuminance(
  evidence: Evidence,
  limit: LimitOf<'half-luminance'>
): Measured | Unmeasured {
  const sides: Measured[] = []
  for (const sweep of sweepsOf(evidence.spec)) {
    if (DIRECTIONS[sweep.direction].axis !== limit.method.axis || sweep.mode !== limit.mode)
      continue
    const whiteOf = (row: Row) => row.white ?? NaN
    const side = angleToward(evidence, sweep, whiteOf, (normal) => whiteOf(normal) / 2)
    if ('verdict' in side) return side
    sides.push(side)
  }
  const [narrower = { value: NaN }, wider = narrower] = sides.sort((a, b) => a.value - b.value)
  if (limit.method.span === 'side') return narrower
  return { ...wider, value: narrower.value + wider.value }
}

function plots({ spec, readings }: Evidence): Figure[] {
  const series = (valueOf: (row: Row) => number) =>
    sweepsOf(spec).flatMap((sweep) => {
      const name = titleInMode(spec, sweep.direction, sweep.mode)
      const rows = readings.value(stepIdOf(sweep), 'table')?.rows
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
    sweepsOf(spec).map((sweep) => ({
      id: stepIdOf(sweep),
      title: titleInMode(spec, `Viewing angle, ${sweep.direction}`, sweep.mode),
      phase: 'bench',
      mode: sweep.mode,
      aim: { sensor: 'meter', point: CENTER },
      limitId: limitsToward(spec, sweep).contrast[0]?.id,
      estimateMs: 7 * (10_000 + 2 * READING_MS),
      take: (context) => takeSweep(context, sweep)
    })),
  results: (evidence) => [
    ...limitsOf(evidence.spec, 'viewing').map(({ id, mode, method: { direction, contrast } }) => ({
      id,
      ...angleToward(evidence, { direction, mode }, contrastOf, () => contrast)
    })),
    ...limitsOf(evidence.spec, 'half-luminance').map((limit) => ({
      id: limit.id,
      ...halfLuminance(evidence, limit)
    }))
  ],
  figures: plots
}
