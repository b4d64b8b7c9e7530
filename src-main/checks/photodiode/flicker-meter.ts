import { BenchError } from '@shared/errors'
import type { Figure } from '@shared/charts/figure'
import { atFlickerRate, doubtOf, measureFlicker } from '../../analysis/flicker'
import type { Flicker } from '../../analysis/flicker'
import type { Signal } from '../../analysis/signal'
import { assertSeen, captureLight, findLevel, widen } from './capture'
import type { PhotodiodeContext, VoltSpan } from './capture'
import { seriesOf } from './traces'

const CAPTURE = { durationS: 0.5, samples: 25_000 }

export interface FlickerReading {
  flicker: Flicker
  /** The sensor's output with its value on black taken off. */
  signal: Signal
}

/**
 * Flicker is a share of the mean light, so the sensor's offset is first read on black.
 * The function that comes back reads whatever picture is then on the panel, as often as wanted.
 */
export async function zeroFlickerMeter(
  context: PhotodiodeContext
): Promise<() => Promise<FlickerReading>> {
  await context.show('black')
  const dark = await findLevel(context)
  let span: VoltSpan | undefined
  return async () => {
    const level = await findLevel(context, span)
    assertSeen(context.bench, dark, level)
    span = widen({ minV: level.minV - 0.005, maxV: level.maxV + 0.005 }, 0.4)
    const { signal: raw, clipped } = await captureLight(context, { span, ...CAPTURE })
    const zeroed = { ...raw, values: raw.values.map((volts) => volts - dark.meanV) }
    const signal = atFlickerRate(zeroed)
    const flicker = clipped ? undefined : measureFlicker(signal)
    const doubt = flicker && doubtOf(zeroed, flicker)
    if (flicker && !doubt) return { flicker, signal }
    throw new BenchError(
      'range',
      doubt ??
        'The light changed too much during the capture. Hold the photodiode still, shade it, and read again.'
    )
  }
}

export const flickerFigure = ({ light }: Flicker, pattern: string): Figure => ({
  id: 'flicker',
  title: `Flicker on ${pattern}`,
  kind: 'plot',
  x: { label: 'Time (ms)' },
  y: { label: 'Light (% of its mean)' },
  series: [seriesOf('Below 100 Hz', light)]
})
