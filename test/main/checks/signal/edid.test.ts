import { describe, expect, it } from 'vitest'
import { edidCheck } from '@main/checks/signal/edid'
import { Readings } from '@main/checks/readings'
import { resultOf, virtualRun } from '../../../support/runs'
import { specOf } from '../../../support/specs'

const outcomes = (spec, value) =>
  edidCheck.results({ spec, readings: new Readings([{ stepId: 'edid', value }]) })
const read = (text) => ({ kind: 'text', text })

describe('the EDID check', () => {
  it.each([
    [[], 'pass'],
    [['wrong-edid'], 'fail']
  ])('with the faults %j has the verdict %s', async (faults, verdict) => {
    const run = await virtualRun({ checks: ['edid'], faults })
    expect([resultOf(run, 'edid.differences').verdict, run.score.verdict]).toEqual([
      verdict,
      // An EDID is no limit of the datasheet, so it cannot pass a run alone.
      verdict === 'pass' ? 'incomplete' : verdict
    ])
  })

  it('only informs where the spec has no EDID', () => {
    const { edid, ...spec } = specOf('B116XW03')
    expect(outcomes(spec, read(edid))).toMatchObject([
      { id: 'edid.checksum', value: 0, own: { max: undefined }, reason: 'AUO 305C AUO B116XW03 V0' }
    ])
  })

  it('does not judge what the output did not read', () => {
    const spec = specOf('B160HW02')
    expect(outcomes(spec, read(spec.edid.slice(0, 256)))).toMatchObject([
      { verdict: 'not-measured' },
      { verdict: 'not-measured' }
    ])
    expect(outcomes(spec, { kind: 'skipped', reason: 'No DDC.' })[0]).toMatchObject({
      verdict: 'not-measured',
      reason: 'No DDC.'
    })
    expect(outcomes(spec, read('ff'.repeat(128)))[0]).toMatchObject({ verdict: 'error' })
  })

  it("does not hold a datasheet's wrong checksum against the panel", () => {
    const spec = specOf('B116XW03')
    const misprinted = { ...spec, edid: `${spec.edid.slice(0, -2)}00` }
    expect(outcomes(misprinted, read(spec.edid))).toMatchObject([{ value: 0 }, { value: 0 }])
    expect(outcomes(spec, read(misprinted.edid))).toMatchObject([{ value: 1 }, { value: 1 }])
  })
})
