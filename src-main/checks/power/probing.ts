import type { Figure, PlotFigure } from '@shared/charts/figure'
import type { Trace } from '@shared/runs/reading'
import { sampleTimeS } from '@shared/waveform'
import type { CaptureSetup } from '../../devices/scopes/scope'
import type { Evidence, StepContext } from '../check'
import { captureWithScope } from '../scope'

/** Allows for a person who has to cycle the power while the scope is armed. */
const POWER_CAPTURE_DEADLINE_MS = 180_000

export const OFF_SCREEN = "The trace left the scope's screen."

export interface Probe {
  /** The name that the channel gets in the stored trace. */
  signal: string
  /** Where the probe goes, in words. */
  place: string
  minV: number
  maxV: number
  coupling?: 'ac'
  /** What one volt at the scope is in the stored trace, for a current probe. */
  scale?: number
}

/** The scope's range for a rail of either sign, with room for an overshoot. */
export function railSpan(volts: number): Pick<Probe, 'minV' | 'maxV'> {
  const ends = [-0.2 * volts, 1.3 * volts]
  return { minV: Math.min(...ends), maxV: Math.max(...ends) }
}

/** The slope on which a rail of either sign comes on, or goes off. */
export const slopeOf = (volts: number, comesOn: boolean) =>
  volts > 0 === comesOn ? ('rising' as const) : ('falling' as const)

type Window = Pick<CaptureSetup, 'durationS' | 'samples'> & {
  /** On the first probe. */
  trigger?: Omit<NonNullable<CaptureSetup['trigger']>, 'channel'>
}

/** Has the operator connect the probes, to channels 1 upwards. */
export async function placeProbes(context: StepContext, probes: Probe[]): Promise<void> {
  await context.ask({
    kind: 'confirm',
    text: `Connect the scope: ${probes.map(({ place }, index) => `CH${index + 1} to ${place}`).join('; ')}.`,
    task: {
      type: 'probe',
      signals: Object.fromEntries(probes.map(({ signal }, index) => [index + 1, signal]))
    }
  })
}

export async function captureProbes(
  context: StepContext,
  probes: Probe[],
  { trigger, ...window }: Window,
  stimulus?: () => Promise<void>
): Promise<Trace> {
  const setup: CaptureSetup = {
    ...window,
    channels: probes.map(({ minV, maxV, coupling }, at) => ({
      channel: at + 1,
      minV,
      maxV,
      coupling
    })),
    trigger: trigger && { ...trigger, channel: 1 }
  }
  const { startS, intervalS, channels } = await captureWithScope(
    context,
    setup,
    POWER_CAPTURE_DEADLINE_MS,
    stimulus
  )
  return {
    startS,
    intervalS,
    channels: probes.map(({ signal, scale = 1 }, index) => ({
      name: signal,
      values: Array.from(channels[index]?.values ?? [], (volts) => +(volts * scale).toPrecision(6)),
      clipped: channels[index]?.clipped
    }))
  }
}

/** From the scope's stated vertical accuracy; unknown if the bench states none. */
export function scopeUncertainty({ run }: Evidence, value: number): number | undefined {
  const percent = run.bench.setup?.scope?.accuracyPercent
  return percent === undefined ? undefined : (Math.abs(value) * percent) / 100
}

export function tracePlot(
  figure: { id: string; title: string; unit: string; rules?: PlotFigure['rules'] },
  trace: Trace,
  channel: Trace['channels'][number]
): Figure {
  const { id, title, unit, rules } = figure
  const x = channel.values.map((_, index) => sampleTimeS(trace, index) * 1000)
  return {
    id,
    title,
    kind: 'plot',
    x: { label: 'Time (ms)' },
    y: { label: unit },
    series: [{ name: title, x, y: channel.values }],
    rules
  }
}
