import { maxBy } from 'es-toolkit'
import { downsample, sampleAt, tabulate, whiteNoiseOf } from '../signal'
import type { Signal } from '../signal'
import { timeConstantOf } from './fit'
import type { Fit } from './fit'

// Hum on a level that is held for only a cycle or two shows no period, so it cannot be found as ripple
// is. Its frequency is known, though, so a sine can be fitted to the steady light around the edge.

/** The mains, and the lamps that it feeds. */
const MAINS_HZ = [50, 60, 100, 120]
/** Ample for those frequencies, and few enough samples to keep the fit quick. */
const RATE_HZ = 3000
/** Ripple that fits better at these multiples of such a frequency is something else. */
const OFF_MAINS = [0.85, 1.15]
/** Less of a cycle than this cannot be told from the tail of the edge. */
const LEAST_CYCLES = 0.75
/** Of the unsteadiness beyond noise. A sine that explains less is the panel's own doing. */
const LEAST_EXPLAINED = 0.8
/** In variances of the noise. Noise alone gives a fitted sine about two. */
const LEAST_ENERGY = 25
/** Of the step. Fainter hum moves a time by under 1 %. */
const FAINTEST = 0.002
/** Of the light. Deeper modulation is no sine, and is left to the ways of taking out ripple. */
const DEEPEST_SHARE = 0.3

/** A value for each sample index. */
type Curve = (index: number) => number
/** Samples a curve over the steady light, less all that the edge's own levels and tail could explain. */
type Residue = (curve: Curve) => Float64Array

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let index = 0; index < a.length; index++) sum += (a[index] ?? 0) * (b[index] ?? 0)
  return sum
}

/** The part of a vector that lies along none of some axes, which are at right angles to each other. */
const across = (vector: Float64Array, axes: Float64Array[]): Float64Array =>
  axes.reduce((left, axis) => {
    const share = dot(left, axis) / dot(axis, axis) || 0
    return left.map((value, at) => value - share * (axis[at] ?? 0))
  }, vector)

function residueAround(fit: Fit, indexes: Float64Array): Residue {
  const { at10, at90 } = fit
  const [leadEnd, tailStart] = [at10 - (at90 - at10) / 2, at90 + (at90 - at10) / 2]
  const steady = indexes.filter((index) => index < leadEnd || index > tailStart)
  const timeConstant = Math.max(1, timeConstantOf(fit))
  const inTail = (curve: Curve) => (index: number) => (index > tailStart ? curve(index) : 0)
  const ownShapes = [
    () => 1,
    inTail(() => 1),
    inTail((index) => index),
    inTail((index) => Math.exp((tailStart - index) / timeConstant))
  ]
  const axes: Float64Array[] = []
  for (const shape of ownShapes) axes.push(across(steady.map(shape), axes))
  return (curve) => across(steady.map(curve), axes)
}

/** By least squares. `energy` is the part of the light's sum of squares that the sine explains. */
function fitSine(hz: number, intervalS: number, light: Float64Array, residue: Residue) {
  const sine: Curve = (index) => Math.sin(2 * Math.PI * hz * intervalS * index)
  const cosine: Curve = (index) => Math.cos(2 * Math.PI * hz * intervalS * index)
  const [s, c] = [residue(sine), residue(cosine)]
  const [ss, cc, sc, sl, cl] = [dot(s, s), dot(c, c), dot(s, c), dot(s, light), dot(c, light)]
  const determinant = ss * cc - sc * sc
  const [a, b] = [(sl * cc - cl * sc) / determinant, (cl * ss - sl * sc) / determinant]
  const curve: Curve = (index) => a * sine(index) + b * cosine(index)
  return { hz, residue, curve, peak: Math.hypot(a, b), energy: a * sl + b * cl }
}

/** The mains hum around an edge that has been roughly fitted, if there is any. */
export function findHum(signal: Signal, rough: Fit): Curve | undefined {
  const { startS, intervalS } = signal
  const coarse = downsample(signal, RATE_HZ)
  const [first, stride] = [(coarse.startS - startS) / intervalS, coarse.intervalS / intervalS]
  const residue = residueAround(
    rough,
    tabulate(coarse.values.length, (at) => first + at * stride)
  )
  const light = residue((index) => sampleAt(coarse.values, (index - first) / stride))
  // Pick-up is the same on both levels. Ripple of the backlight itself is a share of the light.
  const levelAt: Curve = (index) => (index < rough.at10 ? rough.before : rough.after)
  const ofLight: Residue = (curve) => residue((index) => levelAt(index) * curve(index))
  const sines = MAINS_HZ.filter((hz) => {
    const cyclesPerSample = hz * coarse.intervalS
    return cyclesPerSample < 1 / 4 && cyclesPerSample * light.length > LEAST_CYCLES
  }).flatMap((hz) => [residue, ofLight].map((each) => fitSine(hz, intervalS, light, each)))
  const best = maxBy(sines, ({ energy }) => energy)
  if (!best) return undefined
  const isShare = best.residue === ofLight
  const peak = best.peak * (isShare ? Math.max(Math.abs(rough.before), Math.abs(rough.after)) : 1)
  if (peak < FAINTEST * Math.abs(rough.after - rough.before)) return undefined
  if (isShare && best.peak > DEEPEST_SHARE) return undefined
  const variance = whiteNoiseOf(signal.values) ** 2 / stride
  const beyondNoise = dot(light, light) - light.length * variance
  const least = Math.max(LEAST_ENERGY * variance, LEAST_EXPLAINED * beyondNoise)
  if (!(best.energy > least)) return undefined
  const isOther = (factor: number) =>
    fitSine(factor * best.hz, intervalS, light, best.residue).energy > best.energy
  if (OFF_MAINS.some(isOther)) return undefined
  return isShare
    ? (index) => sampleAt(signal.values, index) * (1 - 1 / (1 + best.curve(index)))
    : best.curve
}
