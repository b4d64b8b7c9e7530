import { describe, expect, it } from 'vitest'
import { doubtsOf } from '@main/analysis/edges/edge'
import { findEdges } from '@main/analysis/edges/find'
import { edgeOf, edgeReading } from '@main/checks/photodiode/traces'
import { gaussian, sampled, steps } from '../../support/light'

const FLIPS = steps(0.02, [60, 1, 10], [210, 0.02, 6])
const capture = (light, options = {}) =>
  findEdges(sampled(light, { durationMs: 360, intervalMs: 0.1, ...options }))
const judgedMs = (edges) => edges.map((edge) => (doubtsOf(edge).length ? null : edge.timing.timeMs))
const near = (...timesMs) => timesMs.map((ms) => expect.closeTo(ms, 0))
const coded = (stepV) => (volts) => stepV * Math.round(volts / stepV)

describe('a sound capture is judged', () => {
  it('when its noise spans three codes, and by chance stays on the outermost', () => {
    const hiss = gaussian(5)
    const sensor = (volts) => coded(0.001)(volts + 0.0014 * Math.tanh(2 * hiss()))
    expect(judgedMs(capture(FLIPS, { intervalMs: 0.02, sensor }))).toEqual(near(10, 6))
  })

  it('when black lies on one code, and only the bright light is noisy', () => {
    const hiss = gaussian(5)
    const sensor = (volts) => coded(0.005)(volts * (1 + 0.008 * hiss()))
    expect(judgedMs(capture(FLIPS, { sensor }))).toEqual(near(10, 6))
  })

  it('again from its stored samples, which are means of several codes', () => {
    const options = { durationMs: 200, intervalMs: 0.004, noise: 0.0006, sensor: coded(0.005) }
    const [edge] = capture(steps(0.0212, [50, 0.9988, 10]), options)
    expect(judgedMs([edge, edgeOf(edgeReading(edge).trace)])).toEqual(near(10, 10))
  })

  it('with a lone spike here and there, on the edges too', () => {
    const spike = (nowMs) => (Math.round(10 * nowMs) % 307 === 20 ? 0.4 * Math.cos(nowMs) : 0)
    const edges = capture((nowMs) => FLIPS(nowMs) + spike(nowMs), { noise: 0.003 })
    expect(judgedMs(edges)).toEqual(near(10, 6))
  })

  it('with a frame of strong overdrive before a slow fall', () => {
    const light = steps(0, [100, 1.45, 5], [112, 1, 8], [500, 0, 26])
    // 5 ms / ln 9 times ln(1.35 / 0.55).
    expect(judgedMs(capture(light, { durationMs: 900, noise: 0.002 }))).toEqual(near(2.04, 26))
  })
})
