import { InputError } from '@shared/errors'
import type { Answer, Field, Prompt } from '@shared/runs/prompt'
import { numberAdvice, parseTypedNumber } from '@shared/typed-number'

// A prompt as text, and a typed line as its answer.

export const COMMANDS_HELP =
  'At any question, type "skip REASON", "retake" or "cancel". Type "end" to cut a long wait short.'

export function questionOf(prompt: Prompt): string {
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
  const value = parseTypedNumber(word) ?? NaN
  if (Number.isNaN(value))
    throw new InputError(`"${word}" is not a plain number. ${numberAdvice(word)}`)
  return value
}

function toMark(text: string) {
  const [name, x = '', y = ''] = text.trim().toLowerCase().split(/\s+/)
  const type = (['bright', 'dark', 'blemish'] as const).find((known) => known === name)
  if (!type || !y)
    throw new InputError(`"${text.trim()}" is not a mark. Type one as: bright 25 40.`)
  const position = { x: toNumber(x) / 100, y: toNumber(y) / 100 }
  if (Object.values(position).every((share) => share >= 0 && share <= 1)) return { type, position }
  throw new InputError(`"${text.trim()}" is off the panel. Give its place in %, from 0 to 100.`)
}

/** A mistyped command, or a reading typed too early, must not confirm that the meter is aimed. */
export function requireConfirmation(line: string): void {
  if (!/^(y|yes|ok)?$/i.test(line))
    throw new InputError(
      `"${line}" is no answer here. Press Enter when it is done. ${COMMANDS_HELP}`
    )
}

export function toAnswer(prompt: Prompt, line: string): Answer {
  const words = line.split(/\s+/).filter(Boolean)
  switch (prompt.kind) {
    case 'confirm':
      requireConfirmation(line)
      return { kind: 'confirm' }
    case 'numbers': {
      if (words.length > prompt.fields.length)
        throw new InputError(`Type at most ${prompt.fields.length} numbers.`)
      const entries = words.map((word, index) => [prompt.fields[index]?.id, toNumber(word)])
      return { kind: 'numbers', values: Object.fromEntries(entries) }
    }
    case 'choice':
      return { kind: 'choice', id: line.toLowerCase() }
    case 'marks':
      return { kind: 'marks', marks: /^none$/i.test(line) ? [] : line.split(';').map(toMark) }
    case 'capture':
      throw new InputError('Type "skip REASON" to go on without a capture.')
  }
}
