import type { ReadingValue, Trace } from '@shared/runs/reading'
import { signOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import { sampleTimeS } from '@shared/waveform'
import { medianOf, rangeOf } from '../../analysis/signal'
import { crossingsOf } from '../../analysis/switching/switches'
import { likelyVolts, railSign } from '../../benches/rails'
import type { Evidence, StepContext } from '../check'
import { askValues } from '../guided/typed'
import { unusable } from '../outcome'
import type { Measured, Unmeasured } from '../outcome'
import { outsideRange } from './operating-range'
import {
  OFF_SCREEN,
  captureProbes,
  placeProbes,
  railSpan,
  scopeUncertainty,
  slopeOf
} from './probing'
import { lineOf } from './sequence-edges'
import { railTitle, steadyMilliamps } from './steady'

type SupplyLimit = LimitOf<'supply'>

const USUAL_RISE_MS = 0.5
const RISE_TOLERANCE = 1.2
/** The surge lasts about as long as the rise. */
const LEAST_SAMPLES_IN_RISE = 5
/** The surge is over this many rise times after the rail is up. */
const LEAST_RISES_AFTER = 4
/** A panel that has only just started may draw less than a running one, but not by a probe's factor of ten. */
const MOST_SETTLED_RATIO = 6
const SCOPE_SLACK = 0.1

const riseMsOf = ({ method }: SupplyLimit) => method.riseMs ?? USUAL_RISE_MS

export async function takeInrush(context: StepContext, limit: SupplyLimit): Promise<ReadingValue> {
  const { rail } = limit.method
  const { scope, setup } = context.bench
  const voltsPerAmp = scope && setup.scope?.currentProbeVoltsPerAmp
  const name = railTitle(context.spec, rail)
  if (!voltsPerAmp)
    return askValues(
      context,
      `Measure the peak current of the ${name} at power-up, with the rail rising in ${riseMsOf(limit)} ms.`,
      [limit]
    )
  const volts = likelyVolts(context.spec, rail)
  const fullScaleV = (1.5 * (limit.max ?? 2000) * voltsPerAmp) / 1000
  const probes = [
    { signal: rail, place: `the ${name}`, ...railSpan(volts) },
    {
      signal: `${rail}.current`,
      place: `the current probe on ${rail.toUpperCase()}, fed through the datasheet's inrush circuit`,
      minV: -0.2 * fullScaleV,
      maxV: fullScaleV,
      scale: 1000 / voltsPerAmp
    }
  ]
  const trigger = { slope: slopeOf(volts, true), levelV: volts / 2, preTrigger: 0.25 }
  const window = { durationS: 0.05, samples: 10_000, trigger }
  await placeProbes(context, probes)
  const cycle = () => context.cyclePower({ inrush: true })
  return { kind: 'trace', trace: await captureProbes(context, probes, window, cycle) }
}

function riseOf({ spec }: Evidence, { method }: SupplyLimit, trace: Trace) {
  const rail = lineOf(spec, trace, method.rail)
  const [start, end] = [10, 90].map(
    (percent) => rail && crossingsOf(rail, { direction: 'rising', percent })[0]
  )
  return rail && start && end && { rail, start, end, tookMs: 1000 * (end.timeS - start.timeS) }
}
type Rise = NonNullable<ReturnType<typeof riseOf>>

/** Why the peak may have been higher than the trace shows. */
function readsLow(
  { spec }: Evidence,
  limit: SupplyLimit,
  trace: Trace,
  rise: Rise
): string | undefined {
  if (trace.channels.some(({ clipped }) => clipped)) return OFF_SCREEN
  const afterMs = 1000 * (sampleTimeS(trace, rise.rail.volts.length - 1) - rise.end.timeS)
  if (afterMs < LEAST_RISES_AFTER * riseMsOf(limit))
    return 'The capture ends before the surge does.'
  const { rail } = limit.method
  const outside = outsideRange(spec, rail, railSign(spec, rail) * rise.rail.high, SCOPE_SLACK)
  if (outside) return `${outside} Check the supply's current limit and the probe's ratio.`
  if (1000 * trace.intervalS > riseMsOf(limit) / LEAST_SAMPLES_IN_RISE)
    return 'The peak may lie between two samples. Capture it at a higher sample rate.'
  return undefined
}

/** The supply's own reading is the only witness to the current probe's gain. */
function wrongGain(evidence: Evidence, limit: SupplyLimit, settledMa: number): string | undefined {
  const steadyMa = steadyMilliamps(evidence, limit)
  if (!steadyMa || Math.max(settledMa / steadyMa, steadyMa / settledMa) <= MOST_SETTLED_RATIO)
    return undefined
  return `The trace settles at ${settledMa.toFixed(0)} mA, but the rail draws ${steadyMa.toFixed(0)} mA. Check the probe's volts per amp in the bench, and that it is DC-coupled and round one wire.`
}

export function measureInrush(
  evidence: Evidence,
  limit: SupplyLimit,
  trace: Trace
): Measured | Unmeasured {
  if (signOf(limit) < 0)
    return { verdict: 'not-measured', reason: 'State the inrush limit without a sign in the spec.' }
  const current = new Float64Array(trace.channels.at(-1)?.values ?? [])
  const rise = riseOf(evidence, limit, trace)
  // No current flows before the rail rises, so what the probe reads there is its own offset.
  const zeroMa = rise ? medianOf(current.subarray(0, rise.start.index)) : 0
  const { min: least, max: most } = rangeOf(current)
  // A current probe may be clipped on either way round.
  const value = Math.max(most - zeroMa, zeroMa - least)
  // A flat trace would meet any maximum, but it is what an unconnected probe gives.
  if (value <= 0.03 * (limit.max ?? 0))
    return unusable('The trace is flat. Check the probe and retake.')
  const measured = { value, uncertainty: scopeUncertainty(evidence, value) }
  const seen = rise ? `rose in ${rise.tookMs.toPrecision(2)} ms` : 'was not seen to rise'
  const otherRise = `The rail ${seen}, and the limit is stated for ${riseMsOf(limit)} ms. Feed the panel through the datasheet's inrush circuit.`
  if (!rise) return { ...measured, bound: 'at-least', reason: otherRise }

  // Inrush grows with the speed of the rise.
  const slowness = rise.tookMs / riseMsOf(limit)
  const tooLow =
    readsLow(evidence, limit, trace, rise) ?? (slowness > RISE_TOLERANCE ? otherRise : undefined)
  const tooHigh = slowness < 1 / RISE_TOLERANCE ? otherRise : undefined
  const settledMa = Math.abs(medianOf(current.subarray(Math.floor(0.9 * current.length))) - zeroMa)
  const neither = wrongGain(evidence, limit, settledMa) ?? (tooHigh && tooLow)
  if (neither) return { ...measured, standIn: true, reason: neither }
  if (tooLow) return { ...measured, bound: 'at-least', reason: tooLow }
  return tooHigh ? { ...measured, bound: 'at-most', reason: tooHigh } : measured
}
