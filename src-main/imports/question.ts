import { InputError } from '@shared/errors'
import type { Choice, Question } from '@shared/imports/account'
import { flagsOf } from '@shared/imports/mapping'

const MOST_CHOICES = 12

/** The screen offers the choices as buttons, and the message names the flag of each. */
export class QuestionError extends InputError {
  readonly question: Question

  constructor(text: string, choices: Choice[]) {
    const shown = choices.slice(0, MOST_CHOICES)
    super([text, ...shown.map(({ label, answer }) => `  ${label}: ${flagsOf(answer)}`)].join('\n'))
    this.question = { text, choices: shown }
  }
}
