import type { Figure } from '@shared/charts/figure'
import type { ReadingValue } from '@shared/runs/reading'
import type { Check, Evidence, StepContext } from '../check'
import { anchorPoint, readMeter } from '../light'
import { isOfLight } from '../readings'

export const WARM_UP_STEP = 'warm-up'
const LOG_EVERY_MS = 30_000
type Row = Record<string, number>

function plot(rows: Row[]): Figure | undefined {
  const lit = rows.filter((row) => row.luminanceCdM2 !== undefined)
  if (lit.length < 2) return undefined
  return {
    id: 'warm-up',
    title: 'Luminance during the warm-up',
    kind: 'plot',
    x: { label: 'Time lit (min)' },
    y: { label: 'Luminance (cd/m²)' },
    series: [
      {
        name: 'White',
        x: lit.map((row) => row.minutes ?? 0),
        y: lit.map((row) => row.luminanceCdM2 ?? 0)
      }
    ]
  }
}

async function warmUp(context: StepContext): Promise<ReadingValue> {
  const { meter } = context.bench
  const rows: Row[] = []
  const minutes = context.run.warmUpMinutes ?? context.spec.warmUpMinutes
  await context.wait('the panel to warm up', minutes * 60_000 - context.litForMs(), {
    everyMs: LOG_EVERY_MS,
    async tick() {
      const row: Row = { minutes: context.litForMs() / 60_000 }
      rows.push(row)
      if (!meter || meter.typed) return
      const { luminanceCdM2 } = await readMeter(context)
      row.luminanceCdM2 = luminanceCdM2
      context.live({ label: 'White, warming up', value: luminanceCdM2, unit: 'cd/m²' }, plot(rows))
    }
  })
  return { kind: 'table', rows }
}

const minutesOf = (value: ReadingValue): number | undefined =>
  value.kind === 'table' ? value.rows.at(-1)?.minutes : undefined

/**
 * The shortest warm-up that any reading of light relied on; undefined if one had none. A resumed
 * run warms up again, and a full second warm-up must not hide a short first one.
 */
function shortestMinutes({ readings }: Evidence): number | undefined {
  const relied: (number | undefined)[] = []
  let current: number | undefined
  for (const reading of readings.history) {
    if (reading.stepId === WARM_UP_STEP) current = minutesOf(reading.value)
    else if (isOfLight(reading)) relied.push(current)
  }
  const all = [...relied, current]
  return all.includes(undefined) ? undefined : Math.min(...all.map(Number))
}

/** Stated for every run with readings of light, whether or not its plan has the warm-up. */
export function warmUpDeviations(evidence: Evidence): string[] {
  const { spec, readings } = evidence
  const measuredLight = readings.history.some(isOfLight)
  if (spec.warmUpMinutes === 0 || !(measuredLight || readings.get(WARM_UP_STEP))) return []
  const minutes = shortestMinutes(evidence)
  const asked = `the datasheet asks for ${spec.warmUpMinutes} min`
  if (minutes === undefined) return [`No warm-up was recorded; ${asked}.`]
  if (minutes >= spec.warmUpMinutes) return []
  return [`The warm-up was shortened to ${Math.floor(minutes * 10) / 10} min; ${asked}.`]
}

export const warmUpCheck: Check = {
  id: 'warm-up',
  title: 'Warm-up',
  methods: [],
  steps: (spec) => [
    {
      id: WARM_UP_STEP,
      title: 'Warm up on white',
      phase: 'warm-up',
      aim: { sensor: 'meter', point: anchorPoint(spec) },
      sensorOptional: true,
      pattern: 'white',
      estimateMs: spec.warmUpMinutes * 60_000,
      take: warmUp
    }
  ],
  results(evidence) {
    const value = shortestMinutes(evidence)
    if (value === undefined) return []
    const own = {
      title: 'Warm-up',
      unit: 'min',
      typ: evidence.spec.warmUpMinutes,
      method: 'Time lit before the first reading'
    }
    return [{ id: 'warm-up', own, value }]
  },
  figures({ readings }) {
    const figure = plot(readings.value(WARM_UP_STEP, 'table')?.rows ?? [])
    return figure ? [figure] : []
  }
}
