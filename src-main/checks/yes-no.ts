import type { Sight } from '@shared/runs/prompt'
import type { ReadingValue } from '@shared/runs/reading'
import type { StepContext } from './check'
import type { Measured, Unmeasured } from './outcome'
import type { Readings } from './readings'

export async function askYesNo(context: StepContext, sight: Sight, text: string): Promise<boolean> {
  const choices = [
    { id: 'yes', label: 'Yes' },
    { id: 'no', label: 'No' }
  ]
  return (await context.ask({ kind: 'choice', sight, text, choices })).id === 'yes'
}

/** What a person saw, as a reading for `countRejected`. */
export const inspection = (rejected: boolean): ReadingValue => ({
  kind: 'numbers',
  values: { rejected: Number(rejected) }
})

/** One rejection counts whatever else is missing; a count of none needs every inspection. */
export function countRejected(
  readings: Readings,
  stepIds: string[],
  what: string
): Measured | Unmeasured {
  const counts = stepIds.map((id) => readings.value(id, 'numbers')?.values.rejected)
  const value = counts.filter((count) => count === 1).length
  if (value === 0 && counts.includes(undefined)) return readings.whyMissing(stepIds, what)
  return { value, uncertainty: 0 }
}
