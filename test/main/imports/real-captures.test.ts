import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { hasSharedData, sharedPath } from '../../support/needs'

// The expected values are those of the list that comes with the captures.

const run = async (command, file) =>
  (await cli(command, sharedPath('data/waveforms', file), '--json')).json
const transitionsOf = async (name) =>
  (await run('response', `photodiode/osrtt-${name}.csv`)).transitions
const PAIRS = [
  [0, 255],
  [255, 0],
  [51, 153],
  [153, 51],
  [102, 204],
  [204, 102]
]
const pick = (transitions) =>
  PAIRS.map(([from, to]) => transitions.find((each) => each.from === from && each.to === to))

describe.skipIf(!hasSharedData())('real captures', () => {
  it.each([
    ['scope/rigol-ds1054z.csv', 1200, 4, -300e-9, 299.5e-9, 2, 4.08],
    ['scope/rigol-ds2072a.csv', 1400, 2, -3.5e-3, 3.495e-3, 0.008, 0.328],
    ['scope/rigol-ds4024.csv', 1356, 2, -1.356e-3, 1.354e-3, -0.0625, 3.03125],
    ['scope/rigol-ds1102e.csv', 600, 1, -6e-6, 5.98e-6, -1.36, 4.48],
    ['scope/rohde-schwarz-rtp.csv', 4000, 1, -52.4e-9, 47.575e-9, -0.0599, 0.0019],
    ['scope/keysight-2ch.csv', 2000, 2, -1e-6, 0.999e-6, -0.00603, -0.0002],
    ['scope/keysight-1ch.csv', 2000, 1, -10e-3, 9.99e-3, -6.233, -5.168],
    ['scope/siglent-short-header.csv', 700, 1, -350e-9, 349e-9, -33.792, 33.44],
    ['scope/siglent-sds1202xe-first-5000.csv', 5000, 1, 0, 9.998e-3, -1.72, 1.58],
    ['scope/tektronix-tbs1072b.csv', 2500, 1, 0, 9.996, -0.92, 5.08],
    ['scope/picoscope-1ch.csv', 7817, 1, -0.3493e-3, 9.655e-3, -0.421, 0.237],
    ['scope/saleae-digital-iso-time.csv', 278, 3, 0, 0.013908435, 0, 1],
    ['scope/saleae-digital-seconds.csv', 22, 1, 1.470471, 1.475326, 0, 1],
    ['photodiode/viewpixx-steady-backlight.tsv', 10_000, 1, 0.001, 10, 0.753, 0.765],
    ['photodiode/viewpixx-scanning-backlight.tsv', 10_000, 1, 0.001, 10, 0.021, 0.762]
  ])('reads %s', async (file, samples, count, startS, endS, min, max) => {
    const found = await run('waveform', file)
    expect([found.samples, found.channels.length]).toEqual([samples, count])
    expect((found.startS - startS) / (endS - startS)).toBeCloseTo(0, 3)
    expect(found.endS / endS).toBeCloseTo(1, 3)
    expect(found.channels[0]).toMatchObject({
      min: expect.closeTo(min, 3),
      max: expect.closeTo(max, 3)
    })
  })

  it('times the slow panel within 0.2 ms, with no flags', async () => {
    const transitions = await transitionsOf('2022-01-19-slow')
    expect(transitions.map(({ flags }) => flags)).toEqual(Array(30).fill([]))
    const expected = [9.6, 10.9, 22.7, 16.0, 16.4, 18.8]
    pick(transitions).forEach(({ timeMs }, index) =>
      expect(Math.abs(timeMs - expected[index])).toBeLessThan(0.2)
    )
  })

  it('times the overdriven panel, and flags the five clipped rows', async () => {
    const transitions = await transitionsOf('2021-12-06-overdrive')
    const expected = [[3.3], [4.1, 0], [3.5, 11], [3.2, 2], [2.9, 14], [3.4, 3]]
    pick(transitions).forEach(({ timeMs, overshootPercent }, index) => {
      const [time, overshoot = overshootPercent] = expected[index]
      expect(Math.abs(timeMs - time)).toBeLessThan(0.1)
      expect(Math.abs(overshootPercent - overshoot)).toBeLessThan(1)
    })
    expect(
      transitions.filter(({ flags }) => flags.includes('clipped')).map(({ to }) => to)
    ).toEqual(Array(5).fill(255))
  })

  it.each(['2022-03-19-missed-edges', '2022-01-11-pwm'])(
    'declines every row of %s',
    async (name) => {
      const transitions = await transitionsOf(name)
      expect(transitions.map(({ timeMs }) => timeMs)).toEqual(Array(30).fill(null))
      expect(transitions.every(({ flags }) => flags.length > 0)).toBe(true)
    }
  )

  it.each(['steady', 'scanning'])('finds no transition in a %s backlight', async (kind) => {
    expect(
      (await run('response', `photodiode/viewpixx-${kind}-backlight.tsv`)).transitions
    ).toEqual([])
  })
})
