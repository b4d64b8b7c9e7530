import FFT from 'fft.js'
import { stepsOf } from './edges/rails'
import { between, meanOf, medianOf, rangeOf, sampleAt, tabulate, whiteNoiseOf } from './signal'
import type { Samples, Signal } from './signal'

// A pulsed backlight has harmonics far above half the sample rate. They fold back, and one that lands
// under about 100 Hz looks just like flicker. Where they land follows from the pulses' own frequency.

const MOST_SAMPLES = 2 ** 18
/** All that reaches the contrast figure, whose filter shuts only gradually. */
const FLICKER_HZ = { lowest: 1.5, highest: 120 }
/** No backlight is pulsed more slowly. */
const LOWEST_PULSES_HZ = 48
const MOST_HARMONICS = 500
/** A harmonic's size times its order, over the fundamental's: enough for pulses of 8 % duty. */
const MOST_STRENGTH = 4
/** What a folded line must reach to matter: in medians of the spectrum, and as shares of the largest flicker and of the mean. */
const LEAST = { overNoise: 6, ofFlicker: 0.15, ofMean: 0.0005 }
/** Of the mean: more than liquid crystal could swing between two samples. */
const LEAST_JUMP = 0.15
/** A smaller jump must stand alone: as a share of the mean, in deviations of the noise, in converter steps, and in the changes beside it. */
const LONE_JUMP = { ofMean: 0.05, ofNoise: 10, ofStep: 2.5, ofNeighbours: 4 }

/** Peak amplitudes over the mean, up to half the sample rate. */
function spectrumOf(values: Samples, mean: number): Float64Array {
  const { length } = values
  const fft = new FFT(2 ** Math.ceil(Math.log2(2 * length)))
  const windowed = tabulate(fft.size, (index) =>
    index < length
      ? (sampleAt(values, index) / mean - 1) * Math.sin((Math.PI * index) / length) ** 2
      : 0
  )
  const bins = new Float64Array(2 * fft.size)
  fft.realTransform(bins, windowed)
  return tabulate(
    fft.size / 2,
    (bin) => (4 * Math.hypot(bins[2 * bin] ?? 0, bins[2 * bin + 1] ?? 0)) / length
  )
}

/** The strongest line from a bin up, to a fraction of a bin. */
function strongestFrom(spectrum: Float64Array, first: number): number {
  const bin = spectrum.indexOf(rangeOf(spectrum.subarray(first)).max, first)
  const [left = 0, middle = 0, right = 0] = [-1, 0, 1].map((step) =>
    Math.log(sampleAt(spectrum, bin + step))
  )
  return bin + ((left - right) / (2 * (left - 2 * middle + right)) || 0)
}

/** Whether the light changes level within one sample, again and again. */
function hasLoneJumps(values: Samples, mean: number): boolean {
  const least = Math.max(
    LONE_JUMP.ofMean * Math.abs(mean),
    LONE_JUMP.ofNoise * whiteNoiseOf(values),
    LONE_JUMP.ofStep * stepsOf(values).smallest
  )
  const change = (index: number) => Math.abs(sampleAt(values, index) - sampleAt(values, index - 1))
  const isJump = (index: number) =>
    change(index) > least &&
    change(index) > LONE_JUMP.ofNeighbours * Math.max(change(index - 1), change(index + 1))
  return values.filter((_, index) => isJump(index)).length > 2
}

/** Whether a backlight's pulses have folded into the band of flicker. */
export function hasAliasedPulses(signal: Signal): boolean {
  const values = signal.values.subarray(0, MOST_SAMPLES)
  const mean = meanOf(values)
  const spectrum = spectrumOf(values, mean)
  const binOf = (hz: number) => Math.ceil(2 * hz * signal.intervalS * spectrum.length)
  const [lowest, highest] = [binOf(FLICKER_HZ.lowest), binOf(FLICKER_HZ.highest)]
  if (strongestFrom(spectrum, lowest) < binOf(LOWEST_PULSES_HZ)) {
    const jumps = values.filter(
      (value, index) => Math.abs((value - sampleAt(values, index - 1)) / mean) > LEAST_JUMP
    )
    const { min, max } = rangeOf(values)
    // Slow square waves whose sides take no time are the pulses themselves, folded.
    const sides = values.filter((value) => Math.abs(value - (min + max) / 2) < (max - min) / 6)
    if (jumps.length > 2 && sides.length < jumps.length) return true
    if (hasLoneJumps(values, mean)) return true
  }

  const pulses = strongestFrom(spectrum, binOf(LOWEST_PULSES_HZ))
  const rate = 2 * spectrum.length
  const folded = (order: number) =>
    Math.abs(order * pulses - rate * Math.round((order * pulses) / rate))
  const sizeOf = (order: number) =>
    rangeOf(between(spectrum, folded(order) - 1, folded(order) + 2)).max
  const noise = LEAST.overNoise * medianOf(spectrum)
  const flicker = rangeOf(between(spectrum, lowest, highest)).max
  const least = Math.max(noise, LEAST.ofFlicker * flicker, LEAST.ofMean)
  return tabulate(MOST_HARMONICS, (index) => index + 2).some((order) => {
    if (order * pulses < spectrum.length || folded(order) < lowest || folded(order) > highest)
      return false
    const size = sizeOf(order)
    // A harmonic has others of its size beside it; flicker that falls there by chance has none.
    const beside = Math.max(...[-2, -1, 1, 2].map((step) => sizeOf(order + step)))
    return size > least && size * order < MOST_STRENGTH * sizeOf(1) && beside > 0.4 * size
  })
}
