import { describe, expect, it } from 'vitest'
import { doubtsOf } from '@main/analysis/edges/edge'
import { findEdges } from '@main/analysis/edges/find'
import { gaussian, pwm, sampled, steps } from '../../support/light'
import { outcomeOf, sweep } from '../../support/light-sweep'

const capture = (light, options = {}) =>
  findEdges(sampled(light, { durationMs: 360, intervalMs: 0.1, noise: 0.002, ...options }))
const judgedMs = (edges) => edges.map((edge) => (doubtsOf(edge).length ? null : edge.timing.timeMs))
const declinedAs = (flag, count) =>
  Array(count).fill({ timing: undefined, flags: expect.arrayContaining([flag]) })
const FLIPS = steps(0.02, [60, 1, 10], [210, 0.02, 6])

describe('a slow tail', () => {
  // 0.2 exp(-t / 100) falls to 0.1 at 100 ln 2 = 69.3 ms; the quick part passes 10 % at 0.3 ms.
  const tailed = (nowMs) =>
    nowMs < 60 ? 0 : 1 - 0.8 * Math.exp((60 - nowMs) / 2) - 0.2 * Math.exp((60 - nowMs) / 100)

  it('is followed to its end', () => {
    expect(judgedMs(capture(tailed, { durationMs: 1000 }))).toEqual([expect.closeTo(69, -0.5)])
  })

  it.each([110, 160, 260])('is not judged in a capture that ends at %d ms', (durationMs) => {
    expect(capture(tailed, { durationMs }).map(doubtsOf)).toEqual([
      expect.arrayContaining(['unsettled'])
    ])
  })
})

describe('a saturated sensor, with noise after it', () => {
  const cosine = (atMs) => (nowMs) =>
    (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, (nowMs - atMs) / 20)))) / 2
  const eased = (nowMs) => cosine(60)(nowMs) - cosine(210)(nowMs)

  it.each([
    ['an exponential', FLIPS, 0.9],
    ['an exponential', FLIPS, 0.3],
    ['an S', eased, 0.7],
    ['PWM', pwm(FLIPS, 1300, 0.6), 0.7]
  ])('declines both edges of %s', (_, light, rail) => {
    for (const sign of [1, -1])
      expect(
        capture((nowMs) => sign * Math.min(rail, light(nowMs)), { intervalMs: 0.04 })
      ).toMatchObject(declinedAs('clipped', 2))
  })

  it.each([0.7, 0.85])('declines both edges under a rail at %d with a rounded knee', (rail) => {
    const limited = (nowMs) => FLIPS(nowMs) / (1 + (FLIPS(nowMs) / rail) ** 10) ** 0.1
    expect(capture(limited)).toMatchObject(declinedAs('clipped', 2))
  })

  it('is not seen in an S that is whole', () => {
    // 20 ms times (acos(-0.8) - acos(0.8)) / π.
    expect(judgedMs(capture(eased))).toEqual(Array(2).fill(expect.closeTo(11.8, 0.4)))
  })
})

describe('AC coupling', () => {
  it.each([5, 16, 50, 160, 500])('with a time constant of %d ms is named', (constantMs) => {
    const hiss = gaussian(3)
    let blocked = 0.02
    const sensor = (volts) => {
      blocked += ((volts - blocked) * 0.1) / constantMs
      return volts - blocked + 0.002 * hiss()
    }
    const edges = capture(FLIPS, { noise: 0, sensor })
    expect(edges.length).toBeGreaterThan(0)
    expect(edges).toMatchObject(declinedAs('ac-coupled', edges.length))
  })
})

describe('aliased PWM', () => {
  it.each([3337, 4990, 9985, 20_007])('of %d Hz at 10 kS/s gives no wrong time', (hz) => {
    for (const duty of [0.5, 0.9])
      for (const timeMs of judgedMs(capture(pwm(FLIPS, hz, duty, 0.3))).filter(Boolean))
        expect(Math.min(Math.abs(timeMs - 10), Math.abs(timeMs - 6))).toBeLessThan(0.6)
  })
})

describe('flicker', () => {
  const wave = (hz) => (nowMs) => Math.sin((2 * Math.PI * hz * nowMs) / 1000)
  it.each([
    ['a faint sine', (nowMs) => 1 + 0.01 * wave(30)(nowMs)],
    ['a slow, deep sine', (nowMs) => 1 + 0.2 * wave(7)(nowMs)],
    ['frames that differ', (nowMs) => -2 - 0.06 * Math.tanh(4 * wave(24)(nowMs))]
  ])('of %s holds no edge', (_, light) => {
    expect(capture(light, { durationMs: 1000, intervalMs: 0.2 })).toEqual([])
  })

  it('is not seen in small steps that are held', () => {
    const light = steps(5, [80, 5.2, 8], [160, 5, 8], [240, 5.2, 8])
    expect(judgedMs(capture(light, { durationMs: 320, noise: 0.0005 }))).toEqual(
      Array(3).fill(expect.closeTo(8, 0))
    )
  })
})

it.each([
  ['a slow tail under ripple that grows with the light', 2153],
  ['an edge at a calm moment of slow ripple', 2408],
  ['shallow PWM of which only the peaks saturate', 2420]
])('does not misjudge %s', (_, seed) => {
  expect(outcomeOf(seed).wrong).toBe(false)
})

it('judges none of the first captures of the sweep wrongly, and most sound ones', () => {
  const { wrongSeeds, soundPercent } = sweep(100)
  expect(wrongSeeds).toEqual([])
  expect(soundPercent).toBeGreaterThanOrEqual(95)
})
