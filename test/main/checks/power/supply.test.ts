import { describe, expect, test } from 'vitest'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const spec = specOf('B164RW01 V0')

describe('supply', () => {
  const onBlack = (values) =>
    scoreOf(spec, ['supply'], [reading('supply/vdd/black', { kind: 'numbers', values })])

  test('power is voltage times current, on the pattern that the datasheet names', () => {
    const score = onBlack({ volts: 3.5, milliamps: 550 })
    expect(resultOf(score, 'supply.vdd.current').verdict).toBe('pass')
    expect(resultOf(score, 'supply.vdd.power')).toMatchObject({ value: 1.925, verdict: 'fail' })
    expect(resultOf(score, 'supply.vdd.current.typical').verdict).toBe('not-measured')
  })

  test('neither an open circuit nor a supply in current limit can pass', () => {
    expect(resultOf(onBlack({ volts: 3.3, milliamps: 0 }), 'supply.vdd.current').verdict).toBe(
      'error'
    )
    expect(
      resultOf(onBlack({ volts: 2, milliamps: 300, limiting: 1 }), 'supply.vdd.current').verdict
    ).toBe('not-measured')
  })

  describe('inrush', () => {
    /** 10 ms at 10 µs, with VDD rising from 1 ms on, and one spike of current. */
    function inrush(peakMa, { rampMs = 0.6, clipped = false } = {}) {
      const over = (at) => Array.from({ length: 1000 }, (_, index) => at(index / 100))
      const channels = [
        { name: 'vdd', values: over((ms) => 3.3 * Math.min(1, Math.max(0, (ms - 1) / rampMs))) },
        { name: 'vdd.current', values: over((ms) => (ms === 1.5 ? peakMa : 0)), clipped }
      ]
      const taken = reading('supply/supply.vdd.inrush', {
        kind: 'trace',
        trace: { startS: 0, intervalS: 1e-5, channels }
      })
      return resultOf(scoreOf(spec, ['supply'], [taken]), 'supply.vdd.inrush')
    }

    test('is the peak, with the probe either way round', () => {
      expect(inrush(-1600)).toMatchObject({ value: 1600, verdict: 'fail' })
      expect(inrush(1400).verdict).toBe('pass')
    })

    test('cannot pass on a flat or clipped trace', () => {
      expect(inrush(2).verdict).toBe('error')
      expect(inrush(1400, { clipped: true }).verdict).toBe('not-measured')
    })

    test("cannot pass on a slower rise than the datasheet's, but can fail", () => {
      expect(inrush(1400, { rampMs: 5 })).toMatchObject({
        verdict: 'not-measured',
        reason: expect.stringMatching(/rose in 4.0 ms/)
      })
      expect(inrush(1600, { rampMs: 5 }).verdict).toBe('fail')
    })
  })
})
