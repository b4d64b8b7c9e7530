import { omit } from 'es-toolkit'
import { formatLimits } from '@shared/format'
import type { Field } from '@shared/runs/prompt'
import type { ReadingValue } from '@shared/runs/reading'
import { signOf, limitsOf } from '@shared/spec/limits'
import type { Limit } from '@shared/spec/schema'
import type { Check, Evidence, StepContext } from '../check'
import type { Measured, Unmeasured } from '../outcome'

const UNCERTAINTY = 'uncertainty'

/** A value this many times off the datasheet's is more often another unit than a bad panel. */
const FAR_RATIO = 5

/** Whether a limit is on an amount that cannot be zero or less, as a level or a skew can. */
const isAmount = ({ method, unit }: Limit): boolean =>
  method.kind === 'supply' || /^(mm|k?g|m?W)$/.test(unit)

/** A stray minus, or amperes typed for milliamperes, would meet any maximum. Only a signal level can be negative. */
export function leastTyped(limit: Limit): number | undefined {
  const { method, unit, max = 0 } = limit
  if (method.kind === 'supply' || unit === 'g') return max / 100
  return method.kind === 'typed' && !isAmount(limit) ? undefined : 0
}

function isFarOff(value: number, limit: Limit): boolean {
  const { min, typ, max } = limit
  const sizes = [min, typ, max].flatMap((stated) => (stated ? [Math.abs(stated)] : []))
  if (sizes.length === 0) return false
  if (Math.abs(value) > FAR_RATIO * Math.max(...sizes)) return true
  const smallest = Math.min(...sizes)
  if (isAmount(limit) || (min ?? 0) > 0) return signOf(limit) * value < smallest / FAR_RATIO
  // With only a maximum, reversed leads pass any level.
  return min === undefined && (max ?? 0) > 0 && value < -smallest / 2
}

/** Asks again for values far from their limits. A panel can be that bad, so the same value twice stands. */
export async function askNumbers(
  context: StepContext,
  text: string,
  asked: (Field & { limit?: Limit })[]
): Promise<Record<string, number>> {
  const fields = asked.map((field) => omit(field, ['limit']))
  let [warnings, before]: [string[], Record<string, number>] = [[], {}]
  do {
    const prompt = { kind: 'numbers' as const, text: [...warnings, text].join(' '), fields }
    const { values } = await context.ask(prompt)
    warnings = asked.flatMap(({ id, label, unit, limit }) => {
      const value = values[id]
      if (!limit || value === undefined || value === before[id] || !isFarOff(value, limit))
        return []
      return `${label}: ${value} ${unit} is far from the datasheet's ${formatLimits(limit) || limit.typ} ${unit}. Check the unit, the probe and the leads, and type it again.`
    })
    before = values
  } while (warnings.length > 0)
  return before
}

/** An amount that might as well be zero meets any maximum, and proves nothing. */
export function unlessUncertain(measured: Measured): Measured {
  if ((measured.uncertainty ?? 0) <= Math.abs(measured.value)) return measured
  const reason = 'Its uncertainty is larger than the value. Use a finer range or instrument.'
  return { ...measured, standIn: true, reason }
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
    least: leastTyped(limit),
    limit
  }))
  const [only] = fields.length === 1 ? fields : []
  const extra = { id: UNCERTAINTY, label: 'Uncertainty, if known', optional: true, least: 0 }
  const asked = only ? [only, { ...extra, unit: only.unit }] : fields
  const { [UNCERTAINTY]: uncertainty, ...values } = await askNumbers(context, text, asked)
  const known = only && uncertainty !== undefined
  return { kind: 'numbers', values, uncertainties: known ? { [only.id]: uncertainty } : undefined }
}

/** The value that `askValues` took for a limit. */
export function typedValue(
  { readings }: Evidence,
  stepId: string,
  limit: Limit & { id: string }
): Measured | Unmeasured {
  const reading = readings.value(stepId, 'numbers')
  const value = reading?.values[limit.id]
  if (value === undefined) return readings.whyMissing([stepId], limit.title.toLowerCase())
  const measured = { value, uncertainty: reading?.uncertainties?.[limit.id] }
  return isAmount(limit) ? unlessUncertain(measured) : measured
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
