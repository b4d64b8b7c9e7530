import type { Figure, Series } from '@shared/charts/figure'
import type { ReadingValue } from '@shared/runs/reading'
import type { Spec } from '@shared/spec/schema'
import { hTotal, refreshHz, timingSchema, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { cornersOf, sweepGapOf } from '@shared/timing/corners'
import { holdAgainst, quantityOf, rangesOf } from '@shared/timing/ranges'
import { timingOf } from '@shared/timing/of-spec'
import { modeObstacle } from '../../devices/outputs/output'
import type { Output } from '../../devices/outputs/output'
import { OUTPUT_DEADLINE_MS } from '../check'
import type { Check, Evidence, Step, StepContext } from '../check'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import type { Readings } from '../readings'
import { askYesNo } from '../guided/yes-no'

/** Further modes are tried at their two diagonal corners, which between them reach every bound. */
const CORNERS_OF_FURTHER_MODES = 2

/** One timing to put on the wire and look at. */
interface Trial {
  stepId: string
  title: string
  timing: Timing
}

function trialsOf(spec: Spec) {
  return spec.timings.map(({ id, title, timing }, index) => ({
    id,
    title,
    usual: { stepId: `timing/${id}`, title, timing },
    corners: cornersOf(spec, id)
      .slice(0, index === 0 ? undefined : CORNERS_OF_FURTHER_MODES)
      .map((corner) => ({
        stepId: `timing/${id}/${corner.id}`,
        title: `${title}: ${corner.title.toLowerCase()}`,
        timing: corner.timing
      }))
  }))
}

/** Why an output cannot put this very timing on the wire. */
export const timingObstacle = (output: Output, timing: Timing): string | undefined =>
  output.capabilities.customTiming
    ? modeObstacle(output, timing)
    : `${output.identity.model} cannot set a clock and porches. Use a USB adapter that can.`

const inWords = (timing: Timing): string =>
  `${timing.pixelClockKHz / 1000} MHz, ${hTotal(timing)} x ${vTotal(timing)}, ${refreshHz(timing).toFixed(1)} Hz`

async function tryTiming(context: StepContext, timing: Timing): Promise<ReadingValue> {
  const { output } = context.bench
  try {
    await context.during(`the output to set ${inWords(timing)}`, OUTPUT_DEADLINE_MS, () =>
      output.setMode(timing)
    )
    await context.show('border')
    const holds = await askYesNo(
      context,
      'picture',
      `At ${inWords(timing)}: is the picture steady, with its border on all four edges?`
    )
    const { hSyncPositive, vSyncPositive, ...counts } = timing
    return { kind: 'numbers', values: { ...counts, holds: Number(holds) } }
  } finally {
    // Not through the context, which rejects after a pause: later steps count on the first mode.
    await output.setMode(timingOf(context.spec))
  }
}

const stepOf = ({ stepId, title, timing }: Trial): Step => ({
  id: stepId,
  title: `Timing, ${title}`,
  phase: 'bench',
  timing,
  estimateMs: 6000,
  obstacle: ({ output }) => timingObstacle(output, timing),
  take: (context) => tryTiming(context, timing)
})

/** What was on the wire in a trial, and whether the picture held. */
function seen(
  readings: Readings,
  { stepId }: Trial
): { timing: Timing; holds: boolean } | undefined {
  const { holds, ...counts } = readings.value(stepId, 'numbers')?.values ?? {}
  const timing = timingSchema.safeParse(counts).data
  return timing && { timing, holds: holds === 1 }
}

function limitOutcomes({ spec, readings }: Evidence, timingId: string, usual: Trial): Outcome[] {
  const trial = seen(readings, usual)
  if (!trial?.holds) {
    const why: Unmeasured = trial
      ? { verdict: 'not-measured', reason: 'The picture did not hold in this mode.' }
      : readings.whyMissing([usual.stepId], `the picture in ${usual.title}`)
    return rangesOf(spec, timingId).map(({ id }) => ({ id, ...why }))
  }
  return holdAgainst(spec, timingId, trial.timing).map(({ limit: { id }, value, state }) =>
    state === 'inside'
      ? { id, value, uncertainty: 0 }
      : {
          id,
          verdict: 'not-measured',
          reason: `The spec's own mode gives ${Number(value.toFixed(3))}, outside this range. Correct the spec.`
        }
  )
}

/** One lost picture is a failure whatever else is missing; a pass needs every trial, and no gap. */
function countLost(readings: Readings, trials: Trial[], gap?: string): Measured | Unmeasured {
  const lost = trials.filter((trial) => seen(readings, trial)?.holds === false)
  const missing = trials.filter((trial) => !seen(readings, trial))
  if (lost.length > 0)
    return {
      value: lost.length,
      uncertainty: 0,
      reason: `No picture at ${lost.map(({ title, timing }) => `${title} (${inWords(timing)})`).join('; ')}.`
    }
  if (gap) return { verdict: 'not-measured', reason: gap }
  if (missing.length > 0)
    return readings.whyMissing(
      missing.map(({ stepId }) => stepId),
      'the picture at every timing'
    )
  return {
    value: 0,
    uncertainty: 0,
    reason: `The picture held at ${trials.length} of ${trials.length}.`
  }
}

function sweepFigure({ spec, readings }: Evidence): Figure[] {
  const tried = trialsOf(spec)
    .flatMap(({ usual, corners }) => [usual, ...corners])
    .flatMap((trial) => seen(readings, trial) ?? [])
  const series = (name: string, holds: boolean): Series[] => {
    const timings = tried.filter((trial) => trial.holds === holds).map(({ timing }) => timing)
    const x = timings.map((timing) => quantityOf(spec, timing, 'clock'))
    return timings.length > 0 ? [{ name, style: 'dots', x, y: timings.map(refreshHz) }] : []
  }
  if (tried.length === 0) return []
  const share = spec.link.perChannel.includes('clock') ? ' of one channel' : ''
  return [
    {
      id: 'timing.sweep',
      title: 'Where the picture holds',
      kind: 'plot',
      x: { label: `Clock${share} (MHz)` },
      y: { label: 'Frame rate (Hz)' },
      series: [...series('Holds', true), ...series('Lost', false)]
    }
  ]
}

export const timingCheck: Check = {
  id: 'timing',
  title: 'Timing',
  methods: ['timing'],
  steps: (spec) => trialsOf(spec).flatMap(({ usual, corners }) => [usual, ...corners].map(stepOf)),
  results(evidence) {
    const modes = trialsOf(evidence.spec)
    const count = (
      id: string,
      title: string,
      method: string,
      trials: Trial[],
      gap?: string
    ): Outcome[] =>
      trials.length > 0 || gap
        ? [
            {
              id,
              own: { title, unit: '', max: 0, method },
              ...countLost(evidence.readings, trials, gap)
            }
          ]
        : []
    return [
      ...modes.flatMap(({ id, usual }) => limitOutcomes(evidence, id, usual)),
      ...count(
        'timing.picture',
        'Modes without a picture',
        'Each mode is set, and the operator looks at a border pattern',
        modes.map(({ usual }) => usual)
      ),
      ...count(
        'timing.corners',
        'Timing corners without a picture',
        'The extremes of clock, line and frame are set, and the operator looks at a border pattern',
        modes.flatMap(({ corners }) => corners),
        modes.map(({ id }) => sweepGapOf(evidence.spec, id)).find(Boolean)
      )
    ]
  },
  figures: sweepFigure
}
