import type { Figure } from '@shared/charts/figure'
import { midLevel } from '@shared/patterns/kind'
import { parsePattern } from '@shared/patterns/patterns'
import type { ReadingValue } from '@shared/runs/reading'
import { CENTER } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { measureFlicker } from '../../analysis/flicker'
import type { Check, Evidence, StepContext } from '../check'
import type { Outcome } from '../outcome'
import { noScope } from './capture'
import { flickerFigure, zeroFlickerMeter } from './flicker-meter'
import { oncePerTrace, traceReading } from './traces'

export const FLICKER_STEP = 'flicker'

const RESULTS = [
  {
    id: 'flicker.contrast',
    key: 'contrastPercent',
    own: { title: 'Flicker, contrast method', unit: '%', method: 'Peak to peak over the mean' }
  },
  {
    id: 'flicker.jeita',
    key: 'jeitaDb',
    own: {
      title: 'Flicker, JEITA method',
      unit: 'dB',
      method: "The largest eye-weighted component's RMS over the mean"
    }
  }
] as const

/** Each inversion scheme flickers on its own pattern, and a datasheet seldom names the scheme. */
function patternsFor({ spec, bench }: StepContext): string[] {
  const schemes = parsePattern('inversion', spec).kind.parameters[0]?.choices ?? []
  const drawn = bench.output.capabilities.anyPicture ? schemes : []
  return [midGray(spec), ...drawn.map((scheme) => `inversion:${scheme}`)]
}

const midGray = (spec: Spec) => `gray:${midLevel(spec)}`

async function findWorst(context: StepContext): Promise<ReadingValue> {
  const read = await zeroFlickerMeter(context)
  const taken = []
  for (const pattern of patternsFor(context)) {
    await context.show(pattern)
    const { flicker, signal } = await read()
    const live = { label: `Flicker on ${pattern}`, value: flicker.contrastPercent, unit: '%' }
    context.live(live, flickerFigure(flicker, pattern))
    taken.push({ pattern, signal, jeitaDb: flicker.jeitaDb })
  }
  await context.show(midGray(context.spec))
  const worst = taken.reduce((most, next) => (next.jeitaDb > most.jeitaDb ? next : most))
  return traceReading(worst.signal, worst.pattern, false)
}

const flickerOf = oncePerTrace(measureFlicker)

/** The trace's channel is named after the picture that it was taken on. */
function recorded({ readings }: Evidence) {
  const trace = readings.value(FLICKER_STEP, 'trace')?.trace
  return { flicker: flickerOf(trace), picture: trace?.channels[0]?.name ?? '' }
}

function results(evidence: Evidence): Outcome[] {
  const { flicker, picture } = recorded(evidence)
  const { reason } = evidence.readings.whyMissing([FLICKER_STEP], 'flicker')
  return RESULTS.map(({ id, key, own }) =>
    flicker
      ? {
          id,
          own,
          value: flicker[key],
          ...(key === 'contrastPercent' && { uncertainty: flicker.noisePercent }),
          reason: `On ${picture}; strongest at ${flicker.frequencyHz.toFixed(0)} Hz.`
        }
      : { id, own, verdict: 'not-measured', reason }
  )
}

function figures(evidence: Evidence): Figure[] {
  const { flicker, picture } = recorded(evidence)
  if (!flicker) return []
  const { spectrum } = flicker
  return [
    flickerFigure(flicker, picture),
    {
      id: 'flicker.spectrum',
      title: 'Flicker spectrum, weighted for the eye',
      kind: 'plot',
      x: { label: 'Frequency (Hz)' },
      y: { label: 'RMS over the mean (dB)' },
      series: [
        {
          name: 'JEITA',
          x: spectrum.map(({ hz }) => hz),
          y: spectrum.map((line) => line.weightedDb)
        }
      ]
    }
  ]
}

export const flickerCheck: Check = {
  id: 'flicker',
  title: 'Flicker',
  methods: [],
  steps: (spec) => [
    {
      id: FLICKER_STEP,
      title: 'Flicker, on the pattern where it is worst',
      phase: 'bench',
      aim: { sensor: 'photodiode', point: CENTER },
      pattern: midGray(spec),
      estimateMs: 45_000,
      obstacle: noScope,
      take: findWorst
    }
  ],
  results,
  figures
}
