import { PassThrough, Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { runCli } from '@main/cli/program'
import { writeFileAtomic } from '@main/support/files'
import { openWorkbench, resultOf } from '../../support/runs'
import { tempDir } from '../../support/temp'

const START = ['run', '--panel', 'B116XW03', '--serial', 'H1', '--bench', 'Hand']

/** A data folder with a bench that has no instruments, and a plan of one white and one black. */
async function station() {
  const data = tempDir()
  await writeFileAtomic(
    `${data}/benches/hand.yaml`,
    'formatVersion: 1\nname: Hand\noutput: { driver: manual }\nmeter: { driver: typed }\n'
  )
  const { plans } = openWorkbench(data).context
  await plans.save({ name: 'contrast', checks: ['contrast'] })
  await plans.save({ name: 'warm', checks: ['warm-up'] })
  return data
}

async function command(data, args, stdin, onPrinted = () => undefined) {
  let stdout = ''
  const streams = { stdin, stderr: onPrinted, stdout: (text) => (stdout += text) }
  const code = await runCli([...args, '--json', '--data', data], streams)
  return { code, json: JSON.parse(stdout) }
}

/** At a keyboard. `reply` gives a line for a text that is printed, or null to close the input. */
function converse(data, args, reply) {
  const stdin = Object.assign(new PassThrough(), { isTTY: true })
  return command(data, args, stdin, (text) => {
    const line = reply(text)
    if (line !== undefined)
      setImmediate(() => (line === null ? stdin.end() : stdin.write(`${line}\n`)))
  })
}

const byHand = async (flags, reply) => converse(await station(), [...START, ...flags], reply)
const piped = (data, args, text) => command(data, args, Readable.from([text]))

/** Confirms everything, types these values, and then closes the input. */
const typing =
  (...values) =>
  (text) => {
    if (text.includes('[Enter')) return ''
    return /Type, with|plain number/.test(text) ? (values.shift() ?? null) : undefined
  }

/** The lines that a person gives in such a run, as a script would send them ahead. */
async function transcript(flags, reply) {
  const lines = []
  await byHand(flags, (text) => {
    const line = reply(text)
    if (line !== undefined) lines.push(`${line}\n`)
    return line
  })
  return lines.join('')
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

test('closed input interrupts the run, and resume finishes it', async () => {
  const data = await station()
  const first = await converse(data, [...START, '--plan', 'contrast'], typing('2,000', '208,5'))
  expect(first).toMatchObject({ code: 3, json: { state: 'open', simulated: false } })

  const second = await converse(data, ['resume', 'latest'], typing('0.5'))
  expect(second.code).toBe(0)
  expect(resultOf(second.json, 'contrast').value).toBe(417)
})

test('piped lines answer in turn, and none moves up to the place of a refused one', async () => {
  const args = [...START, '--plan', 'contrast']
  const script = await transcript(['--plan', 'contrast'], typing('200', '0.4'))
  const data = await station()
  expect(resultOf((await piped(data, args, script)).json, 'contrast').value).toBe(500)

  const { json } = await piped(data, args, script.replace('200', '2oo\n300'))
  expect(json.state).toBe('open')
  expect(openWorkbench(data).context.store().getRun(json.id).readings).toEqual([])
})

test('a piped "end" waits for the warm-up that it is meant for', async () => {
  const person = typing('200', '200', '200')
  const script = await transcript(['--plan', 'warm'], (text) =>
    /^Waiting 30 min/.test(text) ? 'end' : person(text)
  )
  const { json } = await piped(await station(), [...START, '--plan', 'warm'], script)
  expect(json).toMatchObject({ state: 'finished', deviations: [expect.stringMatching(/warm/i)] })
})
