import type { ReadingValue } from '@shared/runs/reading'
import { limitsOf } from '@shared/spec/limits'
import type { Limit } from '@shared/spec/schema'
import type { Check, Evidence, StepContext } from '../check'
import type { Measured, Unmeasured } from '../outcome'

const UNCERTAINTY = 'uncertainty'

/** A stray minus, or amperes typed for milliamperes, would meet any maximum. Only a signal level can be negative. */
export function leastTyped({ method, unit, max = 0 }: Limit): number | undefined {
  if (method.kind === 'supply' || unit === 'g') return max / 100
  return method.kind === 'typed' && unit !== 'mm' ? undefined : 0
}

/** Asks for one value for each limit, with the uncertainty where there is only one. */
export async function askValues(
  context: StepContext,
  text: string,
  limits: (Limit & { id: string })[]
): Promise<ReadingValue> {
  const fields = limits.map((limit) => ({
    id: limit.id,
    label: limit.title,
    unit: limit.unit,
    least: leastTyped(limit)
  }))
  const [only] = fields.length === 1 ? fields : []
  const extra = { id: UNCERTAINTY, label: 'Uncertainty, if known', optional: true, least: 0 }
  const answer = await context.ask({
    kind: 'numbers',
    text,
    fields: only ? [only, { ...extra, unit: only.unit }] : fields
  })
  const { [UNCERTAINTY]: uncertainty, ...values } = answer.values
  const known = only && uncertainty !== undefined
  return { kind: 'numbers', values, uncertainties: known ? { [only.id]: uncertainty } : undefined }
}

/** The value that `askValues` took for a limit. */
export function typedValue(
  { readings }: Evidence,
  stepId: string,
  limit: { id: string; title: string }
): Measured | Unmeasured {
  const reading = readings.value(stepId, 'numbers')
  const value = reading?.values[limit.id]
  if (value === undefined) return readings.whyMissing([stepId], limit.title.toLowerCase())
  return { value, uncertainty: reading?.uncertainties?.[limit.id] }
}

const stepIdOf = (limit: { id: string }) => `typed/${limit.id}`

export const typedCheck: Check = {
  id: 'typed',
  title: 'Signal levels and dimensions',
  methods: ['typed'],
  steps: (spec) =>
    limitsOf(spec, 'typed').map((limit) => ({
      id: stepIdOf(limit),
      title: limit.title,
      phase: 'power',
      mode: limit.mode,
      limitId: limit.id,
      estimateMs: 30_000,
      source: () => 'typed in',
      take: (context) => askValues(context, limit.method.instruction, [limit])
    })),
  results: (evidence) =>
    limitsOf(evidence.spec, 'typed').map((limit) => ({
      id: limit.id,
      ...typedValue(evidence, stepIdOf(limit), limit)
    }))
}
