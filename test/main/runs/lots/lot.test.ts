import { describe, expect, it } from 'vitest'
import { NO_SERIAL } from '@shared/records/history'
import { judgeLot } from '@main/runs/lots/lot'
import { cli } from '../../../support/cli'
import { storeWith } from '../../../support/records'
import { sampleHeader, sampleResult } from '../../../support/sample-runs'
import { specOf } from '../../../support/specs'

const white = (value, changes) => sampleResult({ value, ...changes })
const contrast = (value) =>
  sampleResult({ id: 'contrast', title: 'Contrast', unit: '', value, min: 400 })
const run = (serial, results, changes) => ({ lot: 'L', serial, results, ...changes })
const judge = (runs, choice) =>
  judgeLot(storeWith(...runs).history.lotRuns('l'), { lot: 'L', ...choice })
const verdictAfter = (...runs) => judge(runs).panels[0].verdict

it('gives yield, causes and statistics, with a retested panel counted once', () => {
  const lot = judge([
    run('A', [white(200), contrast(500)]),
    run('B', [white(100), contrast(500)]),
    run('C', [white(160), contrast(300)]),
    run('D', [white(190), contrast(350)]),
    run('E', [white(null, { verdict: 'not-measured' }), contrast(500)]),
    run('b', [white(210), contrast(500)])
  ])
  expect(lot).toMatchObject({
    passed: 2,
    failed: 2,
    incomplete: 1,
    yieldPercent: 40,
    firstPassYieldPercent: 20
  })
  expect(lot.causes.map(({ id, panels }) => [id, panels])).toEqual([
    ['contrast', 2],
    ['luminance.white', 1]
  ])
  // The moving ranges are 10, 50 and 30, so σ is 30 / 1.128.
  expect(lot.results[0]).toMatchObject({
    values: [200, 210, 160, 190, null],
    count: 4,
    failed: 1,
    distribution: { mean: 190, cpk: expect.closeTo(20 / 79.787, 4) }
  })
})

describe('a retest', () => {
  const loosened = (...results) =>
    judge(results.map((result) => run('A', [result]))).cautions.find((one) => /looser/.test(one))

  it('against looser limits is named, with both limits', () => {
    expect(loosened(white(160), white(160, { min: 150 }))).toMatch(
      /1 panel \(A\).*White luminance, from ≥ 170 cd\/m² to ≥ 150 cd\/m²/
    )
    expect(loosened(white(300, { max: 250 }), white(300))).toBeDefined()
    expect(loosened(white(160), white(160, { min: undefined, verdict: 'info' }))).toMatch(
      'no limit'
    )
    expect(loosened(white(160), white(190))).toBeUndefined()
    expect(loosened(white(160), white(190, { min: 180 }))).toBeUndefined()
  })

  it('by another method is named, though its limit is the same', () => {
    const retested = (change) => {
      const spec = specOf('B116XW03')
      change(spec)
      const runs = [
        run('A', [white(160)], { spec: specOf('B116XW03') }),
        run('A', [white(175)], { spec })
      ]
      return judge(runs).cautions.find((one) => /looser/.test(one))
    }
    expect(retested(({ limits }) => delete limits['luminance.white'].method.at)).toMatch(
      /White luminance, by another method/
    )
    expect(retested(({ layouts }) => (layouts[5].points[0] = [0.4, 0.4]))).toBeDefined()
    expect(retested(({ layouts }) => (layouts[13].points[0] = [0.1, 0.1]))).toBeUndefined()
  })

  it('clears no failure that it does not judge again', () => {
    expect(verdictAfter(run('A', [white(100)]), run('A', [contrast(500)]))).toBe('fail')
    expect(
      verdictAfter(
        run('A', [white(100)]),
        run('A', [white(300, { verdict: 'not-measured', standIn: true })])
      )
    ).toBe('fail')
  })

  it('closes no gap that it does not judge', () => {
    expect(
      verdictAfter(run('A', [white(null, { verdict: 'error' })]), run('A', [contrast(500)]))
    ).toBe('incomplete')
  })

  it('that is cancelled can fail a panel, but not pass one', () => {
    const cancelled = { state: 'cancelled' }
    expect(verdictAfter(run('A', [white(200)], cancelled))).toBe('incomplete')
    expect(verdictAfter(run('A', [white(100)]), run('A', [white(200)], cancelled))).toBe('fail')
    expect(verdictAfter(run('A', [white(200)]), run('A', [white(100)], cancelled))).toBe('fail')
  })
})

it('takes runs with no serial number for different panels, not for retests', () => {
  const lot = judge([run(NO_SERIAL, [white(100)]), run(NO_SERIAL, [white(200)])])
  expect(lot).toMatchObject({ passed: 1, failed: 1, yieldPercent: 50 })
  expect(lot.cautions.join()).toMatch(/No serial number: 2 runs/)
})

it('leaves out simulated, open and stressed runs, and says so', () => {
  const runs = [
    run('A', [white(100)]),
    run('A', [white(200)], { simulated: true }),
    run('B', [], { state: 'open' }),
    run('A', [white(200)], { stress: { beforeRunId: 'x', title: 'Heat', conditions: '' } })
  ]
  const lot = judge(runs)
  expect(lot).toMatchObject({
    simulated: false,
    yieldPercent: 0,
    panels: [{ serial: 'A', runs: 1 }]
  })
  expect(lot.cautions.join()).toMatch(
    /1 run on the virtual bench.*1 run still open.*1 run after a reliability stress/
  )
  expect(judge(runs, { simulated: true })).toMatchObject({ simulated: true, yieldPercent: 100 })
})

it('keeps bounds and stand-ins out of the statistics', () => {
  const lot = judge([
    run('A', [white(200)]),
    run('B', [white(900, { bound: 'at-least' })]),
    run('C', [white(250, { standIn: true, verdict: 'not-measured' })])
  ])
  expect(lot.results[0].values).toEqual([200, null, null])
})

it('gives no Cpk across differing limits', () => {
  const lot = judge([run('A', [white(200)]), run('B', [white(210, { min: 180 })])])
  expect(lot.results[0].distribution.cpk).toBeUndefined()
  expect(lot.cautions.join()).toMatch(/differing limits/)
})

describe('the cautions', () => {
  const SHORT = 'The warm-up was shortened to 5 min.'
  const deviating = (serial, ...deviations) => run(serial, [white(200)], { deviations })

  it('name each deviation with its panels, and are printed by the command', async () => {
    const { dataDir } = storeWith(deviating('A'), deviating('B', SHORT), deviating('C', SHORT))
    const { stdout } = await cli('lot', 'L', '--data', dataDir)
    expect(stdout).toContain(`Deviation on 2 panels (B, C): ${SHORT}`)
  })

  it('keep the deviation of an earlier run, whose results may still count', () => {
    const lot = judge([deviating('A', SHORT), run('A', [contrast(500)])])
    expect(lot.panels[0].deviations).toEqual([SHORT])
  })

  it('stay short for a large lot, and still count every panel that deviates', () => {
    const runs = [...'ABCDEFGHIJKL'].map((serial) => deviating(serial, SHORT, `Note ${serial}.`))
    const cautions = judge(runs).cautions.filter((text) => /deviation/i.test(text))
    expect(cautions).toHaveLength(6)
    expect(cautions[0]).toBe(`Deviation on 12 panels (A, B, C, D, E and 7 more): ${SHORT}`)
    expect(cautions[5]).toMatch(/^Other deviations on 8 panels \(E, F, G, H, I and 3 more\)/)
  })

  it('say when the decision rules are mixed, and only then', () => {
    const guarded = (serial) => run(serial, [white(200)], { decisionRule: 'guarded' })
    expect(judge([deviating('A'), guarded('B'), guarded('C')]).cautions.join()).toMatch(
      /not all judged alike.*simple acceptance in 1 run, guarded acceptance in 2 runs/
    )
    const alike = judge([guarded('A'), guarded('B')])
    expect(alike.decisionRules).toEqual(['guarded'])
    expect(alike.cautions.join()).not.toMatch(/alike|eviation/)
  })
})

it('asks which model is meant, and takes it without its version', async () => {
  const { dataDir } = storeWith(
    run('A', [white(200)]),
    run('B', [white(100)], { spec: { ...sampleHeader().spec, model: 'Other' } })
  )
  expect(await cli('lot', 'L', '--data', dataDir)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/B116XW03 V0 and Other/)
  })
  expect(
    (await cli('lot', 'L', '--panel', 'b116xw03', '--json', '--data', dataDir)).json.yieldPercent
  ).toBe(100)
  expect(await cli('lot', 'M', '--data', dataDir)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no lot "M"/)
  })
})
