import { memoize } from 'es-toolkit'
import FFT from 'fft.js'
import { between, meanOf, movingMean, rangeOf, sampleAt, tabulate } from '../signal'
import type { Samples, Signal, Span } from '../signal'

/** Anything slower could be the pattern changing, and anything faster is the backlight or the mains. */
const LOWEST_RIPPLE_HZ = 48
/** Ripple under this share of the signal's range is treated as noise. */
const LEAST_RIPPLE = 0.025
/** Of an edge's step. */
const FAINTEST = 0.005

export interface Ripple {
  /** In samples. */
  period: number
  rms: number
}

/** Building a transform's tables costs more than using them, and only a few sizes occur. */
const fftOfSize = memoize((size: number) => new FFT(size))

/** For each lag, the mean square difference between the signal and itself that much later. */
function selfDifference(values: Samples): Float64Array {
  const count = values.length
  const mean = meanOf(values)
  const fft = fftOfSize(2 ** Math.ceil(Math.log2(2 * count)))
  const padded = new Float64Array(fft.size)
  values.forEach((value, index) => (padded[index] = value - mean))
  const spectrum = new Float64Array(2 * fft.size)
  fft.realTransform(spectrum, padded)
  fft.completeSpectrum(spectrum)
  for (let bin = 0; bin < spectrum.length; bin += 2) {
    spectrum[bin] = (spectrum[bin] ?? 0) ** 2 + (spectrum[bin + 1] ?? 0) ** 2
    spectrum[bin + 1] = 0
  }
  const products = new Float64Array(2 * fft.size)
  fft.inverseTransform(products, spectrum)
  let energy = 2 * (products[0] ?? 0)
  return tabulate(count >> 1, (lag) => {
    if (lag > 0) energy -= (padded[lag - 1] ?? 0) ** 2 + (padded[count - lag] ?? 0) ** 2
    return (energy - 2 * (products[2 * lag] ?? 0)) / (count - lag)
  })
}

/** The lowest point of the curve within `reach` of a lag, to a fraction of a sample. */
function dipNear(curve: Float64Array, lag: number, reach: number): number {
  let best = Math.round(lag)
  for (let other = Math.round(lag - reach); other <= lag + reach; other++)
    if (sampleAt(curve, other) < sampleAt(curve, best)) best = other
  const [left = 0, middle = 0, right = 0] = [-1, 0, 1].map((step) => sampleAt(curve, best + step))
  const bend = left - 2 * middle + right
  return best + (bend > 0 ? Math.max(-0.5, Math.min(0.5, (left - right) / (2 * bend))) : 0)
}

/** The signal's slow course, and the ripple that rides on it. */
export function splitRipple(values: Samples, period: number) {
  const trend = movingMean(values, period)
  return { trend, ripple: trend.map((level, index) => sampleAt(values, index) - level) }
}

/** The dip many periods on gives the period many times more exactly, as long as there still is one. */
function periodNear(values: Samples, lag: number): number {
  // An edge would tilt the curve, and so shift every dip.
  const difference = selfDifference(splitRipple(values, lag).ripple)
  let period = dipNear(difference, lag, lag / 4)
  for (let cycles = 2; (cycles + 0.5) * period < difference.length; cycles *= 2) {
    const dip = dipNear(difference, cycles * period, period / 8)
    if (sampleAt(difference, dip) > 0.8 * sampleAt(difference, dip - period / 2)) break
    period = dip / cycles
  }
  return period
}

/** An edge only makes the self-difference grow with lag; ripple makes it dip. */
function rippleIn(values: Samples, intervalS: number, leastRms: number): Ripple | undefined {
  if (values.length < 32) return undefined
  const difference = selfDifference(values)
  const longestLag = Math.min(1 / LOWEST_RIPPLE_HZ / intervalS, values.length / 2.2)
  const dips: { lag: number; depth: number }[] = []
  let peak = 0
  for (let lag = 1; lag <= longestLag; lag++) {
    const here = sampleAt(difference, lag)
    peak = Math.max(peak, here)
    const lowest = here < sampleAt(difference, lag - 1) && here <= sampleAt(difference, lag + 1)
    if (lowest && peak > 1.4 * here) dips.push({ lag, depth: peak - here })
  }
  const deepest = dips.reduce((most, dip) => Math.max(most, dip.depth), 0)
  const first = dips.find((dip) => dip.depth >= 0.9 * deepest)
  const rms = Math.sqrt(deepest) / 2
  if (!first || rms < leastRms) return undefined
  return { period: periodNear(values, first.lag), rms }
}

/** Periodic modulation. A large step can hide it, so the steady ends are searched as well. */
export function findRipple({ values, intervalS }: Signal): Ripple | undefined {
  const { min, max } = rangeOf(values)
  const within = (from: number, to: number) =>
    rippleIn(
      between(values, from * values.length, to * values.length),
      intervalS,
      LEAST_RIPPLE * (max - min)
    )
  return within(0, 1) ?? within(0.55, 1) ?? within(0, 0.22)
}

/** Ripple too faint to hide an edge can still move its crossings. It shows once the light is steady. */
export function findSteadyRipple(signal: Signal, spans: Span[], step: number): Ripple | undefined {
  return spans
    .flatMap(
      (span) => rippleIn(between(signal.values, ...span), signal.intervalS, FAINTEST * step) ?? []
    )
    .sort((a, b) => b.rms - a.rms)[0]
}
