import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { runCli } from '@main/cli/program'
import { writeFileAtomic } from '@main/support/files'
import { resultOf } from '../../support/runs'
import { tempDir } from '../../support/temp'

/** A run at a keyboard, on a bench with no instruments. `reply` is given each text that is printed. */
async function byHand(args, reply) {
  const data = tempDir()
  const bench = `${data}/hand.yaml`
  await writeFileAtomic(
    bench,
    'formatVersion: 1\nname: Hand\noutput: { driver: manual }\nmeter: { driver: typed }\n'
  )
  const stdin = Object.assign(new PassThrough(), { isTTY: true })
  let stdout = ''
  const stderr = (text) => {
    const line = reply(text)
    if (line !== undefined) setImmediate(() => stdin.write(`${line}\n`))
  }
  const run = ['run', '--panel', 'B116XW03', '--serial', 'H1', '--bench', bench]
  const streams = { stdin, stderr, stdout: (text) => (stdout += text) }
  const code = await runCli([...run, ...args, '--json', '--data', data], streams)
  return { code, json: JSON.parse(stdout) }
}

test('the full plan can be walked by hand to its end, with a skip typed during the warm-up', async () => {
  const marks = ['bright 250 40', 'bright 25 40']
  const printed = []
  const { code, json } = await byHand(['--plan', 'full'], (text) => {
    printed.push(text)
    if (/^Waiting 30 min/.test(text)) return 'Skip already warm'
    if (/Type "none"|off the panel/.test(text)) return marks.shift() ?? 'none'
    if (/\[yes\/no\]/.test(text)) return 'yes'
    if (/Type, with|capture file is picked|tries again/.test(text)) return 'skip no instrument'
    return text.includes('[Enter]') ? '' : undefined
  })
  expect(printed).toContainEqual(expect.stringMatching(/off the panel/))
  expect({ code, ...json }).toMatchObject({ code: 3, state: 'finished', verdict: 'incomplete' })
  expect(json.results.filter(({ verdict }) => ['fail', 'error'].includes(verdict))).toEqual([])
  expect(resultOf(json, 'starts.good').verdict).toBe('pass')
  expect(resultOf(json, 'defects.bright').value).toBe(1)
})

test('a mistyped command does not confirm a prompt', async () => {
  const printed = []
  const { json } = await byHand([], (text) => {
    printed.push(text)
    if (/no answer here/.test(text)) return 'cancel'
    return text.includes('[Enter]') ? 'cancle' : undefined
  })
  expect(json.state).toBe('cancelled')
  expect(printed.filter((text) => text.includes('[Enter]'))).toHaveLength(1)
})
