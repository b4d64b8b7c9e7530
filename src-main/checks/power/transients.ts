import type { Figure, PlotFigure } from '@shared/charts/figure'
import type { ReadingValue, Trace } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { rangeOf } from '../../analysis/signal'
import { crossingsOf, switchingOf } from '../../analysis/switching/switches'
import { likelyVolts } from '../../benches/rails'
import type { Evidence, Step, StepContext } from '../check'
import { unusable } from '../outcome'
import type { Measured, Outcome, Unmeasured } from '../outcome'
import { askValues, typedValue } from '../guided/typed'
import { captureProbes, placeProbes, scopeUncertainty, tracePlot } from './probing'
import { railTitle } from './steady'

type SupplyLimit = LimitOf<'supply'>

const USUAL_RISE_MS = 0.5
const RISE_TOLERANCE = 1.2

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
  const volts = likelyVolts(context.spec, rail)
  const fullScaleV = (1.5 * (limit.max ?? 2000) * voltsPerAmp) / 1000
  const probes = [
    { signal: rail, place: `the ${name}`, minV: -0.2 * volts, maxV: 1.3 * volts },
    {
      signal: `${rail}.current`,
      place: `the current probe on ${rail.toUpperCase()}, fed through the datasheet's inrush circuit`,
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

/** Inrush grows with the speed of the rise, so a gentler start than the datasheet's reads too low. */
function slowRise(waveform: Trace, { method }: SupplyLimit): string | undefined {
  const [channel] = waveform.channels
  const timeAt = (percent: number) =>
    channel &&
    crossingsOf(switchingOf({ waveform, channel, rail: true, toggles: false }), {
      direction: 'rising',
      percent
    })[0]?.timeS
  const tookMs = 1000 * ((timeAt(90) ?? NaN) - (timeAt(10) ?? NaN))
  const askedMs = method.riseMs ?? USUAL_RISE_MS
  if (tookMs <= RISE_TOLERANCE * askedMs) return undefined
  const seen = Number.isNaN(tookMs) ? 'was not seen to rise' : `rose in ${tookMs.toPrecision(2)} ms`
  return `The rail ${seen}, and the limit is stated for ${askedMs} ms. Feed the panel through the datasheet's inrush circuit.`
}

function measure(evidence: Evidence, limit: SupplyLimit): Measured | Unmeasured {
  const trace = evidence.readings.value(stepIdOf(limit), 'trace')?.trace
  const channel = trace?.channels.at(-1)
  if (!trace || !channel) return typedValue(evidence, stepIdOf(limit), limit)
  const { min: least, max: most } = rangeOf(channel.values)
  const inrush = limit.method.quantity === 'inrush'
  // A current probe may be clipped on either way round.
  const value = inrush ? Math.max(most, -least) : most - least
  // A flat trace would meet any maximum, but it is what an unconnected probe gives.
  if (value <= (inrush ? 0.03 : 0.02) * (limit.max ?? 0))
    return unusable('The trace is flat. Check the probe and retake.')
  const measured = { value, uncertainty: scopeUncertainty(evidence, value) }
  const tooLow = inrush ? slowRise(trace, limit) : undefined
  const reason = channel.clipped ? "The trace left the scope's screen." : tooLow
  return reason ? { ...measured, bound: 'at-least', reason } : measured
}

export const transientResults = (evidence: Evidence): Outcome[] =>
  transientLimits(evidence.spec).map((limit) => ({ id: limit.id, ...measure(evidence, limit) }))

function limitRules({ max, unit, method }: SupplyLimit, values: number[]): PlotFigure['rules'] {
  if (max === undefined) return []
  const { min: least, max: most } = rangeOf(values)
  const label = `max ${max} ${unit}`
  if (method.quantity === 'inrush') return [{ axis: 'y', at: most < -least ? -max : max, label }]
  const middle = (least + most) / 2
  return [
    { axis: 'y', at: middle + max / 2, label: `${label} peak to peak` },
    { axis: 'y', at: middle - max / 2, label: '' }
  ]
}

export const transientFigures = ({ spec, readings }: Evidence): Figure[] =>
  transientLimits(spec).flatMap((limit) => {
    const trace = readings.value(stepIdOf(limit), 'trace')?.trace
    const channel = trace?.channels.at(-1)
    if (!trace || !channel) return []
    return [tracePlot({ ...limit, rules: limitRules(limit, channel.values) }, trace, channel)]
  })
