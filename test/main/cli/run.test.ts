import { expect, test } from 'vitest'
import { writeFileAtomic } from '@main/support/files'
import { cli } from '../../support/cli'
import { openWorkbench, resultOf } from '../../support/runs'
import { tempDir } from '../../support/temp'

const run = (...more) =>
  cli('run', '--panel', 'b116xw03', '--serial', 'A1', '--bench', 'sim', ...more)

test('a pass exits 0 with the JSON of the contract', async () => {
  const { code, json } = await run('--json', '--seed', '3')
  expect(code).toBe(0)
  expect(json).toMatchObject({ id: expect.any(String), verdict: 'pass', simulated: true })
  expect(resultOf(json, 'luminance.white')).toMatchObject({
    value: expect.any(Number),
    unit: 'cd/m²',
    verdict: 'pass'
  })
})

test('a failed panel exits 1, and the text says SIMULATED and what the verdict leaves out', async () => {
  const { code, stdout } = await run('--fault', 'dim')
  expect(code).toBe(1)
  expect(stdout).toMatch(/^FAIL \(SIMULATED\): B116XW03 V0, serial A1/m)
  expect(stdout).toMatch(/^The verdict leaves out \d+ more limits outside the optical plan/m)
})

test('a bench error exits 3', async () => {
  expect((await run('--fault', 'limited-range')).code).toBe(3)
})

test.each([
  [['--fault', 'gremlins'], /no fault "gremlins". Use one of: dim/],
  [['--plan', 'quick'], /no plan "quick". Use one of: optical, full/],
  [['--seed', 'x'], /Give a whole number/],
  [['--seed', '1.5'], /Give a whole number/],
  [['--warm-up', '1,000'], /Type 1000 or 1\.000/],
  [['--humidity', '120'], /humidityPercent" takes at most 100\./],
  [['--serial', ' '], /serial number/],
  [['--bench', 'nowhere'], /no bench "nowhere"/],
  [['--stress', 'shock'], /--after and --stress together/]
])('%j exits 2, says why in JSON too, and stores nothing', async (flags, message) => {
  const data = tempDir()
  const { code, json } = await run(...flags, '--json', '--data', data)
  expect(code).toBe(2)
  expect(json.error.message).toMatch(message)
  expect((await cli('runs', '--json', '--data', data)).json).toEqual([])
})

test('a run after a stress is paired with the same panel only', async () => {
  const data = tempDir()
  const before = (await run('--json', '--data', data)).json
  const paired = ['--after', before.id, '--stress', 'Drop from 1 m', '--json', '--data', data]
  expect((await run(...paired, '--serial', 'B2')).json.error.message).toMatch(/of panel A1, not B2/)
  const { id } = (await run(...paired)).json
  expect(openWorkbench(data).context.store().getRun(id).stress).toMatchObject({
    beforeRunId: before.id,
    title: 'Drop from 1 m'
  })
})

test('a simulated run is not paired with a real one', async () => {
  const data = tempDir()
  await writeFileAtomic(`${data}/readings.csv`, 'pattern,luminance\nwhite,200\n')
  const files = ['--serial', 'A1', '--data', data, `${data}/readings.csv`]
  await cli('evaluate', '--panel', 'B116XW03', ...files)
  const { code, stderr } = await run('--after', 'latest', '--stress', 'Drop', '--data', data)
  expect([code, stderr]).toEqual([2, expect.stringContaining('was of a real panel')])
})

test('a built-in plan runs although the file of saved plans is damaged', async () => {
  const data = tempDir()
  await writeFileAtomic(`${data}/plans.json`, '{"formatV')
  expect((await run('--plan', ' Optical', '--data', data)).code).toBe(0)
})
