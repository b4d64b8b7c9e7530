import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { captureText, sampled, steps } from '../../support/light'
import { hasSharedData, sharedPath } from '../../support/needs'
import { resultOf } from '../../support/runs'
import { tempDir } from '../../support/temp'

// The right values are those of the formulas that made the files, as their list gives them.

const field = (path) => sharedPath('data/field', path)
const captures = (names) => names.split(' ').map((name) => field(`captures/${name}.csv`))
const evaluate = (panel, ...args) => cli('evaluate', '--panel', panel, ...args, '--json')
const withGood = async (names, ...flags) =>
  (await evaluate('B116XW03', field('tables/good.csv'), ...captures(names), ...flags)).json
const alone = (name) => evaluate(field('other/centre-spec.yaml'), ...captures(name))

describe.skipIf(!hasSharedData())('evaluate, on captures of light as labs make them', () => {
  it.each([
    ['fast-8ms', 8, 'pass'],
    ['control-20ms', 20, 'fail'],
    ['slow-tail', 31.9, 'fail'],
    ['fast-8ms flicker-30hz-1pct-2s', 8, 'pass']
  ])('times %s', async (names, totalMs, verdict) => {
    const run = await withGood(names)
    expect(Math.abs(resultOf(run, 'response.total').value - totalMs)).toBeLessThan(0.5)
    expect([resultOf(run, 'response.total').verdict, run.verdict]).toEqual([verdict, verdict])
  })

  it.each([
    ['saturated', /clipped .*lower the gain/],
    ['ac-up ac-down', /ac-coupled .*set DC coupling/],
    ['pwm-aliased', /aliased .*set full duty/]
  ])('declines %s, with the cause and the remedy', async (names, reason) => {
    const run = await withGood(names, '--polarity', 'normal')
    expect(run.verdict).toBe('incomplete')
    expect(resultOf(run, 'response.total')).toMatchObject({
      verdict: 'error',
      reason: expect.stringMatching(reason)
    })
  })

  it('gives no time for aliased PWM in `response` either', async () => {
    const { json } = await cli('response', ...captures('pwm-aliased'), '--json')
    expect(json.transitions).toMatchObject(
      Array(2).fill({ timeMs: null, reason: expect.stringMatching(/^aliased/) })
    )
  })

  it.each(['flicker-30hz-1pct', 'fast-8ms flicker-30hz-1pct-2s'])(
    'finds the flicker in %s',
    async (names) => {
      const run = await withGood(names)
      expect(resultOf(run, 'flicker.contrast').value).toBeCloseTo(2, 0.8)
      expect(resultOf(run, 'flicker.jeita').value).toBeCloseTo(-46, 1)
    }
  )

  it('gives no flicker for a scanning backlight that is aliased', async () => {
    const result = resultOf((await alone('scanning-backlight-1kHz')).json, 'flicker.jeita')
    expect(result.value ?? null).toBeNull()
    expect(result.reason).toMatch(/aliased: at 1000 samples a second/)
  })

  it('says how long a capture flicker needs', async () => {
    const { code, stderr } = await alone('short-ripple-capture')
    expect(code).toBe(2)
    expect(stderr).toMatch(/lasts 28 ms, and flicker needs at least 0.2 s/)
  })

  it.each([
    ['osrtt-2022-01-19-slow.csv', 'response.total', { value: expect.closeTo(9.6 + 10.9, 0) }],
    ['osrtt-2021-12-06-overdrive.csv', 'response.total', { value: expect.closeTo(3.3 + 4.1, 0) }],
    ['viewpixx-steady-backlight.tsv', 'flicker.jeita', { verdict: 'info' }],
    [
      'viewpixx-scanning-backlight.tsv',
      'flicker.jeita',
      { reason: expect.stringMatching(/aliased/) }
    ]
  ])('takes the real %s through to a PDF', async (name, id, expected) => {
    const [data, pdf] = [['--data', tempDir()], join(tempDir(), 'report.pdf')]
    const path = sharedPath('data/waveforms/photodiode', name)
    const { json } = await evaluate('B116XW03', path, ...data)
    expect(resultOf(json, id)).toMatchObject(expected)
    expect((await cli('report', json.id, '-o', pdf, ...data)).code).toBe(0)
    expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/)
  })
})

describe('evaluate, on several captures', () => {
  function file(name, light) {
    const path = join(tempDir(), name)
    const signal = sampled(light, { durationMs: 400, intervalMs: 0.2, noise: 0.0005 })
    writeFileSync(path, captureText(['CH1'], signal))
    return path
  }

  it('does not judge a fall from a level that saturated the rise', async () => {
    const railed = (light) => (nowMs) => Math.min(0.7, light(nowMs))
    const up = file('up.csv', railed(steps(0.01, [80, 1, 10])))
    const down = file('down.csv', railed(steps(1, [80, 0.01, 10])))
    const { json } = await evaluate('B154PW04 V6', up, down, '--polarity', 'normal')
    for (const id of ['response.rise', 'response.fall'])
      expect(resultOf(json, id).reason).toMatch(/clipped/)
  })

  it('does not take a slight step for black to white beside a capture of the whole swing', async () => {
    const whole = file('whole.csv', steps(0.01, [80, 1, 3], [240, 0.01, 5]))
    const slight = file('slight.csv', steps(1, [80, 1.05, 20], [240, 1, 20]))
    const { json } = await evaluate('B116XW03', whole, slight)
    expect(resultOf(json, 'response.total').value).toBeCloseTo(8, 0)
  })
})
