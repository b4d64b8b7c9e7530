import type { ReadingValue, Trace } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { extremes, measurePeriodic } from '../../analysis/periodic'
import type { Periodic } from '../../analysis/periodic'
import type { Check, Evidence, Measured, StepContext, Unmeasured } from '../check'
import { askValues, typedValue } from '../typed'
import { captureProbes, placeProbes, scopeUncertainty, tracePlot } from './probing'

type BacklightLimit = LimitOf<'pwm'> | LimitOf<'lamp'>

const CYCLES = 20
const SAMPLES = 10_000
/** A PWM line that stays above this is on all the time. */
const LOGIC_HIGH_V = 1.5
const SIGNALS = {
  pwm: { title: 'Backlight PWM', unit: 'V', hzPerUnit: 1, usualHz: 1000 },
  lamp: { title: 'Lamp current', unit: 'mA', hzPerUnit: 1000, usualHz: 50_000 }
}
type Kind = keyof typeof SIGNALS
const KINDS = ['pwm', 'lamp'] as const

const limitsFor = (spec: Spec, kind: Kind): BacklightLimit[] =>
  kind === 'pwm' ? limitsOf(spec, 'pwm') : limitsOf(spec, 'lamp')

function likelyHz(spec: Spec, kind: Kind): number {
  const { hzPerUnit, usualHz } = SIGNALS[kind]
  const limit = limitsFor(spec, kind).find(({ method }) => method.quantity === 'frequency')
  const stated = limit?.typ ?? limit?.min ?? limit?.max
  return stated ? stated * hzPerUnit : usualHz
}

/** With few samples to a cycle, a faster signal could pass for a slower one. */
function resolve({ channels, intervalS }: Trace): Periodic | undefined {
  const periodic = measurePeriodic(channels[0]?.values ?? [], intervalS)
  return periodic && periodic.samplesPerCycle >= 40 ? periodic : undefined
}

async function take(context: StepContext, kind: Kind): Promise<ReadingValue> {
  const { spec, bench } = context
  const voltsPerAmp = bench.setup.scope?.currentProbeVoltsPerAmp ?? 0
  const limits = limitsFor(spec, kind)
  if (!bench.scope || (kind === 'lamp' && !voltsPerAmp))
    return askValues(context, `${SIGNALS[kind].title}: measure these and type them in.`, limits)
  const mostMa = limits.find(({ method }) => method.quantity === 'current')?.max ?? 10
  const peakV = (2.5 * mostMa * voltsPerAmp) / 1000
  const probe =
    kind === 'pwm'
      ? { signal: 'pwm', place: "the backlight's PWM input", minV: -0.5, maxV: 6 }
      : {
          signal: 'lamp.current',
          place: "the current probe on the lamp's low-voltage lead, at full brightness",
          minV: -peakV,
          maxV: peakV,
          scale: 1000 / voltsPerAmp
        }
  await placeProbes(context, [probe])
  const captureAt = (hz: number) =>
    captureProbes(context, [probe], { durationS: CYCLES / hz, samples: SAMPLES })
  const likely = likelyHz(spec, kind)
  let trace = await captureAt(likely)
  // A range of 100 Hz to 20 kHz cannot be seen in one capture.
  for (const factor of [10, 100, 1 / 20]) {
    if (resolve(trace)) break
    trace = await captureAt(likely * factor)
  }
  return { kind: 'trace', trace }
}

function fromCycles(evidence: Evidence, limit: BacklightLimit, cycles: Periodic): Measured {
  const { frequencyHz, dutyPercent, rms, positivePeak, negativePeak, samplesPerCycle } = cycles
  const { kind, quantity } = limit.method
  switch (quantity) {
    case 'frequency': {
      const value = frequencyHz / SIGNALS[kind].hzPerUnit
      return { value, uncertainty: value / samplesPerCycle }
    }
    case 'duty':
      return { value: dutyPercent, uncertainty: 100 / samplesPerCycle }
    case 'current':
      return { value: rms, uncertainty: scopeUncertainty(evidence, rms) }
    case 'asymmetry': {
      const value = (100 * Math.abs(positivePeak + negativePeak)) / rms
      return { value, uncertainty: scopeUncertainty(evidence, (100 * positivePeak) / rms) }
    }
    case 'distortion': {
      const crests = [positivePeak / rms, -negativePeak / rms]
      const [value = NaN] = crests.sort(
        (a, b) => Math.abs(b - Math.SQRT2) - Math.abs(a - Math.SQRT2)
      )
      return { value, uncertainty: scopeUncertainty(evidence, value) }
    }
  }
}

function measure(evidence: Evidence, limit: BacklightLimit): Measured | Unmeasured {
  const { kind, quantity } = limit.method
  const trace = evidence.readings.value(`backlight/${kind}`, 'trace')?.trace
  const channel = trace?.channels[0]
  if (!trace || !channel) return typedValue(evidence, `backlight/${kind}`, limit)
  if (kind === 'lamp' && channel.clipped)
    return {
      verdict: 'error',
      reason: "The trace left the scope's screen. Check the probe's gain."
    }
  if (kind === 'pwm' && extremes(channel.values).least > LOGIC_HIGH_V) {
    if (quantity === 'duty') return { value: 100, uncertainty: 0 }
    const reason = 'The PWM line stays high at full brightness. Dim the backlight and retake.'
    return { verdict: 'not-measured', reason }
  }
  const cycles = resolve(trace)
  if (cycles) return fromCycles(evidence, limit, cycles)
  return { verdict: 'error', reason: 'No steady waveform was found. Check the probe and retake.' }
}

export const backlightCheck: Check = {
  id: 'backlight',
  title: 'Backlight drive',
  methods: [...KINDS],
  steps: (spec) =>
    KINDS.filter((kind) => limitsFor(spec, kind).length > 0).map((kind) => ({
      id: `backlight/${kind}`,
      title: SIGNALS[kind].title,
      phase: 'power',
      pattern: 'white',
      limitId: limitsFor(spec, kind)[0]?.id,
      estimateMs: 40_000,
      take: (context) => take(context, kind)
    })),
  results: (evidence) =>
    KINDS.flatMap((kind) => limitsFor(evidence.spec, kind))
      // One capture cannot speak for another operating mode.
      .filter(({ mode }) => mode === undefined)
      .map((limit) => ({ id: limit.id, ...measure(evidence, limit) })),
  figures: ({ readings }) =>
    KINDS.flatMap((kind) => {
      const trace = readings.value(`backlight/${kind}`, 'trace')?.trace
      const channel = trace?.channels[0]
      const figure = { id: `backlight.${kind}`, ...SIGNALS[kind] }
      return trace && channel ? [tracePlot(figure, trace, channel)] : []
    })
}
