import type { Figure } from '@shared/charts/figure'
import { grayBitsOf } from '@shared/link/links'
import { sendableLevel, topLevel } from '@shared/patterns/frame'
import type { ReadingValue } from '@shared/runs/reading'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { countDistinct, firstOutOfOrder, fitGamma, trackGrays } from '../../analysis/gamma'
import type { Gray } from '../../analysis/gamma'
import type { Check, Evidence, Step, StepContext } from '../check'
import type { Outcome } from '../outcome'
import { patternAt } from '../levels'
import { READING_MS, lightStep, readMeter, unchangedPicture } from '../light'
import { lightStepId } from '../readings'

const CURVE_LEVELS = 17
/** The least height of the tracking plot, so that a meter's noise does not look like a fault. */
const TRACKING_SCALE = 0.005
const SWEEP_STEP = 'gamma/levels'

const curveLevels = (spec: Spec): number[] =>
  Array.from({ length: CURVE_LEVELS }, (_, index) =>
    sendableLevel(spec, Math.round((index * topLevel(spec)) / (CURVE_LEVELS - 1)))
  )

/** Every grey read at the centre, in the panel's own levels or, from an imported file, as bytes. */
function graysOf({ spec, readings }: Evidence): Gray[] {
  const top = topLevel(spec)
  const drives = [
    ...Array.from(
      { length: top + 1 },
      (_, level) => [patternAt(spec, level), level / top] as const
    ),
    ...Array.from({ length: 254 }, (_, index) => [`code:${index + 1}`, (index + 1) / 255] as const)
  ]
  return drives
    .flatMap(([pattern, drive]) => {
      const light = readings.value(lightStepId(pattern, CENTER), 'light')
      return light && !light.belowFloor ? [{ ...light, drive }] : []
    })
    .sort((a, b) => a.drive - b.drive)
}

function curveOf(evidence: Evidence) {
  const grays = graysOf(evidence)
  const black = grays.find(({ drive }) => drive === 0)
  const { x, y } = grays.find(({ drive }) => drive === 1) ?? {}
  const tracking = x === undefined || y === undefined ? [] : trackGrays(grays, { x, y })
  return { grays, black, tracking, gamma: fitGamma(grays, black?.luminanceCdM2 ?? 0) }
}

async function sweep(context: StepContext): Promise<ReadingValue> {
  const rows = []
  for (let level = 0; level <= topLevel(context.spec); level++) {
    await context.show(`gray:${level}`)
    const { luminanceCdM2, belowFloor } = await readMeter(context)
    context.live({ label: `Grey level ${level}`, value: luminanceCdM2, unit: 'cd/m²' })
    rows.push({ level, luminanceCdM2, belowFloor: Number(Boolean(belowFloor)) })
  }
  return { kind: 'table', rows }
}

function linkObstacle(spec: Spec): string | undefined {
  const carried = grayBitsOf(spec)
  return carried < spec.depthBits
    ? `The link carries ${carried} bits a colour at most, and so cannot show all of the panel's ${spec.depthBits}-bit levels.`
    : undefined
}

const sweepStep = (spec: Spec): Step => ({
  id: SWEEP_STEP,
  title: `All ${topLevel(spec) + 1} grey levels`,
  phase: 'light',
  aim: { sensor: 'meter', point: CENTER },
  pattern: 'gray:1',
  estimateMs: (topLevel(spec) + 1) * READING_MS,
  obstacle: ({ meter, output }) =>
    meter?.typed || !output.capabilities.anyPicture
      ? 'Counting levels needs a connected meter and an output that sets its own patterns.'
      : linkObstacle(spec),
  take: sweep
})

function results(evidence: Evidence): Outcome[] {
  const { spec, readings } = evidence
  const { grays, black, tracking, gamma } = curveOf(evidence)
  const rows = readings.value(SWEEP_STEP, 'table')?.rows
  const curveSteps = curveLevels(spec).map((level) => lightStepId(patternAt(spec, level), CENTER))
  const lacking = (steps: string[], what: string) => ({
    ...readings.whyMissing(steps, what),
    verdict: 'not-measured' as const
  })
  const declined = (reason?: string) =>
    reason ? { verdict: 'not-measured' as const, reason } : undefined
  const odd = firstOutOfOrder(grays)
  const disorder = declined(
    odd &&
      `The light does not rise at level ${Math.round(odd.drive * topLevel(spec))}. Check that each pattern was up when it was read. If it was, the panel's grey scale is at fault.`
  )
  const [first, last] = [rows?.[0]?.luminanceCdM2, rows?.at(-1)?.luminanceCdM2]
  const stuck = declined(first && last ? unchangedPicture(last / first) : undefined)
  const slope = `Slope of log luminance against log code from 10 % up, black ${black ? '' : 'not '}subtracted`
  return [
    {
      id: 'gamma',
      own: { title: 'Gamma', unit: '', method: slope },
      ...(disorder ??
        (gamma === undefined
          ? lacking(curveSteps, 'three greys at the centre')
          : { value: gamma, reason: `From ${grays.length} levels.` }))
    },
    {
      id: 'gamma.tracking',
      own: { title: 'Grey tracking', unit: '', method: "Largest Δu'v' from white, from 10 % up" },
      ...(tracking.length < 2
        ? lacking(curveSteps, 'the colour of white and of a grey')
        : { value: Math.max(...tracking.map(({ deltaUv }) => deltaUv)) })
    },
    {
      id: 'gamma.levels',
      own: {
        title: 'Distinct grey levels',
        unit: '',
        typ: topLevel(spec) + 1,
        method: 'Levels that give over 0.25 % more light than every level below'
      },
      ...(stuck ??
        (rows
          ? {
              value: countDistinct(rows.map((row) => row.luminanceCdM2 ?? 0)),
              uncertainty: 0,
              bound: rows.filter((row) => row.belowFloor).length > 1 ? 'at-least' : undefined
            }
          : lacking([SWEEP_STEP], 'every grey level')))
    }
  ]
}

function figures(evidence: Evidence): Figure[] {
  const { grays, black, tracking, gamma } = curveOf(evidence)
  const brightest = grays.at(-1)
  if (gamma === undefined || !brightest) return []
  const top = topLevel(evidence.spec)
  const levels = (points: { drive: number }[]) => points.map(({ drive }) => drive * top)
  const floor = black?.luminanceCdM2 ?? 0
  const fitted = ({ drive }: Gray) =>
    floor + (brightest.luminanceCdM2 - floor) * (drive / brightest.drive) ** gamma
  const x = { label: 'Grey level', min: 0, max: top }
  const fit = {
    name: `Gamma ${gamma.toFixed(2)}`,
    x: levels(grays),
    y: grays.map(fitted),
    style: 'dashed' as const
  }
  const curve: Figure = {
    id: 'gamma',
    title: 'Grey scale',
    kind: 'plot',
    x,
    y: { label: 'Luminance (cd/m²)', min: 0 },
    series: [
      {
        name: 'Measured',
        x: levels(grays),
        y: grays.map((gray) => gray.luminanceCdM2),
        style: 'dots'
      },
      ...(firstOutOfOrder(grays) ? [] : [fit])
    ]
  }
  const color: Figure = {
    id: 'gamma.tracking',
    title: 'Grey tracking',
    kind: 'plot',
    x,
    y: {
      label: "Δu'v' from white",
      min: 0,
      max: tracking.every(({ deltaUv }) => deltaUv < TRACKING_SCALE) ? TRACKING_SCALE : undefined
    },
    series: [{ name: 'Measured', x: levels(tracking), y: tracking.map(({ deltaUv }) => deltaUv) }]
  }
  return tracking.length < 2 ? [curve] : [curve, color]
}

export const gammaCheck: Check = {
  id: 'gamma',
  title: 'Gamma and grey scale',
  methods: [],
  steps: (spec) => [
    ...curveLevels(spec).map((level) =>
      lightStep(spec, { pattern: patternAt(spec, level), point: CENTER })
    ),
    sweepStep(spec)
  ],
  results,
  figures
}
