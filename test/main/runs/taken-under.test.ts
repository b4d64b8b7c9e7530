import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import { viewOf } from '@main/reports/run/view'
import { decodeRunFile } from '@main/runs/store/run-file'
import { rescored } from '@main/workbench/records/revise'
import { cli } from '../../support/cli'
import { light, reading, resultOf } from '../../support/evidence'
import { openStore } from '../../support/records'
import { virtualRun } from '../../support/runs'
import { sampleHeader, sampleRecord, sampleResult } from '../../support/sample-runs'
import { specOf } from '../../support/specs'
import { tempDir } from '../../support/temp'

const runOf = (checks, readings, spec = specOf('B116XW03')) => ({
  ...sampleHeader({ spec, plan: { name: 'test', checks } }),
  state: 'finished',
  readings
})
function against(run, change) {
  const spec = structuredClone(run.spec)
  change(spec)
  return rescored(run, spec)
}
const numbers = (stepId, values) => reading(stepId, { kind: 'numbers', values })
const unmeasured = (words) => ({
  value: null,
  verdict: 'not-measured',
  reason: expect.stringContaining(words)
})

describe('a re-score', () => {
  const crosstalk = runOf(
    ['crosstalk'],
    layoutPoints(specOf('B116XW03'), 'crosstalk').flatMap((point) => [
      light('crosstalk-a', point, 50),
      light('crosstalk-b', point, 51)
    ])
  )
  const weight = runOf(
    ['typed'],
    [numbers('typed/dimension.weight', { 'dimension.weight': 164.5 })]
  )

  it('takes no reading on one grey for another', () => {
    const revision = against(crosstalk, (spec) => (spec.crosstalkLevel = 16))
    expect(resultOf(revision, 'crosstalk')).toMatchObject(
      unmeasured('read on grey 32, and this spec asks for grey 16')
    )
    expect(revision.score.verdict).toBe('incomplete')
  })

  it('keeps a reading through changes that leave it as it was taken', () => {
    const revision = against(crosstalk, (spec) => {
      // Mid grey is 32 too.
      delete spec.crosstalkLevel
      spec.timings[0].timing.pixelClockKHz += 500
      Object.assign(spec.limits.crosstalk, { max: 1, method: { kind: 'crosstalk', divideBy: 'b' } })
    })
    expect(resultOf(revision, 'crosstalk')).toMatchObject({ value: 100 / 51, verdict: 'fail' })
    const lighter = against(weight, (spec) => (spec.limits['dimension.weight'].max = 160))
    expect(resultOf(lighter, 'dimension.weight')).toMatchObject({ value: 164.5, verdict: 'fail' })
  })

  it.each([
    [{ unit: 'kg', max: 0.2 }, 'read in g, and this spec asks for kg'],
    [{ method: { kind: 'typed', instruction: 'Weigh it boxed.' } }, 'asks for "Weigh it boxed."']
  ])('takes no typed value for a limit with %j', (change, words) => {
    const revision = against(weight, ({ limits }) =>
      Object.assign(limits['dimension.weight'], change)
    )
    expect(resultOf(revision, 'dimension.weight')).toMatchObject(unmeasured(words))
  })

  it.each([{ pattern: 'white' }, { riseMs: 0.1 }])('takes no inrush for one with %j', (change) => {
    const id = 'supply.vdd.inrush'
    const run = runOf(['supply'], [numbers(`supply/${id}`, { [id]: 900 })])
    expect(resultOf(rescored(run, run.spec), id).verdict).toBe('pass')
    const revision = against(run, ({ limits }) => Object.assign(limits[id].method, change))
    expect(resultOf(revision, id)).toMatchObject(unmeasured(Object.keys(change)[0]))
  })

  it.each([
    [(spec) => (spec.modes['3d'].timing = spec.timings[0].id), 'at 120 Hz'],
    [(spec) => (spec.modes['3d'].instruction = 'Run the backlight at 20 mA.'), '20 mA']
  ])('takes no reading in one mode for another of the same name', (change, words) => {
    const spec = specOf('B160HW02')
    spec.limits = { 'white@3d': { ...spec.limits['luminance.white'], min: 100 } }
    spec.limits['white@3d'].method = { kind: 'luminance' }
    const run = runOf(['modes'], [light('white', CENTER, 200, {}, '3d')], spec)
    expect(rescored(run, spec).score.verdict).toBe('pass')
    expect(resultOf(against(run, change), 'white@3d')).toMatchObject(unmeasured(words))
  })

  it('takes no current at one voltage for a limit at another', () => {
    const values = { volts: 3.3, milliamps: 200 }
    const run = runOf(['supply'], [numbers('supply/vdd/black', values)])
    const at = (typ) =>
      resultOf(
        against(run, ({ limits }) =>
          Object.assign(limits['supply.vdd.voltage'], { typ, max: 5.5 })
        ),
        'supply.vdd.current'
      )
    expect(at(3.35).verdict).toBe('pass')
    expect(at(5)).toMatchObject(unmeasured('read at 3.3 V, and this spec asks for 5 V'))
  })

  it('passes no timing range whose corners were never driven', async () => {
    const run = await virtualRun({ checks: ['timing'] })
    expect(rescored(run, run.spec).score.verdict).toBe('pass')
    const wider = against(run, ({ limits }) => {
      const clock = Object.values(limits).find(({ method }) => method.quantity === 'clock')
      clock.max += 3
    })
    expect(wider.score.verdict).toBe('incomplete')
  })

  it('says where conditions in prose have changed', () => {
    const { score } = against(crosstalk, (spec) => (spec.limits.crosstalk.conditions = 'At 50 °C'))
    expect(score.deviations).toContainEqual(expect.stringContaining('other conditions'))
  })

  it('holds for a run that version 1 stored', () => {
    const file = readFileSync(join(import.meta.dirname, 'store/samples/version-1.pbrun'))
    const [{ run }] = decodeRunFile(file, 'sample')
    const same = resultOf(rescored(run, run.spec), 'crosstalk')
    expect(same.value).toBeCloseTo(resultOf(run, 'crosstalk').value)
    const revision = against(run, (spec) => (spec.crosstalkLevel = 16))
    expect(resultOf(revision, 'crosstalk')).toMatchObject(unmeasured('grey 32'))
  })
})

it('a run on a spec with no minimum or maximum is incomplete, and says why', async () => {
  const spec = specOf('B116XW03')
  for (const limit of Object.values(spec.limits)) limit.min = limit.max = undefined
  const run = await virtualRun({ spec, checks: ['luminance', 'link', 'edid'] })
  expect(resultOf(run, 'link.mapping').verdict).toBe('pass')
  expect(run.score.verdict).toBe('incomplete')
  const data = tempDir()
  openStore(data).addRecord({ run, station: 'a', revisions: [] })
  const { stdout } = await cli('runs', 'show', 'latest', '--data', data)
  expect(stdout).toContain('No limit of the datasheet was judged')
})

it('a stored verdict stands where the analysis now differs, and a re-score adds to it', async () => {
  const spec = specOf('B116XW03')
  const readings = layoutPoints(spec, '5').map((point) => light('white', point, 100))
  const record = sampleRecord({ lot: 'L', readings, results: [sampleResult({ value: 200 })] })
  expect(viewOf(record, 0).cautions).toEqual([expect.stringContaining('White luminance: FAIL')])

  const data = tempDir()
  openStore(data).addRecord(record)
  const json = async (...args) => (await cli(...args, '--json', '--data', data)).json
  expect(await json('runs', 'rescore', 'latest', 'B116XW03')).toMatchObject({ verdict: 'fail' })
  expect(await json('runs', 'show', 'latest')).toMatchObject({
    verdict: 'pass',
    results: [{ value: 200 }],
    revisions: [{ verdict: 'fail' }]
  })
  expect(await json('runs')).toMatchObject([{ verdict: 'pass' }])
  expect(await json('lot', 'L')).toMatchObject({ passed: 1 })
  await json('report', 'latest', '-o', join(data, 'report.json'))
  expect(JSON.parse(readFileSync(join(data, 'report.json'), 'utf8')).verdict).toBe('pass')
})
