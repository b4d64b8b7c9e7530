import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { hasBacklight } from '@shared/spec/signals'
import { OUTPUT_DEADLINE_MS } from '../check'
import type { Check, Evidence, Step, StepContext } from '../check'
import type { Outcome } from '../outcome'
import { READING_MS, anchorPoint, noLight, readMeter } from '../light'

const STEP = 'dimming'
export const RESTORE_BACKLIGHT_STEP = `${STEP}/restore`
const PERCENTS = [100, 90, 80, 70, 60, 50, 40, 30, 20, 10, 5]
const BACKLIGHT_SETTLE_MS = 1000
/** A backlight that dims by less than this never got the setting. */
const LEAST_RANGE = 1.05

/** Never under the least duty that the datasheet allows. */
function percentsFor(spec: Spec): number[] {
  const duties = limitsOf(spec, 'pwm').filter(({ method }) => method.quantity === 'duty')
  const least = Math.max(0, ...duties.map(({ min }) => min ?? 0))
  return PERCENTS.filter((percent) => percent >= least)
}

async function dimTo({ bench, ask, during }: StepContext, percent: number): Promise<void> {
  if (bench.output.capabilities.backlight)
    return during('the backlight to change', OUTPUT_DEADLINE_MS, () =>
      bench.output.setBacklight(percent)
    )
  const text = `Set the backlight to ${percent} %.`
  await ask({ kind: 'confirm', text, task: { type: 'dim', percent } })
}

async function readCurve(context: StepContext): Promise<ReadingValue> {
  const { output } = context.bench
  const rows = []
  try {
    for (const percent of percentsFor(context.spec)) {
      await dimTo(context, percent)
      await context.wait('the backlight to settle', BACKLIGHT_SETTLE_MS)
      const { luminanceCdM2, belowFloor } = await readMeter(context)
      context.live({ label: `Backlight at ${percent} %`, value: luminanceCdM2, unit: 'cd/m²' })
      rows.push({ percent, luminanceCdM2, belowFloor: Number(Boolean(belowFloor)) })
    }
  } finally {
    // Not through the context, which refuses all work once the step is cancelled. If the output
    // has failed, the next step tries again.
    if (output.capabilities.backlight) await output.setBacklight(100).catch(() => undefined)
  }
  return { kind: 'table', rows }
}

function steps(spec: Spec): Step[] {
  if (!hasBacklight(spec)) return []
  const common = {
    phase: 'bench',
    aim: { sensor: 'meter', point: anchorPoint(spec) },
    pattern: 'white'
  } as const
  return [
    {
      ...common,
      id: STEP,
      title: 'Backlight dimming curve',
      estimateMs: percentsFor(spec).length * (READING_MS + BACKLIGHT_SETTLE_MS),
      take: readCurve
    },
    // A step of its own, so that a person is asked for it even after the curve failed or was skipped.
    {
      ...common,
      id: RESTORE_BACKLIGHT_STEP,
      title: 'Backlight back to 100 %',
      estimateMs: BACKLIGHT_SETTLE_MS,
      async take(context) {
        await dimTo(context, 100)
        return { kind: 'text', text: 'Set to 100 %.' }
      }
    }
  ]
}

/** Whether the backlight was dimmed, with no word that it was set back. */
export const leftDimmed = ({ readings }: Evidence): boolean =>
  readings.value(STEP, 'table') !== undefined && !readings.value(RESTORE_BACKLIGHT_STEP, 'text')

const curveOf = ({ readings }: Evidence) =>
  (readings.value(STEP, 'table')?.rows ?? []).map(
    ({ percent = 0, luminanceCdM2 = 0, belowFloor }) => ({ percent, luminanceCdM2, belowFloor })
  )

const RANGE = {
  id: 'dimming.range',
  own: {
    title: 'Dimming range',
    unit: '',
    method: 'White at 100 % over white at the lowest setting'
  }
}
const LINEARITY = {
  id: 'dimming.linearity',
  own: {
    title: 'Dimming, departure from linear',
    unit: '%',
    method: 'Largest difference between the setting and the light, in percent of full'
  }
}

function results(evidence: Evidence): Outcome[] {
  if (!hasBacklight(evidence.spec)) return []
  const curve = curveOf(evidence)
  const declined = (reason: string): Outcome[] =>
    [RANGE, LINEARITY].map((result) => ({ ...result, verdict: 'not-measured', reason }))
  const [full] = curve
  if (!full)
    return declined(evidence.readings.whyMissing([STEP], 'white with the backlight dimmed').reason)
  const dark = noLight({ ...full, belowFloor: Boolean(full.belowFloor) }, 'white', '100 %')
  if (dark) return declined(dark)
  const out = curve.find(({ luminanceCdM2 }) => luminanceCdM2 <= 0)
  const lowest = curve.filter(({ percent }) => percent > (out?.percent ?? 0)).at(-1) ?? full
  if (!out && full.luminanceCdM2 < LEAST_RANGE * lowest.luminanceCdM2)
    return declined(
      'The light did not follow the setting. Check that the PWM or the control reaches the backlight.'
    )
  const departures = curve.map(({ percent, luminanceCdM2 }) =>
    Math.abs((100 * luminanceCdM2) / full.luminanceCdM2 - percent)
  )
  const reversal = curve.find(
    ({ luminanceCdM2 }, index) => luminanceCdM2 >= (curve[index - 1]?.luminanceCdM2 ?? Infinity)
  )
  return [
    {
      ...RANGE,
      value: full.luminanceCdM2 / lowest.luminanceCdM2,
      bound: lowest.belowFloor ? 'at-least' : undefined,
      reason: `Down to ${lowest.percent} %.${out ? ` The light is out at ${out.percent} %.` : ''}`
    },
    {
      ...LINEARITY,
      value: Math.max(...departures),
      reason: reversal && `The light did not fall on the step down to ${reversal.percent} %.`
    }
  ]
}

export const dimmingCheck: Check = {
  id: 'dimming',
  title: 'Backlight dimming',
  methods: [],
  steps,
  results,
  figures(evidence) {
    const curve = curveOf(evidence)
    if (!curve[0]) return []
    const [x, y] = [curve.map((row) => row.percent), curve.map((row) => row.luminanceCdM2)]
    return [
      {
        id: 'dimming',
        title: 'Backlight dimming',
        kind: 'plot',
        x: { label: 'Setting (%)', min: 0, max: 100 },
        y: { label: 'Luminance (cd/m²)', min: 0 },
        series: [
          { name: 'Measured', x, y, style: 'dots' },
          { name: 'Linear', x: [0, 100], y: [0, curve[0].luminanceCdM2], style: 'dashed' }
        ]
      }
    ]
  }
}
