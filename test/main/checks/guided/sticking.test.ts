import { expect, test } from 'vitest'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { launchVirtual, openWorkbench } from '../../../support/runs'
import { specOf } from '../../../support/specs'
import { tempDir } from '../../../support/temp'

const spec = specOf('B160HW02 V0')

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
  expect(run.score.deviations).toEqual([expect.stringMatching(/the ageing had 1 break/)])
})

test('a ghost that was seen before a restart still fails the panel, though it has faded since', async () => {
  const first = await launchVirtual({
    panel: spec.model,
    checks: ['sticking'],
    faults: ['retention'],
    onReading: ({ value }) => value.values?.ghosts > 0 && void first.runner.stop('interrupted')
  })
  await first.runner.done
  const { id, readings } = first.stored()
  expect(resultOf(scoreOf(spec, ['sticking'], readings), 'sticking').verdict).toBe('fail')

  const { runner, lease } = await first.workbench.wizard.relaunch(id, true)
  Object.defineProperty(lease.virtual.panel, 'ghost', { get: () => false, set: () => undefined })
  await runner.done
  expect(resultOf(first.stored(), 'sticking').verdict).toBe('fail')
})
