import { expect, test } from 'vitest'
import { falling, gapMs, rising } from '@main/benches/sequence-gaps'

const [from, to] = [falling('vdd'), rising('vdd')]
const FALLBACK_MS = 1000

function offTimeMs(...bounds) {
  const limits = bounds.map((each, index) => [
    `sequence.t${index}`,
    { ...each, unit: 'ms', method: { kind: 'interval', from, to } }
  ])
  return gapMs({ modes: {}, limits: Object.fromEntries(limits) }, from, to, FALLBACK_MS)
}

test('a gap meets every limit on it, as where a datasheet has one table for LVDS and one for eDP', () => {
  expect(offTimeMs({ min: 150 }, { min: 500 })).toBeGreaterThan(500)
  const withinBothMs = offTimeMs({ min: 100, max: 500 }, { max: 120 })
  expect(withinBothMs).toBeGreaterThan(100)
  expect(withinBothMs).toBeLessThan(120)
})

test('with no limit a gap is the typical time, or else the fallback', () => {
  expect(offTimeMs({ typ: 700 })).toBe(700)
  expect(offTimeMs()).toBe(FALLBACK_MS)
})
