import { expect, it } from 'vitest'
import { cli } from '../../../support/cli'
import { storeWith } from '../../../support/records'
import { sampleResult } from '../../../support/sample-runs'

const white = (value) => sampleResult({ value })

it('compares a run with another, or with the golden unit', async () => {
  const { dataDir } = storeWith(
    { id: 'gold', results: [white(200), sampleResult({ id: 'contrast' })] },
    { id: 'sim', simulated: true },
    { id: 'new', results: [white(150)] }
  )
  const runs = (...args) => cli('runs', ...args, '--json', '--data', dataDir)
  expect((await runs('compare', 'new')).json.error.message).toMatch(/no golden unit/)
  await runs('golden', 'gold')
  await runs('golden', 'sim')
  const { reference, results } = (await runs('compare', 'new')).json
  expect(reference.id).toBe('gold')
  expect(results.map(({ id, change, changePercent }) => [id, change, changePercent])).toEqual([
    ['luminance.white', -50, -25],
    ['contrast', undefined, undefined]
  ])
  expect((await runs('compare', 'new', 'sim')).json.cautions.join()).toMatch(/SIMULATED/)
})
