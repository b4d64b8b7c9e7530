import { PassThrough } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { runCli } from '@main/cli/program'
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

test('a failed panel exits 1, and the text says SIMULATED', async () => {
  const { code, stdout } = await run('--fault', 'dim')
  expect(code).toBe(1)
  expect(stdout).toMatch(/^FAIL \(SIMULATED\): B116XW03 V0, serial A1/m)
})

test('a bench error exits 3', async () => {
  expect((await run('--fault', 'limited-range')).code).toBe(3)
})

test.each([
  [['--fault', 'gremlins'], /no fault "gremlins". Use one of: dim/],
  [['--plan', 'quick'], /no plan "quick". Use one of: optical, full/],
  [['--seed', 'x'], /Give a number/],
  [['--seed', '1.5'], /Give a whole number/],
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

describe('at a terminal, with a generator and a meter worked by hand', () => {
  /** Answers each question as it is printed, from `reply`; undefined closes the input. */
  async function converse(data, args, reply) {
    const stdin = new PassThrough()
    let stdout = ''
    const stderr = (text) => {
      if (!/\[Enter|Type, with|plain number/.test(text)) return
      const line = reply(text)
      setImmediate(() => (line === undefined ? stdin.end() : stdin.write(`${line}\n`)))
    }
    const streams = { stdin, stderr, stdout: (text) => (stdout += text) }
    const code = await runCli([...args, '--json', '--data', data], streams)
    return { code, json: JSON.parse(stdout) }
  }

  test('closed input interrupts the run, and resume finishes it', async () => {
    const data = tempDir()
    await writeFileAtomic(
      `${data}/hand.yaml`,
      'formatVersion: 1\nname: Hand\noutput: { driver: manual }\nmeter: { driver: typed }\n'
    )
    await openWorkbench(data).context.plans.save({ name: 'contrast', checks: ['contrast'] })
    const typing =
      (...values) =>
      (text) =>
        text.includes('[Enter') ? '' : values.shift()

    const start = [
      'run',
      '--panel',
      'B116XW03',
      '--serial',
      'H1',
      '--bench',
      `${data}/hand.yaml`,
      '--plan',
      'contrast'
    ]
    const first = await converse(data, start, typing('2,000', '208,5'))
    expect(first).toMatchObject({ code: 3, json: { state: 'open', simulated: false } })

    const second = await converse(data, ['resume', 'latest'], typing('0.5'))
    expect(second.code).toBe(0)
    expect(resultOf(second.json, 'contrast').value).toBe(417)
  })
})
