import { expect, test } from 'vitest'
import { downsample, movingMean, signalOf, thin, whiteNoiseOf } from '@main/analysis/signal'
import { pwm, sampled } from '../../support/light'

test('a moving mean of fractional width takes a share of its outer samples', () => {
  // 1.5 wide: all of the middle sample and a quarter of each neighbour.
  expect([...movingMean(Float64Array.of(0, 0, 6, 0, 0), 1.5)]).toEqual([0, 1, 4, 1, 0])
})

test('thinning puts each mean at the middle of its block', () => {
  const signal = { startS: 10, intervalS: 1, values: Float64Array.of(1, 3, 5, 7, 9, 11) }
  expect(thin(signal, 2)).toEqual({ startS: 11, intervalS: 3, values: Float64Array.of(3, 9) })
})

test('PWM just off the new rate does not come back as a slow beat', () => {
  const { values } = downsample(
    sampled(
      pwm(() => 1, 2050, 0.5),
      { intervalMs: 0.001, durationMs: 60 }
    ),
    2000
  )
  expect(Math.max(...values.slice(2, -2).map((value) => Math.abs(value - 0.5)))).toBeLessThan(0.002)
})

test('noise is measured apart from a slope', () => {
  expect(whiteNoiseOf(sampled((nowMs) => nowMs, { noise: 0.1 }).values)).toBeCloseTo(0.1, 2)
})

test('unevenly spaced samples are interpolated', () => {
  const waveform = { startS: 0, intervalS: 0, timesS: [0, 1, 4] }
  expect([...signalOf(waveform, { values: [0, 3, 6] }).values]).toEqual([0, 4, 6])
})
