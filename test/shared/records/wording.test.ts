import { expect, it } from 'vitest'
import { coverageOf, tallyOf } from '@shared/records/wording'
import { sampleResult } from '../../support/sample-runs'

const limits = { a: { min: 1 }, b: { max: 2 }, c: { max: 3 }, life: { min: 9 }, usual: { typ: 4 } }
const coverage = (tested, untestable = []) =>
  coverageOf({
    run: { spec: { limits }, plan: { name: 'incoming' } },
    score: { results: tested.map((id) => ({ id })), untestable: untestable.map((id) => ({ id })) }
  })

it('says how many limits a verdict leaves out, and counts no typical value', () => {
  expect(coverage(['a'])).toBe('The verdict leaves out 3 more limits outside the incoming plan.')
  expect(coverage(['a', 'b'], ['life'])).toBe(
    'The verdict leaves out 1 more limit outside the incoming plan, and 1 more limit that cannot be tested.'
  )
  expect(coverage(['a', 'b', 'c', 'life'])).toBe('')
})

it('keeps marginal results apart from the counts that add up', () => {
  const results = [sampleResult({ value: 200 }), sampleResult({ value: 169, marginal: true })]
  expect(tallyOf(results)).toBe('1 of 2 limits met, 1 failed. Of these, 1 is marginal.')
})
