import { findRails } from './edges/rails'
import { hasAliasedPulses } from './flicker-aliasing'
import { downsample, meanOf, rangeOf, sampleAt, whiteNoiseOf } from './signal'
import type { Samples, Signal } from './signal'

const RATE_HZ = 2000
const BAND_HZ = { lowest: 4, highest: 65, step: 0.25 }
/** Flat to 65 Hz and shut from 135 Hz, which keeps backlight PWM out of the contrast figure. */
const LOW_PASS = { cutoffHz: 100, lengthS: 0.05 }
const SHORTEST_FLICKER_S = 0.2
const LEAST_FOR_DRIFT_S = 0.49
/** With fewer, a component's size depends on its phase. That matters once the flicker is more than slight. */
const LEAST_CYCLES = 1.9
const SLIGHT_PERCENT = 1
/** In deviations: from the lowest to the highest of the hundred or so values that the filter leaves. */
const NOISE_SPAN = 5
/** The eye's sensitivity, joined by straight lines. */
const JEITA_WEIGHTS = [
  { hz: 0, db: 0 },
  { hz: 20, db: 0 },
  { hz: 30, db: -3 },
  { hz: 40, db: -6 },
  { hz: 50, db: -12 },
  { hz: 60, db: -40 }
]

export const OUT_OF_RANGE =
  'The sensor or the scope ran out of range. Widen the range or lower the gain, and capture again.'

export interface Flicker {
  /** Peak to peak over the mean. */
  contrastPercent: number
  /** The most that noise adds to that. */
  noisePercent: number
  /** The largest weighted component's RMS over the mean. */
  jeitaDb: number
  /** The frequency of that component. */
  frequencyHz: number
  /** The light in percent of its mean, after the low-pass filter. */
  light: Signal
  spectrum: { hz: number; weightedDb: number }[]
}

export const atFlickerRate = (signal: Signal): Signal => downsample(signal, RATE_HZ)

function weightDb(hz: number): number {
  const index = JEITA_WEIGHTS.findIndex((point) => point.hz >= hz)
  const [low, high] = [JEITA_WEIGHTS[index - 1], JEITA_WEIGHTS[index]]
  if (!low || !high) return -40
  return low.db + ((high.db - low.db) * (hz - low.hz)) / (high.hz - low.hz)
}

const hann = (index: number, count: number) => Math.sin((Math.PI * (index + 0.5)) / count) ** 2

/** The RMS of one frequency, given in cycles per sample. */
function componentRms(windowed: Samples, cycles: number): number {
  let [real, imaginary] = [0, 0]
  windowed.forEach((value, index) => {
    real += value * Math.cos(2 * Math.PI * cycles * index)
    imaginary += value * Math.sin(2 * Math.PI * cycles * index)
  })
  // The Hann window halves the sum, and a real signal splits between two frequencies.
  return (4 * Math.hypot(real, imaginary)) / windowed.length / Math.SQRT2
}

function lowPassed({ startS, intervalS, values }: Signal): Signal {
  const half = Math.round(LOW_PASS.lengthS / intervalS / 2)
  const taps = Float64Array.from({ length: 2 * half + 1 }, (_, index) => {
    const angle = 2 * Math.PI * LOW_PASS.cutoffHz * intervalS * (index - half)
    return (angle === 0 ? 1 : Math.sin(angle) / angle) * hann(index, 2 * half + 1)
  })
  const gain = meanOf(taps) * taps.length
  return {
    startS: startS + half * intervalS,
    intervalS,
    values: Float64Array.from({ length: values.length - 2 * half }, (_, start) =>
      taps.reduce((sum, tap, index) => sum + (tap * sampleAt(values, start + index)) / gain, 0)
    )
  }
}

/** A backlight that warms up is no flicker. The windows keep the flicker itself out of the slope. */
function withoutDrift(values: Float64Array): Float64Array {
  const half = values.length >> 1
  const [early = 0, late = 0] = [0, half].map(
    (from) =>
      2 * meanOf(values.subarray(from, from + half).map((value, at) => value * hann(at, half)))
  )
  return values.map((value, index) => value - ((late - early) * (index - half)) / half)
}

/** Why a capture's time base cannot show flicker, and what would. */
export function shortcomingOf({ values, intervalS }: Signal): string | undefined {
  const lengthS = values.length * intervalS
  const leastHz = 4 * LOW_PASS.cutoffHz
  if (lengthS < 0.99 * SHORTEST_FLICKER_S)
    return `It is too short for flicker: it lasts ${Number((1000 * lengthS).toPrecision(3))} ms, and flicker needs at least ${SHORTEST_FLICKER_S} s. Capture 0.5 s or more.`
  if (intervalS > 1 / leastHz)
    return `It is sampled too slowly for flicker, which needs ${leastHz} samples a second. Sample faster.`
  return undefined
}

/** Why the flicker found in a capture is not the panel's, and what to do. It needs the samples as they were taken. */
export function doubtOf(
  raw: Signal,
  { contrastPercent, frequencyHz }: Flicker
): string | undefined {
  const lengthS = raw.values.length * raw.intervalS
  // Only the bright side counts: the dark gaps of PWM may well lie flat.
  if (findRails(raw.values)[meanOf(raw.values) > 0 ? 'high' : 'low'] !== undefined)
    return OUT_OF_RANGE
  if (hasAliasedPulses(raw))
    return `The capture is aliased: at ${Math.round(1 / raw.intervalS)} samples a second, the backlight's pulses fold down and look like flicker. Set the backlight to full duty, sample much faster, or put a low-pass filter before the scope.`
  if (frequencyHz * lengthS < LEAST_CYCLES && contrastPercent > SLIGHT_PERCENT)
    return `The capture is too short for light that changes at ${BAND_HZ.lowest} to ${Math.ceil(LEAST_CYCLES / lengthS)} Hz. Hold the sensor still, and capture 0.5 s or more.`
  return undefined
}

/** The signal must read zero in the dark; its sign does not matter. Undefined if it cannot tell. */
export function measureFlicker(raw: Signal): Flicker | undefined {
  const signal = atFlickerRate(raw)
  const { values, intervalS } = signal
  const mean = meanOf(values)
  if (shortcomingOf(signal) || !mean) return undefined
  const percent = Float64Array.from(values, (value) => (100 * value) / mean)
  // Half of a short capture may hold too little of a cycle to tell drift from it.
  const steady = values.length * intervalS < LEAST_FOR_DRIFT_S ? percent : withoutDrift(percent)
  const light = lowPassed({ ...signal, values: steady })
  const { min, max } = rangeOf(light.values)
  // Light cannot be negative, so such a signal has an offset or is not light at all.
  if (min < -20) return undefined

  const windowed = percent.map((value, index) => (value / 100 - 1) * hann(index, percent.length))
  const count = (BAND_HZ.highest - BAND_HZ.lowest) / BAND_HZ.step + 1
  const spectrum = Array.from({ length: count }, (_, index) => {
    const hz = BAND_HZ.lowest + index * BAND_HZ.step
    const rms = Math.max(1e-7, componentRms(windowed, hz * intervalS))
    return { hz, weightedDb: 20 * Math.log10(rms) + weightDb(hz) }
  })
  const peak = spectrum.reduce((most, next) => (next.weightedDb > most.weightedDb ? next : most))
  return {
    contrastPercent: max - min,
    noisePercent: NOISE_SPAN * whiteNoiseOf(percent) * Math.sqrt(2 * LOW_PASS.cutoffHz * intervalS),
    jeitaDb: peak.weightedDb,
    frequencyHz: peak.hz,
    light,
    spectrum
  }
}
