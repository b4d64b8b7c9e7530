import { describe, expect, it } from 'vitest'
import { doubtOf, measureFlicker } from '@main/analysis/flicker'
import { pwm, sampled } from '../../support/light'

const sine = (hz, peak) => (nowMs) => 1 + peak * Math.sin((2 * Math.PI * hz * nowMs) / 1000)
const flickerOf = (light, options = {}) =>
  measureFlicker(sampled(light, { durationMs: 500, ...options }))

describe('measureFlicker', () => {
  it('gives 2 % and -46.0 dB for a 30 Hz sine of 1 % peak', () => {
    const { contrastPercent, jeitaDb, frequencyHz } = flickerOf(sine(30, 0.01))
    expect(contrastPercent).toBeCloseTo(2, 1)
    expect(jeitaDb).toBeCloseTo(-46, 1)
    expect(frequencyHz).toBeCloseTo(30, 0)
  })

  // 20 log10(0.01 / √2) is -43.01 dB before weighting.
  it.each([
    [15, -43.01],
    [40, -49.01],
    [50, -55.01]
  ])('weights %d Hz', (hz, db) => {
    expect(Math.abs(flickerOf(sine(hz, 0.01)).jeitaDb - db)).toBeLessThan(0.4)
  })

  it("ignores the sensor's sign, noise and backlight PWM", () => {
    const light = pwm(sine(30, 0.01), 1000, 0.5)
    const flicker = flickerOf(light, {
      noise: 0.003,
      intervalMs: 1 / 64,
      sensor: (volts) => -3 * volts
    })
    expect(flicker.contrastPercent).toBeCloseTo(2, 0)
    expect(flicker.jeitaDb).toBeCloseTo(-46, 0)
  })

  it('gives nothing for a capture that is too short, too coarse or not of light', () => {
    expect(flickerOf(sine(30, 0.01), { durationMs: 100 })).toBeUndefined()
    expect(flickerOf(sine(30, 0.01), { intervalMs: 10 })).toBeUndefined()
    expect(flickerOf(sine(30, 5))).toBeUndefined()
  })
})

describe('the contrast of flicker', () => {
  const of = (light, noise) =>
    measureFlicker(sampled(light, { durationMs: 1000, intervalMs: 1, noise }))

  it('leaves out a backlight that is warming up', () => {
    const warming = (nowMs) => sine(30, 0.005)(nowMs) * (1 + nowMs / 100_000)
    expect(of(warming, 0).contrastPercent).toBeCloseTo(1, 1)
  })

  it('has an uncertainty that covers what noise adds', () => {
    const { contrastPercent, noisePercent } = of(sine(30, 0.003), 0.004)
    expect(contrastPercent).toBeGreaterThan(1)
    expect(Math.abs(contrastPercent - noisePercent - 0.6)).toBeLessThan(0.4)
  })
})

describe('doubts about flicker', () => {
  function doubtIn(light, rateHz, durationMs = 500) {
    const signal = sampled(light, { durationMs, intervalMs: 1000 / rateHz, noise: 0.001 })
    return doubtOf(signal, measureFlicker(signal))
  }

  // 8 x 120 = 1000 - 40; 21 x 240 = 5000 + 40; 5 x 1997 = 10 000 - 15; and 10 020 itself folds to 20.
  it.each([
    [120, 1000],
    [240, 5000],
    [1997, 10_000],
    [10_020, 10_000]
  ])('names pulses of %d Hz that fold down at %d samples a second', (hz, rateHz) => {
    const pulses = pwm(sine(30, 0.002), hz, 0.31, 0.13)
    expect(doubtIn((nowMs) => 0.5 + pulses(nowMs), rateHz)).toMatch(/aliased/)
  })

  it.each([
    ['a sine', sine(30, 0.01)],
    ['a square wave', (nowMs) => 1 + 0.02 * Math.sign(sine(30, 1)(nowMs) - 1)],
    [
      'flicker where a harmonic of smooth ripple would fold',
      (nowMs) => sine(40, 0.01)(nowMs) * sine(120, 0.2)(nowMs)
    ],
    ['PWM that is in step with the samples', pwm(sine(30, 0.01), 500, 0.5, 0.03)]
  ])('has none about %s', (_, light) => {
    expect(doubtIn(light, 5000)).toBeUndefined()
  })

  it('names shallow pulses that fold to a slow square wave', () => {
    const pulses = pwm(sine(25, 0.02), 9970, 0.66)
    expect(doubtIn((nowMs) => 0.9 * sine(25, 0.02)(nowMs) + 0.1 * pulses(nowMs), 5000)).toMatch(
      /aliased/
    )
  })

  // 20 x 994.5 = 20 000 - 110, which the low-pass filter still lets in.
  it('names a harmonic that folds to just over 100 Hz', () => {
    expect(
      doubtIn(
        pwm(() => 1, 994.5, 0.37),
        20_000
      )
    ).toMatch(/aliased/)
  })

  it.each([1, -1])('names peaks that are cut off, with a gain of %d', (gain) => {
    const sensor = (volts) => gain * Math.min(1, volts)
    const signal = sampled(sine(30, 0.02), {
      durationMs: 500,
      intervalMs: 0.2,
      noise: 0.001,
      sensor
    })
    expect(doubtOf(signal, measureFlicker(signal))).toMatch(/out of range/)
  })

  it('says when the capture holds too few cycles', () => {
    expect(doubtIn(sine(5, 0.05), 5000, 250)).toMatch(/too short/)
    expect(doubtIn(sine(5, 0.05), 5000, 1000)).toBeUndefined()
  })
})
