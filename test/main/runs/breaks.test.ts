import { describe, expect, test, vi } from 'vitest'
import { BenchError } from '@shared/errors'
import { attended } from '../../support/attended'
import { launchVirtual, openWorkbench, resultOf } from '../../support/runs'
import { specOf } from '../../support/specs'

// What a pause, a retake, a cancel or a lost connection does at an awkward moment.

const REVIEW = /Every step is done/
const paused = ({ state, prompt }) => state === 'paused' && !prompt
const stepIds = (run) => run.readings.map(({ stepId }) => stepId)
const CAPPED = { luminanceCdM2: 0.002 }

describe('a retake', () => {
  test.each([
    ['a silent meter', () => Promise.reject(new BenchError('timeout', 'The meter is silent.'))],
    ['a capped meter', () => Promise.resolve(CAPPED)]
  ])('with %s, then skipped, does not erase a failure', async (_, read) => {
    const { wizard, lease, confirm, confirmUntil, until, finish } = await attended({
      faults: ['dim']
    })
    await confirmUntil(REVIEW)
    lease.bench.meter.read = read
    wizard.retake({})
    await until(({ prompt }) => /^Aim/.test(prompt?.text))
    await confirm()
    await until(paused)
    wizard.skip({ reason: 'Meter broken', wholeCheck: false })
    const { score } = await finish()
    expect(score.verdict).toBe('fail')
    expect(score.deviations).toContainEqual(expect.stringMatching(/^A retake failed.*White at/))
  })

  test('of light after a power cycle warms the panel up again', async () => {
    const { wizard, confirmUntil, finish } = await attended({
      checks: ['warm-up', 'luminance', 'starts']
    })
    const { steps } = await confirmUntil(REVIEW)
    wizard.retake({ stepId: steps[2].id })
    const run = await finish()
    expect(stepIds(run).slice(-3)).toEqual(['starts', 'warm-up', steps[2].id])
    expect(run.readings.at(-2).value.rows.at(-1).minutes).toBeGreaterThanOrEqual(30)
  })

  test('in the middle of a viewing sweep asks for the meter straight on, and the sweep goes on', async () => {
    const { wizard, confirmUntil } = await attended({ checks: ['luminance', 'viewing'] })
    const { steps } = await confirmUntil(/from 30°/)
    wizard.retake({ stepId: steps[0].id })
    await confirmUntil(/point 4, straight on/)
    expect((await confirmUntil(/from (10|20|30)°/)).prompt.text).toMatch(/from 30°/)
  })

  test('in the middle of a dimming curve set by hand has the backlight turned up first', async () => {
    const { wizard, confirmUntil, until, finish } = await attended({
      checks: ['luminance', 'dimming']
    })
    const { steps } = await confirmUntil(/backlight to 30 %/)
    wizard.retake({ stepId: steps[0].id })
    await until(({ prompt }) => /backlight to 100 %/.test(prompt?.text))
    expect(resultOf(await finish(), 'luminance.white').verdict).toBe('pass')
  })
})

test('a capped meter pauses the run at once, and never fails the panel', async () => {
  const { lease, confirm, nextPrompt, until, finish } = await attended()
  await confirm(2)
  await nextPrompt()
  lease.bench.meter.read = () => Promise.resolve(CAPPED)
  await confirm()
  expect((await until(paused)).problem).toMatch(/almost no light on white/)
  expect((await finish()).score.verdict).toBe('incomplete')
})

test('an unplugged meter pauses the run with the panel lit, and is zeroed when it is back', async () => {
  const { lease, confirm, nextPrompt, until, finish, panel } = await attended()
  const { meter } = lease.bench
  await nextPrompt()
  const zero = vi.spyOn(meter, 'zero')
  vi.spyOn(meter, 'read').mockRejectedValueOnce(new BenchError('disconnected', 'It is gone.'))
  await confirm()
  expect((await until(paused)).problem).toBe('It is gone.')
  expect(panel.carrier.on).toBe(true)
  expect((await finish()).score.verdict).toBe('pass')
  expect(zero).toHaveBeenCalledOnce()
})

describe('the operating mode', () => {
  const base = specOf('B116XW03')
  const spec = {
    ...base,
    modes: { eco: { title: 'Eco', timing: base.timings[0].id, instruction: 'Close the jumper.' } },
    limits: {
      ...base.limits,
      'luminance.white@eco': { ...base.limits['luminance.white'], min: 80, typ: 100 }
    }
  }

  test('is asked for again after a switch that was broken off', async () => {
    const { wizard, confirmUntil, until, panel, finish } = await attended({
      spec,
      checks: ['luminance', 'modes']
    })
    const { steps } = await confirmUntil(/Close the jumper/)
    panel.mode = 'eco'
    wizard.retake({ stepId: steps[0].id })
    await until(({ prompt }) => /usual operating mode/.test(prompt?.text))
    expect((await finish()).score.verdict).toBe('pass')
  })

  test('is not taken on trust at the start, since an earlier run may have left another', async () => {
    const { nextPrompt } = await attended({ spec })
    expect((await nextPrompt()).prompt.text).toMatch(/usual operating mode/)
  })
})

test('a resumed run warms up before a viewing sweep', async () => {
  const first = await attended({ checks: ['warm-up', 'viewing'] })
  await first.confirmUntil(/from 10°/)
  const { id, readings } = first.stored()
  await first.workbench.close()
  const { wizard, context } = openWorkbench(first.workbench.context.dataDir)
  const { runner } = await wizard.relaunch(id, true)
  await runner.done
  expect(stepIds(context.store().getRun(id))[readings.length]).toBe('warm-up')
})

test('a run that broke off in a dimming curve set by hand has the backlight turned up before all else', async () => {
  const first = await attended({ checks: ['luminance', 'dimming'] })
  await first.confirmUntil(/backlight to 30 %/)
  await first.runner.stop('interrupted')
  await first.wizard.relaunch(first.stored().id, false)
  expect((await first.until(({ prompt }) => prompt)).prompt.text).toMatch(/backlight to 100 %/)
})

describe('power stays off after a cancel', () => {
  test('that overtakes a slow power-up', async () => {
    const { lease, panel, confirmUntil } = await attended()
    await confirmUntil(REVIEW)
    const { power, bench } = lease
    let finishMode
    const reached = new Promise((resolve) => {
      bench.output.setMode = () => new Promise((done) => resolve((finishMode = done)))
    })
    const poweringUp = power.on(specOf('B116XW03').timings[0].timing)
    await reached
    await power.off()
    const setOutput = vi.spyOn(bench.supply, 'setOutput')
    finishMode()
    await expect(poweringUp).rejects.toThrow(/switched off during its power-up/)
    expect(setOutput).not.toHaveBeenCalled()
    expect(panel.carrier.on).toBe(false)
  })

  test('when a scope that was slow to arm asks for its power cycle', async () => {
    const { lease, wizard, confirm, until, nextPrompt, panel } = await attended({
      checks: ['sequence']
    })
    await nextPrompt()
    const armed = new Promise((resolve) => {
      lease.bench.scope.capture = (_, stimulus) => {
        resolve(stimulus)
        return Promise.reject(new BenchError('timeout', 'The scope is slow.'))
      }
    })
    await confirm()
    const stimulus = await armed
    await until(paused)
    const on = vi.spyOn(lease.power, 'on')
    await wizard.cancel()
    await expect(stimulus()).rejects.toThrow()
    expect(on).not.toHaveBeenCalled()
    expect(panel.carrier.on).toBe(false)
  })
})

describe('good starts', () => {
  test('fail a virtual panel that starts badly', async () => {
    const { finish } = await attended({ checks: ['starts'], faults: ['bad-starts'] })
    expect(resultOf(await finish(), 'starts.good').verdict).toBe('fail')
  })

  test('remember a bad one across a pause, and fail on it even if the rest are skipped', async () => {
    const { wizard, confirmUntil, nextPrompt, until, finish } = await attended({
      checks: ['starts'],
      faults: ['bad-starts']
    })
    const { prompt } = await confirmUntil(/Did the panel start.*virtual panel: no/)
    wizard.answer({ promptId: prompt.id, answer: { kind: 'choice', id: 'no' } })
    await until((progress) => progress.prompt?.id > prompt.id)
    wizard.pause()
    await until(paused)
    wizard.skip({ reason: 'Seen enough', wholeCheck: false })
    await nextPrompt()
    expect(resultOf(await finish(), 'starts.good').verdict).toBe('fail')
  })

  test.each([
    ['the same on both', [0.002, 0.002]],
    ['zero on black', [0, 0.002]]
  ])('are an error when a capped meter reads %s', async (_, [black, white]) => {
    const { lease, runner, finish } = await attended({ checks: ['starts'] })
    const shown = () => runner.parts.status.shown.pattern
    lease.bench.meter.read = async () => ({ luminanceCdM2: shown() === 'black' ? black : white })
    expect(resultOf(await finish(), 'starts.good').verdict).toBe('error')
  })

  test("are cycled by hand when the supply feeds only the backlight's rail", async () => {
    const { lease, confirmUntil, nextPrompt } = await attended({ checks: ['starts'] })
    await nextPrompt()
    delete lease.bench.setup.supply.rails.vdd
    const { prompt } = await confirmUntil(/Switch the panel off|Every step/)
    expect(prompt.text).toMatch(/Switch the panel off/)
  })
})

test('a ghost looked for too late cannot pass, and only the end of the ageing is repeated', async () => {
  const { sticking } = specOf('B160HW02').limits
  const spec = { ...specOf('B116XW03'), limits: { sticking } }
  const { wizard, lease, confirmUntil, until, finish } = await attended({
    spec,
    checks: ['sticking']
  })
  const over = await confirmUntil(/ageing is over/)
  wizard.answer({ promptId: over.prompt.id, answer: { kind: 'choice', id: 'yes' } })
  const { prompt } = await until((progress) => /ghost/.test(progress.prompt?.text))
  const { clock } = lease.bench
  await clock.sleep(20 * 60_000)
  wizard.answer({ promptId: prompt.id, answer: { kind: 'choice', id: 'no' } })
  expect((await until(paused)).problem).toMatch(/20 min late/)
  const pausedAtMs = clock.nowMs()
  expect(resultOf(await finish(), 'sticking').verdict).toBe('pass')
  expect((clock.nowMs() - pausedAtMs) / 3_600_000).toBeCloseTo(1.5, 1)
})

test('a backlight that the output left turned down is turned up', async () => {
  const { runner, lease, stored } = await launchVirtual({ checks: ['luminance'], output: 'gud' })
  lease.virtual.panel.setBacklight(20)
  await runner.done
  expect(resultOf(stored(), 'luminance.white').verdict).toBe('pass')
})

test('lost video puts out a backlight that the supply does not feed, so it is warmed again', async () => {
  const { lease, confirm, nextPrompt, until, finish } = await attended({
    panel: 'B164RW01 V0',
    checks: ['warm-up', 'luminance']
  })
  const { usb, adapter } = lease.virtual
  await confirm()
  await nextPrompt()
  usb.unplug(adapter)
  await confirm()
  await until(({ wait }) => /plugged in again/.test(wait?.text))
  usb.plug(adapter)
  await until(({ state }) => state === 'running')
  const run = await finish()
  expect(stepIds(run).filter((id) => id === 'warm-up')).toHaveLength(2)
  expect(run.score).toMatchObject({ verdict: 'pass', deviations: [] })
})

test('without a scope the inrush is typed in, and a stray minus or a value in amperes is refused', async () => {
  const { lease, wizard, confirmUntil, finish } = await attended({ checks: ['supply'] })
  lease.bench.scope = undefined
  const { prompt } = await confirmUntil(/peak current/)
  for (const slip of [-2500, 2.5]) {
    const answer = { kind: 'numbers', values: { 'supply.vdd.inrush': slip } }
    expect(() => wizard.answer({ promptId: prompt.id, answer })).toThrow(/at least 20/)
  }
  expect((await finish()).score.verdict).toBe('pass')
})
