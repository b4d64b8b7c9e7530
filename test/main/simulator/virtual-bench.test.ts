import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { limitsOf } from '@shared/spec/limits'
import { figuresOf } from '@main/runs/score'
import { openWorkbench, resultOf, virtualRun } from '../../support/runs'
import { datasheetSpecs, specOf } from '../../support/specs'

const idsWith = (run, ...verdicts) =>
  run.score.results.filter(({ verdict }) => verdicts.includes(verdict)).map(({ id }) => id)
const B116 = 'B116XW03 V0'

describe.each(datasheetSpecs())('a virtual $model', (spec) => {
  const { model: panel } = spec

  test('passes the optical plan on any seed', async () => {
    const workbench = openWorkbench()
    await fc.assert(
      fc.asyncProperty(fc.integer(), async (seed) => {
        const run = await virtualRun({ workbench, panel, seed })
        expect(idsWith(run, 'fail', 'error', 'not-measured')).toEqual([])
        expect(run).toMatchObject({ simulated: true, score: { verdict: 'pass', deviations: [] } })
      }),
      { numRuns: 3, endOnFailure: true }
    )
  })

  test('passes the full plan, which reaches every limit or says why it cannot', async () => {
    const run = await virtualRun({ panel, plan: 'full' })
    expect(idsWith(run, 'fail', 'error', 'not-measured')).toEqual([])
    expect(run.score.verdict).toBe('pass')
    const { results, untestable } = run.score
    const accounted = [...results, ...untestable.filter(({ reason }) => reason)].map(({ id }) => id)
    expect(accounted).toEqual(expect.arrayContaining(Object.keys(spec.limits)))
    expect(new Set(accounted).size).toBe(accounted.length)
    expect(figuresOf(run, run.readings).map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['map', 'cie', 'plot', 'matrix'])
    )
  })

  test.each([
    ['dim', /^luminance\./],
    ['dark-corner', /^uniformity\./],
    ['light-leak', /^contrast$/],
    ['crosstalk', /^crosstalk$/],
    ['slow', /^response\./],
    ['tint', /^color\.white\./]
  ])('with the fault %s fails %s and nothing else', async (fault, ids) => {
    // Each fault has a seed of its own, so that the other limits are met on six more panels.
    const seed = Buffer.from(fault).readUIntBE(0, 3)
    const run = await virtualRun({ panel, faults: [fault], seed })
    const failed = idsWith(run, 'fail', 'error', 'not-measured')
    expect(failed.filter((id) => !ids.test(id))).toEqual([])
    // One datasheet gives contrast no minimum, and one states no crosstalk.
    const limited = Object.entries(spec.limits).some(
      ([id, { min, max }]) => ids.test(id) && (min ?? max)
    )
    expect(failed.length > 0).toBe(limited)
  })

  const videoToBacklight = limitsOf(spec, 'interval').find(
    ({ method: { from, to } }) => from.signal === 'video' && to.signal === 'backlight'
  )
  test.each([
    ['wrong-edid', 'edid', 'edid.differences'],
    ['early-backlight', 'sequence', videoToBacklight?.id ?? 'sequence.driven-while-off'],
    [
      'overcurrent',
      'supply',
      limitsOf(spec, 'supply').find(({ method }) => method.quantity === 'current').id
    ],
    ['jeida', 'link', 'link.mapping'],
    ['swapped-links', 'link', 'link.order'],
    ['limited-range', 'link', 'link.mapping']
  ])('with the fault %s, the check %s fails %s', async (fault, check, id) => {
    expect(
      idsWith(await virtualRun({ panel, checks: [check], faults: [fault] }), 'fail')
    ).toContain(id)
  })
})

test('one seed is one panel, and another seed another', async () => {
  const luminance = async (seed) =>
    resultOf(await virtualRun({ seed, checks: ['luminance'] }), 'luminance.white').value
  expect(await luminance(7)).toBe(await luminance(7))
  expect(await luminance(7)).not.toBe(await luminance(8))
})

test('limited range is a bench error that is caught before it can fail the panel', async () => {
  const run = await virtualRun({ panel: B116, faults: ['limited-range'] })
  expect(run.score.verdict).toBe('incomplete')
  expect(resultOf(run, 'contrast')).toMatchObject({
    verdict: 'error',
    reason: expect.stringMatching(/16 to 235/)
  })
})

test('a mode beyond DisplayLink is not measured, with the reason, and the wire is recorded', async () => {
  const run = await virtualRun({
    panel: 'B160HW02 V0',
    checks: ['luminance', 'modes'],
    output: 'displaylink'
  })
  expect(resultOf(run, 'luminance.white').verdict).toBe('pass')
  expect(resultOf(run, 'luminance.white@3d')).toMatchObject({
    verdict: 'not-measured',
    reason: expect.stringMatching(/288 MHz/)
  })
  expect(run.score.verdict).toBe('incomplete')
  expect(run.bench.wire).toMatchObject({ format: 'RGB888', timing: { pixelClockKHz: 144_000 } })
})

test('guarded acceptance passes a healthy panel on the optical plan', async () => {
  const run = await virtualRun({ panel: B116, decisionRule: 'guarded' })
  expect(idsWith(run, 'fail', 'error', 'not-measured')).toEqual([])
})

test('an 8-bit spec with no timing, rails or EDID can be run', async () => {
  const { limits, ...base } = specOf(B116)
  const optical = Object.entries(limits).filter(([id]) =>
    /^(luminance|uniformity|contrast|color|cross|response)/.test(id)
  )
  const spec = {
    ...base,
    depthBits: 8,
    crosstalkLevel: 127,
    timings: [],
    rails: [],
    connectors: [],
    edid: undefined,
    limits: Object.fromEntries(optical)
  }
  for (const plan of ['optical', 'full'])
    expect(idsWith(await virtualRun({ spec, plan }), 'fail', 'error')).toEqual([])
})
