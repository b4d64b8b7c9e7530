import { sampleAt } from '../signal'
import type { Samples } from '../signal'
import { fitEdge } from './fit'
import type { Fit } from './fit'

/** Of the other envelope's step. Under deep PWM the troughs hardly move. */
const LEAST_STEP = 0.4

/** Straight lines through the highest sample of each period; `way` is -1 for the lowest. */
function envelopeOf(values: Samples, period: number, way: number): Float64Array {
  const envelope = new Float64Array(values.length)
  const size = Math.ceil(period)
  let previous = -1
  for (let start = 0; start + size <= values.length; start += size) {
    let peak = start
    for (let index = start; index < start + size; index++)
      if (way * sampleAt(values, index) > way * sampleAt(values, peak)) peak = index
    const [from, to] = [sampleAt(values, previous < 0 ? peak : previous), sampleAt(values, peak)]
    for (let index = previous + 1; index <= peak; index++)
      envelope[index] = from + ((to - from) * (index - previous)) / (peak - previous)
    previous = peak
  }
  return envelope.fill(sampleAt(values, previous), previous)
}

/** The edges that the peaks and troughs of modulated light make. One reaches a rail before the mean does. */
export function fitEnvelopes(values: Samples, period: number): Fit[] {
  const fits = [1, -1].map((way) =>
    fitEdge(envelopeOf(values, period, way), period, (length) => Math.max(period, length / 8))
  )
  const stepOf = ({ before, after }: Fit) => Math.abs(after - before)
  const least = LEAST_STEP * Math.max(...fits.map(stepOf))
  return (
    fits
      .filter((fit) => stepOf(fit) >= least)
      // The straight lines have smoothed it too.
      .map((fit) => ({ ...fit, width: Math.hypot(fit.width, period) }))
  )
}
