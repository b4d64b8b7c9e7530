import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { captureText, sampled, steps } from '../../support/light'
import { hasSharedData, sharedPath } from '../../support/needs'
import { resultOf } from '../../support/runs'
import { bundledSpecs } from '../../support/specs'
import { tempDir } from '../../support/temp'

const evaluate = (panel, ...args) => cli('evaluate', '--panel', panel, ...args, '--json')
function file(text, name = 'capture.csv') {
  const path = join(tempDir(), name)
  writeFileSync(path, text)
  return path
}
const flips = (brightenMs, darkenMs, options = {}) =>
  sampled(steps(0.01, [60, 1, brightenMs], [260, 0.01, darkenMs]), {
    durationMs: 460,
    intervalMs: 0.1,
    noise: 0.002,
    ...options
  })
const verdicts = ({ json }, ...ids) => ids.map((id) => resultOf(json, id).verdict)
const EDGES = ['response.rise', 'response.fall', 'response.total']

describe.skipIf(!hasSharedData())('evaluate, on the shared data', () => {
  it('scores the example table, and stores the run', async () => {
    const data = ['--data', tempDir()]
    const { code, json } = await evaluate(
      'b116xw03',
      sharedPath('data/readings/b116xw03-example.csv'),
      '--serial',
      'A7',
      ...data
    )
    expect([code, json.verdict, json.simulated]).toEqual([1, 'fail', false])
    const expected = [
      ['luminance.white', 198.2, 1, 'pass'],
      ['uniformity.5', 1.0828, 4, 'pass'],
      ['uniformity.13', 1.3148, 4, 'pass'],
      ['contrast', 452.17, 2, 'pass'],
      ['crosstalk', 4.773, 3, 'fail']
    ]
    for (const [id, value, digits, verdict] of expected)
      expect(resultOf(json, id)).toMatchObject({ value: expect.closeTo(value, digits), verdict })
    expect(resultOf(json, 'response.total').verdict).toBe('not-measured')
    expect((await cli('runs', '--json', ...data)).json).toMatchObject([
      { id: json.id, serial: 'A7', verdict: 'fail' }
    ])
  })

  // White is the mean Y of its patches, times the stated luminance, over 100.
  it.each([
    ['nv140drm-n62', 311.24, 1619, [0.311, 0.3425, 0.6387, 0.3398, 0.2975, 0.6065, 0.142, 0.064]],
    ['n121x5-l06', 72.7, 179, [0.3122, 0.3274, 0.5807, 0.3449, 0.3181, 0.5417, 0.1543, 0.1502]],
    [
      'elitebook-835-g7',
      419.41,
      1666,
      [0.3128, 0.3286, 0.6459, 0.3353, 0.2947, 0.6009, 0.1513, 0.0624]
    ],
    ['lp123wq112604', 322.45, 1153, [0.311, 0.3267, 0.6454, 0.327, 0.3097, 0.5941, 0.1579, 0.0714]],
    [
      'lp123wq112604-spectral',
      267.43,
      1150,
      [0.3126, 0.3302, 0.6459, 0.3353, 0.3103, 0.6065, 0.1557, 0.0645]
    ],
    [
      'macbookpro11-1',
      345.31,
      808,
      [0.3117, 0.3275, 0.6361, 0.3391, 0.3064, 0.5981, 0.1535, 0.0579]
    ]
  ])('reads %s.ti3', async (name, white, contrast, colors) => {
    const { json } = await evaluate('B116XW03', sharedPath(`data/meter/${name}.ti3`))
    expect(resultOf(json, 'luminance.white')).toMatchObject({
      value: expect.closeTo(white, 2),
      standIn: true,
      verdict: 'not-measured'
    })
    expect(resultOf(json, 'contrast').value).toBeCloseTo(contrast, 0)
    const ids = ['white', 'red', 'green', 'blue'].flatMap((color) => [
      `color.${color}.x`,
      `color.${color}.y`
    ])
    expect(ids.map((id) => resultOf(json, id).value)).toEqual(
      colors.map((value) => expect.closeTo(value, 4))
    )
    expect(json.deviations).toContainEqual(expect.stringContaining('calibration curves'))
  })

  it('reads a grid of XYZ by row and column', async () => {
    const { json } = await evaluate(
      'B160HW02',
      sharedPath('data/meter/uniformity-3x3-koios-k2721ug.csv')
    )
    expect(resultOf(json, 'uniformity.9').value).toBeCloseTo(91.46, 2)
  })

  it.each([
    ['2022-01-19-slow', 'fail', expect.closeTo(9.6 + 10.9, 0)],
    ['2021-12-06-overdrive', 'not-measured', expect.closeTo(3.3 + 4.1, 0)],
    ['2022-01-11-pwm', 'error', null],
    ['2022-03-19-missed-edges', 'error', null]
  ])('judges the response in %s as %s', async (name, verdict, value) => {
    const { json } = await evaluate(
      'B116XW03',
      sharedPath(`data/waveforms/photodiode/osrtt-${name}.csv`)
    )
    expect(resultOf(json, 'response.total')).toMatchObject({ verdict, value })
  })
})

// B154PW04 allows 12 ms from white to black, 28 ms back, and 40 ms in all.
describe('evaluate, on captures', () => {
  it('never lets an unknown sign swap rise and fall into a pass', async () => {
    const inverted = file(captureText(['CH1'], flips(8, 20, { sensor: (light) => 5 - light })))
    expect(verdicts(await evaluate('B154PW04', inverted), ...EDGES)).toEqual([
      'not-measured',
      'pass',
      'pass'
    ])
    expect(
      verdicts(await evaluate('B154PW04', inverted, '--polarity', 'inverted'), ...EDGES)
    ).toEqual(['fail', 'pass', 'pass'])
  })

  it('takes the light and not the trigger pulse, and stores the time that `response` gives', async () => {
    const path = file(captureText(['sync', 'diode'], flips(0.5, 0.5), flips(11, 9)))
    const { transitions } = (await cli('response', path, '--json')).json
    expect(transitions).toMatchObject([
      { channel: 'diode', timeMs: expect.closeTo(11, 0) },
      { timeMs: expect.closeTo(9, 0) }
    ])
    expect(resultOf((await evaluate('B116XW03', path)).json, 'response.total')).toMatchObject({
      verdict: 'fail',
      value: expect.closeTo(transitions[0].timeMs + transitions[1].timeMs, 3)
    })
  })

  it('does not fall back on the trigger pulse when the light is clipped', async () => {
    const clipped = flips(20, 9, { sensor: (light) => Math.min(light, 0.7) })
    const { json } = await evaluate(
      'B116XW03',
      file(captureText(['sync', 'diode'], flips(0.5, 0.5), clipped))
    )
    expect(resultOf(json, 'response.total').verdict).toBe('error')
  })

  it('says when a repeat could not be timed', async () => {
    const paths = [flips(6, 6), flips(6, 30, { durationMs: 285 })].map((signal) =>
      file(captureText(['CH1'], signal))
    )
    expect((await evaluate('B116XW03', ...paths)).json.deviations).toContainEqual(
      expect.stringMatching(/white to black: 1 of its 2 captures could not be timed/)
    )
  })

  it('counts the slowest of several captures', async () => {
    const paths = [flips(6, 6), flips(13, 6), flips(7, 6)].map((signal) =>
      file(captureText(['CH1'], signal))
    )
    expect(
      resultOf((await evaluate('B116XW03', ...paths)).json, 'response.total').value
    ).toBeCloseTo(19, 0)
  })

  it.each([
    ['clipped', flips(20, 5, { sensor: (light) => Math.min(light, 0.5) })],
    ['cut short', flips(5, 30, { durationMs: 272 })],
    ['electrical', { ...flips(5, 5), intervalS: 1e-6 }]
  ])('gives no pass on a trace that is %s', async (_, signal) => {
    const { code, json } = await evaluate('B116XW03', file(captureText(['CH1'], signal)))
    expect([code, resultOf(json, 'response.total').verdict]).toEqual([3, 'error'])
  })

  it('takes a power sequence by its signals', async () => {
    const ramp = (atMs, lengthMs) =>
      sampled((nowMs) => 3.3 * Math.max(0, Math.min(1, (nowMs - atMs) / lengthMs)), {
        durationMs: 400,
        intervalMs: 0.1
      })
    const path = file(
      captureText(['CH1', 'CH2', 'CH3'], ramp(20, 5), ramp(50, 0.1), ramp(150, 0.1))
    )
    const { json } = await evaluate('B116XW03', path, '--signals', 'vdd=CH1,video=2,backlight=ch3')
    expect(resultOf(json, 'sequence.t1')).toMatchObject({
      value: expect.closeTo(4, 0),
      verdict: 'pass'
    })
    expect(resultOf(json, 'sequence.t3')).toMatchObject({
      value: expect.closeTo(100, 0),
      verdict: 'fail'
    })
  })

  it('stores nothing if one file is bad', async () => {
    const data = ['--data', tempDir()]
    const { code, stderr } = await evaluate(
      'B116XW03',
      file('pattern,Lv\nwhite,200'),
      'absent.csv',
      ...data
    )
    expect([code, stderr]).toEqual([2, expect.stringContaining('absent.csv: it does not exist')])
    expect((await cli('runs', '--json', ...data)).json).toEqual([])
  })
})

describe('blank-table', () => {
  it.each(bundledSpecs().map(({ model }) => model))(
    'asks for every reading that %s needs',
    async (model) => {
      const path = join(tempDir(), 'blank.csv')
      await cli('blank-table', '--panel', model, '-o', path)
      const colors = { red: '0.6,0.34', green: '0.32,0.56', blue: '0.15,0.12' }
      const filled = readFileSync(path, 'utf8').replace(
        /^([\w-]+)(,\w*,\w*),,,/gm,
        (_, pattern, place) =>
          `${pattern}${place},${pattern === 'black' ? 0.2 : 100},${colors[pattern] ?? '0.31,0.33'}`
      )
      const { json } = await evaluate(model, file(filled))
      const lacking = json.results.filter(({ value, standIn }) => value === null || standIn)
      expect(new Set(lacking.map(({ check }) => check))).toEqual(new Set(['response']))
    }
  )

  it('writes a workbook that it can read, and never overwrites one', async () => {
    const path = join(tempDir(), 'blank.xlsx')
    const write = () => cli('blank-table', '--panel', 'B116XW03', '-o', path)
    expect((await write()).code).toBe(0)
    expect((await evaluate('B116XW03', path)).stderr).toMatch(/holds no readings/)
    expect((await write()).stderr).toMatch(/exists/)
  })
})
