import { expect, test } from 'vitest'
import { figuresOf } from '@main/runs/score'
import { reading, scoreOf } from '../../support/evidence'
import { launchVirtual, openWorkbench, resultOf, virtualRun } from '../../support/runs'
import { specOf } from '../../support/specs'
import { tempDir } from '../../support/temp'

const spec = specOf('B160HW02 V0')
const sweep = (direction, ...rows) =>
  reading(`viewing/${direction}`, {
    kind: 'table',
    rows: rows.map(([angleDeg, white, black]) => ({ angleDeg, white, black, floored: 0 }))
  })

test('viewing and half-luminance angles are interpolated, the latter on the narrower side', () => {
  const score = scoreOf(
    spec,
    ['viewing'],
    [
      sweep('left', [0, 300, 0.6], [40, 300, 3], [60, 75, 3.75], [80, 20, 4]),
      sweep('right', [0, 300, 0.6], [30, 300, 3], [50, 75, 3], [85, 20, 1])
    ]
  )
  expect(resultOf(score, 'viewing.left')).toMatchObject({ value: 70, verdict: 'fail' })
  expect(resultOf(score, 'viewing.right')).toMatchObject({
    value: 85,
    bound: 'at-least',
    verdict: 'pass'
  })
  expect(resultOf(score, 'half-luminance.horizontal')).toMatchObject({ value: 40, verdict: 'fail' })
  expect(resultOf(score, 'half-luminance.vertical').verdict).toBe('not-measured')
})

test('ageing that was cut short can fail, but cannot pass', () => {
  const after = (hours, ghosts) =>
    resultOf(
      scoreOf(
        spec,
        ['sticking'],
        [reading('sticking/sticking', { kind: 'numbers', values: { hours, ghosts } })]
      ),
      'sticking'
    ).verdict
  expect([after(24, 0), after(20, 0), after(20, 1)]).toEqual(['pass', 'not-measured', 'fail'])
})

test('ageing goes on after a restart from the hours already stored', async () => {
  const dataDir = tempDir()
  const hoursOf = ({ stepId, value }) =>
    stepId === 'sticking/sticking/so-far' ? value.values.hours : undefined
  const first = await launchVirtual({
    workbench: openWorkbench(dataDir),
    panel: spec.model,
    checks: ['sticking'],
    onReading: (taken) => hoursOf(taken) >= 10 && void first.runner.stop('interrupted')
  })
  await first.runner.done
  const before = first.stored()
  await first.workbench.close()

  const workbench = openWorkbench(dataDir)
  await (
    await workbench.wizard.relaunch(before.id, true)
  ).runner.done
  const run = workbench.context.store().getRun(before.id)
  expect(hoursOf(run.readings[before.readings.length])).toBe(10)
  expect(run.readings.find(({ stepId }) => stepId === 'sticking/sticking').value.values.hours).toBe(
    24
  )
  expect(run.score.verdict).toBe('pass')
})

test.each([
  ['retention', 'sticking', 'sticking'],
  ['bad-starts', 'starts', 'starts.good']
])('the fault %s fails the check %s', async (fault, check, id) => {
  const run = await virtualRun({ panel: spec.model, checks: [check], faults: [fault] })
  expect(resultOf(run, id).verdict).toBe('fail')
})

test('marked defects are counted against a limit, mapped, and shown with their photos', () => {
  const limit = {
    title: 'Bright dots',
    max: 1,
    unit: '',
    section: '1',
    method: { kind: 'defects', type: 'bright' }
  }
  const strict = { ...spec, limits: { 'defects.bright': limit } }
  const dot = (xPx, more) => ({ type: 'bright', position: { x: xPx / 1920, y: 0.5 }, ...more })
  const marks = [dot(100), dot(104, { photo: 'data:image/png;base64,AAAA' }), dot(110)]
  const readings = ['black', 'white', 'red', 'green', 'blue'].map((field) =>
    reading(`defects/${field}`, { kind: 'marks', marks: field === 'black' ? marks : [] })
  )
  const score = scoreOf(strict, ['defects'], readings)
  expect(resultOf(score, 'defects.bright')).toMatchObject({ value: 3, verdict: 'fail' })
  expect(resultOf(score, 'defects.cluster')).toMatchObject({ value: 2, verdict: 'info' })
  const blackOnly = scoreOf(strict, ['defects'], readings.slice(0, 1))
  expect(resultOf(blackOnly, 'defects.bright').verdict).toBe('fail')
  const figures = figuresOf({ spec: strict, plan: { name: 'test', checks: ['defects'] } }, readings)
  expect(figures.map(({ kind }) => kind)).toEqual(['map', 'photo'])
})
