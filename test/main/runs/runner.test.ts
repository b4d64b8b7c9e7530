import { describe, expect, test, vi } from 'vitest'
import { BenchError } from '@shared/errors'
import { pixelAt } from '@shared/patterns/frame'
import { within } from '@main/runs/runner/deadline'
import { CONFIRM, attended } from '../../support/attended'
import { launchVirtual, openWorkbench, resultOf, virtualRun } from '../../support/runs'
import { specOf } from '../../support/specs'

const valuesOf = (run, kind) => run.readings.filter(({ value }) => value.kind === kind)

test('marks show while aiming and are gone while the meter reads', async () => {
  const { nextPrompt, panel, lease, finish } = await attended()
  const { prompt, wait } = await nextPrompt()
  expect(prompt.text).toBe('Aim the meter at point 4: 64 mm from the left, 36 mm from the top.')
  expect(wait).toMatchObject({ text: 'the operator', deadlineMs: 1_800_000 })
  expect(pixelAt(panel.glass(), 341, 192)).toEqual([0, 0, 0])

  const { meter } = lease.bench
  const read = meter.read.bind(meter)
  const plain = []
  meter.read = () => {
    plain.push(panel.glass().rows.every((row) => !row.includes(0)))
    return read()
  }
  await finish()
  expect(plain).toEqual(Array(5).fill(true))
})

test('each reading is stored as it arrives, and the run keeps its own spec', async () => {
  const { confirm, nextPrompt, stored } = await attended()
  await confirm(2)
  const { live, timeLeftMs } = await nextPrompt()
  expect(stored()).toMatchObject({ state: 'open', spec: specOf('B116XW03 V0') })
  expect(stored().readings).toHaveLength(2)
  expect(live).toMatchObject({ unit: 'cd/m²', min: 170 })
  expect(timeLeftMs).toBeGreaterThan(0)
})

test('a doubled key press does not answer the next prompt', async () => {
  const { wizard, nextPrompt, confirm, stored } = await attended()
  const { prompt } = await nextPrompt()
  await confirm()
  const second = await nextPrompt()
  wizard.answer({ promptId: prompt.id, answer: CONFIRM })
  await new Promise(setImmediate)
  expect((await wizard.watch({})).prompt.id).toBe(second.prompt.id)
  expect(stored().readings).toHaveLength(1)
})

test('a pause withdraws the prompt, and going on asks again', async () => {
  const { wizard, until, nextPrompt } = await attended()
  const { prompt } = await nextPrompt()
  wizard.pause()
  await until(({ state, prompt }) => state === 'paused' && !prompt)
  wizard.unpause()
  expect((await nextPrompt()).prompt.text).toBe(prompt.text)
})

test('a retake keeps both attempts, and is possible at the review', async () => {
  const { wizard, confirm, nextPrompt, until, finish } = await attended()
  await confirm(5)
  const review = await nextPrompt()
  expect(review).toMatchObject({ current: undefined, verdict: 'incomplete' })
  wizard.retake({ stepId: review.steps[1].id })
  await until(({ current, prompt }) => current === 1 && prompt)
  const run = await finish()
  expect(run.readings.filter(({ stepId }) => stepId === review.steps[1].id)).toHaveLength(2)
  expect(run.score.verdict).toBe('pass')
})

test('a skip carries its reason and leaves the run incomplete', async () => {
  const { wizard, nextPrompt, finish } = await attended({ checks: ['luminance', 'contrast'] })
  await nextPrompt()
  wizard.skip({ reason: 'Bezel in the way', wholeCheck: true })
  const run = await finish()
  expect(resultOf(run, 'luminance.white')).toMatchObject({
    verdict: 'not-measured',
    reason: expect.stringContaining('Bezel in the way')
  })
  // White at the centre also serves contrast, so it was still taken.
  expect(resultOf(run, 'contrast').verdict).toBe('pass')
  expect(run.score.verdict).toBe('incomplete')
})

test('skipping a retake does not erase a failing reading', async () => {
  const { wizard, confirm, nextPrompt, finish } = await attended({ faults: ['dim'] })
  await confirm(5)
  await nextPrompt()
  wizard.retake({})
  wizard.skip({ reason: 'Changed my mind', wholeCheck: false })
  expect((await finish()).score.verdict).toBe('fail')
})

test('cancelling powers down, and is never a pass', async () => {
  const onRunActive = vi.fn()
  const { wizard, confirm, nextPrompt, panel, stored } = await attended({
    workbench: openWorkbench(undefined, { onRunActive })
  })
  await confirm(5)
  await nextPrompt()
  await wizard.cancel()
  expect(stored()).toMatchObject({ state: 'cancelled', score: { verdict: 'incomplete' } })
  expect(panel.carrier.on).toBe(false)
  expect(onRunActive.mock.calls).toEqual([[true], [false]])
})

test('quitting powers down and leaves a run that resumes without repeating a reading', async () => {
  const { workbench, confirm, nextPrompt, panel, stored } = await attended({
    checks: ['luminance', 'warm-up']
  })
  await confirm(3)
  await nextPrompt()
  const { id } = stored()
  await workbench.close()
  expect(panel.carrier.on).toBe(false)

  const { wizard, context } = openWorkbench(workbench.context.dataDir)
  await (
    await wizard.relaunch(id, true)
  ).runner.done
  const run = context.store().getRun(id)
  expect(run.score).toMatchObject({ verdict: 'pass', deviations: [] })
  expect(valuesOf(run, 'light')).toHaveLength(5)
  expect(run.readings.filter(({ stepId }) => stepId === 'warm-up')).toHaveLength(2)
  await expect(wizard.relaunch(id, true)).rejects.toThrow(/finished, so it cannot be resumed/)
})

test('a second run cannot take the bench from the first', async () => {
  const { workbench } = await attended()
  await expect(launchVirtual({ workbench })).rejects.toThrow(/A run is using the bench/)
})

describe('the warm-up', () => {
  test('is logged for the full 30 minutes', async () => {
    const { rows } = (await virtualRun({ checks: ['warm-up', 'luminance'] })).readings[0].value
    expect(rows.length).toBeGreaterThan(50)
    expect(rows.at(-1).minutes).toBeGreaterThanOrEqual(30)
  })

  test('set shorter is a deviation', async () => {
    const run = await virtualRun({ checks: ['warm-up', 'luminance'], warmUpMinutes: 5 })
    expect(run.score.deviations).toEqual([
      'The warm-up was shortened to 5 min; the datasheet asks for 30 min.'
    ])
  })

  test('ended early is a deviation', async () => {
    const { wizard, confirm, until, finish } = await attended({ checks: ['warm-up', 'luminance'] })
    await confirm()
    const { wait } = await until(({ wait }) => wait?.skippable)
    expect(wait.text).toBe('the panel to warm up')
    wizard.endWait()
    expect((await finish()).score.deviations).toEqual([expect.stringMatching(/shortened/)])
  })
})

describe('a broken bench', () => {
  const breakMeter = ({ bench: { meter } }, times, fault = 'timeout') => {
    const read = meter.read.bind(meter)
    meter.read = () =>
      times-- > 0 ? Promise.reject(new BenchError(fault, 'The meter is silent.')) : read()
  }

  test('pauses with the cause; the retry repeats the aim, and the failed attempt is kept', async () => {
    const { lease, wizard, confirm, until, nextPrompt, finish } = await attended()
    breakMeter(lease, 1)
    await confirm()
    expect((await until(({ state }) => state === 'paused')).problem).toBe('The meter is silent.')
    wizard.unpause()
    expect((await nextPrompt()).prompt.text).toMatch(/point 4/)
    const run = await finish()
    expect(valuesOf(run, 'error')).toHaveLength(1)
    expect(run.score.verdict).toBe('pass')
  })

  test('is an error, not a failed panel, and teardown still runs', async () => {
    const { lease, finish, panel } = await attended()
    breakMeter(lease, Infinity)
    const run = await finish()
    expect(resultOf(run, 'luminance.white').verdict).toBe('error')
    expect(run.score.verdict).toBe('incomplete')
    expect(panel.carrier.on).toBe(false)
  })

  test('with its meter unplugged leaves the run open, to be resumed', async () => {
    const { lease, wizard, nextPrompt, finish } = await attended()
    await nextPrompt()
    lease.virtual.lines.unplug('virtual-meter')
    expect((await finish()).state).toBe('open')
    expect(await wizard.watch({})).toMatchObject({
      state: 'interrupted',
      problem: expect.stringMatching(/resume the run/)
    })
  })

  test('with its adapter unplugged during a reading drops that reading, and goes on after the replug', async () => {
    const { lease, confirm, until, finish, stored } = await attended()
    const { usb, adapter } = lease.virtual
    const { meter } = lease.bench
    const read = meter.read.bind(meter)
    meter.read = () => {
      meter.read = read
      usb.unplug(adapter)
      return read()
    }
    await confirm()
    await until(({ state, wait }) => state === 'paused' && /plugged in again/.test(wait?.text))
    expect(stored().readings).toEqual([])
    usb.plug(adapter)
    await until(({ state }) => state === 'running')
    expect((await finish()).score.verdict).toBe('pass')
  })
})

test('a wait that passes its deadline says what it was for', async () => {
  const forever = new Promise(() => undefined)
  await expect(within(forever, { text: 'the meter', deadlineMs: 1 })).rejects.toMatchObject({
    fault: 'timeout',
    message: expect.stringMatching(/for the meter/)
  })
})

test("the time left counts the warm-up that was chosen, not the datasheet's 30 minutes", async () => {
  async function minutesLeft(warmUpMinutes) {
    const { nextPrompt, finish } = await attended({ checks: ['warm-up'], warmUpMinutes })
    const { timeLeftMs } = await nextPrompt()
    await finish()
    return timeLeftMs / 60_000
  }
  expect((await minutesLeft(undefined)) - (await minutesLeft(1))).toBeCloseTo(29, 6)
})
