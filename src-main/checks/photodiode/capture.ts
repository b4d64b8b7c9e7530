import { BenchError } from '@shared/errors'
import { meanOf, rangeOf, signalOf } from '../../analysis/signal'
import type { Signal } from '../../analysis/signal'
import type { Bench } from '../../benches/bench'
import type { CaptureSetup } from '../../devices/scopes/scope'
import type { StepContext } from '../check'
import { captureWithScope } from '../scope'

const LIGHT_CAPTURE_DEADLINE_MS = 90_000

export type PhotodiodeContext = Pick<StepContext, 'bench' | 'spec' | 'show' | 'during'>

export interface VoltSpan {
  minV: number
  maxV: number
}

/** What the photodiode gives on one steady picture. */
export interface Level extends VoltSpan {
  meanV: number
}

const WIDEST: VoltSpan = { minV: -16, maxV: 16 }
/** About the finest range of a scope with a 10x probe. */
const NARROWEST_V = 0.08
const RANGING = { durationS: 0.05, samples: 1000, rounds: 6 }

export const noScope = (bench: Bench): string | undefined =>
  bench.scope ? undefined : 'The bench has no scope for the photodiode.'

export const photodiodeChannel = (bench: Bench): number => bench.setup.scope?.photodiodeChannel ?? 1

export function widen({ minV, maxV }: VoltSpan, share: number): VoltSpan {
  return { minV: minV - share * (maxV - minV), maxV: maxV + share * (maxV - minV) }
}

export async function captureLight(
  context: PhotodiodeContext,
  { span, ...setup }: Omit<CaptureSetup, 'channels'> & { span: VoltSpan },
  stimulus?: () => Promise<void>
): Promise<{ signal: Signal; clipped: boolean }> {
  const channels = [{ channel: photodiodeChannel(context.bench), minV: span.minV, maxV: span.maxV }]
  const waveform = await captureWithScope(
    context,
    { ...setup, channels },
    LIGHT_CAPTURE_DEADLINE_MS,
    stimulus
  )
  const [channel] = waveform.channels
  if (!channel) throw new BenchError('protocol', 'The scope sent no samples. Check it, and retake.')
  return { signal: signalOf(waveform, channel), clipped: Boolean(channel.clipped) }
}

/** One span that holds both. */
export const spanOver = (a: VoltSpan, b: VoltSpan): VoltSpan => ({
  minV: Math.min(a.minV, b.minV),
  maxV: Math.max(a.maxV, b.maxV)
})

/** Narrows the scope's range on the picture now shown, whatever the sensor's gain, offset or sign. */
export async function findLevel(context: PhotodiodeContext, guess = WIDEST): Promise<Level> {
  let span = guess
  for (let round = 1; round <= RANGING.rounds; round++) {
    const { durationS, samples } = RANGING
    const { signal, clipped } = await captureLight(context, { span, durationS, samples })
    const { min, max } = rangeOf(signal.values)
    const widthV = span.maxV - span.minV
    // A few of the scope's 200 or so steps, which is as closely as this range can tell.
    const slackV = widthV / 60
    const closer = widen({ minV: min - slackV, maxV: max + slackV }, 0.25)
    const closeEnough = closer.maxV - closer.minV > widthV / 3 || widthV < NARROWEST_V
    if (clipped) span = widthV < WIDEST.maxV ? WIDEST : widen(span, 1)
    else if (closeEnough) return { minV: min, maxV: max, meanV: meanOf(signal.values) }
    else span = closer
  }
  throw new BenchError(
    'range',
    `The signal on channel ${photodiodeChannel(context.bench)} will not stay within the scope's range. Check that it is the photodiode, shade it from the room's light, and retake.`
  )
}

/** Refuses two pictures that the sensor cannot tell apart. */
export function assertSeen(bench: Bench, a: Level, b: Level): void {
  const rippleV = Math.min(a.maxV - a.minV, b.maxV - b.minV)
  if (Math.abs(a.meanV - b.meanV) > Math.max(0.002, 0.1 * rippleV)) return
  throw new BenchError(
    'range',
    `The signal on channel ${photodiodeChannel(bench)} does not follow the pattern. Check that the photodiode is on the panel, powered, on that channel and DC-coupled. Raise its gain, or lower it if it is saturated, and retake.`
  )
}
