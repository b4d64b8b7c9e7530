import { InputError } from '@shared/errors'
import type { Answer, Operator, Prompt } from '@shared/runs/prompt'
import { visiblyWithin } from './deadline'
import type { RunStatus } from './status'

/** A prompt left this long pauses the run. */
export const ANSWER_DEADLINE_MS = 30 * 60_000

// Shared by all runs, so that a late key press cannot answer the next run's prompt.
let lastPromptId = 0

function validate(prompt: Prompt, answer: Answer): void {
  if (answer.kind !== prompt.kind) throw new InputError('That does not answer the open question.')
  if (prompt.kind === 'choice' && answer.kind === 'choice') {
    if (!prompt.choices.some(({ id }) => id === answer.id))
      throw new InputError(`Choose one of: ${prompt.choices.map(({ id }) => id).join(', ')}.`)
  }
  if (prompt.kind !== 'numbers' || answer.kind !== 'numbers') return
  for (const { id, label, unit, optional, least = -Infinity, most = Infinity } of prompt.fields) {
    const value = answer.values[id]
    if (value === undefined && !optional) throw new InputError(`Type a value for ${label}.`)
    if (value !== undefined && (value < least || value > most))
      throw new InputError(
        `${label} cannot be ${`${value} ${unit}`.trim()}: it must be ${value < least ? `at least ${least}` : `at most ${most}`}. Check the decimal point and the unit.`
      )
  }
}

/** Puts a run's prompts to the person at the bench, or to the virtual operator. */
export class Prompter implements Operator {
  /** Withdraws the open prompt when it aborts. */
  signal?: AbortSignal
  /** On the virtual bench it also does the handiwork that a person only confirms. */
  virtualOperator?: Operator
  unattended = false
  private deliver?: (answer: Answer | undefined) => void

  constructor(private readonly status: RunStatus) {}

  async ask<P extends Prompt>(prompt: P): Promise<Extract<Answer, { kind: P['kind'] }>> {
    this.signal?.throwIfAborted()
    const answer = this.unattended ? undefined : await this.askPerson(await this.withHint(prompt))
    if (this.virtualOperator && (!answer || prompt.kind === 'confirm'))
      return this.virtualOperator.ask(prompt)
    return answer as Extract<Answer, { kind: P['kind'] }>
  }

  /** An answer to a prompt that is no longer open is dropped. */
  answer(promptId: number, answer: Answer): void {
    const { prompt } = this.status.shown
    if (prompt?.id !== promptId) return
    validate(prompt, answer)
    this.deliver?.(answer)
  }

  handOver(): void {
    if (!this.virtualOperator)
      throw new InputError('Only the virtual bench can run unattended. Choose the bench "sim".')
    this.unattended = true
    this.deliver?.(undefined)
  }

  /** A person cannot see or touch a virtual panel, so they are told what they would find. */
  private async withHint(prompt: Prompt): Promise<Prompt> {
    if (!this.virtualOperator || (prompt.kind !== 'choice' && prompt.kind !== 'numbers'))
      return prompt
    const answer = await this.virtualOperator.ask(prompt).catch(() => undefined)
    if (!answer) return prompt
    const found =
      answer.kind === 'choice'
        ? [answer.id]
        : Object.values(answer.values).map((value) => +value.toPrecision(4))
    return { ...prompt, text: `${prompt.text} (On the virtual panel: ${found.join(', ')}.)` }
  }

  private async askPerson(prompt: Prompt): Promise<Answer | undefined> {
    if (this.unattended) return undefined
    const answered = new Promise<Answer | undefined>((resolve) => (this.deliver = resolve))
    this.status.update({ prompt: { ...prompt, id: ++lastPromptId } })
    try {
      const limit = { text: 'the operator', deadlineMs: ANSWER_DEADLINE_MS, signal: this.signal }
      return await visiblyWithin(this.status, answered, limit)
    } finally {
      this.deliver = undefined
      this.status.update({ prompt: undefined })
    }
  }
}
