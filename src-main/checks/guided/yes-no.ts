import type { Sight } from '@shared/runs/prompt'
import type { ReadingValue } from '@shared/runs/reading'
import type { StepContext } from '../check'
import type { Measured, Unmeasured } from '../outcome'
import type { Readings } from '../readings'

export async function askYesNo(context: StepContext, sight: Sight, text: string): Promise<boolean> {
  const choices = [
    { id: 'yes', label: 'Yes' },
    { id: 'no', label: 'No' }
  ]
  return (await context.ask({ kind: 'choice', sight, text, choices })).id === 'yes'
}

/** What a person saw, as a reading for `rejectionAt`. */
export const inspection = (rejected: boolean): ReadingValue => ({
  kind: 'numbers',
  values: { rejected: Number(rejected) }
})

/** 1 if the person rejected what one `inspection` showed, and 0 if not. */
export function rejectionAt(
  readings: Readings,
  stepId: string,
  what: string
): Measured | Unmeasured {
  const value = readings.value(stepId, 'numbers')?.values.rejected
  return value === undefined ? readings.whyMissing([stepId], what) : { value, uncertainty: 0 }
}
