import type { Figure } from '@shared/charts/figure'
import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { extremes } from '../../analysis/periodic'
import { nominalVolts } from '../../benches/rails'
import type { Evidence, Measured, Outcome, Step, StepContext, Unmeasured } from '../check'
import { askValues, typedValue } from '../typed'
import { captureProbes, placeProbes, scopeUncertainty, tracePlot } from './probing'
import { railTitle } from './steady'

type SupplyLimit = LimitOf<'supply'>

const transientLimits = (spec: Spec): SupplyLimit[] =>
  limitsOf(spec, 'supply').filter(({ method }) => ['inrush', 'ripple'].includes(method.quantity))

const stepIdOf = (limit: SupplyLimit) => `supply/${limit.id}`

async function takeInrush(context: StepContext, limit: SupplyLimit): Promise<ReadingValue> {
  const { rail } = limit.method
  const { scope, setup } = context.bench
  const voltsPerAmp = scope && setup.scope?.currentProbeVoltsPerAmp
  const name = railTitle(context.spec, rail)
  if (!voltsPerAmp)
    return askValues(context, `Measure the peak current of the ${name} at power-up.`, [limit])
  const volts = nominalVolts(context.spec, rail) ?? 3.3
  const fullScaleV = (1.5 * (limit.max ?? 2000) * voltsPerAmp) / 1000
  const probes = [
    { signal: rail, place: `the ${name}`, minV: -0.2 * volts, maxV: 1.3 * volts },
    {
      signal: `${rail}.current`,
      place: `the current probe on ${rail.toUpperCase()}`,
      minV: -0.2 * fullScaleV,
      maxV: fullScaleV,
      scale: 1000 / voltsPerAmp
    }
  ]
  const trigger = { slope: 'rising' as const, levelV: volts / 2, preTrigger: 0.25 }
  const window = { durationS: 0.05, samples: 10_000, trigger }
  await placeProbes(context, probes)
  const cycle = () => context.cyclePower({ inrush: true })
  return { kind: 'trace', trace: await captureProbes(context, probes, window, cycle) }
}

async function takeRipple(context: StepContext, limit: SupplyLimit): Promise<ReadingValue> {
  const name = railTitle(context.spec, limit.method.rail)
  if (!context.bench.scope)
    return askValues(context, `Measure the peak-to-peak ripple on the ${name}.`, [limit])
  const spanV = (limit.max ?? 100) / 1000
  const probe = {
    signal: limit.method.rail,
    place: `the ${name} at the panel's connector, with a short ground lead`,
    minV: -spanV,
    maxV: spanV,
    coupling: 'ac' as const,
    scale: 1000
  }
  await placeProbes(context, [probe])
  // Longer than a frame, since the load changes with each one.
  const window = { durationS: 0.02, samples: 10_000 }
  return { kind: 'trace', trace: await captureProbes(context, [probe], window) }
}

export const transientSteps = (spec: Spec): Step[] =>
  transientLimits(spec).map((limit) => ({
    id: stepIdOf(limit),
    title: limit.title,
    phase: 'power',
    mode: limit.mode,
    pattern: limit.method.pattern ?? 'black',
    limitId: limit.id,
    estimateMs: 40_000,
    take: (context) =>
      (limit.method.quantity === 'inrush' ? takeInrush : takeRipple)(context, limit)
  }))

function measure(evidence: Evidence, limit: SupplyLimit): Measured | Unmeasured {
  const channel = evidence.readings.value(stepIdOf(limit), 'trace')?.trace.channels.at(-1)
  if (!channel) return typedValue(evidence, stepIdOf(limit), limit)
  const { least, most } = extremes(channel.values)
  const inrush = limit.method.quantity === 'inrush'
  // A current probe may be clipped on either way round.
  const value = inrush ? Math.max(most, -least) : most - least
  // A flat trace would meet any maximum, but it is what an unconnected probe gives.
  if (value <= (inrush ? 0.03 : 0.02) * (limit.max ?? 0))
    return { verdict: 'error', reason: 'The trace is flat. Check the probe and retake.' }
  const measured = { value, uncertainty: scopeUncertainty(evidence, value) }
  if (!channel.clipped) return measured
  return { ...measured, bound: 'at-least', reason: "The trace left the scope's screen." }
}

export const transientResults = (evidence: Evidence): Outcome[] =>
  transientLimits(evidence.spec).map((limit) => ({ id: limit.id, ...measure(evidence, limit) }))

export const transientFigures = ({ spec, readings }: Evidence): Figure[] =>
  transientLimits(spec).flatMap((limit) => {
    const trace = readings.value(stepIdOf(limit), 'trace')?.trace
    const channel = trace?.channels.at(-1)
    const max = limit.method.quantity === 'inrush' ? limit.max : undefined
    return trace && channel ? [tracePlot({ ...limit, max }, trace, channel)] : []
  })
