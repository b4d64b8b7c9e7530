import { formatLimits } from '@shared/format'
import { magnitudeOf, signOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { railLimits } from '../../benches/rails'

/** Says so if a rail is outside its operating range by more than a share, where no other limit of it holds. */
export function outsideRange(
  spec: Spec,
  rail: string,
  volts: number,
  slack: number
): string | undefined {
  const [limit = {}] = railLimits(spec, rail, 'voltage')
  const { min = 0, max = Infinity }: { min?: number; max?: number } = magnitudeOf(limit)
  const size = signOf(limit) * volts
  if (size >= min * (1 - slack) && size <= max * (1 + slack)) return undefined
  return `${rail.toUpperCase()} reads ${volts.toFixed(1)} V, and its operating range is ${formatLimits(limit) || '≥ 0'} V.`
}
