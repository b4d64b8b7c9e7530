import { describe, expect, it } from 'vitest'
import { resultOf, virtualRun } from '../../../support/runs'

const runWith = (fault, check) => virtualRun({ checks: [check], faults: [fault] })

describe('faults of light on the virtual bench', () => {
  it('fails a slow tail, once the window is long enough for it', async () => {
    // The tail of 14 % takes 120 ln 1.4 = 40.4 ms to fall to 10 %, and the other edge is about 3 ms.
    const total = resultOf(await runWith('slow-tail', 'response'), 'response.total')
    expect(total.verdict).toBe('fail')
    expect(Math.abs(total.value - 43.5)).toBeLessThan(4)
  })

  it.each([
    ['saturated-sensor', /clipped .*lower the gain/],
    ['ac-coupled', /DC-coupled/],
    ['aliased-pwm', /aliased .*full duty/],
    ['ripple', /noisy|unsettled/]
  ])('declines the response under %s', async (fault, reason) => {
    const total = resultOf(await runWith(fault, 'response'), 'response.total')
    expect(total.reason).toMatch(reason)
    expect(['error', 'not-measured']).toContain(total.verdict)
  })

  it('declines flicker under aliased PWM', async () => {
    expect(resultOf(await runWith('aliased-pwm', 'flicker'), 'flicker.jeita')).toMatchObject({
      reason: expect.stringMatching(/aliased/)
    })
  })
})
