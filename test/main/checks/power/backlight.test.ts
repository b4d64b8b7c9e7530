import { describe, expect, test } from 'vitest'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const lamp = specOf('B164RW01 V0')

const trace = (stepId, at) =>
  reading(stepId, {
    kind: 'trace',
    trace: {
      startS: 0,
      intervalS: 1e-7,
      channels: [
        {
          name: 'probe',
          values: Array.from({ length: 4000 }, (_, index) => at(index * 1e-7))
        }
      ]
    }
  })

describe('lamp', () => {
  const sine = (timeS) => Math.sin(2 * Math.PI * 50_000 * timeS)
  const valuesOf = (at) => {
    const score = scoreOf(lamp, ['backlight'], [trace('backlight/lamp', at)])
    return (name) => resultOf(score, `backlight.lamp.${name}`)
  }

  test('a clean sine has no asymmetry and a crest factor of root 2', () => {
    const result = valuesOf((timeS) => 6 * Math.SQRT2 * sine(timeS))
    expect(result('current').value).toBeCloseTo(6, 2)
    expect(result('frequency').value).toBeCloseTo(50, 1)
    expect(result('asymmetry').value).toBeCloseTo(0, 2)
    expect(result('distortion').value).toBeCloseTo(1.414, 2)
  })

  test('peaks of +9 and -7 mA fail both shape limits', () => {
    // RMS = sqrt((81 + 49) / 4) = 5.70; 2 / 5.70 = 35.1 %; 7 / 5.70 = 1.228.
    const result = valuesOf((timeS) => sine(timeS) * (sine(timeS) > 0 ? 9 : 7))
    expect(result('asymmetry')).toMatchObject({ value: expect.closeTo(35.1, 1), verdict: 'fail' })
    expect(result('distortion')).toMatchObject({ value: expect.closeTo(1.228, 2), verdict: 'fail' })
  })
})

test('a faint copy of the PWM, as a loose probe picks up, is an error', () => {
  const dutyAt = (highV) => {
    const pulses = trace('backlight/pwm', (timeS) => ((timeS * 20_000) % 1 < 0.5 ? highV : 0))
    return resultOf(scoreOf(specOf('B116XW03 V0'), ['backlight'], [pulses]), 'backlight.pwm.duty')
  }
  expect(dutyAt(3.3)).toMatchObject({ value: expect.closeTo(50, 0), verdict: 'pass' })
  expect(dutyAt(0.05).verdict).toBe('error')
})
