import { createInterface } from 'node:readline'
import { InputError, messageOf } from '@shared/errors'
import type { Answer, Field, Prompt } from '@shared/runs/prompt'
import type { Runner } from '../runs/runner/runner'
import type { Session } from './session'
import { printable } from './table'

const KEYS =
  'At any question, type "skip REASON", "retake" or "cancel". Type "end" to cut a long wait short.'

function question(prompt: Prompt): string {
  switch (prompt.kind) {
    case 'confirm':
      return `${prompt.text} [Enter]`
    case 'numbers': {
      const name = ({ label, unit, optional }: Field) =>
        `${label}${unit ? ` in ${unit}` : ''}${optional ? ' (optional)' : ''}`
      return `${prompt.text}\nType, with spaces between: ${prompt.fields.map(name).join('; ')}`
    }
    case 'choice':
      return `${prompt.text} [${prompt.choices.map(({ id }) => id).join('/')}]`
    case 'marks':
      return `${prompt.text} Type "none", or marks such as "bright 25 40; dark 80 10" (bright, dark or blemish, then % from the left and from the top).`
    case 'capture':
      return `${prompt.text}\nA capture file is picked in the app, or given to "panelbench evaluate" later. Type "skip REASON".`
  }
}

function toNumber(word: string): number {
  const value =
    /^-?\d{1,3},\d{3}$/.test(word) && !/^-?0,/.test(word) ? NaN : Number(word.replace(',', '.'))
  if (Number.isFinite(value)) return value
  throw new InputError(`"${word}" is not a plain number. Type it as 1234.5.`)
}

function toMark(text: string) {
  const [name, x = '', y = ''] = text.trim().split(/\s+/)
  const type = (['bright', 'dark', 'blemish'] as const).find((known) => known === name)
  if (!type || !y)
    throw new InputError(`"${text.trim()}" is not a mark. Type one as: bright 25 40.`)
  const position = { x: toNumber(x) / 100, y: toNumber(y) / 100 }
  if (Object.values(position).every((share) => share >= 0 && share <= 1)) return { type, position }
  throw new InputError(`"${text.trim()}" is off the panel. Give its place in %, from 0 to 100.`)
}

function toAnswer(prompt: Prompt, line: string): Answer {
  const words = line.split(/\s+/).filter(Boolean)
  switch (prompt.kind) {
    case 'confirm':
      // A mistyped command, or a reading typed too early, must not confirm that the meter is aimed.
      if (/^(y|yes|ok)?$/i.test(line)) return { kind: 'confirm' }
      throw new InputError(`"${line}" is no answer here. Press Enter when it is done. ${KEYS}`)
    case 'numbers': {
      if (words.length > prompt.fields.length)
        throw new InputError(`Type at most ${prompt.fields.length} numbers.`)
      const entries = words.map((word, index) => [prompt.fields[index]?.id, toNumber(word)])
      return { kind: 'numbers', values: Object.fromEntries(entries) }
    }
    case 'choice':
      return { kind: 'choice', id: line.toLowerCase() }
    case 'marks':
      return { kind: 'marks', marks: line === 'none' ? [] : line.split(';').map(toMark) }
    case 'capture':
      throw new InputError('Type "skip REASON" to go on without a capture.')
  }
}

function obey(runner: Runner, line: string): void {
  const { status, desk } = runner.parts
  const { prompt, wait, state } = status.shown
  const [first = '', ...rest] = line.split(/\s+/)
  const word = first.toLowerCase()
  if (word === 'cancel') void runner.stop('cancelled')
  else if (word === 'retake') runner.retake()
  else if (word === 'end') wait?.end?.()
  else if (word === 'skip' && rest.length === 0) throw new InputError('Give a reason: skip REASON.')
  else if (word === 'skip') runner.skip(rest.join(' '), false)
  else if (state === 'paused') runner.unpause()
  else if (prompt) desk.answer(prompt.id, toAnswer(prompt, line))
}

/** Puts a run's prompts to a person at the terminal, until it ends. Closed input interrupts it. */
export async function attend(session: Session, runner: Runner): Promise<void> {
  const { status } = runner.parts
  const say = (text: string) => session.stderr(`${printable(text)}\n`)
  const lines: string[] = []
  let [closed, ended, said] = [false, false, '']
  const input = createInterface({ input: session.stdin })
  input.on('line', (line) => {
    // At a keyboard, a stray Enter must not answer a question that has not been asked yet.
    const { prompt, state } = status.shown
    if (!session.stdin.isTTY || prompt || state === 'paused' || line.trim()) lines.push(line.trim())
    status.update()
  })
  input.on('close', () => {
    closed = true
    status.update()
  })
  void runner.done.then(() => {
    ended = true
    status.update()
  })

  say(KEYS)
  while (!ended) {
    const { prompt, wait, state, problem } = status.shown
    const paused = state === 'paused' && !wait
    let text = prompt ? question(prompt) : ''
    if (state === 'paused') text = `${problem ?? 'Paused.'}${paused ? ' [Enter tries again]' : ''}`
    else if (!prompt && wait?.end)
      text = `Waiting ${Math.round(wait.deadlineMs / 60_000)} min for ${wait.text}.`
    if (text && `${prompt?.id}${text}` !== said) say(text)
    said = `${prompt?.id}${text}`

    const asked = prompt !== undefined || paused
    // Piped lines wait for their questions. Typed ones are meant for the step that is under way.
    const urgent = session.stdin.isTTY || /^(end|cancel)$/i.test(lines[0] ?? '')
    const line = asked || urgent ? lines.shift() : undefined
    const changed = status.changed()
    try {
      if (line !== undefined) obey(runner, line)
      else if (asked && closed) void runner.stop('interrupted')
    } catch (error) {
      say(messageOf(error))
      continue
    }
    await Promise.race([changed, runner.done])
    // Lets the runner withdraw the prompt that was just answered.
    await new Promise(setImmediate)
  }
  input.close()
}
