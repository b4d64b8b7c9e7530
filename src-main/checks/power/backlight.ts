import type { ReadingValue, Trace } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { measurePeriodic } from '../../analysis/periodic'
import type { Periodic } from '../../analysis/periodic'
import { rangeOf } from '../../analysis/signal'
import type { Check, Evidence, StepContext } from '../check'
import { unusable } from '../outcome'
import type { Measured, Unmeasured } from '../outcome'
import { idInMode, modesOf, titleInMode } from '../in-mode'
import { askValues, typedValue } from '../guided/typed'
import { captureProbes, placeProbes, scopeUncertainty, tracePlot } from './probing'

type BacklightLimit = LimitOf<'pwm'> | LimitOf<'lamp'>

const CYCLES = 20
const SAMPLES = 10_000
/** A PWM line that stays above this is on all the time. */
const LOGIC_HIGH_V = 1.5
/** A sine spends a third of its time in the middle half of its swing, and a logic line almost none. */
const MOST_BETWEEN_SHARE = 0.25
/** Under this share of the least that the spec names, a lamp would not be lit. */
const LEAST_LAMP_SHARE = 0.25
const SIGNALS = {
  pwm: { title: 'Backlight PWM', unit: 'V', hzPerUnit: 1, usualHz: 1000 },
  lamp: { title: 'Lamp current', unit: 'mA', hzPerUnit: 1000, usualHz: 50_000 }
}
type Kind = keyof typeof SIGNALS
const KINDS = ['pwm', 'lamp'] as const

/** One signal in one operating mode, which one capture serves. */
interface Drive {
  kind: Kind
  mode?: string
  limits: BacklightLimit[]
}

const drivesOf = (spec: Spec): Drive[] =>
  KINDS.flatMap((kind) => {
    const all: BacklightLimit[] = kind === 'pwm' ? limitsOf(spec, 'pwm') : limitsOf(spec, 'lamp')
    return modesOf(all).map((mode) => ({
      kind,
      mode,
      limits: all.filter((limit) => limit.mode === mode)
    }))
  })

const stepIdOf = (kind: Kind, mode?: string) => idInMode(`backlight/${kind}`, mode)

function likelyHz({ kind, limits }: Drive): number {
  const { hzPerUnit, usualHz } = SIGNALS[kind]
  const limit = limits.find(({ method }) => method.quantity === 'frequency')
  const stated = limit?.typ ?? limit?.min ?? limit?.max
  return stated ? stated * hzPerUnit : usualHz
}

/** With few samples to a cycle, a faster signal could pass for a slower one. */
function resolve({ channels, intervalS }: Trace): Periodic | undefined {
  const periodic = measurePeriodic(channels[0]?.values ?? [], intervalS)
  return periodic && periodic.samplesPerCycle >= 40 ? periodic : undefined
}

async function take(context: StepContext, drive: Drive): Promise<ReadingValue> {
  const { bench } = context
  const { kind, limits } = drive
  const voltsPerAmp = bench.setup.scope?.currentProbeVoltsPerAmp ?? 0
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
  const likely = likelyHz(drive)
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

function hasTwoLevels(values: number[]): boolean {
  const { min, max } = rangeOf(values)
  const between = values.filter((value) => Math.abs(value - (min + max) / 2) < (max - min) / 4)
  return between.length <= MOST_BETWEEN_SHARE * values.length
}

function faintLamp(spec: Spec, { mode }: BacklightLimit, { rms }: Periodic): string | undefined {
  const current = limitsOf(spec, 'lamp').find(
    (limit) => limit.mode === mode && limit.method.quantity === 'current'
  )
  if (rms >= LEAST_LAMP_SHARE * (current?.min ?? current?.typ ?? current?.max ?? 0))
    return undefined
  return `The probe reads only ${rms.toPrecision(2)} mA. Check that it is closed round the lead, and its volts per amp in the bench.`
}

function measure(evidence: Evidence, limit: BacklightLimit): Measured | Unmeasured {
  const { kind, quantity } = limit.method
  const stepId = stepIdOf(kind, limit.mode)
  const trace = evidence.readings.value(stepId, 'trace')?.trace
  const channel = trace?.channels[0]
  if (!trace || !channel) return typedValue(evidence, stepId, limit)
  if (kind === 'lamp' && channel.clipped)
    return unusable("The trace left the scope's screen. Check the probe's gain.")
  const { min, max } = rangeOf(channel.values)
  // An open probe picks up a faint copy of whatever is near, with a frequency and a duty of its own.
  if (kind === 'pwm' && max < LOGIC_HIGH_V)
    return unusable(
      `The PWM line never reaches ${LOGIC_HIGH_V} V. Check the probe and its ratio, and retake.`
    )
  if (kind === 'pwm' && min > LOGIC_HIGH_V) {
    if (quantity === 'duty') return { value: 100, uncertainty: 0 }
    const reason = 'The PWM line stays high at full brightness. Dim the backlight and retake.'
    return { verdict: 'not-measured', reason }
  }
  const cycles = resolve(trace)
  if (!cycles) return unusable('No steady waveform was found. Check the probe and retake.')
  if (kind === 'pwm' && !hasTwoLevels(channel.values))
    return unusable(
      'The trace does not switch between two levels, and may be mains hum. Check the probe and its ground.'
    )
  const faint = kind === 'lamp' && faintLamp(evidence.spec, limit, cycles)
  return faint ? unusable(faint) : fromCycles(evidence, limit, cycles)
}

export const backlightCheck: Check = {
  id: 'backlight',
  title: 'Backlight drive',
  methods: [...KINDS],
  steps: (spec) =>
    drivesOf(spec).map((drive) => ({
      id: stepIdOf(drive.kind, drive.mode),
      title: titleInMode(spec, SIGNALS[drive.kind].title, drive.mode),
      phase: 'power',
      mode: drive.mode,
      pattern: 'white',
      limitId: drive.limits[0]?.id,
      estimateMs: 40_000,
      take: (context) => take(context, drive)
    })),
  results: (evidence) =>
    drivesOf(evidence.spec)
      .flatMap(({ limits }) => limits)
      .map((limit) => ({ id: limit.id, ...measure(evidence, limit) })),
  figures: ({ spec, readings }) =>
    drivesOf(spec).flatMap(({ kind, mode }) => {
      const trace = readings.value(stepIdOf(kind, mode), 'trace')?.trace
      const channel = trace?.channels[0]
      const title = titleInMode(spec, SIGNALS[kind].title, mode)
      const figure = { id: idInMode(`backlight.${kind}`, mode), title, unit: SIGNALS[kind].unit }
      return trace && channel ? [tracePlot(figure, trace, channel)] : []
    })
}
