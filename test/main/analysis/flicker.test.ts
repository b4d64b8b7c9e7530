import { describe, expect, it } from 'vitest'
import { measureFlicker } from '@main/analysis/flicker'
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
