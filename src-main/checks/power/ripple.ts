import type { ReadingValue, Trace } from '@shared/runs/reading'
import type { LimitOf } from '@shared/spec/limits'
import { meanOf, rangeOf } from '../../analysis/signal'
import { likelyVolts } from '../../benches/rails'
import type { Evidence, StepContext } from '../check'
import { askValues } from '../guided/typed'
import { unusable } from '../outcome'
import type { Measured, Unmeasured } from '../outcome'
import { outsideRange } from './operating-range'
import { OFF_SCREEN, captureProbes, placeProbes, scopeUncertainty } from './probing'
import { railTitle } from './steady'

type SupplyLimit = LimitOf<'supply'>

/** The load changes with each frame, so a capture must hold one. */
const FRAME_S = 1 / 60
const WINDOW = { durationS: 0.02, samples: 10_000 }
const SCOPE_SLACK = 0.15
const LEAST_RAIL_V = 0.5

export async function takeRipple(context: StepContext, limit: SupplyLimit): Promise<ReadingValue> {
  const { spec } = context
  const { rail } = limit.method
  const name = railTitle(spec, rail)
  if (!context.bench.scope)
    return askValues(context, `Measure the peak-to-peak ripple on the ${name}.`, [limit])
  const place = `the ${name} at the panel's connector, with a short ground lead`
  const farV = 2.5 * likelyVolts(spec, rail)
  const direct = { signal: rail, place, minV: Math.min(0, farV), maxV: Math.max(0, farV) }
  await placeProbes(context, [direct])
  // With its DC blocked, a loose probe or a wrong ratio would only look like a quiet rail.
  const [level] = (await captureProbes(context, [direct], { ...WINDOW, samples: 1000 })).channels
  const volts = meanOf(level?.values ?? [])
  const wrong =
    outsideRange(spec, rail, volts, SCOPE_SLACK) ??
    (Math.abs(volts) < LEAST_RAIL_V && 'The probe reads no voltage.')
  if (wrong) return { kind: 'error', reason: `${wrong} Check the probe and its ratio, and retake.` }
  const spanV = (limit.max ?? 100) / 1000
  const probe = { ...direct, minV: -spanV, maxV: spanV, coupling: 'ac' as const, scale: 1000 }
  return { kind: 'trace', trace: await captureProbes(context, [probe], WINDOW) }
}

export function measureRipple(
  evidence: Evidence,
  limit: SupplyLimit,
  trace: Trace
): Measured | Unmeasured {
  const { values = [], clipped } = trace.channels.at(-1) ?? {}
  const { min: least, max: most } = rangeOf(values)
  const value = most - least
  // A flat trace would meet any maximum, but it is what an unconnected probe gives.
  if (value <= 0.02 * (limit.max ?? 0))
    return unusable('The trace is flat. Check the probe and retake.')
  const measured = { value, uncertainty: scopeUncertainty(evidence, value) }
  const short = values.length * trace.intervalS < FRAME_S && 'The capture is shorter than a frame.'
  const reason = clipped ? OFF_SCREEN : short
  return reason ? { ...measured, bound: 'at-least', reason } : measured
}
