import { z } from 'zod'
import type { FailureKind } from '@shared/api/bridge'
import { BenchError, InputError, messageOf } from '@shared/errors'

const MOST_ISSUES = 5

export interface Failure {
  kind: FailureKind
  message: string
}

function plainly(issue: z.core.$ZodIssue): string {
  const unit = 'origin' in issue && issue.origin === 'string' ? ' characters' : ''
  if (issue.code === 'too_small' && issue.inclusive)
    return unit && issue.minimum === 1
      ? 'cannot be empty'
      : `needs at least ${issue.minimum}${unit}`
  if (issue.code === 'too_big' && issue.inclusive) return `takes at most ${issue.maximum}${unit}`
  return `cannot be used (${issue.message})`
}

function describeIssue(issue: z.core.$ZodIssue): string {
  // A message that ends as a sentence was written for the user, and names its own field.
  if (issue.message.endsWith('.')) return issue.message
  return `${issue.path.length ? `"${issue.path.join('.')}"` : 'The input'} ${plainly(issue)}.`
}

/** Whose fault an error is, and the words for the user, on a screen or at the terminal. */
export function describeFailure(error: unknown): Failure {
  if (error instanceof z.ZodError)
    return {
      kind: 'input',
      message: error.issues.slice(0, MOST_ISSUES).map(describeIssue).join('\n')
    }
  const message = messageOf(error)
  if (error instanceof InputError) return { kind: 'input', message }
  return { kind: error instanceof BenchError ? 'bench' : 'internal', message }
}
