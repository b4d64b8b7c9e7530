import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { dropSteadySamples } from '@main/checks/power/sequence-captures'
import { sequenceFigures } from '@main/checks/power/sequence-figures'
import { Readings } from '@main/checks/readings'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { hasSharedData, sharedPath } from '../../../support/needs'
import { analog, line } from '../../../support/sequences'
import { specOf } from '../../../support/specs'

const spec = specOf('B116XW03 V0')

/** Thinned first, as both a file and a live capture are. */
function judged(channels, intervalS = 1e-4) {
  const trace = dropSteadySamples({ startS: 0, intervalS, channels })
  const taken = [reading('sequence/file', { kind: 'trace', trace })]
  const score = scoreOf(spec, ['sequence'], taken)
  const figures = sequenceFigures({ spec, readings: new Readings(taken) })
  return {
    of: (name) => resultOf(score, `sequence.${name}`),
    verdicts: [1, 2, 3, 4, 5, 6, 7].map((t) => resultOf(score, `sequence.t${t}`).verdict),
    failed: score.results.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id.slice(9)),
    named: resultOf(score, 'sequence.disturbances')?.reason,
    drawn: figures.flatMap(({ spans }) => spans.map(({ label }) => label)).join('; ')
  }
}
const is = (ms, verdict) => ({ value: expect.closeTo(ms, 0), verdict })
const ALL_PASS = Array(7).fill('pass')

describe.runIf(hasSharedData())('captures from the field', () => {
  function field(name) {
    const text = readFileSync(sharedPath(`data/field/captures/seq-${name}.csv`), 'utf8')
    const [names, ...rows] = text
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(','))
    const channels = names.map((name, at) => ({ name, values: rows.map((row) => +row[at]) }))
    return judged(channels.slice(1), channels[0].values[1])
  }

  test('video that starts in a sag fails', () => {
    const { of, drawn } = field('dip')
    expect(of('t1')).toMatchObject(is(17.4, 'fail'))
    expect(of('t2')).toMatchObject(is(-7.6, 'fail'))
    expect(of('t2').reason).toMatch(/vdd sags to 1.6 V/)
    expect(drawn).toMatch(/vdd sags to 1.6 V/)
  })

  test('a ramp with no sample on it is not judged', () => {
    const { of, drawn } = field('fast-ramp')
    expect(of('t1').verdict).toBe('not-measured')
    expect(of('t1').reason).toMatch(/No sample lies on the ramp/)
    expect(drawn).toMatch(/T1 [^;]* not judged/)
    expect(of('t6')).toMatchObject(is(4, 'pass'))
  })

  test('a blip is not the start of video', () => {
    const { of, drawn } = field('video-blip')
    expect(of('t2')).toMatchObject({ ...is(87.8, 'fail'), reason: expect.stringMatching(/blip/) })
    expect(drawn).toMatch(/Blip of video/)
  })

  test('one sample fails nothing', () => {
    const { verdicts, failed, named } = field('one-spike')
    expect([verdicts, failed]).toEqual([ALL_PASS, []])
    expect(named).toMatch(/One sample of backlight, 0.45 V/)
  })

  test('a rail held up by live video fails', () => {
    const { of, drawn } = field('backfed')
    expect(of('driven-while-off').verdict).toBe('fail')
    expect(of('driven-while-off').value).toBeGreaterThan(670)
    expect(of('t7').reason).toMatch(/back-fed through the inputs: it stays at 0.6 V.*video/)
    expect(of('t7').reason).not.toMatch(/Check the probes/)
    expect(drawn).toMatch(/vdd back-fed to 0.6 V/)
  })
})

/** Corners as "ms:volts". */
const rail = (corners) =>
  analog('vdd', ...corners.split(' ').map((one) => one.split(':').map(Number)))
const [DOWN, UP] = ['400:3.3 405:0', '1000:0 1005:3.3']
const good = {
  vdd: rail(`${DOWN} ${UP}`),
  video: line('video', 380, 1030),
  backlight: line('backlight', 100, 1280),
  pwm: line('pwm', 130, 1250)
}
const cycle = (changes) => judged(Object.values({ ...good, ...changes }))
const mapped = (channel, change) => ({ ...channel, values: channel.values.map(change) })

test.each([
  ['a sag on the way up', `${DOWN} 1000:0 1002:2.5 1004:1 1020:3.3`, ['t1'], /sags to 1 V/],
  [
    'a shallow sag after the ramp',
    `${DOWN} ${UP} 1020:3.3 1021:2.7 1040:2.7 1041:3.3`,
    ['t1', 't2'],
    /sags to 2.7 V/
  ],
  [
    'a false start just before the ramp',
    `${DOWN} 980:0 982:1.5 984:0 ${UP}`,
    ['t1'],
    /false start to 1.5 V/
  ],
  [
    'a false start long before it',
    `${DOWN} 800:0 802:1.5 804:0 ${UP}`,
    ['t7'],
    /false start to 1.5 V/
  ],
  [
    'a false start to full voltage',
    `${DOWN} 950:0 952:3.3 960:3.3 962:0 ${UP}`,
    ['t7'],
    /false start/
  ],
  ['a rebound at power-down', `${DOWN} 410:0 412:1.5 420:0 ${UP}`, ['t6'], /rebounds to 1.5 V/],
  ['a dip before power-down', `370:3.3 371:2 375:2 376:3.3 ${DOWN} ${UP}`, ['t5', 't6'], /rebounds/]
])('%s is named, and fails what it breaks', (_, corners, broken, name) => {
  const { failed, named } = cycle({ vdd: rail(corners) })
  expect(failed).toEqual(broken)
  expect(named).toMatch(name)
})

test('a sag while the panel runs is named, and keeps the cycle from passing', () => {
  const { of, named, drawn } = cycle({ vdd: rail(`${DOWN} ${UP} 1281:3.3 1282:2.2 1290:3.3`) })
  expect(of('t1')).toMatchObject(is(4, 'pass'))
  expect([of('t2').verdict, of('t7').verdict]).toEqual(['not-measured', 'not-measured'])
  expect(named).toMatch(/sags to 2.2 V/)
  expect(drawn).toMatch(/sags to 2.2 V/)
})

test.each([
  ['just before late video', { video: line('video', 380, 1050, 1052, 1060) }, { t2: 55.5 }],
  ['of two frames', { video: line('video', 380, 1010, 1045, 1075) }, { t2: 70.5 }],
  ['on the ramp', { video: line('video', 380, 1002, 1003, 1030) }, { t2: -2.4 }],
  ['after video went off', { video: line('video', 300.5, 390, 391, 1030) }, { t5: 99.9 }],
  ['of backlight at power-up', { backlight: line('backlight', 100, 1050, 1052, 1280) }, { t3: 20 }],
  ['of backlight at power-down', { backlight: line('backlight', 100, 300, 302, 1280) }, { t4: 78 }]
])('a blip %s', (_, changes, expected) => {
  const { of, named } = cycle(changes)
  for (const [name, ms] of Object.entries(expected)) expect(of(name)).toMatchObject(is(ms, 'fail'))
  expect(named).toMatch(/There is a blip/)
})

test('a blip that breaks no limit is only named', () => {
  const { of, verdicts, named } = cycle({ video: line('video', 380, 1010, 1011, 1030) })
  expect(verdicts).toEqual(ALL_PASS)
  expect(of('t2')).toMatchObject(is(25.5, 'pass'))
  expect(named).toMatch(/blip of video for 1 ms/)
})

test('video that drops out under a lit backlight keeps the order from passing', () => {
  const { of, named } = cycle({ video: line('video', 380, 1030, 1700, 1740) })
  expect([of('t3').verdict, of('t4').verdict]).toEqual(['not-measured', 'not-measured'])
  expect(named).toMatch(/video drops out for 40 ms/)
})

test('a good cycle does not speak for one in which video never came', () => {
  const vdd = rail('100:0 105:3.3 400:3.3 405:0 1000:0 1005:3.3')
  const video = analog('video', [1030, 0], [1030.1, 1.2])
  expect(judged([vdd, video]).of('t2').verdict).toBe('not-measured')
})

test('no single sample, of any height, on any line, fails anything', () => {
  for (const name of ['vdd', 'video', 'backlight'])
    for (const index of [2000, 7000, 10_020, 10_200])
      for (const volts of [-2, 0.6, 9]) {
        const spiked = mapped(good[name], (value, at) => (at === index ? volts : value))
        const { failed, verdicts } = cycle({ [name]: spiked })
        expect([failed, verdicts], `${volts} V on ${name} at ${index}`).toEqual([[], ALL_PASS])
      }
})

test('a noisy first or last sample is no edge', () => {
  const vdd = rail('100:0 105:3.3 400:3.3 405:0')
  for (const index of [0, 19_999]) {
    const { failed, of } = judged([mapped(vdd, (value, at) => (at === index ? 9 : value))])
    expect([failed, of('t1').verdict]).toEqual([[], 'pass'])
  }
})

test('one sample at full level with the panel off is not judged', () => {
  const video = mapped(good.video, (value, at) => (at === 7000 ? 3.3 : value))
  expect(cycle({ video }).of('driven-while-off').verdict).toBe('not-measured')
})

test('noise, 8-bit steps and a toggling data enable are no disturbance', () => {
  let seed = 1
  const random = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647
  const noisy = (channel) =>
    mapped(
      channel,
      (volts) => 0.04 * Math.round((volts + 0.12 * (random() + random() + random() - 1.5)) / 0.04)
    )
  const video = mapped(good.video, (volts, at) => (at % 167 < 8 || random() < 0.2 ? 0 : volts))
  const { verdicts, named, of } = judged(Object.values({ ...good, video }).map(noisy))
  expect([verdicts, named]).toEqual([ALL_PASS, undefined])
  expect(of('driven-while-off').verdict).toBe('pass')
  expect(of('t1')).toMatchObject(is(4, 'pass'))
})

test.each([
  [
    'through a diode from 3.3 V logic',
    '400:3.3 405:2.6 1000:2.6 1005:3.3',
    analog('video', [0, 3.3])
  ],
  ['before power-up', '1000:0.9 1005:3.3', analog('video', [0, 1.2])],
  ['until video stops', `400:3.3 405:0.7 600:0.7 602:0 ${UP}`, line('video', 600, 1030)]
])('a rail back-fed %s fails', (_, corners, video) => {
  const { of, named } = judged([rail(corners), video])
  expect(of('driven-while-off').verdict).toBe('fail')
  expect(named).toMatch(/vdd is back-fed through the inputs/)
})

test('a time under its own uncertainty is not judged, unless it fails whatever it is', () => {
  const every = (count, ...channels) =>
    judged(
      channels.map(({ name, values }) => ({
        name,
        values: values.filter((_, at) => at % count === 0)
      })),
      count * 1e-4
    )
  const fast = rail('400.2:3.3 400.3:0 1000.2:0 1000.3:3.3')
  expect(every(1, fast).of('t1').verdict).toBe('fail')
  expect(every(10, fast).of('t6').verdict).toBe('not-measured')
  expect(every(10, rail('1000.9:0 1001.1:3.3')).of('t1').reason).toMatch(/Only one sample/)
  const together = every(10, fast, line('video', 400.5, 1000.5), line('backlight', 100, 1000.5))
  expect(['t2', 't5', 't3'].map((name) => together.of(name).verdict)).toEqual([
    'not-measured',
    'not-measured',
    'fail'
  ])
})

test('a rail that never reaches its working voltage passes nothing', () => {
  const { of } = cycle({ vdd: mapped(good.vdd, (volts) => 0.6 * volts) })
  expect(of('t1')).toMatchObject({
    verdict: 'not-measured',
    reason: expect.stringMatching(/only 2.0 V/)
  })
})

test.each([
  ['vdd', [0.9, -1.4]],
  ['vdd', [-1.4, 0.9]],
  ['video', [-1.2, 0.7]]
])('a spike on %s that rings for two samples, %j, fails nothing', (signal, ringV) => {
  const rung = mapped(good[signal], (volts, index) => volts + (ringV[index - 7000] ?? 0))
  const { verdicts, failed } = cycle({ [signal]: rung })
  expect([verdicts, failed]).toEqual([ALL_PASS, []])
})

test('a sag or false start is timed from its own beginning', () => {
  const sag = rail(`${DOWN} ${UP} 1007:3.32 1009:3.3 1035:3.3 1037:2 1039:3.3`)
  const twice = rail(`${DOWN} 960:0 962:2.5 964:0 ${UP}`)
  const lengthMs = (vdd) => Number(/for ([\d.]+) ms/.exec(cycle({ vdd }).named)[1])
  expect([sag, twice].map(lengthMs)).toEqual(Array(2).fill(expect.closeTo(4, -0.3)))
})

test("a scope's offset below zero does not shorten a rail's fall", () => {
  const falling = (volts, index) =>
    (index > 4000 && index < 10_000
      ? 3.3 * Math.exp(((4000 - index) * Math.log(9)) / 110)
      : volts) - 0.1
  expect(cycle({ vdd: mapped(good.vdd, falling) }).of('t6')).toMatchObject(is(11, 'fail'))
})

test('coarse samples pass a time only if all that they leave open does', () => {
  const everyFiveMs = (channel) => ({
    ...channel,
    values: channel.values.filter((_, at) => at % 50 === 0)
  })
  const t2 = (videoMs) =>
    judged(
      [rail(`${DOWN} 1000.2:0 1001.2:3.3`), line('video', 380, videoMs)].map(everyFiveMs),
      0.005
    ).of('t2')
  // The rail is at 90 % at 1001.1 ms, so these are 53.4 and 28.4 ms. The limit is 50 ms.
  expect(t2(1054.5)).toMatchObject({
    verdict: 'not-measured',
    reason: expect.stringMatching(/sample rate/)
  })
  expect(t2(1029.5).verdict).toBe('pass')
})
