import fc from 'fast-check'
import { expect, test } from 'vitest'
import { measurePeriodic } from '@main/analysis/periodic'
import { noiseStream } from '@main/simulator/panel/noise'

const sampled = (at) => Array.from({ length: 5000 }, (_, index) => at(index * 1e-6))

test('a sine of peak 8.485 has an RMS of 6', () => {
  const cycles = measurePeriodic(
    sampled((timeS) => 8.485 * Math.sin(2 * Math.PI * 5000 * timeS)),
    1e-6
  )
  expect(cycles.rms).toBeCloseTo(6, 2)
  expect(cycles.frequencyHz).toBeCloseTo(5000, 0)
  expect(cycles.negativePeak).toBeCloseTo(-8.485, 2)
})

test('finds the frequency and duty of any pulse train', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1200, max: 9000 }),
      fc.integer({ min: 5, max: 95 }),
      (hz, duty) => {
        const cycles = measurePeriodic(
          sampled((timeS) => ((timeS * hz) % 1 < duty / 100 ? 3.3 : 0)),
          1e-6
        )
        expect(Math.abs(cycles.frequencyHz / hz - 1)).toBeLessThan(0.002)
        expect(Math.abs(cycles.dutyPercent - duty)).toBeLessThan(1)
      }
    )
  )
})

test('noise and a flat line have no frequency', () => {
  expect(measurePeriodic(sampled(noiseStream(1)), 1e-6)).toBeUndefined()
  expect(
    measurePeriodic(
      sampled(() => 0),
      1e-6
    )
  ).toBeUndefined()
})
