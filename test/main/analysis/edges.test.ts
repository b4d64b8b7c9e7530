import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { doubtsOf } from '@main/analysis/edges/edge'
import { findEdges } from '@main/analysis/edges/find'
import { measureEdge } from '@main/analysis/edges/measure'
import { pwm, sampled, steps } from '../../support/light'

const timesOf = (edges) => edges.map(({ timing }) => timing?.timeMs)
const near = (values, digits = 0) => values.map((value) => expect.closeTo(value, digits))
const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((share) => least * (most / least) ** (share / 1000))
const seed = fc.integer({ min: 1, max: 1e6 })
const sine = (hz, peak, phase) => (nowMs) =>
  peak * Math.sin((2 * Math.PI * hz * nowMs) / 1000 + phase)
const RISE = steps(0.1, [40, 1.1, 8])

describe('one edge', () => {
  it('times an exponential at ln 9 time constants', () => {
    expect(findEdges(sampled(RISE))).toMatchObject([
      { flags: [], timing: { timeMs: expect.closeTo(8, 1) } }
    ])
  })

  it('times a straight ramp at 80 % of its length', () => {
    const ramp = (nowMs) => Math.max(0, Math.min(1, (nowMs - 50) / 10))
    expect(findEdges(sampled(ramp))).toMatchObject([
      { flags: [], timing: { timeMs: expect.closeTo(8, 1) } }
    ])
  })

  it("is right whatever the sensor's gain, offset and sign", () => {
    const sensors = fc.record({
      gain: between(0.05, 5000),
      sign: fc.constantFrom(1, -1),
      offset: fc.integer({ min: -20, max: 20 })
    })
    fc.assert(
      fc.property(
        sensors,
        between(1, 30),
        between(0.001, 0.05),
        seed,
        ({ gain, sign, offset }, timeMs, noise, seed) => {
          const sensor = (light) => gain * (sign * light + offset)
          const edges = findEdges(
            sampled(steps(0, [40, 1, timeMs]), { noise, seed, sensor, intervalMs: 0.04 })
          )
          expect(edges).toHaveLength(1)
          const { timeMs: found, uncertaintyMs } = edges[0].timing
          expect(Math.abs(found - timeMs)).toBeLessThan(1.5 * uncertaintyMs)
        }
      )
    )
  })

  it('reads an 8-bit scope whose levels are a single code each', () => {
    const sensor = (volts) => Math.round(volts * 100) / 100
    const [edge] = findEdges(sampled(RISE, { noise: 0.002, sensor }))
    expect(edge).toMatchObject({ flags: [], timing: { timeMs: expect.closeTo(8, 0) } })
  })

  it('gives the overshoot, and times the first crossing', () => {
    // Straight up to 1.3 in 6.5 ms: 10 % at 0.5 ms, 90 % at 4.5 ms.
    const overdriven = (nowMs) =>
      nowMs < 46.5 ? Math.max(0, (nowMs - 40) / 5) : 1 + 0.3 * Math.exp(-(nowMs - 46.5) / 8)
    const [edge, ...others] = findEdges(sampled(overdriven, { noise: 0.005 }))
    expect(others).toEqual([])
    expect(edge.flags).toEqual(['overshoot'])
    expect(edge.timing.timeMs).toBeCloseTo(4, 1)
    expect(edge.timing.overshootPercent).toBeCloseTo(30, -0.5)
  })

  it('finds an edge in a long capture without losing its detail', () => {
    const signal = sampled(steps(0, [7000, 1, 2]), { durationMs: 10_000, noise: 0.01 })
    expect(timesOf(findEdges(signal))).toEqual(near([2], 1))
  })

  it('is not moved by spikes', () => {
    const spiky = (nowMs) => RISE(nowMs) + (Math.round(nowMs * 50) % 1709 === 800 ? 3 : 0)
    expect(timesOf(findEdges(sampled(spiky, { noise: 0.005 })))).toEqual(near([8]))
  })
})

describe('several edges', () => {
  it('times each in order', () => {
    const flips = [0, 1, 2, 3, 4, 5].map((index) => [
      50 + 100 * index,
      1 - (index % 2),
      index % 2 ? 5 : 12
    ])
    const edges = findEdges(
      sampled(steps(0, ...flips), { durationMs: 650, intervalMs: 0.05, noise: 0.01 })
    )
    expect(timesOf(edges)).toEqual(near([12, 5, 12, 5, 12, 5]))
  })

  it('parts quick flips', () => {
    const flips = [0, 1, 2, 3].map((index) => [20 + 33 * index, 1 - (index % 2), 6])
    expect(
      timesOf(findEdges(sampled(steps(0, ...flips), { durationMs: 160, noise: 0.005 })))
    ).toEqual(near([6, 6, 6, 6]))
  })

  it('parts a staircase, and finds a small step beside large ones', () => {
    const light = steps(0, [50, 0.5, 10], [200, 1, 6], [350, 0.8, 14], [500, 0, 4])
    const edges = findEdges(sampled(light, { durationMs: 650, intervalMs: 0.05, noise: 0.002 }))
    expect(timesOf(edges)).toEqual(near([10, 6, 14, 4]))
  })

  it('finds edges that are sampled less often than a level is held', () => {
    const signal = sampled(steps(0, [20, 1, 3]), {
      durationMs: 100,
      intervalMs: 0.05,
      noise: 0.002
    })
    expect(timesOf(findEdges({ ...signal, intervalS: 0.05 }))).toEqual(near([3000], -2))
  })

  it('keeps a very slow edge whole', () => {
    const signal = sampled(steps(0, [300, 1, 300]), {
      durationMs: 2000,
      intervalMs: 0.2,
      noise: 0.003
    })
    expect(timesOf(findEdges(signal))).toEqual(near([300], -1))
  })
})

describe('backlight PWM', () => {
  it.each([
    [200, 0.6, 16],
    [240, 0.5, 12],
    [1000, 0.5, 8],
    [1920, 0.3, 8],
    [20_000, 0.5, 8]
  ])('sees through %d Hz at a duty of %d', (hz, duty, timeMs) => {
    const light = pwm(steps(0.02, [60, 1, timeMs]), hz, duty)
    const [edge, ...others] = findEdges(sampled(light, { intervalMs: 0.007, noise: 0.004 }))
    expect(others).toEqual([])
    expect(Math.abs(edge.timing.timeMs - timeMs)).toBeLessThan(0.5)
  })

  it('is right within its uncertainty, or declines', () => {
    fc.assert(
      fc.property(
        between(60, 5000),
        between(0.1, 0.95),
        between(1, 30),
        fc.boolean(),
        seed,
        (hz, duty, timeMs, up, seed) => {
          const light = pwm(steps(up ? 0.01 : 1, [60, up ? 1 : 0.01, timeMs]), hz, duty, seed / 1e6)
          for (const { timing } of findEdges(
            sampled(light, { durationMs: 220, intervalMs: 0.031, noise: 0.004, seed })
          ))
            if (timing)
              expect(Math.abs(timing.timeMs - timeMs)).toBeLessThan(1.5 * timing.uncertaintyMs)
        }
      ),
      { numRuns: 40 }
    )
  })

  it.each([
    ['shallow PWM', (light, nowMs) => light * (nowMs % 5 < 2.5 ? 1 : 0.7)],
    ['a sine', (light, nowMs) => light * (1 + 0.3 * Math.sin((2 * Math.PI * nowMs) / 4.17))],
    ['faint hum', (light, nowMs) => light + 0.015 * Math.sin((2 * Math.PI * nowMs) / 10)]
  ])('times a rise and a fall under %s', (_, rippled) => {
    const light = steps(0.02, [30, 1, 12], [130, 0.02, 6])
    const signal = sampled((nowMs) => rippled(light(nowMs), nowMs), {
      durationMs: 230,
      noise: 0.002
    })
    expect(timesOf(findEdges(signal))).toEqual(near([12, 6], 0.3))
  })

  it('does not take the dark gaps of noiseless PWM for clipping', () => {
    const light = pwm(steps(0.02, [50, 1, 12]), 1000, 0.3, 0.01)
    expect(findEdges(sampled(light, { intervalMs: 0.05 }))).toMatchObject([
      { flags: ['pwm'], timing: { timeMs: expect.closeTo(12, 0) } }
    ])
  })

  it("declines PWM whose peaks come near a converter's full scale", () => {
    const light = pwm(steps(1, [40, 0.05, 8]), 1920, 0.5)
    const inCounts = (top) =>
      timesOf(
        findEdges(sampled(light, { noise: 0.002, sensor: (share) => Math.round(top * share) }))
      )
    expect(inCounts(50_000)).toEqual(near([8]))
    expect(inCounts(64_500)).toEqual([undefined])
  })

  it('declines an edge among gaps that are too few to show a period', () => {
    const light = pwm(steps(1, [20, 0.01, 8.8]), 69.6, 0.93, 0.6)
    const times = timesOf(findEdges(sampled(light, { durationMs: 116, noise: 0.03 })))
    expect(times.length).toBeGreaterThan(0)
    expect(times.filter(Boolean)).toEqual([])
  })

  it('is never 4 % shorter than its uncertainty allows where a level holds only two or three cycles', () => {
    const light = steps(0, [50, 1, 5], [100, 0, 5], [150, 1, 5])
    for (const hz of [50, 60, 120])
      for (const phase of [0, 1.5, 3, 4.5]) {
        const rippled = (nowMs) => light(nowMs) * (1 + sine(hz, 0.12, phase)(nowMs))
        const edges = findEdges(sampled(rippled, { intervalMs: 0.08, noise: 0.003 }))
        for (const { timing } of edges.filter((edge) => doubtsOf(edge).length === 0))
          expect(timing.timeMs + timing.uncertaintyMs).toBeGreaterThan(4.8)
      }
  })
})

describe('mains hum', () => {
  it('of a tenth of the step is taken out', () => {
    const hummed = (nowMs) => RISE(nowMs - 30) + sine(100, 0.1, 0)(nowMs)
    expect(timesOf(findEdges(sampled(hummed, { noise: 0.003 })))).toEqual(near([8]))
  })

  it.each([50, 60, 100, 120])('of %d Hz is taken out of levels held for only 50 ms', (hz) => {
    const light = steps(0, [50, 1, 4], [100, 0, 12], [150, 1, 4])
    for (const phase of [0, 1.5, 3, 4.5]) {
      const hummed = (nowMs) => light(nowMs) + sine(hz, 0.025, phase)(nowMs)
      const edges = findEdges(sampled(hummed, { intervalMs: 0.08, noise: 0.002 }))
      expect(edges.map(({ flags }) => flags)).toEqual(Array(3).fill(['hum']))
      const errors = timesOf(edges).map((timeMs, index) => timeMs / [4, 12, 4][index] - 1)
      expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.025)
    }
  })
})

describe('a trace that cannot support a time', () => {
  it.each([
    ['noise', sampled(() => 1, { noise: 0.05 })],
    ['noise around zero', sampled(() => 0, { noise: 0.05 })],
    ['a constant', sampled(() => 1)],
    [
      'steady PWM',
      sampled(
        pwm(() => 1, 200, 0.5),
        { noise: 0.01 }
      )
    ],
    ['two samples', { startS: 0, intervalS: 1, values: Float32Array.of(0, 1) }]
  ])('finds none in %s', (_, signal) => {
    expect(timesOf(findEdges(signal)).filter(Boolean)).toEqual([])
    expect(measureEdge(signal).timing).toBeUndefined()
  })

  it.each([
    ['clipped', sampled(RISE, { noise: 0.005, sensor: (volts) => Math.min(volts, 0.8) })],
    ['clipped', sampled(RISE, { sensor: (volts) => Math.min(volts, 0.8) })],
    [
      'clipped',
      sampled(steps(1, [40, 0, 8]), { noise: 0.005, sensor: (volts) => Math.min(volts, 0.7) })
    ],
    ['unsettled', sampled(RISE, { durationMs: 49, noise: 0.002 })],
    ['unsettled', sampled((nowMs) => RISE(nowMs + 42), { noise: 0.002 })],
    ['unsettled', sampled((nowMs) => nowMs / 200, { noise: 0.002 })],
    ['noisy', sampled(RISE, { noise: 0.25, intervalMs: 0.2 })],
    ['undersampled', sampled(RISE, { intervalMs: 5 })]
  ])('declines one that is %s', (flag, signal) => {
    const edge = measureEdge(signal)
    expect(edge.timing).toBeUndefined()
    expect(edge.flags).toContain(flag)
    expect(timesOf(findEdges(signal)).filter(Boolean)).toEqual([])
  })

  it('never leaves a short capture unflagged with too short a time', () => {
    fc.assert(
      fc.property(between(42, 120), between(0.0005, 0.03), seed, (durationMs, noise, seed) => {
        const edge = measureEdge(sampled(steps(0, [40, 1, 15]), { durationMs, noise, seed }))
        if (doubtsOf(edge).length === 0)
          expect(edge.timing.timeMs + edge.timing.uncertaintyMs).toBeGreaterThan(14.9)
        else
          expect(doubtsOf(edge)).toEqual(
            expect.arrayContaining([expect.stringMatching(/unsettled|noisy|no-edge/)])
          )
      })
    )
  })

  it('ends, with a finite time or none, on any samples', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 2, maxLength: 300, size: 'max' }),
        (numbers) => {
          const signal = { startS: 0, intervalS: 0.001, values: Float32Array.from(numbers) }
          for (const { timing } of [measureEdge(signal), ...findEdges(signal)])
            expect(timing?.timeMs ?? 1).toBeGreaterThan(0)
        }
      )
    )
  })
})
