import { describe, expect, it } from 'vitest'
import { Readings } from '@main/checks/readings'
import { traceReading } from '@main/checks/photodiode/traces'
import { responseCheck } from '@main/checks/photodiode/response'
import { figuresOf } from '@main/runs/score'
import { scoreOf } from '../../../support/evidence'
import { pwm, sampled, steps } from '../../../support/light'
import { launchVirtual, resultOf, virtualRun } from '../../../support/runs'
import { specOf } from '../../../support/specs'

const spec = specOf('B154PW04 V6')

const edgeSteps = (spec) => responseCheck.steps(spec).filter(({ id }) => id.startsWith('edge/'))

/** Takes the check's captures in a context, and gives rise, fall and total. */
async function take(context) {
  const readings = new Readings()
  const whole = {
    spec,
    during: (_, __, work) => work(),
    wait: async () => {},
    live: () => {},
    ...context
  }
  for (const step of edgeSteps(spec))
    if (!readings.get(step.id)) readings.add({ stepId: step.id, value: await step.take(whole) })
  return responseCheck.results({ spec, readings })
}

/** A panel under a photodiode, on an 8-bit scope. */
function rig({
  darkenMs = 6,
  brightenMs = 20,
  sensor = (light) => light,
  backlight = (light) => light
}) {
  let [levels, shown] = [[], 0]
  const output = {
    capabilities: { anyPicture: true },
    preload: async (...frames) =>
      void (levels = frames.map(({ rows }) => (rows[0][0] ? 1 : 0.002))),
    flip: async (index) => void (shown = index)
  }
  async function capture({ channels: [{ minV, maxV }], durationS, samples }, stimulus) {
    const before = levels[shown]
    await stimulus?.()
    const light = steps(before, [
      durationS * 230,
      levels[shown],
      levels[shown] > before ? brightenMs : darkenMs
    ])
    const stepV = (maxV - minV) / 224
    const convert = (volts) =>
      minV + stepV * Math.max(-16, Math.min(240, Math.round((volts - minV) / stepV)))
    const durationMs = 1000 * durationS
    const signal = sampled(backlight(light), {
      durationMs,
      intervalMs: durationMs / samples,
      noise: 0.003,
      sensor: (value) => convert(sensor(value))
    })
    const clipped = signal.values.some(
      (volts) => volts < minV - 15 * stepV || volts > maxV + 15 * stepV
    )
    return { ...signal, channels: [{ name: 'CH1', values: signal.values, clipped }] }
  }
  return {
    bench: { setup: {}, output, clock: { sleep: async () => {} }, scope: { identity: {}, capture } }
  }
}

const timesOf = (outcomes) => outcomes.map(({ value, standIn }) => (standIn ? 'stand-in' : value))
const near = (...values) => values.map((value) => expect.closeTo(value, value > 50 ? -1 : 0))

describe('response, with a scope', () => {
  it.each([
    ['an inverted sensor with an offset', { sensor: (light) => 4 - 0.3 * light }],
    ['a weak sensor', { sensor: (light) => 0.05 * light }],
    ['a sensor beyond the first range', { sensor: (light) => -24 * light }],
    ['backlight PWM', { backlight: (light) => pwm(light, 1130, 0.5) }]
  ])('measures through %s', async (_, options) => {
    expect(timesOf(await take(rig(options)))).toEqual(near(6, 20, 26))
  })

  it('lengthens the window for a slow panel', async () => {
    expect(timesOf(await take(rig({ brightenMs: 250 })))).toEqual(near(6, 250, 256))
  })

  it('says so when the sensor sees nothing', async () => {
    await expect(take(rig({ sensor: () => 0.2 }))).rejects.toThrow(/does not follow the pattern/)
  })
})

describe('response, from files', () => {
  const withFiles = (...lights) => ({
    bench: { output: { capabilities: { anyPicture: true } } },
    async ask() {
      const { values, ...base } = sampled(lights.shift(), {
        durationMs: 400,
        intervalMs: 0.1,
        noise: 0.002
      })
      return { trace: { ...base, channels: [{ name: 'photodiode', values: [...values] }] } }
    }
  })
  const [falling, rising] = [steps(1, [50, 0, 6]), steps(0, [50, 1, 20])]

  it('takes a single edge as the one asked for', async () => {
    expect(timesOf(await take(withFiles(falling, rising)))).toEqual(near(6, 20, 26))
  })

  it('refuses the same edge twice', async () => {
    expect((await take(withFiles(falling, falling))).map(({ verdict }) => verdict)).toEqual(
      Array(3).fill('error')
    )
  })

  it('does not judge a rise that could be the fall', async () => {
    const both = steps(1, [50, 0, 6], [200, 1, 20])
    expect(timesOf(await take(withFiles(both, both)))).toEqual(['stand-in', ...near(20, 26)])
  })
})

describe('a limit on the mean of grey transitions', () => {
  const method = { kind: 'response', edge: 'gray-mean' }
  const graySpec = {
    ...spec,
    limits: { 'response.gray': { title: 'Grey', unit: 'ms', max: 9, method } }
  }
  /** Ten rises of 10 ms and ten falls of 4 ms. */
  function resultWithout(missing) {
    const readings = new Readings()
    for (const { id } of edgeSteps(graySpec).slice(missing)) {
      const [from, to] = id.match(/\d+/g).map(Number)
      const light = steps(from, [30, to, to > from ? 10 : 4])
      const signal = sampled(light, { durationMs: 120, intervalMs: 0.1, noise: 0.01 })
      readings.add({ stepId: id, value: traceReading(signal, 'light', false) })
    }
    return responseCheck.results({ spec: graySpec, readings })[0]
  }

  it('is the mean of all twenty', () => {
    expect(edgeSteps(graySpec)).toHaveLength(20)
    expect(resultWithout(0).value).toBeCloseTo(7, 1)
  })

  it('is not measured if one is missing', () => {
    expect(resultWithout(1)).toMatchObject({ verdict: 'not-measured' })
  })
})

describe('on the virtual bench', () => {
  it("measures the datasheet's typical times, and marks 10 and 90 %", async () => {
    const run = await virtualRun({ panel: 'B154PW04 V6', checks: ['response'] })
    expect(resultOf(run, 'response.rise')).toMatchObject({
      verdict: 'pass',
      value: expect.closeTo(8, 0)
    })
    expect(resultOf(run, 'response.fall').value).toBeCloseTo(23, -0.4)
    expect(resultOf(run, 'response.total').uncertainty).toBeLessThan(1.5)
    expect(figuresOf(run, run.readings).map(({ rules }) => rules.map(({ at }) => at))).toEqual([
      [10, 90],
      [10, 90]
    ])
  })

  it('fails a slow panel', async () => {
    expect(
      resultOf(await virtualRun({ checks: ['response'], faults: ['slow'] }), 'response.total')
        .verdict
    ).toBe('fail')
  })

  it('gives no pass that a sensor which saturates gradually could have caused', async () => {
    const { runner, lease, stored } = await launchVirtual({ spec, checks: ['range', 'response'] })
    const { scope } = lease.bench
    const capture = scope.capture.bind(scope)
    scope.capture = async (setup, stimulus) => {
      const wide = { ...setup, channels: [{ ...setup.channels[0], minV: -0.3, maxV: 2.2 }] }
      const {
        channels: [channel],
        ...base
      } = await capture(wide, stimulus)
      const values = channel.values.map((volts) => 1.6 * Math.tanh(volts / 1.6))
      return { ...base, channels: [{ ...channel, values }] }
    }
    await runner.done
    // The panel's true 23 ms from black to white is over this limit.
    const tight = structuredClone(spec)
    tight.limits['response.fall'].max = 21
    tight.limits['response.total'].max = 60
    const score = scoreOf(tight, ['response'], stored().readings)
    const fall = resultOf(score, 'response.fall')
    expect(fall.value).toBeLessThan(21)
    expect(fall).toMatchObject({
      verdict: 'not-measured',
      reason: expect.stringMatching(/disagree near white/)
    })
    expect(resultOf(score, 'response.total').verdict).toBe('pass')
  })

  it('finds no bend in a linear sensor', async () => {
    const run = await virtualRun({ checks: ['range', 'response'] })
    expect(resultOf(run, 'response.total')).toMatchObject({ verdict: 'pass' })
    expect(resultOf(run, 'response.total').reason).toBeUndefined()
  })

  // The model has a gamma of 2.2, no overshoot, a backlight of 0.03 + 0.97 p², and 30 Hz flicker whose
  // peak on level 32 of 63 is 0.279 %.
  it('recovers the model in the further checks, each with figures', async () => {
    const run = await virtualRun({ checks: ['gray-to-gray', 'gamma', 'flicker', 'dimming'] })
    const value = (id) => resultOf(run, id).value
    expect(
      run.score.results.filter(({ verdict, standIn }) => verdict !== 'info' || standIn)
    ).toEqual([])
    expect(value('gamma')).toBeCloseTo(2.2, 1)
    expect(value('gamma.levels')).toBe(64)
    expect(value('gray-to-gray.overshoot')).toBeLessThan(3)
    expect(value('flicker.contrast')).toBeCloseTo(0.558, 0.7)
    expect(value('flicker.jeita')).toBeCloseTo(20 * Math.log10(0.00279 / Math.SQRT2) - 3, 0)
    expect(value('dimming.linearity')).toBeCloseTo(50 - 27.25, 0)
    expect(value('dimming.range')).toBeCloseTo(1 / 0.032425, 0)
    expect(figuresOf(run, run.readings)).toHaveLength(7)
  })
})
