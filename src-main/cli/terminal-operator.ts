import { createInterface } from 'node:readline'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { InputError, messageOf } from '@shared/errors'
import type { Runner } from '../runs/runner/runner'
import type { RunStatus } from '../runs/runner/status'
import type { Session, Streams } from './session'
import { printable } from './table'
import { COMMANDS_HELP, questionOf, requireConfirmation, toAnswer } from './terminal-prompts'

type Shown = RunStatus['shown']

/** A run that is paused for a wait, as for an adapter to be plugged in, goes on by itself. */
const needsEnter = ({ state, wait }: Shown): boolean => state === 'paused' && !wait
const isAsking = (shown: Shown): boolean => shown.prompt !== undefined || needsEnter(shown)

function announcementOf(shown: Shown): string {
  const { prompt, wait, state, problem = 'Paused.' } = shown
  if (state === 'paused') return needsEnter(shown) ? `${problem} [Enter tries again]` : problem
  if (prompt) return questionOf(prompt)
  return wait?.end ? `Waiting ${Math.round(wait.deadlineMs / 60_000)} min for ${wait.text}.` : ''
}

/** Piped lines wait for their questions. Typed ones are meant for the step that is under way. */
function isDue(line: string, shown: Shown, { isTTY }: Streams['stdin']): boolean {
  if (isTTY || isAsking(shown)) return true
  return /^cancel$/i.test(line) || (/^end$/i.test(line) && shown.wait?.end !== undefined)
}

function obey(runner: Runner, line: string): void {
  const { status, prompter } = runner.parts
  const { prompt, wait, state } = status.shown
  const [first = '', ...rest] = line.split(/\s+/)
  const word = first.toLowerCase()
  if (word === 'cancel') void runner.stop('cancelled')
  else if (word === 'retake') runner.retake()
  else if (word === 'end') wait?.end?.()
  else if (word === 'skip' && rest.length === 0) throw new InputError('Give a reason: skip REASON.')
  else if (word === 'skip') runner.skip(rest.join(' '), false)
  else if (state === 'paused') {
    requireConfirmation(line)
    runner.unpause()
  } else if (prompt) prompter.answer(prompt.id, toAnswer(prompt, line))
}

/** Queues the lines of the input. Each line, and the end, wakes whoever waits on the status. */
function listen(stdin: Streams['stdin'], status: RunStatus) {
  const reader = createInterface({ input: stdin })
  const input = { lines: [] as string[], ended: false, close: () => reader.close() }
  reader.on('line', (text) => {
    const line = text.trim()
    // At a keyboard, a stray Enter must not answer a question that has not been asked yet.
    if (line || !stdin.isTTY || isAsking(status.shown)) input.lines.push(line)
    status.update()
  })
  reader.on('close', () => {
    input.ended = true
    status.update()
  })
  return input
}

/** Puts a run's prompts to a person at the terminal, until it ends. Closed input interrupts it. */
export async function attend({ stdin, stderr }: Session, runner: Runner): Promise<void> {
  const { status } = runner.parts
  const say = (text: string) => stderr(`${printable(text)}\n`)
  const input = listen(stdin, status)
  let announced = ''
  let done = false
  void runner.done.then(() => (done = true))

  say(COMMANDS_HELP)
  while (!done) {
    const { shown } = status
    const text = announcementOf(shown)
    if (text && `${shown.prompt?.id}${text}` !== announced) say(text)
    announced = `${shown.prompt?.id}${text}`

    const [line] = input.lines
    if (line !== undefined && isDue(line, shown, stdin)) {
      input.lines.shift()
      try {
        obey(runner, line)
      } catch (error) {
        // Lines sent ahead would each answer the question before their own.
        const dropped = input.lines.splice(0).length > 0
        say(messageOf(error) + (dropped ? ' The lines after it were not used.' : ''))
      }
    } else if (isAsking(shown) && input.ended) await runner.stop('interrupted')
    else await Promise.race([status.changed(), runner.done])
    // Lets the runner withdraw the prompt that was just answered.
    await nextTurn()
  }
  input.close()
}
