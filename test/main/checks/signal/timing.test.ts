import { describe, expect, it } from 'vitest'
import { Readings } from '@main/checks/readings'
import { timingCheck } from '@main/checks/signal/timing'
import { limitsOf } from '@shared/spec/limits'
import { resultOf, virtualRun } from '../../../support/runs'
import { specOf } from '../../../support/specs'

/** Takes every step with an operator who sees a picture where `holds` says. */
async function check(spec, holds, taken = Infinity) {
  const modes = []
  const context = {
    spec,
    bench: { output: { setMode: async (timing) => modes.push(timing) } },
    during: (_text, _deadlineMs, work) => work(),
    show: async () => undefined,
    ask: async () => ({ id: holds(modes.at(-1)) ? 'yes' : 'no' })
  }
  const readings = new Readings()
  for (const step of timingCheck.steps(spec).slice(0, taken))
    readings.add({ stepId: step.id, value: await step.take(context) })
  const outcomes = Object.fromEntries(
    timingCheck.results({ spec, readings }).map((outcome) => [outcome.id, outcome])
  )
  return { outcomes, modes }
}

describe('the timing check', () => {
  it('passes every limit of a dual-channel virtual panel, in the units of its datasheet', async () => {
    const run = await virtualRun({ panel: 'B164RW01 V0', checks: ['timing'] })
    expect(run.score.verdict).toBe('pass')
    expect(
      ['clock', 'h.total', 'v.total', 'corners'].map((id) => resultOf(run, `timing.${id}`).value)
    ).toEqual([53, 965, 912, 0])
  })

  it("gives the output's reason for the modes that it cannot carry", async () => {
    const run = await virtualRun({
      panel: 'B160HW02 V0',
      checks: ['timing'],
      output: 'displaylink'
    })
    const verdicts = (first) =>
      limitsOf(run.spec, 'timing')
        .filter(({ method }) => (method.timing === run.spec.timings[0].id) === first)
        .map(({ id }) => resultOf(run, id).verdict)
    expect(verdicts(true)).not.toContain('not-measured')
    expect(new Set(verdicts(false))).toEqual(new Set(['not-measured']))
    expect(resultOf(run, 'timing.picture').reason).toMatch(/needs 288 MHz/)
    expect(run.score.verdict).toBe('incomplete')
  })

  it('counts the corners that lose the picture, and ends in the first mode', async () => {
    const spec = specOf('B116XW03')
    const { outcomes, modes } = await check(spec, ({ pixelClockKHz }) => pixelClockKHz < 80_000)
    expect(outcomes['timing.corners']).toMatchObject({
      value: 4,
      own: { max: 0 },
      reason: expect.stringContaining('80 MHz')
    })
    expect(modes.at(-1)).toEqual(spec.timings[0].timing)
  })

  it('passes no value of a mode without a picture', async () => {
    const { outcomes } = await check(specOf('B116XW03'), () => false)
    expect([outcomes['timing.picture'].value, outcomes['timing.clock'].verdict]).toEqual([
      1,
      'not-measured'
    ])
  })

  it('does not pass a sweep that was cut short', async () => {
    const { outcomes } = await check(specOf('B116XW03'), () => true, 5)
    expect(outcomes['timing.corners'].verdict).toBe('not-measured')
  })

  it('does not pass ranges that the frame rate kept it from sweeping', async () => {
    const spec = specOf('B116XW03')
    const method = { kind: 'timing', timing: 'typical', quantity: 'refresh' }
    spec.limits['timing.refresh'] = { title: 'Rate', unit: 'Hz', min: 59.94, max: 59.94, method }
    expect((await check(spec, () => true)).outcomes['timing.corners']).toMatchObject({
      verdict: 'not-measured',
      own: { max: 0 },
      reason: expect.stringMatching(/not swept/)
    })
  })

  it("does not fail a panel for a mode outside the spec's own range", async () => {
    const spec = specOf('B116XW03')
    spec.timings[0].timing.pixelClockKHz = 60_000
    expect((await check(spec, () => true)).outcomes['timing.clock']).toMatchObject({
      verdict: 'not-measured',
      reason: expect.stringMatching(/Correct the spec/)
    })
  })

  it('needs an output that sets the clock and porches', () => {
    const output = { identity: { model: 'Monitor 2' }, capabilities: { customTiming: false } }
    expect(timingCheck.steps(specOf('B116XW03'))[0].obstacle({ output })).toMatch(
      /Monitor 2 cannot set/
    )
  })
})
