import { expect, test } from 'vitest'
import { dropSteadySamples } from '@main/checks/power/sequence-captures'
import { sequenceFigures } from '@main/checks/power/sequence-figures'
import { Readings } from '@main/checks/readings'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { analog, line } from '../../../support/sequences'
import { specOf } from '../../../support/specs'

const spec = specOf('B116XW03 V0')

// It falls from 400 to 405 ms and rises from 1000 to 1005 ms: 10 to 90 % takes 4 ms.
const vdd = analog('vdd', [400, 3.3], [405, 0], [1000, 0], [1005, 3.3])

const scoreTrace = (trace) =>
  scoreOf(spec, ['sequence'], [reading('sequence/file', { kind: 'trace', trace })])
const scoreChannels = (...channels) => scoreTrace({ startS: 0, intervalS: 1e-4, channels })

test('each interval is measured between its own edges and percentages', () => {
  const score = scoreChannels(vdd, line('video', 380, 1030), line('backlight', 100, 1280))
  const expected = { t1: 4, t2: 25.5, t3: 250, t4: 280, t5: 20.4, t6: 4, t7: 596 }
  for (const [name, ms] of Object.entries(expected))
    expect(resultOf(score, `sequence.${name}`)).toMatchObject({
      value: expect.closeTo(ms, 0),
      verdict: 'pass'
    })
  expect(resultOf(score, 'sequence.t8').verdict).toBe('not-measured')
})

test('edges in the wrong order give a negative time, and an input driven with VDD off is flagged', () => {
  const score = scoreChannels(vdd, line('video', 380, 950), line('backlight', 100, 1280))
  expect(resultOf(score, 'sequence.t2')).toMatchObject({
    value: expect.closeTo(-54.5, 0),
    verdict: 'fail'
  })
  expect(resultOf(score, 'sequence.driven-while-off')).toMatchObject({
    value: expect.closeTo(50.5, 0),
    verdict: 'fail'
  })
})

test('no input counts as undriven unless it was seen at work', () => {
  const driven = (...more) =>
    resultOf(
      scoreChannels(vdd, line('video', 380, 1030), line('backlight', 100, 1280), ...more),
      'sequence.driven-while-off'
    )
  const unjudged = {
    verdict: 'not-measured',
    reason: expect.stringMatching(/No capture shows pwm/)
  }
  expect(driven()).toMatchObject(unjudged)
  expect(driven(analog('pwm', [0, 0]))).toMatchObject(unjudged)
  expect(driven(line('pwm', 130, 1250)).verdict).toBe('pass')
})

test('a good off time does not speak for a cycle in which the rail never fell', () => {
  const cycle = [
    [400, 3.3],
    [405, 0],
    [1000, 0],
    [1005, 3.3]
  ]
  const dip = [
    [1500, 3.3],
    [1505, 0.8],
    [1600, 0.8],
    [1605, 3.3]
  ]
  expect(resultOf(scoreChannels(analog('vdd', ...cycle, ...dip)), 'sequence.t7')).toMatchObject({
    verdict: 'not-measured',
    reason: expect.stringMatching(/comes back before vdd falling at 10 %/)
  })
})

test('a line stuck high is flagged, though it has no edges', () => {
  const score = scoreChannels(vdd, analog('video', [0, 1.2]))
  expect(resultOf(score, 'sequence.driven-while-off').verdict).toBe('fail')
})

test('a rail that never falls to 10 % has no off time', () => {
  const score = scoreChannels(analog('vdd', [400, 3.3], [405, 0.8], [1000, 0.8], [1005, 3.3]))
  expect(resultOf(score, 'sequence.t7')).toMatchObject({
    verdict: 'not-measured',
    reason: expect.stringMatching(/vdd falling at 10 %/)
  })
})

test('a toggling PWM line is on from its first pulse to its last', () => {
  const pwm = line('pwm', 130, 1250)
  pwm.values = pwm.values.map((volts, index) => (index % 10 < 5 ? volts : 0))
  const score = scoreChannels(vdd, pwm, line('backlight', 100, 1280))
  expect(resultOf(score, 'sequence.t9').value).toBeCloseTo(30, 0)
  expect(resultOf(score, 'sequence.t10').value).toBeCloseTo(30, 0)
})

test('a logic capture gives the worst of its cycles, and no rise time', () => {
  const timesS = [0, 1, 1.02, 1.3, 2, 2.3, 2.32, 3, 3.02, 3.12, 4]
  const logic = (name, bits) => ({ name, logic: true, values: [...bits].map(Number) })
  const channels = [
    logic('vdd', '01111101111'),
    logic('video', '00111000111'),
    logic('backlight', '00010000011')
  ]
  const score = scoreTrace({ startS: 0, intervalS: 0, timesS, channels })
  expect(resultOf(score, 'sequence.t3')).toMatchObject({
    value: expect.closeTo(100),
    verdict: 'fail'
  })
  expect(resultOf(score, 'sequence.t7').value).toBeCloseTo(680)
  expect(resultOf(score, 'sequence.t1').verdict).toBe('not-measured')
})

test('a capture in the usual mode does not speak for a limit of another', () => {
  const modes = { eco: { title: 'Eco', timing: spec.timings[0].id, instruction: '' } }
  const limits = { ...spec.limits, 'sequence.t1@eco': spec.limits['sequence.t1'] }
  const trace = { startS: 0, intervalS: 1e-4, channels: [vdd] }
  const taken = [reading('sequence/file', { kind: 'trace', trace })]
  const score = scoreOf({ ...spec, modes, limits }, ['sequence'], taken)
  expect(resultOf(score, 'sequence.t1').verdict).toBe('pass')
  expect(resultOf(score, 'sequence.t1@eco').verdict).toBe('not-measured')
})

test('a thinned trace is drawn from one side of its plot to the other', () => {
  const channels = [vdd, line('video', 380, 1030), line('backlight', 100, 1280)]
  const trace = dropSteadySamples({ startS: 0, intervalS: 1e-4, channels })
  const readings = new Readings([reading('sequence/file', { kind: 'trace', trace })])
  const figures = sequenceFigures({ spec, readings })
  expect(figures).toHaveLength(2)
  for (const { x, series } of figures)
    for (const drawn of series) expect(drawn.x).toEqual(expect.arrayContaining([x.min, x.max]))
})
